#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: packages.sh [install | fetch | cpack | wheel | pip-sdist | pip-git | b2 | b2-quick]...
# Tries each way to take the library, by default all but the last, from a directory outside the
# checkout. It installs nothing of ours on the system.

# shellcheck source=libs/chordal/scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -R "$root/test/package" "$scratch/consumer"
cp "$root/example/order_in_c.c" "$scratch/consumer/c"
cd "$scratch"

fail() {
    echo "$1" >&2
    exit 1
}

# try_consumer NAME CMAKE_OPTION...: builds and runs a user's project in $scratch/NAME.
try_consumer() {
    quietly cmake -G Ninja -S consumer -B "$@"
    quietly build "$1"
    "$1/consumer"
}

prints_as_c_example() {
    "$@" | diff - "$root/example/order_in_c.out"
}

# try_c_consumer NAME CMAKE_OPTION...
try_c_consumer() {
    quietly cmake -G Ninja -S consumer/c -B "$@"
    quietly build "$1"
    prints_as_c_example "$1/shared"
    prints_as_c_example "$1/static"
}

# try_pkg_config PREFIX
# shellcheck disable=SC2046 # pkg-config prints several words.
try_pkg_config() {
    local -x PKG_CONFIG_PATH
    PKG_CONFIG_PATH=$(find "$1" -name pkgconfig)
    cc -std=c99 consumer/c/order_in_c.c -o shared $(pkg-config --cflags --libs boost_graph_chordal)
    LD_LIBRARY_PATH=$PKG_CONFIG_PATH/.. prints_as_c_example ./shared
    cc -std=c99 -static consumer/c/order_in_c.c -o static \
        $(pkg-config --static --cflags --libs boost_graph_chordal)
    prints_as_c_example ./static
}

try_prefix() {
    try_consumer "$1" -DCMAKE_PREFIX_PATH="$2"
    try_c_consumer "$1-c" -DCMAKE_PREFIX_PATH="$2" -DCMAKE_DISABLE_FIND_PACKAGE_Boost=ON
    try_pkg_config "$2"
    grep -q "^boost_graph_chordal_DIR:PATH=$2/" "$1/CMakeCache.txt" ||
        fail "find_package took another copy than the one in $2"
    printf 'a b\nb c\n' | "$2/bin/chordal" check - --to json | jq -e .chordal >/dev/null ||
        fail "The tool in $2 does not work"
}

build_release() {
    configure_release
    quietly build "$root/build"
}

copy_source() {
    mkdir "$1"
    cp -R "$root"/{CMakeLists.txt,Jamfile,Jamroot,LICENSE,README.md,pyproject.toml} \
        "$root"/{boost,doc,example,libs,test} "$1"
}

try_install() {
    build_release
    quietly cmake --install "$root/build" --prefix "$scratch/prefix"
    try_prefix installed "$scratch/prefix"
    quietly build installed as_cxx20
    installed/as_cxx20
    ! build installed with_debug_containers 2>link.log || fail "Unlike containers were linked"
    grep -q kernels_compiled_for link.log || fail "The linker does not say why it fails"

    # The headers install with nothing built.
    configure unbuilt -DBUILD_TESTING=OFF -DBOOST_GRAPH_CHORDAL_TOOL=OFF
    quietly cmake --install unbuilt --prefix "$scratch/headers"
    quietly cmake -G Ninja -S consumer -B headers-alone -DCMAKE_PREFIX_PATH="$scratch/headers"
}

make_repository() {
    [[ ! -d repository ]] || return 0
    copy_source repository
    quietly git -C repository init
    quietly git -C repository add .
    quietly git -C repository -c user.name=test -c user.email=test@localhost \
        -c commit.gpgsign=false commit -m Snapshot
}

try_fetch() {
    make_repository
    local source=(-DCHORDAL_URL="file://$scratch/repository"
        -DCHORDAL_TAG="$(git -C repository rev-parse HEAD)")
    try_consumer fetched -DBUILD_TESTING=ON "${source[@]}"
    [[ -z $(find fetched/_deps -name '*.o') ]] || fail "As a subproject, it compiled something"
    ! grep -iE '^boost_(graph|iostreams|program_options|regex|unit_test_framework)_(DIR|LIBRARY)' \
        fetched/CMakeCache.txt || fail "As a subproject, it asked for a compiled part of Boost"
    try_c_consumer fetched-c -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-O0 "${source[@]}"
    fetched-c/compiled
}

try_cpack() {
    build_release
    quietly cpack --config "$root/build/CPackConfig.cmake" -G 'DEB;TGZ' -B "$scratch/packages"
    quietly apt-get install --simulate "$scratch"/packages/*.deb
    dpkg-deb --extract packages/*.deb deb
    try_prefix from-deb "$scratch/deb/usr"
    mkdir tarball
    tar -xzf packages/*.tar.gz -C tarball --strip-components=1
    diff -r deb/usr tarball || fail "The tarball does not hold what the .deb holds"
}

# try_pip NAME WHAT: installs into a new environment, and runs there.
try_pip() {
    quietly python3 -m venv "$1"
    quietly "$1/bin/pip" install --no-compile "$2"
    "$1/bin/python" -c '
import importlib.metadata, importlib.resources, boost_graph_chordal as bgc
assert bgc.treewidth([("a", 1), (1, 2), (2, "a")]).upper == 2
assert bgc.__version__ == importlib.metadata.version("boost-graph-chordal")
assert all(importlib.resources.files(bgc).joinpath(f).is_file() for f in ("py.typed", "_core.pyi"))
assert "chordal" in importlib.metadata.entry_points(group="networkx.backends").names'
}

make_sdist() {
    require_python build
    make_repository
    quietly "$python" -m build --no-isolation --sdist --outdir dist repository
}

# The wheel is made from the sdist, and without optimisation, which would only take time.
try_wheel() {
    make_sdist
    quietly "$python" -m pip wheel --no-deps --no-build-isolation --wheel-dir dist dist/*.tar.gz \
        --config-settings=cmake.define.CMAKE_CXX_FLAGS_RELEASE=-O0
    try_pip from-wheel dist/*.whl
}

try_pip-sdist() {
    make_sdist
    try_pip from-sdist dist/*.tar.gz
}

try_pip-git() {
    require python
    make_repository
    try_pip from-git "git+file://$scratch/repository"
}

# try_b2 [TARGET...]
try_b2() {
    require b2
    rm -rf jam && copy_source jam
    (cd jam && quietly b2 -j"$jobs" "$@")
    local passed
    passed=$(find jam/bin -type f -name '*.test' | wc -l)
    ((passed > 0)) || fail "b2 ran nothing"
    echo "b2 built and ran $passed programs"
}

require test packages
(($#)) || set -- install fetch cpack wheel pip-sdist pip-git b2
for way in "$@"; do
    echo "== $way"
    case $way in
    install | fetch | cpack | wheel | pip-sdist | pip-git | b2) "try_$way" ;;
    b2-quick) try_b2 --unoptimised core_limits_test snippet_readme ;;
    *) fail "Usage: $0 [install | fetch | cpack | wheel | pip-sdist | pip-git | b2 | b2-quick]..." ;;
    esac
done
