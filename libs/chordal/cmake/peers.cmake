# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Optional libraries that examples and benchmarks compare with or take orders from.

# Sets CHORDAL_<peer>_FOUND.
function(chordal_find_peer peer)
    string(TOLOWER ${peer} name)
    find_path(CHORDAL_${peer}_INCLUDE_DIR ${name}.h PATH_SUFFIXES suitesparse igraph)
    find_library(CHORDAL_${peer}_LIBRARY ${name})
    if(CHORDAL_${peer}_INCLUDE_DIR AND CHORDAL_${peer}_LIBRARY)
        set(CHORDAL_${peer}_FOUND TRUE PARENT_SCOPE)
    endif()
endfunction()

# Links `target` with each named peer (such as AMD or METIS) that is installed, and defines
# CHORDAL_HAVE_<peer> for it.
function(chordal_link_peers target)
    foreach(peer IN LISTS ARGN)
        chordal_find_peer(${peer})
        if(CHORDAL_${peer}_FOUND)
            target_include_directories(${target} SYSTEM PRIVATE "${CHORDAL_${peer}_INCLUDE_DIR}")
            target_link_libraries(${target} PRIVATE "${CHORDAL_${peer}_LIBRARY}")
            target_compile_definitions(${target} PRIVATE CHORDAL_HAVE_${peer})
        endif()
    endforeach()
endfunction()

# Eigen is needed only by chordal/eigen.hpp, and by its test and its example.
find_path(CHORDAL_EIGEN_INCLUDE_DIR Eigen/SparseCholesky PATH_SUFFIXES eigen3)
