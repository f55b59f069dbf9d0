# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# A user's project in C alone. libs/chordal/scripts/packages.sh gives it the C example.
cmake_minimum_required(VERSION 3.16...3.31)
project(consumer C)

include(../take_package.cmake)

add_executable(shared order_in_c.c)
target_link_libraries(shared PRIVATE Boost::graph_chordal_c)
add_executable(static order_in_c.c)
target_link_libraries(static PRIVATE Boost::graph_chordal_c_static)

# The subproject has enabled C++, and has compiled the kernels already.
if(CHORDAL_URL)
    enable_language(CXX)
    add_executable(compiled ../consumer.cpp)
    target_link_libraries(compiled PRIVATE Boost::graph_chordal_compiled)
endif()
