# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

include(CMakePackageConfigHelpers)

set(config_directory "${CMAKE_INSTALL_DATADIR}/cmake/boost_graph_chordal")
set(version_file "${PROJECT_BINARY_DIR}/boost_graph_chordal-config-version.cmake")
write_basic_package_version_file("${version_file}" COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)

install(DIRECTORY boost TYPE INCLUDE FILES_MATCHING PATTERN "*.hpp")
install(TARGETS boost_graph_chordal EXPORT boost_graph_chordal-targets)
install(EXPORT boost_graph_chordal-targets NAMESPACE Boost:: DESTINATION "${config_directory}")
install(FILES "${CMAKE_CURRENT_LIST_DIR}/boost_graph_chordal-config.cmake" "${version_file}"
    DESTINATION "${config_directory}")
install(FILES LICENSE README.md DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/boost-graph-chordal")
