#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: setup.sh GROUP...
# Installs, with apt, whatever the named groups need and this machine lacks. Where there is no
# apt, it names what is missing. It writes to standard error only, and reads no input.

set -euo pipefail
exec </dev/null >&2

# Groups, the Debian package, and how to tell that its content is here from whatever source.
requirements='
tool,test,bench,fuzz,lint,doc  g++                           compiler
tool,test,bench,fuzz,lint      cmake                         command cmake
tool,test,bench,fuzz,lint      ninja-build                   command ninja
tool,test,bench,fuzz,lint,doc  libboost-dev                  header boost/graph/graph_traits.hpp
tool,test,bench,fuzz,lint      libboost-iostreams-dev        library boost_iostreams
tool,test,bench,fuzz,lint      libboost-program-options-dev  library boost_program_options
test,lint                      libboost-test-dev             library boost_unit_test_framework
test                           bzip2                         command bzip2
test                           xz-utils                      command xz
test                           jq                            command jq
test,doc                       graphviz                      command dot
python                         python3-venv                  python import ensurepip, venv
python                         python3-dev                   python-headers
fortran                        gfortran                      command gfortran
bench,lint                     libbenchmark-dev              library benchmark
bench                          time                          command /usr/bin/time
peers                          libsuitesparse-dev            library amd
peers                          libmetis-dev                  library metis
peers                          libeigen3-dev                 header eigen3/Eigen/Core
peers                          libigraph-dev                 library igraph
clang,fuzz,lint                clang                         command clang++
clang,fuzz                     libclang-rt-dev               sanitizers
lint                           clang-format                  command clang-format
lint                           clang-tidy                    command clang-tidy
lint                           shellcheck                    command shellcheck
lint,packages                  git                           command git
doc                            asciidoctor                   command asciidoctor
doc                            ruby-rouge                    command rougify
packages                       dpkg-dev                      command dpkg-shlibdeps
packages                       pkg-config                    command pkg-config
packages                       file                          command file
b2                             libboost-tools-dev            command b2
nauty                          nauty                         command nauty-geng
coverage                       gcovr                         command gcovr
'

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
echo 'int main() { }' >"$scratch/empty.cpp"

compile() {
    # shellcheck disable=SC2086 # Each variable may hold several words.
    ${CXX:-c++} ${CXXFLAGS:-} "$@" ${LDFLAGS:-} -o "$scratch/output"
}

is_present() {
    case $1 in
    compiler) compile -c "$scratch/empty.cpp" && cp "$scratch/output" "$scratch/empty.o" ;;
    command) command -v "$2" ;;
    header) echo "#include <$2>" | compile -E -x c++ - ;;
    library) compile "$scratch/empty.o" "-l$2" ;;
    python) python3 -c "$2" ;;
    python-headers) [[ -e $(python3 -c 'import sysconfig as s; print(s.get_path("include"))')/Python.h ]] ;;
    sanitizers) clang++ -fsanitize=address,fuzzer-no-link "$scratch/empty.cpp" -o "$scratch/output" ;;
    esac >/dev/null 2>&1
}

list_missing() {
    local groups package kind name group
    is_present compiler || true
    while read -r groups package kind name; do
        for group in "$@"; do
            if [[ ,$groups, == *,$group,* ]]; then
                is_present "$kind" "$name" || echo "$package"
                break
            fi
        done
    done <<<"$requirements"
}

known_groups=$(awk 'NF { print $1 }' <<<"$requirements" | tr , '\n' | sort -u)
for group in "${@:-}"; do
    if ! grep -qxF -- "$group" <<<"$known_groups"; then
        echo "Usage: $0 GROUP..., from: ${known_groups//$'\n'/ }"
        exit 2
    fi
done

missing=()
for package in $(list_missing "$@"); do
    missing+=("$package")
done
((${#missing[@]})) || exit 0

if ! command -v apt-get >/dev/null; then
    echo "These are missing, and there is no apt to install them (Debian's names): ${missing[*]}"
    echo "If they are installed in another prefix, name it in CXXFLAGS (-I) and LDFLAGS (-L)."
    exit 1
fi

as_root=(env DEBIAN_FRONTEND=noninteractive)
if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
        echo "Packages are missing. As root, run: apt-get update && apt-get install ${missing[*]}"
        exit 1
    fi
    as_root=(sudo "${as_root[@]}")
fi

echo "Installing with apt: ${missing[*]}"
apt=("${as_root[@]}" apt-get -qq -o DPkg::Lock::Timeout=300)
"${apt[@]}" update || echo "The package lists could not all be updated; trying with those here."
# --no-remove: never replace another version of Boost that the user has installed.
"${apt[@]}" install --yes --no-install-recommends --no-remove "${missing[@]}" >/dev/null
