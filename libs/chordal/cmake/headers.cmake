# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# The target `headers` compiles each header alone. It then links them all, which finds a
# definition that lacks `inline`.
#
# Nearly all of that time goes to a few headers that most others include. Each of those is
# precompiled for the headers that include it anyway, so it can hide no missing include.
set(bases detail/bgl/graph_call tree_decomposition io/detail/line_scanner detail/core/events
    detail/core/id_rows detail/core/ids)

file(GLOB_RECURSE headers CONFIGURE_DEPENDS
    RELATIVE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/boost/*.hpp")
if(CHORDAL_EIGEN_INCLUDE_DIR)
    set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/alone/boost/graph/chordal/eigen.hpp.cpp"
        PROPERTIES COMPILE_OPTIONS "-isystem;${CHORDAL_EIGEN_INCLUDE_DIR}")
else()
    list(REMOVE_ITEM headers boost/graph/chordal/eigen.hpp)
endif()
foreach(header IN LISTS headers)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${header}")
    file(STRINGS "${PROJECT_SOURCE_DIR}/${header}" lines REGEX "^#include <boost/graph/chordal")
    list(TRANSFORM lines REPLACE "^#include <(.*)>.*" "\\1")
    foreach(included IN LISTS lines)
        list(APPEND includers_of_${included} ${header})
    endforeach()
    file(GENERATE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/alone/${header}.cpp"
        CONTENT "#include <${header}>\n#include <${header}>\n")
endforeach()

function(chordal_sources_of variable)
    list(TRANSFORM ARGN REPLACE "^(.+)$" "${CMAKE_CURRENT_BINARY_DIR}/alone/\\1.cpp")
    set(${variable} ${ARGN} PARENT_SCOPE)
endfunction()

file(GENERATE OUTPUT "${CMAKE_CURRENT_BINARY_DIR}/alone/main.cpp" CONTENT "int main() { }\n")
add_executable(headers EXCLUDE_FROM_ALL "${CMAKE_CURRENT_BINARY_DIR}/alone/main.cpp")
target_link_libraries(headers PRIVATE chordal_with_io)

foreach(base IN LISTS bases)
    # Those that include the base, directly or not, and have no base yet.
    set(group "")
    set(pending ${includers_of_boost/graph/chordal/${base}.hpp})
    set(seen ${pending})
    while(pending)
        list(POP_FRONT pending header)
        if(header IN_LIST headers)
            list(APPEND group ${header})
            list(REMOVE_ITEM headers ${header})
        endif()
        foreach(includer IN LISTS includers_of_${header})
            if(NOT includer IN_LIST seen)
                list(APPEND seen ${includer})
                list(APPEND pending ${includer})
            endif()
        endforeach()
    endwhile()

    get_filename_component(name ${base} NAME)
    chordal_sources_of(sources ${group})
    add_library(headers_after_${name} OBJECT EXCLUDE_FROM_ALL ${sources})
    target_link_libraries(headers_after_${name} PRIVATE chordal_with_io)
    target_precompile_headers(headers_after_${name} PRIVATE <boost/graph/chordal/${base}.hpp>)
    target_link_libraries(headers PRIVATE headers_after_${name})
endforeach()

chordal_sources_of(sources ${headers})
target_sources(headers PRIVATE ${sources})
