# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

if(BOOST_GRAPH_CHORDAL_TOOL)
    find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
    file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
    add_executable(chordal ${sources})
    target_link_libraries(chordal PRIVATE
        Boost::graph_chordal_compiled chordal_with_io Boost::program_options
        Threads::Threads)
    target_compile_definitions(chordal PRIVATE CHORDAL_VERSION="${PROJECT_VERSION}")
    # One translation unit parses Boost once, and compiles beside the kernels.
    set_target_properties(chordal PROPERTIES
        INSTALL_RPATH_USE_LINK_PATH ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    set_source_files_properties(cli/large_pages.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    if(chordal_gnu_flags)
        # The scripts optimise their debug builds, which pays only in the kernels.
        target_compile_options(chordal PRIVATE $<$<CONFIG:Debug>:-O0>)
    endif()
    install(TARGETS chordal)
endif()

if(BOOST_GRAPH_CHORDAL_BENCHMARKS)
    find_package(benchmark REQUIRED)
    add_custom_target(benchmarks)
    file(GLOB sources CONFIGURE_DEPENDS bench/*_bench.cpp)
    foreach(source IN LISTS sources)
        get_filename_component(name "${source}" NAME_WE)
        add_executable(${name} "${source}")
        target_link_libraries(${name} PRIVATE chordal_with_io benchmark::benchmark Threads::Threads)
        # The published figures are taken with these flags, whatever the build type.
        target_compile_definitions(${name} PRIVATE NDEBUG)
        if(chordal_gnu_flags)
            target_compile_options(${name} PRIVATE -O2)
        endif()
        chordal_link_peers(${name} AMD CAMD COLAMD CHOLMOD METIS IGRAPH)
        add_dependencies(benchmarks ${name})
    endforeach()
    target_link_libraries(c_library_bench PRIVATE
        Boost::graph_chordal_c Boost::graph_chordal_compiled)
    if(CHORDAL_EIGEN_INCLUDE_DIR)
        target_include_directories(drop_in_bench SYSTEM PRIVATE "${CHORDAL_EIGEN_INCLUDE_DIR}")
        target_compile_definitions(drop_in_bench PRIVATE CHORDAL_HAVE_EIGEN)
    endif()
    add_dependencies(drop_in_bench boost_graph_chordal_metis)
    target_compile_definitions(drop_in_bench PRIVATE
        CHORDAL_DROP_IN="$<TARGET_FILE:Boost::graph_chordal_metis>")
endif()

if(BOOST_GRAPH_CHORDAL_FUZZERS)
    add_subdirectory(fuzz)
endif()

if(BOOST_GRAPH_CHORDAL_PYTHON)
    add_subdirectory(python)
endif()
