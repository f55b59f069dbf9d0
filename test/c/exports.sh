#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: exports.sh C_LIBRARY DROP_IN...
# Each shared library must have a soname, need no Boost, and export its own names and no others.

set -euo pipefail
export LC_ALL=C

# check LIBRARY, with the names that it must export on standard input.
check() {
    local dynamic
    diff <(sort -u) <(nm --dynamic --defined-only "$1" | awk '{ print $3 }' | sort)
    dynamic=$(readelf --dynamic "$1")
    grep -q 'SONAME.*\.so\.[0-9]*]' <<<"$dynamic" || { echo "$1 has no soname" && exit 1; }
    ! grep 'NEEDED.*boost' <<<"$dynamic" || exit 1
}

sed -nE 's/^BGC_API .*[ *](bgc_[a-z0-9_]+)\(.*/\1/p' boost/graph/chordal.h | check "$1"
for library in "${@:2}"; do
    for name in METIS_{NodeND,NodeNDP,ComputeVertexSeparator,SetDefaultOptions}; do
        printf '%s\n' "$name" "${name^^}" "${name,,}"{,_,__}
    done | check "$library"
done
