# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# shellcheck shell=bash
# Sourced by the project's scripts. It sets $root and $jobs, and leaves the directory as it is.

set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd)
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

# require GROUP...: installs the packages of these groups that are missing.
require() {
    "$root/libs/chordal/setup.sh" "$@"
}

# quietly COMMAND...: shows the command's output, on standard error, only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        echo "$output" >&2
        return 1
    }
}

# configure DIRECTORY [CMAKE OPTION...]
configure() {
    CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja} quietly cmake -S "$root" -B "$@"
}

# The optimised tool in build/, without the tests. The published figures are for these flags.
configure_release() {
    configure "$root/build" -DCMAKE_BUILD_TYPE=Release -DBUILD_TESTING=OFF \
        -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG" -DBOOST_GRAPH_CHORDAL_TOOL=ON \
        -DBOOST_GRAPH_CHORDAL_WERROR="${CI:-OFF}"
}

# require_python LIST...: makes the environment of $python, with the packages that the named files
# of libs/chordal/python/requirements/ list.
python=$root/build-python/bin/python
require_python() {
    local list file
    require python
    [[ -x $root/build-python/bin/pip ]] || quietly python3 -m venv "$root/build-python"
    for list in "$@"; do
        file=$root/libs/chordal/python/requirements/$list.txt
        if ! cmp -s "$file" "$root/build-python/$list.txt"; then
            echo "Installing with pip into build-python/: $(grep -v '^#' "$file" | xargs)" >&2
            quietly "$python" -m pip install --no-compile --requirement "$file"
            cp "$file" "$root/build-python/"
        fi
    done
}

# The rest in build-test/, with assertions on. In CI, warnings are errors.
configure_tests() {
    require_python build test
    configure "$root/build-test" -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-O1 \
        -DBOOST_GRAPH_CHORDAL_TOOL=OFF -DBOOST_GRAPH_CHORDAL_TESTED_TOOL="$root/build/bin/chordal" \
        -DBOOST_GRAPH_CHORDAL_PYTHON=ON -DPython_EXECUTABLE="$python" \
        -DBOOST_GRAPH_CHORDAL_WERROR="${CI:-OFF}"
}

# build DIRECTORY [TARGET...]: progress goes to standard error.
build() {
    local directory=$1
    shift
    cmake --build "$directory" --parallel "$jobs" --target "${@:-all}" </dev/null >&2
}

# run_tests DIRECTORY [CTEST OPTION...]
run_tests() {
    (cd "$1" && ctest --parallel "$jobs" --output-on-failure --no-tests=error "${@:2}")
}
