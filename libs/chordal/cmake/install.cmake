# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

include(CMakePackageConfigHelpers)

set(config_directory "${CMAKE_INSTALL_DATADIR}/cmake/boost_graph_chordal")
set(version_file "${PROJECT_BINARY_DIR}/boost_graph_chordal-config-version.cmake")
write_basic_package_version_file("${version_file}" COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)

install(DIRECTORY boost TYPE INCLUDE FILES_MATCHING PATTERN "*.hpp" PATTERN "*.h")
install(TARGETS boost_graph_chordal EXPORT boost_graph_chordal-targets)
install(EXPORT boost_graph_chordal-targets NAMESPACE Boost:: DESTINATION "${config_directory}")

# The headers can be installed with nothing built, so each library is optional, and has a file of
# its own that the package reads only if the library is there.
set(installed_libraries "")
foreach(library IN LISTS chordal_libraries)
    install(TARGETS ${library} EXPORT ${library}-targets
        ARCHIVE DESTINATION "${CMAKE_INSTALL_LIBDIR}" OPTIONAL
        LIBRARY DESTINATION "${CMAKE_INSTALL_LIBDIR}" OPTIONAL)
    install(EXPORT ${library}-targets NAMESPACE Boost:: DESTINATION "${config_directory}")
    get_target_property(type ${library} TYPE)
    get_target_property(name ${library} OUTPUT_NAME)
    string(APPEND installed_libraries " ${library}:${CMAKE_${type}_PREFIX}${name}${CMAKE_${type}_SUFFIX}")
endforeach()

# Paths between installed files are relative, so that the whole prefix can be moved.
file(RELATIVE_PATH config_to_libraries
    "${CMAKE_INSTALL_FULL_DATADIR}/cmake/boost_graph_chordal" "${CMAKE_INSTALL_FULL_LIBDIR}")
file(RELATIVE_PATH libraries_to_headers "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(TRANSFORM chordal_runtime PREPEND -l OUTPUT_VARIABLE runtime_flags)
list(JOIN runtime_flags " " runtime_flags)
foreach(file IN ITEMS boost_graph_chordal-config.cmake boost_graph_chordal.pc)
    configure_file("${CMAKE_CURRENT_LIST_DIR}/${file}.in" "${PROJECT_BINARY_DIR}/package/${file}" @ONLY)
endforeach()
install(FILES "${PROJECT_BINARY_DIR}/package/boost_graph_chordal-config.cmake" "${version_file}"
    DESTINATION "${config_directory}")
install(FILES "${PROJECT_BINARY_DIR}/package/boost_graph_chordal.pc"
    DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
install(FILES LICENSE README.md DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/boost-graph-chordal")
