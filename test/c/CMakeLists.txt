# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# The C library and the drop-in, from C99 at both widths.

add_custom_target(c_tests ALL)

function(chordal_add_c_test name bits library)
    add_executable(${name} ${ARGN})
    target_compile_definitions(${name} PRIVATE BITS=${bits})
    target_link_libraries(${name} PRIVATE ${library})
    # A sanitizer's runtime for C++ comes only with that linker.
    set_target_properties(${name} PROPERTIES LINKER_LANGUAGE CXX)
    add_dependencies(c_tests ${name})
    chordal_add_test(${name} c ${name})
endfunction()

add_library(failing_new OBJECT failing_new.cpp)
foreach(bits IN ITEMS 32 64)
    string(REPLACE metis32 metis drop_in metis${bits})
    chordal_add_c_test(c_answers_${bits} ${bits} Boost::graph_chordal_c answers.c)
    chordal_add_c_test(c_failures_${bits} ${bits} "Boost::graph_chordal_c_static;failing_new" failures.c)
    chordal_add_c_test(c_drop_in_${bits} ${bits} Boost::graph_chordal_${drop_in} drop_in.c)
endforeach()
# For ThreadSanitizer, which has its own operator new.
add_executable(c_threads EXCLUDE_FROM_ALL failures.c)
set_target_properties(c_threads PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(c_threads PRIVATE Boost::graph_chordal_c_static)

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR CMAKE_CXX_FLAGS_DEBUG MATCHES "sanitize")
    return()
endif()

chordal_add_test(c_exports c bash "${CMAKE_CURRENT_SOURCE_DIR}/exports.sh"
    $<TARGET_FILE:Boost::graph_chordal_c> $<TARGET_FILE:Boost::graph_chordal_metis>
    $<TARGET_FILE:Boost::graph_chordal_metis64>)

# METIS fills a path, and the order for the fewest operations does not.
chordal_find_peer(METIS)
if(CHORDAL_METIS_FOUND)
    chordal_add_c_test(c_ahead_of_metis 32 Boost::graph_chordal_metis with_metis.c)
    chordal_add_c_test(c_preloaded 32 "" with_metis.c)
    foreach(name IN ITEMS c_ahead_of_metis c_preloaded)
        chordal_link_peers(${name} METIS)
        set_tests_properties(${name} PROPERTIES
            ENVIRONMENT CHORDAL_METIS_ORDER=operations PASS_REGULAR_EXPRESSION "^299 non-zeros")
    endforeach()
    set_property(TEST c_preloaded APPEND PROPERTY
        ENVIRONMENT LD_PRELOAD=$<TARGET_FILE:Boost::graph_chordal_metis>)
endif()
