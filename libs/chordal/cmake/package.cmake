# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

set(CPACK_PACKAGE_NAME boost-graph-chordal)
set(CPACK_PACKAGE_VENDOR "The Boost.Graph Chordal authors")
set(CPACK_PACKAGE_CONTACT "${CPACK_PACKAGE_VENDOR}")
set(CPACK_PACKAGE_DESCRIPTION
    "Header-only C++14 algorithms on Boost.Graph's graphs, a C library, and the chordal command line tool.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_STRIP_FILES ON)
set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_IGNORE_FILES "/\\\\.git/" "${PROJECT_SOURCE_DIR}/(bin|build|build-[^/]*)/")

set(CPACK_GENERATOR TGZ)
find_program(CHORDAL_DPKG_SHLIBDEPS dpkg-shlibdeps)
if(CHORDAL_DPKG_SHLIBDEPS)
    list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libboost-dev (>= 1.74) | libboost${Boost_VERSION_MAJOR}.${Boost_VERSION_MINOR}-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-iostreams-dev, graphviz")

include(CPack)
