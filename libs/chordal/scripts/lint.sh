#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: lint.sh [FILE...]
# Runs clang-format, shellcheck, mypy and clang-tidy on the files, by default on all the code.

# shellcheck source=libs/chordal/scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

require lint peers
files=()
for file in "$@"; do
    files+=("$(realpath --relative-to="$root" "$file")")
done
cd "$root"
if (($# == 0)); then
    mapfile -t files < <(find .ci boost doc example libs test -type f \
        \( -name '*.[ch]pp' -o -name '*.sh' -o -name '*.py' -o -path .ci/run \) | sort)
fi

# matching PATTERN: the files whose names match the extended regular expression.
matching() {
    printf '%s\n' "${files[@]}" | { grep -E "$1" || true; }
}

echo "clang-format: $(matching '\.[ch]pp$' | wc -l) files"
matching '\.[ch]pp$' | xargs -r clang-format --dry-run --Werror

echo "shellcheck: $(matching '\.sh$|^\.ci/run$' | wc -l) files"
matching '\.sh$|^\.ci/run$' | xargs -r shellcheck --external-sources

echo "mypy: $(matching '\.py$' | wc -l) files"
matching '\.py$' | xargs -r mypy --strict --ignore-missing-imports --cache-dir=/dev/null

# Headers are checked through the programs that include them. The programs in compile_fail/ are
# meant not to compile.
tidy_files() {
    matching '\.cpp$' | { grep -v '^test/compile_fail/' || true; }
}
tidy() {
    quietly clang-tidy --quiet "$1" -- -std=c++14 -I. -Itest \
        -isystem /usr/include/suitesparse -isystem /usr/include/igraph \
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -DBOOST_TEST_DYN_LINK \
        -DCHORDAL_VERSION='"0"' -DCHORDAL_HAVE_AMD -DCHORDAL_HAVE_METIS -DCHORDAL_HAVE_IGRAPH
}
export -f tidy quietly
echo "clang-tidy: $(tidy_files | wc -l) programs, and the headers that they include"
# shellcheck disable=SC2016 # The inner shell expands $1.
tidy_files | xargs -r -n 1 -P "$jobs" bash -c 'tidy "$1"' tidy
