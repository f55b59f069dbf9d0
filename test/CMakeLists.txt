# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

# Tests run in the project's root, so that they find the corpus at ../shared/corpus.
function(chordal_add_test name label)
    add_test(NAME ${name} COMMAND ${ARGN} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
    set_tests_properties(${name} PROPERTIES LABELS ${label} SKIP_RETURN_CODE 77 TIMEOUT 1800)
endfunction()

# Most of the tests' time is spent in the kernels and in the oracles, so only those are optimised.
file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
list(FILTER sources EXCLUDE REGEX "/function_calls\\.cpp$")
add_library(test_oracles STATIC ${sources})
set_target_properties(test_oracles PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# It defines BOOST_TEST_MODULE before it includes Boost.Test.
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(test_oracles PUBLIC Boost::graph_chordal Boost::unit_test_framework)
if(chordal_gnu_flags)
    # They call none of the library. ThreadSanitizer stays, since it must see their locks.
    target_compile_options(test_oracles PRIVATE -fno-sanitize=address,undefined)
endif()

add_library(test_calls OBJECT support/function_calls.cpp)
target_link_libraries(test_calls PUBLIC Boost::graph_chordal_compiled)

chordal_add_precompiled(test_base
    HEADERS <boost/test/unit_test.hpp>
    LIBRARIES chordal_with_io Boost::unit_test_framework Threads::Threads)
target_include_directories(test_base PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")

# Compiles the files as one, so that what they share is compiled once.
function(chordal_add_test_program name)
    list(TRANSFORM ARGN REPLACE "^(.+)$" "#include \"\\1\"\n" OUTPUT_VARIABLE includes)
    string(CONCAT text ${includes})
    set(source "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp")
    file(GENERATE OUTPUT "${source}" CONTENT "${text}")
    add_executable(${name} EXCLUDE_FROM_ALL "${source}")
    # The program of the first release takes the library as that did, from the headers alone.
    if(NOT name MATCHES "^released")
        target_link_libraries(${name} PRIVATE test_calls)
    endif()
    target_link_libraries(${name} PRIVATE test_oracles)
    list(GET ARGN 0 first)
    chordal_use_precompiled(${name} "${CMAKE_CURRENT_SOURCE_DIR}/${first}" test_base)
endfunction()

# Each folder has a program, such as atoms_tests, for whoever works in that room. The whole suite
# takes the rooms in two larger programs. A file with a line that starts with "// build:" has a
# program of its own name.
set(engine_rooms dissection search treewidth)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.cpp)
if(NOT CHORDAL_EIGEN_INCLUDE_DIR)
    list(REMOVE_ITEM sources factor/eigen_test.cpp)
endif()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
foreach(source IN LISTS sources)
    file(STRINGS "${source}" build_line REGEX "^// build:")
    file(STRINGS "${source}" thread_line REGEX "^BOOST_AUTO_TEST_(SUITE|CASE)\\(.*threads")
    get_filename_component(room "${source}" DIRECTORY)
    if(build_line)
        get_filename_component(name "${source}" NAME_WE)
    elseif(room STREQUAL "io")
        set(name io_tests)
    else()
        set(name kernel_tests)
        if(room IN_LIST engine_rooms)
            set(name engine_tests)
        endif()
        list(APPEND room_programs ${room}_tests)
        list(APPEND sources_of_${room}_tests ${source})
    endif()
    list(APPEND programs ${name})
    list(APPEND sources_of_${name} ${source})
    if(thread_line AND NOT build_line)
        list(APPEND threaded_sources ${source})
    endif()
endforeach()

list(REMOVE_DUPLICATES room_programs)
foreach(name IN LISTS room_programs)
    chordal_add_test_program(${name} ${sources_of_${name}})
endforeach()

add_custom_target(unit_tests ALL)
list(REMOVE_DUPLICATES programs)
foreach(name IN LISTS programs)
    chordal_add_test_program(${name} ${sources_of_${name}})
    chordal_add_test(${name} unit ${name} --log_level=message)
    add_dependencies(unit_tests ${name})
endforeach()
if(TARGET eigen_test)
    target_include_directories(eigen_test SYSTEM PRIVATE "${CHORDAL_EIGEN_INCLUDE_DIR}")
endif()
# The longest start first.
set_tests_properties(kernel_tests engine_tests PROPERTIES COST 100)

# For ThreadSanitizer: the files with a suite or a case that has "threads" in its name.
chordal_add_test_program(threaded_tests ${threaded_sources})

set(BOOST_GRAPH_CHORDAL_TESTED_TOOL "" CACHE FILEPATH "A tool to test where none is built")
set(tool "${BOOST_GRAPH_CHORDAL_TESTED_TOOL}")
if(TARGET chordal)
    set(tool $<TARGET_FILE:chordal>)
endif()
if(tool AND UNIX)
    file(GLOB scripts CONFIGURE_DEPENDS cli/*_test.sh)
    foreach(script IN LISTS scripts)
        get_filename_component(name "${script}" NAME_WE)
        chordal_add_test(cli_${name} cli bash "${script}" "${tool}")
    endforeach()
endif()

if(chordal_gnu_flags)
    file(GLOB sources CONFIGURE_DEPENDS compile_fail/*.cpp)
    foreach(source IN LISTS sources)
        get_filename_component(name "${source}" NAME_WE)
        chordal_add_test(compile_fail_${name} compile_fail "${CMAKE_COMMAND}"
            "-DCOMPILER=${CMAKE_CXX_COMPILER}" "-DSTANDARD=${CMAKE_CXX_STANDARD}"
            "-DROOT=${PROJECT_SOURCE_DIR}" "-DBOOST=${Boost_INCLUDE_DIRS}" "-DSOURCE=${source}"
            -P "${PROJECT_SOURCE_DIR}/libs/chordal/cmake/expect_compile_error.cmake")
    endforeach()

    # These only have to compile, with the flags on their "// flags:" line.
    set(boost_include_flags ${Boost_INCLUDE_DIRS})
    list(REMOVE_ITEM boost_include_flags ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
    list(TRANSFORM boost_include_flags PREPEND -isystem)
    file(GLOB sources CONFIGURE_DEPENDS compile_pass/*.cpp)
    foreach(source IN LISTS sources)
        get_filename_component(name "${source}" NAME_WE)
        file(STRINGS "${source}" flags REGEX "^// flags:")
        string(REPLACE "// flags:" "" flags "${flags}")
        separate_arguments(flags UNIX_COMMAND "${flags}")
        chordal_add_test(compile_pass_${name} compile_pass "${CMAKE_CXX_COMPILER}"
            -std=c++${CMAKE_CXX_STANDARD} -fsyntax-only ${chordal_warnings} ${flags} -I. -Itest
            ${boost_include_flags} "${source}")
    endforeach()
endif()

add_subdirectory(c)

if(BOOST_GRAPH_CHORDAL_PYTHON)
    get_directory_property(python DIRECTORY ../libs/chordal/python DEFINITION Python_EXECUTABLE)
    chordal_add_test(python python bash libs/chordal/python/tests/run.sh "${python}" "${PROJECT_BINARY_DIR}")
endif()

include(../libs/chordal/cmake/headers.cmake)
