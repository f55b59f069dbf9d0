# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# The compiled libraries, which `chordal_libraries` lists. Each is built only when something asks
# for it, and all share one compilation of the kernels.

set(chordal_sources "${PROJECT_SOURCE_DIR}/libs/chordal")
set(chordal_headers
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
set(chordal_libraries "")

# What a C compiler must be told to link beside the static library.
set(chordal_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER chordal_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
if(UNIX)
    list(APPEND chordal_runtime pthread)
endif()

function(chordal_set_library_flags target)
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON EXCLUDE_FROM_ALL ON)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
        # An enclosing project with no build type would get kernels ten times as slow.
        target_compile_options(${target} PRIVATE -ffunction-sections "$<$<CONFIG:>:-O2;-DNDEBUG>")
    endif()
endfunction()

# chordal_add_library(NAME STATIC|SHARED FILE_NAME SOURCE...) makes Boost::graph_chordal_NAME.
function(chordal_add_library name type file_name)
    set(target boost_graph_chordal_${name})
    add_library(${target} ${type} ${ARGN})
    add_library(Boost::graph_chordal_${name} ALIAS ${target})
    chordal_set_library_flags(${target})
    set_target_properties(${target} PROPERTIES
        EXPORT_NAME graph_chordal_${name} OUTPUT_NAME ${file_name} LINKER_LANGUAGE CXX
        VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
    if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
        set_target_properties(${target} PROPERTIES
            ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib"
            LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
    endif()
    set(chordal_libraries ${chordal_libraries} ${target} PARENT_SCOPE)
endfunction()

# Hides all of a shared library but the names in `script`, and drops the code that they do not need.
function(chordal_export_only target script)
    if(UNIX AND NOT APPLE)
        target_link_options(${target} PRIVATE "LINKER:--version-script=${script},--gc-sections")
        set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS "${script}")
    endif()
endfunction()

set(definitions BOOST_GRAPH_CHORDAL_SEPARATE_COMPILATION BOOST_GRAPH_CHORDAL_COMPILED)
add_library(boost_graph_chordal_kernels OBJECT "${chordal_sources}/kernels.cpp")
# One translation unit parses Boost once.
add_library(boost_graph_chordal_c_objects OBJECT
    "${chordal_sources}/c/call.cpp" "${chordal_sources}/c/orders.cpp" "${chordal_sources}/c/trees.cpp")
set_target_properties(boost_graph_chordal_c_objects PROPERTIES UNITY_BUILD ON)
foreach(target IN ITEMS boost_graph_chordal_kernels boost_graph_chordal_c_objects)
    chordal_set_library_flags(${target})
    target_link_libraries(${target} PRIVATE Boost::graph_chordal)
    target_compile_definitions(${target} PRIVATE ${definitions})
endforeach()

if(chordal_gnu_flags)
    # The scripts optimise their debug builds, which pays only in the kernels.
    target_compile_options(boost_graph_chordal_c_objects PRIVATE $<$<CONFIG:Debug>:-O0>)
endif()

chordal_add_library(compiled STATIC boost_graph_chordal_compiled
    $<TARGET_OBJECTS:boost_graph_chordal_kernels>)
target_link_libraries(boost_graph_chordal_compiled INTERFACE Boost::graph_chordal)
target_compile_definitions(boost_graph_chordal_compiled INTERFACE ${definitions})

set(objects
    $<TARGET_OBJECTS:boost_graph_chordal_kernels> $<TARGET_OBJECTS:boost_graph_chordal_c_objects>)
chordal_add_library(c SHARED boost_graph_chordal ${objects})
target_include_directories(boost_graph_chordal_c INTERFACE ${chordal_headers})
target_link_libraries(boost_graph_chordal_c PRIVATE ${chordal_runtime})
chordal_export_only(boost_graph_chordal_c "${chordal_sources}/c/exports.map")

chordal_add_library(c_static STATIC boost_graph_chordal ${objects})
target_include_directories(boost_graph_chordal_c_static INTERFACE ${chordal_headers})
target_link_libraries(boost_graph_chordal_c_static INTERFACE ${chordal_runtime})

# Each drop-in is one file that needs no other of ours, so that it is easy to preload.
foreach(width IN ITEMS 32 64)
    string(REPLACE metis32 metis name metis${width})
    chordal_add_library(${name} SHARED chordal_${name} "${chordal_sources}/metis/drop_in.cpp")
    target_compile_definitions(boost_graph_chordal_${name} PRIVATE CHORDAL_METIS_WIDTH=${width})
    target_compile_features(boost_graph_chordal_${name} PRIVATE cxx_std_14)
    target_link_libraries(boost_graph_chordal_${name} PRIVATE boost_graph_chordal_c_static)
    chordal_export_only(boost_graph_chordal_${name} "${chordal_sources}/metis/exports.map")
endforeach()
