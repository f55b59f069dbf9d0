# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

if(NOT TARGET Boost::headers)
    include(CMakeFindDependencyMacro)
    find_dependency(Boost 1.74)
endif()
include("${CMAKE_CURRENT_LIST_DIR}/boost_graph_chordal-targets.cmake")
