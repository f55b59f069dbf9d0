#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

# One clause of 30 literals is a clique of the two-section, and a star of the incidence graph.
{ echo 'p cnf 31 3' && seq -s ' ' 30 | sed 's/$/ 0/' && echo '-1 31 0' && echo '2 -31 0'; } >long.cnf
gives '[.vertices, .width]' '[31,29]' treewidth long.cnf
gives '[.vertices, .edges, .width, has("bag_of_hyperedge")]' '[34,34,2,false]' treewidth long.cnf --incidence
ends 0 treewidth long.cnf --incidence --to td -o incidence.td
gives .valid true verify long.cnf incidence.td --incidence
ends 0 atoms long.cnf --incidence
holds out 'the incidence graph of a hypergraph of 3 hyperedges'
star 3 | gives .vertices 4 check - --incidence
holds err '--incidence has no effect'
{ echo 'p cnf 300 1' && seq -s ' ' 300 | sed 's/$/ 0/'; } | refuses 1 '--incidence' check - --max-implied-edges 9

echo 'R(a,b,c), S(c,d), T(d,e), U(e,a), V(f).' >query.hg
# shellcheck disable=SC2016 # The dollars are jq's.
left_out='. as $t | [["a","b","c"], ["c","d"], ["d","e"], ["e","a"], ["f"]]
    | [($t.bag_of_hyperedge | length), (keys[] as $i | .[$i] - $t.bags[$t.bag_of_hyperedge[$i]])[]]'
for command in triangulate 'triangulate --nice' 'triangulate --merge --min-diameter' treewidth atoms atom-graph; do
    # shellcheck disable=SC2086 # The command is several words.
    gives "$left_out" '[5]' $command query.hg
done
star 3 | gives 'has("bag_of_hyperedge")' false triangulate -
finish
