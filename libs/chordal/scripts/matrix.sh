#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: matrix.sh [--quick | --tests] [COMPILER:STANDARD:BOOST...]
# Builds with warnings as errors, by default for g++ and clang++, C++14, 17 and 20, and Boost 1.74
# and 1.81. It compiles each header alone, and builds and runs the examples and the manual's
# programs, which call every family of functions. --quick takes only the test that instantiates
# every function, and seven of the programs; --tests adds the tool and all the tests.
# For BOOST, "conda" takes the compiler, Boost and CMake from conda-forge, in the versions below.
# The default includes those two if micromamba is installed.

# shellcheck source=libs/chordal/scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

targets=(headers examples)
selection=(-L example)
optimisation=-O0
case ${1:-} in
--quick)
    targets=(snippet_io example_{coloring_by_atoms,junction_tree,query_plan,register_allocation}
        example_{sparse_blocks,work_budget})
    selection=(-R "^(compile_pass_archetypes|$(IFS='|' && echo "${targets[*]}"))\$")
    shift
    ;;
--tests) targets=(headers all) && selection=() && optimisation=-O1 && shift ;;
esac
if (($# == 0)); then
    set -- {g++,clang++}:{14,17,20}:{1.74,1.81}
    if command -v micromamba >/dev/null; then
        set -- "$@" {g++,clang++}:20:conda
    else
        echo "There is no micromamba, so the newest compilers and Boost are left out." >&2
    fi
fi

conda_boost=1.91
conda_packages=(gxx=16 clangxx=23 "libboost-devel=$conda_boost" cmake=4.4)

# Prints the prefix that holds conda-forge's packages.
conda_prefix() {
    local directory=$root/build-matrix/conda
    if [[ ! -e $directory/complete ]]; then
        echo "Installing ${conda_packages[*]} from conda-forge into $directory" >&2
        rm -rf "$directory"
        quietly micromamba create --yes --prefix "$directory" --override-channels \
            --channel conda-forge "${conda_packages[@]}"
        touch "$directory/complete"
    fi
    echo "$directory"
}

# Prints the prefix that holds this version of Boost. Debian's versions of Boost cannot be
# installed side by side, so its packages are unpacked into a build directory.
boost_prefix() {
    local version=$1 directory=$root/build-matrix/boost-$1 package
    if grep -qs "BOOST_LIB_VERSION \"${version/./_}\"" /usr/include/boost/version.hpp; then
        echo /usr
        return
    fi
    if [[ ! -d $directory/unpacked ]]; then
        echo "Unpacking Debian's Boost $version into $directory" >&2
        rm -rf "$directory" && mkdir -p "$directory" && cd "$directory"
        local packages=("libboost$version-dev"
            libboost-{graph,iostreams,program-options,regex,test}"$version"{-dev,.0})
        if ! apt-get download "${packages[@]}" >/dev/null 2>&1; then
            quietly apt-get update
            quietly apt-get download "${packages[@]}"
        fi
        for package in *.deb; do
            dpkg-deb --extract "$package" partial
        done
        mv partial unpacked
    fi
    echo "$directory/unpacked/usr"
}

# try_combination COMPILER STANDARD BOOST: in a subshell, since it may change PATH.
try_combination() (
    local compiler=$1 standard=$2 boost=$3 prefix boost_config
    local directory=$root/build-matrix/${compiler##*/}-$standard-$boost
    if [[ $boost == conda ]]; then
        prefix=$(conda_prefix)
        boost=$conda_boost
        PATH=$prefix/bin:$PATH
        boost_config=("$prefix"/lib/cmake/Boost-"$boost".0)
    else
        prefix=$(boost_prefix "$boost")
        boost_config=("$prefix"/lib/*/cmake/Boost-"$boost".0)
    fi
    configure "$directory" -DCMAKE_CXX_COMPILER="$compiler" -DCMAKE_CXX_STANDARD="$standard" \
        -DCMAKE_FIND_PACKAGE_PREFER_CONFIG=ON -DBoost_DIR="${boost_config[0]}" \
        -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG="$optimisation" \
        -DBOOST_GRAPH_CHORDAL_WERROR=ON
    if ! grep -q "^boost_headers_DIR:.*-$boost\.0$" "$directory/CMakeCache.txt"; then
        echo "CMake did not take Boost $boost from $prefix" >&2
        exit 1
    fi
    quietly build "$directory" "${targets[@]}"
    quietly run_tests "$directory" "${selection[@]}"
)

shopt -s inherit_errexit
require test clang
for combination in "$@"; do
    IFS=: read -r compiler standard boost <<<"$combination"
    if [[ -z $boost ]]; then
        echo "'$combination' is not COMPILER:STANDARD:BOOST, such as g++:17:1.81" >&2
        exit 2
    fi
    echo "== $compiler, C++$standard, Boost $boost"
    try_combination "$compiler" "$standard" "$boost"
done
echo "All $# combinations passed."
