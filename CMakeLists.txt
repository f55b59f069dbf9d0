# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

cmake_minimum_required(VERSION 3.16...3.31)
project(boost_graph_chordal
    VERSION 1.0.0
    DESCRIPTION "Chordal graphs, triangulations and clique separator decomposition for Boost.Graph"
    LANGUAGES CXX)

if(NOT TARGET Boost::headers)
    find_package(Boost 1.74)
endif()
if(NOT TARGET Boost::headers)
    message(FATAL_ERROR "Boost's headers, 1.74 or later, are missing. Install libboost-dev (Debian, "
        "Ubuntu), boost-devel (Fedora), boost (Homebrew) or libboost-devel (conda-forge), or set "
        "BOOST_ROOT.")
endif()

include(GNUInstallDirs)
add_library(boost_graph_chordal INTERFACE)
add_library(Boost::graph_chordal ALIAS boost_graph_chordal)
set_target_properties(boost_graph_chordal PROPERTIES EXPORT_NAME graph_chordal)
target_include_directories(boost_graph_chordal INTERFACE
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_compile_features(boost_graph_chordal INTERFACE cxx_std_14)
target_link_libraries(boost_graph_chordal INTERFACE Boost::headers)

# A subproject builds only the libraries that are linked with.
if(NOT CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
    include(libs/chordal/cmake/libraries.cmake)
    option(BOOST_GRAPH_CHORDAL_INSTALL "Install the library with the enclosing project" OFF)
    if(BOOST_GRAPH_CHORDAL_INSTALL)
        include(libs/chordal/cmake/install.cmake)
    endif()
    return()
endif()

option(BUILD_TESTING "Build the tests, the examples and the manual's programs" ON)
option(BOOST_GRAPH_CHORDAL_TOOL "Build the chordal tool" ON)
option(BOOST_GRAPH_CHORDAL_LIBRARIES "Build the compiled kernels, the C library and the drop-in" ON)
option(BOOST_GRAPH_CHORDAL_PYTHON "Build the Python package (needs nanobind)" OFF)
option(BOOST_GRAPH_CHORDAL_BENCHMARKS "Build the benchmarks (needs Google Benchmark)" OFF)
option(BOOST_GRAPH_CHORDAL_FUZZERS "Build the fuzzers (needs clang++)" OFF)
option(BOOST_GRAPH_CHORDAL_WERROR "Treat warnings as errors" OFF)

include(libs/chordal/cmake/programs.cmake)
include(libs/chordal/cmake/peers.cmake)
include(libs/chordal/cmake/libraries.cmake)
if(BOOST_GRAPH_CHORDAL_LIBRARIES)
    add_custom_target(libraries ALL)
    add_dependencies(libraries ${chordal_libraries})
endif()

if(BUILD_TESTING)
    enable_testing()
    enable_language(C)
endif()
add_subdirectory(libs/chordal)
if(BUILD_TESTING)
    add_subdirectory(test)
    add_subdirectory(example)
endif()

# A wheel holds the Python package alone.
if(NOT SKBUILD)
    include(libs/chordal/cmake/install.cmake)
    include(libs/chordal/cmake/package.cmake)
endif()
