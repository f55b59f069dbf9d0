# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# The examples and the manual's programs. Each must print what its .out file holds.

chordal_add_precompiled(example_base LIBRARIES chordal_with_io)
add_custom_target(examples)

function(chordal_expect_output target expected)
    add_dependencies(examples ${target})
    chordal_add_test(${target} example "${CMAKE_COMMAND}" "-DPROGRAM=$<TARGET_FILE:${target}>"
        "-DEXPECTED=${expected}" -P "${PROJECT_SOURCE_DIR}/libs/chordal/cmake/expect_output.cmake")
endfunction()

function(chordal_add_examples prefix directory)
    file(GLOB sources CONFIGURE_DEPENDS "${directory}/*.cpp")
    if(NOT CHORDAL_EIGEN_INCLUDE_DIR)
        list(FILTER sources EXCLUDE REGEX "/sparse_cholesky\\.cpp$")
    endif()
    foreach(source IN LISTS sources)
        get_filename_component(name "${source}" NAME_WE)
        set(target ${prefix}_${name})
        add_executable(${target} "${source}")
        target_link_libraries(${target} PRIVATE Boost::graph_chordal_compiled)
        chordal_use_precompiled(${target} "${source}" example_base)
        chordal_expect_output(${target} "${directory}/${name}.out")
    endforeach()
endfunction()

chordal_add_examples(example "${CMAKE_CURRENT_SOURCE_DIR}")
chordal_add_examples(snippet "${PROJECT_SOURCE_DIR}/doc/snippets")

set(sources order_in_c.c)
include(CheckLanguage)
check_language(Fortran)
if(CMAKE_Fortran_COMPILER)
    enable_language(Fortran)
    list(APPEND sources order_in_fortran.f90)
endif()
foreach(source IN LISTS sources)
    get_filename_component(name "${source}" NAME_WE)
    add_executable(example_${name} "${source}")
    target_link_libraries(example_${name} PRIVATE Boost::graph_chordal_c)
    chordal_expect_output(example_${name} "${CMAKE_CURRENT_SOURCE_DIR}/${name}.out")
endforeach()

if(TARGET example_sparse_cholesky)
    target_include_directories(example_sparse_cholesky SYSTEM PRIVATE "${CHORDAL_EIGEN_INCLUDE_DIR}")
endif()

# The peers' orders vary with their versions, so only the form of the report is checked.
chordal_link_peers(example_sparse_blocks AMD METIS)
# Its definitions differ from those that the shared header was precompiled with.
set_target_properties(example_sparse_blocks PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
foreach(peer IN ITEMS AMD METIS)
    chordal_find_peer(${peer})
    if(CHORDAL_${peer}_FOUND)
        string(TOLOWER ${peer} order)
        chordal_add_test(example_sparse_blocks_${order} example example_sparse_blocks ${order})
        set_tests_properties(example_sparse_blocks_${order} PROPERTIES
            PASS_REGULAR_EXPRESSION "${order} order: [0-9]+ blocks .* [0-9]+ of them fill")
    endif()
endforeach()

chordal_add_test(readme example "${CMAKE_COMMAND}" -DDOCUMENT=README.md
    -DPROGRAM=doc/snippets/readme.cpp -DOUTPUT=doc/snippets/readme.out
    -P "${PROJECT_SOURCE_DIR}/libs/chordal/cmake/expect_quoted.cmake")
