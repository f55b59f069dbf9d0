# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND "${Python_EXECUTABLE}" -m nanobind --cmake_dir
    OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
# Only this folder needs C++17, and nanobind's own sources are not held to our warnings.
set(CMAKE_CXX_STANDARD 17)
set_directory_properties(PROPERTIES COMPILE_OPTIONS "")
find_package(nanobind CONFIG REQUIRED)
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
nanobind_add_module(_core NB_SUPPRESS_WARNINGS NOMINSIZE ${sources})
target_link_libraries(_core PRIVATE Boost::graph_chordal_compiled Threads::Threads)
target_compile_definitions(_core PRIVATE CHORDAL_VERSION="${PROJECT_VERSION}")
target_compile_options(_core PRIVATE ${chordal_warnings})
if(chordal_gnu_flags)
    # The scripts optimise their debug builds, which pays only in the kernels.
    get_target_property(nanobind_library _core LINK_LIBRARIES)
    list(FILTER nanobind_library INCLUDE REGEX "^nanobind")
    foreach(target IN ITEMS _core ${nanobind_library})
        target_compile_options(${target} PRIVATE $<$<CONFIG:Debug>:-O0>)
    endforeach()
endif()
# The algorithms are one translation unit, and the readers another.
set_target_properties(_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(src/readers.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(UNIX AND NOT APPLE)
    target_link_options(_core PRIVATE "LINKER:--exclude-libs,ALL,--gc-sections")
endif()

install(TARGETS _core LIBRARY DESTINATION boost_graph_chordal COMPONENT python)
