# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Settings shared by every program of the project. None of them reaches a user's targets.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
if(NOT CMAKE_CXX_STANDARD)
    set(CMAKE_CXX_STANDARD 14)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
    set(chordal_gnu_flags TRUE)
    set(chordal_warnings -Wall -Wextra -Wpedantic -Wshadow -Wconversion)
    if(BOOST_GRAPH_CHORDAL_WERROR)
        list(APPEND chordal_warnings -Werror)
    endif()
    add_compile_options("$<$<COMPILE_LANGUAGE:C,CXX>:${chordal_warnings}>")
endif()
cmake_host_system_information(RESULT machine QUERY TOTAL_PHYSICAL_MEMORY NUMBER_OF_LOGICAL_CORES)
list(JOIN machine / megabytes_per_core)
math(EXPR megabytes_per_core "${megabytes_per_core}")
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND megabytes_per_core GREATER 3500)
    # Collecting no garbage below 2 GB saves g++ a sixth of its time. Each core needs the memory.
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:--param=ggc-min-heapsize=2097152>)
endif()

# The compiled part of Boost behind the readers of archives.
if(BUILD_TESTING OR BOOST_GRAPH_CHORDAL_TOOL OR BOOST_GRAPH_CHORDAL_BENCHMARKS
        OR BOOST_GRAPH_CHORDAL_FUZZERS)
    find_package(Boost 1.74 REQUIRED COMPONENTS iostreams)
    find_package(Threads REQUIRED)
    add_library(chordal_with_io INTERFACE)
    target_link_libraries(chordal_with_io INTERFACE Boost::graph_chordal Boost::iostreams)
endif()

# Parses the given headers once, for every target that chordal_use_precompiled gives `name`.
# The targets must have the same flags, so `name` is a library that carries them.
# They are not optimised: their time is spent in the compiled kernels, which are.
# The project's own headers stay out: CMake would hide their warnings.
function(chordal_add_precompiled name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "HEADERS;LIBRARIES")
    set(source "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp")
    file(GENERATE OUTPUT "${source}" CONTENT "")
    add_library(${name} STATIC EXCLUDE_FROM_ALL "${source}")
    target_link_libraries(${name} PUBLIC ${arg_LIBRARIES})
    if(chordal_gnu_flags)
        target_compile_options(${name} PUBLIC -O0)
    endif()
    target_precompile_headers(${name} PRIVATE
        <algorithm> <functional> <iostream> <map> <numeric> <random> <set> <sstream> <string>
        <vector> <boost/graph/adjacency_list.hpp> <boost/graph/named_function_params.hpp>
        <boost/graph/visitors.hpp> <boost/graph/graph_concepts.hpp>
        <boost/multiprecision/cpp_int.hpp> ${arg_HEADERS})
endfunction()

# A source with the line "// build: no precompiled header" sees only its own includes.
function(chordal_use_precompiled target source name)
    target_link_libraries(${target} PRIVATE ${name})
    file(STRINGS "${source}" opted_out REGEX "^// build: no precompiled header")
    if(NOT opted_out AND NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
        target_precompile_headers(${target} REUSE_FROM ${name})
    endif()
endfunction()
