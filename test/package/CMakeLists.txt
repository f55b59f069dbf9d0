# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# A user's project, which libs/chordal/scripts/packages.sh builds against each kind of package.
cmake_minimum_required(VERSION 3.16...3.31)
project(consumer CXX)

if(CHORDAL_URL)
    include(FetchContent)
    FetchContent_Declare(boost_graph_chordal GIT_REPOSITORY ${CHORDAL_URL} GIT_TAG ${CHORDAL_TAG})
    FetchContent_MakeAvailable(boost_graph_chordal)
else()
    find_package(boost_graph_chordal 1.0 REQUIRED)
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE Boost::graph_chordal)
