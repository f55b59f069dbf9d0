#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.
#
# Builds the benchmarks, runs them with the peers that are installed, and prints their ratios.
#   run.sh [NAME...]   only those programs: atoms, shapes, ... (the NAME_bench.cpp files here)
#   run.sh python      installs the Python package into build-bench/, and measures that
# CHORDAL_CORPUS names a folder of real graphs. CHORDAL_NO_SAGE=1 leaves out SageMath, which is slow.

# shellcheck source=libs/chordal/scripts/common.sh
source "$(dirname "$0")/../scripts/common.sh"

here=$root/libs/chordal/bench
names=("$@")
if [ ${#names[@]} -eq 0 ]; then
    for source in "$here"/*_bench.cpp; do
        names+=("$(basename "$source" _bench.cpp)")
    done
fi
configure_benchmarks() {
    require bench
    configure "$root/build-bench" -DCMAKE_BUILD_TYPE=Release -DBUILD_TESTING=OFF \
        -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG" -DBOOST_GRAPH_CHORDAL_TOOL=ON \
        -DBOOST_GRAPH_CHORDAL_BENCHMARKS=ON
}
if [ "$*" = python ]; then
    require_python test
    configure_benchmarks
    build "$root/build-bench" boost_graph_chordal_c
    export PYTHONPATH=$root/build-bench/python-site
    rm -rf "$PYTHONPATH"
    time quietly "$python" -m pip install --no-deps --target "$PYTHONPATH" "$root"
    exec "$python" "$here/python_bench.py" "$root/build-bench/lib/libboost_graph_chordal.so"
fi
for name in "${names[@]}"; do
    if [ ! -f "$here/${name}_bench.cpp" ]; then
        echo "There is no benchmark called $name." >&2
        exit 2
    fi
done

configure_benchmarks
build "$root/build-bench" chordal "${names[@]/%/_bench}"

export CHORDAL_CORPUS=${CHORDAL_CORPUS:-$root/../shared/corpus}
if [ -z "${CHORDAL_NO_SAGE:-}" ] && command -v sage >/dev/null; then
    export CHORDAL_SAGE_SCRIPT=$here/sage_atoms.py
fi
for name in "${names[@]}"; do
    printf '\n== %s\n' "$name"
    "$root/build-bench/bin/${name}_bench" | tee "$root/build-bench/$name.txt"
done
