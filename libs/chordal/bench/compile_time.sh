#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.
#
# Compiles the programs in compile_time/ and the README's, and prints the time of each over that of
# plain BGL.
#   compile_time.sh [FLAGS...]   one row for each argument; by default, the manual's rows
# CXX names the compiler, and CHORDAL_ROUNDS the number of rounds (5).

set -euo pipefail
export LC_ALL=C

here=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# processor_seconds FLAG... SOURCE
processor_seconds() {
    local TIMEFORMAT='%U %S'
    { time "${CXX:-g++}" -std=c++14 "-I$here/../../.." -c -o "$scratch/out.o" "$@" 2>&3; } \
        3>&2 2>"$scratch/time"
    awk '{ print $1 + $2 }' "$scratch/time"
}

if [ $# -eq 0 ]; then
    set -- -fsyntax-only -O0 -O2 '-O2 -DBOOST_GRAPH_CHORDAL_SEPARATE_COMPILATION' \
        '-O2 -DBOOST_GRAPH_CHORDAL_SEPARATE_COMPILATION -DBOOST_GRAPH_CHORDAL_COMPILED'
fi

printf '%-28s %12s %20s %20s %20s\n' flags 'plain BGL' 'own headers' chordal.hpp README
for row in "$@"; do
    read -ra flags <<<"$row"
    # The programs take turns, so that a busy spell of the machine falls on all four.
    for ((round = 0; round < ${CHORDAL_ROUNDS:-5}; ++round)); do
        processor_seconds "${flags[@]}" "$here/compile_time/plain_bgl.cpp"
        processor_seconds "${flags[@]}" "$here/compile_time/four_calls.cpp"
        processor_seconds "${flags[@]}" -DCHORDAL_ALL_HEADERS "$here/compile_time/four_calls.cpp"
        processor_seconds "${flags[@]}" "$here/../../../doc/snippets/readme.cpp"
    done | awk -v row="$(sed 's/BOOST_GRAPH_CHORDAL_//g; s/_COMPILATION//' <<<"$row")" '
        { program = (NR - 1) % 4; if (NR <= 4 || $1 < least[program]) least[program] = $1 }
        END {
            printf "%-28s %10.2f s", row, least[0]
            for (p = 1; p < 4; ++p) printf " %10.2f s, %4.2f x", least[p], least[p] / least[0]
            print ""
        }'
done
