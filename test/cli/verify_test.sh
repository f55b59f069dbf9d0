#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

# A four-cycle with a tail, and an isolated vertex.
printf 'p tw 6 5\n1 2\n2 3\n3 4\n4 1\n4 5\n' >g.gr
printf 's td 4 3 6\nb 1 1 2 3\nb 2 1 3 4\nb 3 4 5\nb 4 6\n1 2\n2 3\n3 4\n' >good.td
gives '[.valid, .minimal, .width]' '[true,true,2]' verify g.gr good.td
xz <good.td | gives .valid true verify g.gr -
sed 's/b 3 4 5/b 3 3 4 5/' good.td >loose.td
gives '[.valid, .minimal]' '[true,false]' verify g.gr loose.td
holds out 'in bag 3 is not needed'

# rejects EDIT MESSAGE
rejects() {
    sed "$1" good.td >broken.td
    ends 1 verify g.gr broken.td
    holds err "broken.td: $2"
    ! grep -q 'Valid: *yes' out || fail "$1 is called valid"
}
rejects 's/b 4 6/b 4/' 'vertex 6 is in no bag'
rejects 's/b 3 4 5/b 3 5/' 'no bag holds the edge between 5 and 4'
rejects 's/b 4 6/b 4 6 2/' 'line 5: the bags that hold vertex 2 are not connected'
rejects 's/^3 4$/3 1/' 'line 8: the link between bags 3 and 1 closes a cycle'
rejects 's/^3 4$/2 1/' 'line 8: the link between bags 2 and 1 closes a cycle'
rejects 's/^3 4$/4 4/' 'line 8: the link between bags 4 and 4 closes a cycle'
rejects '/^3 4$/d' 'the bags are not connected into one tree'
rejects 's/td 4 3 6/td 4 3 7/' 'the header declares 7 vertices, but the graph has 6'
rejects 's/td 4 3 6/td 4 2 6/' 'line 1: the header gives the size of the largest bag as 2'
rejects 's/b 4 6/b 4 7/' 'line 5: vertex 7 is out of range'
rejects '/^b 4/d' 'line 7: the file ends without bag 4'
sed 's/b 4 6/b 4/' good.td | ends 1 verify g.gr - --to json
equal 'verdict' "$(jq -c '[.valid, .minimal]' out)" '[false,false]'

# What the tool writes, it accepts, however the vertices are named.
printf 'a b\nb c\nc d\nd a\nx y\n' >labels.txt
printf '3 1\n1 2\n2 0\n0 3\n5 4\n' >zero.txt
echo 'p tw 0 0' >empty.gr
for file in g.gr labels.txt zero.txt empty.gr; do
    for method in auto lb-treedec lb-triang lex-m mcs-m; do
        ends 0 triangulate $file --method $method --to td -o own.td
        gives '[.valid, .minimal]' '[true,true]' verify $file own.td
    done
done
sed 's/b 4 6/b 4/' good.td | ends 1 verify labels.txt -
holds err "vertex 6 ('y') is in no bag"
finish
