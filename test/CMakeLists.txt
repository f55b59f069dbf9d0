# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
find_package(Threads REQUIRED)

# Tests run in the project's root, so that they find the corpus at ../shared/corpus.
function(chordal_add_test name label)
    add_test(NAME ${name} COMMAND ${ARGN} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
    set_tests_properties(${name} PROPERTIES LABELS ${label} SKIP_RETURN_CODE 77 TIMEOUT 600)
endfunction()

chordal_add_precompiled(test_base
    HEADERS <boost/test/unit_test.hpp>
    LIBRARIES chordal_with_io Boost::unit_test_framework Threads::Threads)
target_include_directories(test_base PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
list(FILTER sources EXCLUDE REGEX "_test\\.cpp$")
add_library(test_support STATIC ${sources})
target_link_libraries(test_support PUBLIC test_base)
if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
    target_precompile_headers(test_support REUSE_FROM test_base)
    # It defines BOOST_TEST_MODULE before it includes Boost.Test.
    set_source_files_properties(support/main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
endif()

# One program for each file: test/io/pace_test.cpp gives io_pace_test.
add_custom_target(unit_tests)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.cpp)
foreach(source IN LISTS sources)
    string(REGEX REPLACE "\\.cpp$" "" name ${source})
    string(REPLACE "/" "_" name ${name})
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE test_support)
    chordal_use_precompiled(${name} "${CMAKE_CURRENT_SOURCE_DIR}/${source}" test_base)
    chordal_add_test(${name} unit ${name} --log_level=message)
    add_dependencies(unit_tests ${name})
endforeach()

# It instantiates every function for every graph type, and its graphs are small, so optimising
# costs far more than it saves.
if(chordal_gnu_flags AND TARGET graph_types_test)
    target_compile_options(graph_types_test PRIVATE -O0)
    set_target_properties(graph_types_test PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
endif()

if(TARGET chordal AND UNIX)
    file(GLOB scripts CONFIGURE_DEPENDS cli/*_test.sh)
    foreach(script IN LISTS scripts)
        get_filename_component(name "${script}" NAME_WE)
        chordal_add_test(cli_${name} cli bash "${script}" $<TARGET_FILE:chordal>)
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
endif()

# The target `headers` compiles each header alone. It then links them all, which finds a
# definition that lacks `inline`.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS
    RELATIVE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/boost/*.hpp")
set(sources "${CMAKE_CURRENT_BINARY_DIR}/alone/main.cpp")
file(GENERATE OUTPUT "${sources}" CONTENT "int main() { }\n")
foreach(header IN LISTS headers)
    set(source "${CMAKE_CURRENT_BINARY_DIR}/alone/${header}.cpp")
    file(GENERATE OUTPUT "${source}" CONTENT "#include <${header}>\n#include <${header}>\n")
    list(APPEND sources "${source}")
endforeach()
add_executable(headers EXCLUDE_FROM_ALL ${sources})
target_link_libraries(headers PRIVATE chordal_with_io)
