#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: example/run.sh [ARGUMENT...]
# Installs what is missing, builds build/bin/chordal, and runs it with the arguments. Without
# any, it decomposes the example graph. Standard output is the tool's alone.

# shellcheck source=libs/chordal/scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../libs/chordal/scripts/common.sh"

tool=$root/build/bin/chordal
mkdir -p "$root/build"
(
    # Two runs in one pipeline take turns to build.
    if command -v flock >/dev/null; then flock 9; fi
    require tool
    [[ -x $tool ]] || echo "Building $tool. This takes about a minute, once." >&2
    configure_release
    quietly build "$root/build" chordal
) 9>"$root/build/run.lock"

if (($# == 0)); then
    set -- atoms "$root/example/town.txt"
    echo "Running: chordal $*" >&2
fi
exec "$tool" "$@"
