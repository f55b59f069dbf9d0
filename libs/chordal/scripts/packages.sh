#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: packages.sh [install | fetch | cpack | b2 | b2-quick]...
# Tries each way to take the library, by default the first four, from a directory outside the
# checkout. It installs nothing of ours on the system.

# shellcheck source=libs/chordal/scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -R "$root/test/package" "$scratch/consumer"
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

try_prefix() {
    try_consumer "$1" -DCMAKE_PREFIX_PATH="$2"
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
    cp -R "$root"/{CMakeLists.txt,Jamfile,Jamroot,LICENSE,README.md} \
        "$root"/{boost,doc,example,libs,test} "$1"
}

try_install() {
    build_release
    quietly cmake --install "$root/build" --prefix "$scratch/prefix"
    try_prefix installed "$scratch/prefix"
}

try_fetch() {
    copy_source repository
    quietly git -C repository init
    quietly git -C repository add .
    quietly git -C repository -c user.name=test -c user.email=test@localhost \
        -c commit.gpgsign=false commit -m Snapshot
    try_consumer fetched -DBUILD_TESTING=ON -DCHORDAL_URL="file://$scratch/repository" \
        -DCHORDAL_TAG="$(git -C repository rev-parse HEAD)"
    [[ -z $(find fetched/_deps -name '*.o') ]] || fail "As a subproject, it compiled something"
    ! grep -iE '^boost_(graph|iostreams|program_options|regex|unit_test_framework)_(DIR|LIBRARY)' \
        fetched/CMakeCache.txt || fail "As a subproject, it asked for a compiled part of Boost"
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
(($#)) || set -- install fetch cpack b2
for way in "$@"; do
    echo "== $way"
    case $way in
    install | fetch | cpack | b2) "try_$way" ;;
    b2-quick) try_b2 --unoptimised core_limits_test snippet_readme ;;
    *) fail "Usage: $0 [install | fetch | cpack | b2 | b2-quick]..." ;;
    esac
done
