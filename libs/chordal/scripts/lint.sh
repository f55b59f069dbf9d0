#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: lint.sh [FILE...]
# Runs clang-format, shellcheck, ruff, mypy and clang-tidy on the files, by default on all the code,
# and checks the rooms.

# shellcheck source=libs/chordal/scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

require lint peers
require_python build test lint
files=()
for file in "$@"; do
    files+=("$(realpath --relative-to="$root" "$file")")
done
cd "$root"
if (($# == 0)); then
    mapfile -t files < <(find .ci boost doc example libs test -type f \
        \( -name '*.[ch]pp' -o -name '*.[ch]' -o -name '*.sh' -o -name '*.py' -o -name '*.pyi' \
        -o -path .ci/run \) | sort)
fi

# matching PATTERN: the files whose names match the extended regular expression.
matching() {
    printf '%s\n' "${files[@]}" | { grep -E "$1" || true; }
}

echo "clang-format: $(matching '\.[ch](pp)?$' | wc -l) files"
matching '\.[ch](pp)?$' | xargs -r clang-format --dry-run --Werror

echo "shellcheck: $(matching '\.sh$|^\.ci/run$' | wc -l) files"
matching '\.sh$|^\.ci/run$' | xargs -r shellcheck --external-sources

echo "ruff: $(matching '\.pyi?$' | wc -l) files, and mypy on all but the tests"
matching '\.pyi?$' | xargs -r "$python" -m ruff check --quiet --no-cache
matching '\.pyi?$' | xargs -r "$python" -m ruff format --quiet --no-cache --diff
matching '\.pyi?$' | sed /\\/tests\\//d | xargs -r "$python" -m mypy --cache-dir=build-lint/mypy

libs/chordal/scripts/rooms.sh

# Headers are checked through the programs that include them. Most of clang-tidy's time goes to
# walking Boost and the kernels, so files that can share a translation unit do, and the kernels are
# instantiated in one of them only.
units=$root/build-lint/$$
mkdir -p "$units"
trap 'rm -rf "$units"' EXIT

# add_plain UNIT FILE: for a file whose names do not clash with those of its neighbours.
add_plain() {
    echo "#include \"$root/$2\"" >>"$units/$1.cpp"
}

# add_last UNIT FILE: for a file whose macros or global names would disturb those after it.
add_last() {
    echo "#include \"$root/$2\"" >>"$units/$1.last"
}

# add_program UNIT FILE: for a whole program. It goes in a namespace, after its own includes.
add_program() {
    sed -nE -e :join -e '/\\$/ { N; b join; }' -e '/^#(include|if|else|endif)/p' "$2" >>"$units/$1.hpp"
    [[ -e $units/$1.cpp ]] || echo "#include \"$1.hpp\"" >"$units/$1.cpp"
    printf 'namespace program_%s {\n#include "%s"\n}\n' "${2//[^a-z0-9]/_}" "$root/$2" >>"$units/$1.cpp"
}

alone=()
for file in $(matching '\.c(pp)?$'); do
    case $file in
    test/compile_fail/*) ;;
    *.c | test/support/main.cpp | test/c/* | libs/chordal/metis/*) alone+=("$file") ;;
    libs/chordal/c/* | libs/chordal/python/src/*) add_plain fronts "$file" ;;
    libs/chordal/kernels.cpp | test/bgl/include_* | test/released/*) add_plain kernels "$file" ;;
    # A unit can have only one replacement of operator new, and one fuzzer.
    test/dissection/dissection_allocation_test.cpp) add_plain kernels "$file" ;;
    */graph_fuzz.cpp | test/compile_pass/archetypes.cpp) add_last kernels "$file" ;;
    */reader_fuzz.cpp | test/whole/allocation_test.cpp) add_last tests "$file" ;;
    */large_pages.cpp | test/compile_pass/readers_after_macros.cpp) add_last programs "$file" ;;
    test/*_test.cpp | test/support/* | libs/chordal/cli/*) add_plain tests "$file" ;;
    doc/* | example/* | test/package/* | libs/chordal/bench/*) add_program programs "$file" ;;
    *) alone+=("$file") ;;
    esac
done
for last in "$units"/*.last; do
    [[ ! -e $last ]] || cat "$last" >>"${last%.last}.cpp"
done

tidy() {
    # In a namespace, main is a function like any other, and would need a return statement.
    local programs=()
    [[ ! -e ${1%.cpp}.hpp ]] || programs=(-Wno-return-type)
    local language=(-std=c++14)
    [[ $1 != *.c ]] || language=(-std=c99 -DBITS=32)
    [[ $1 != */fronts.cpp ]] || read -ra language <<<"-std=c++17 $python_includes"
    quietly clang-tidy --quiet --config-file=.clang-tidy "$1" -- "${language[@]}" -I. -Itest \
        -Idoc -Idoc/snippets -Ilibs/chordal/bench -Iexample \
        -isystem /usr/include/suitesparse -isystem /usr/include/igraph -isystem /usr/include/eigen3 \
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion "${programs[@]}" -DBOOST_TEST_DYN_LINK \
        -DBOOST_GRAPH_CHORDAL_SEPARATE_COMPILATION -DCHORDAL_VERSION='"0"' \
        -DCHORDAL_DROP_IN='""' -DCHORDAL_METIS_WIDTH=32 \
        -DCHORDAL_HAVE_{AMD,CAMD,COLAMD,CHOLMOD,METIS,IGRAPH,EIGEN}
}
python_includes=$("$python" -c 'import nanobind, sysconfig
print("-isystem", nanobind.include_dir(), "-isystem", sysconfig.get_path("include"))')
export python_includes
export -f tidy quietly
echo "clang-tidy: $(matching '\.c(pp)?$' | wc -l) files, and the headers that they include"
# shellcheck disable=SC2016 # The inner shell expands $1.
{ find "$units" -name '*.cpp' | sort -r && printf '%s\n' "${alone[@]}"; } |
    xargs -r -n 1 -P "$jobs" bash -c 'tidy "$1"' tidy
