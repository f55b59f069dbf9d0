#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: rooms.sh [DIRECTORY]
# Checks that each header under DIRECTORY (by default boost/graph/chordal/detail) is in a room, and
# includes only its own room and those before it. doc/architecture.adoc says what each room is for.

# shellcheck source=libs/chordal/scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

rooms='core forest recognition ordering dissection factor triangulation atoms join checks search'
rooms+=' contraction treewidth bgl'
# The public headers that hold only plain types, which kernels may therefore use.
vocabulary='exception.hpp separator_test.hpp triangulation_limits.hpp'

cd "${1:-$root/boost/graph/chordal/detail}"
# shellcheck disable=SC2016 # The dollars are awk's.
find . -name '*.hpp' -print0 | sort -z | xargs -0 awk -v rooms="$rooms" -v vocabulary="$vocabulary" '
    function fault(text) { print FILENAME ":" FNR ": " text > "/dev/stderr"; faults++ }
    BEGIN {
        for (i = split(rooms, names); i > 0; i--) level[names[i]] = i
        for (i = split(vocabulary, names); i > 0; i--) is_vocabulary[names[i]] = 1
    }
    FNR == 1 {
        headers++
        split(FILENAME, parts, "/")
        room = parts[2]
        if (!(room in level)) fault("is in no room")
    }
    /^# *include *"/ { fault("includes by a relative path") }
    match($0, /^# *include *<boost\/(graph|property_map)\/[^>]*/) {
        path = substr($0, RSTART, RLENGTH)
        sub(/^[^<]*<(boost\/graph\/chordal\/)?/, "", path)
        split(path, parts, "/")
        if (parts[1] == "detail") {
            if (!(parts[2] in level) || (room in level && level[parts[2]] > level[room]))
                fault("includes " path ", which is not in or before " room)
        } else if (parts[1] == "io" || (room != "bgl" && !(path in is_vocabulary)))
            fault("a kernel includes " path)
    }
    END {
        print "rooms: " headers " headers, " faults + 0 " faults"
        exit faults > 0
    }'
