# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# A user's project, which libs/chordal/scripts/packages.sh builds against each kind of package.
cmake_minimum_required(VERSION 3.16...3.31)
project(consumer CXX)

include(take_package.cmake)

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE Boost::graph_chordal)

# The compiled kernels under other settings than their own. The last cannot work, and must not link.
if(NOT TARGET Boost::graph_chordal_compiled)
    return()
endif()
add_executable(as_cxx20 EXCLUDE_FROM_ALL consumer.cpp)
set_target_properties(as_cxx20 PROPERTIES CXX_STANDARD 20)
add_executable(with_debug_containers EXCLUDE_FROM_ALL consumer.cpp)
target_compile_definitions(with_debug_containers PRIVATE _GLIBCXX_DEBUG)
foreach(target IN ITEMS as_cxx20 with_debug_containers)
    target_link_libraries(${target} PRIVATE Boost::graph_chordal_compiled)
endforeach()
