# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

if(CHORDAL_URL)
    include(FetchContent)
    FetchContent_Declare(boost_graph_chordal GIT_REPOSITORY ${CHORDAL_URL} GIT_TAG ${CHORDAL_TAG})
    FetchContent_MakeAvailable(boost_graph_chordal)
else()
    find_package(boost_graph_chordal 1.0 REQUIRED)
endif()
