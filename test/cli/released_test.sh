#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# version_1/ and version_2/ hold what those releases wrote, and the command for each file. The files
# must still open, and the commands must still give all that they gave. Never write them again.

releases=$(realpath "$(dirname "$0")")
# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

# An answer without what may differ between two right ones: the order of bags and of their
# members, where a cycle starts, which of the possible links a tree takes, and the bags that make
# it nice.
# shellcheck disable=SC2016 # The dollars are jq's.
essence='def sets: map(sort) | sort;
    if .kinds then (.bags, .links, .kinds, .root, .diameter) |= type else . end
    | . as $all
    | if .links and (.kinds | not) then .links |= (map([$all.bags[.[]]] | .[0] - (.[0] - .[1])) | sets) else . end
    | if .names then .names = ([.names, (.bags | map(sort))] | transpose) else . end
    | if .bags and (.kinds | not) then .bags |= sets | .diameter |= type else . end
    | if .cycle then .cycle |= sort else . end
    | if .separators then .separators = ([(.separators | map(sort)), .multiplicities // []] | transpose | sort)
        | .multiplicities |= (. // [] | sort) else . end'

# What the file that a command wrote means to the commands that read it.
meaning() {
    case $1 in
    *.td)
        grep '^c' "$2"
        [[ $1 == *.nice.td ]] || grep '^s' "$2"
        ends 0 verify "$3" "$2" --to json
        holds out '"valid": true'
        jq -c '[.minimal, .width]' out
        ;;
    *.dot)
        ends 0 check "$2" --to json
        jq -c '[.format, .vertices, .edges]' out
        ;;
    *.order)
        ends 0 triangulate "$3" --order-file "$2" --method eliminate --to json
        jq -c '[.vertices, .width]' out
        ;;
    *.fill)
        [[ -s $2 ]] || return 0
        ends 0 atoms "$2" --to json
        jq -c '[.edges, (.bags | map(sort) | sort)]' out
        ;;
    esac
}

for release in "$releases"/version_*/; do
    cp "$release"* .
    while read -r file command graph options; do
        # shellcheck disable=SC2086 # The options are several words.
        ends 0 "$command" "$graph" $options
        cp out today
        case $file in
        *.json)
            # shellcheck disable=SC2016
            equal "keys of $file that are gone or changed" "$(jq -nc "[inputs | $essence]"' as [$old, $new]
                | $old | with_entries(select(.value != $new[.key]))' "$file" today)" '{}'
            ;;
        *.summary)
            # Where the links are not unique, only the least diameter is.
            [[ $options == *--min-diameter* ]] || sed -i 's/^Diameter:.*/Diameter/' today "$file"
            equal "lines of $file that are gone" "$(grep -vxFf today "$file")" ''
            ;;
        *) equal "$file" "$(meaning "$file" today "$graph")" "$(meaning "$file" "$file" "$graph")" ;;
        esac
    done <commands
done
finish
