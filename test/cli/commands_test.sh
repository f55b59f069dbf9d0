#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"
bags='.bags | map(map(tonumber) | sort) | sort'

# The example of Blair and Peyton.
cliques 1,5,6 2,7,10 3,7 4,7 5,6,9 7,8,10 9,10 >chordal.txt
gives '[.vertices, .edges, .chordal, .cycle]' '[10,13,true,[]]' check chordal.txt
gives "$bags" '[[1,5,6],[2,7,10],[3,7],[4,7],[5,6,9],[7,8,10],[9,10]]' clique-tree chordal.txt
gives '[.width, .diameter, (.links | length)]' '[2,4,6]' clique-tree chordal.txt --min-diameter
separators='[(.separators | map(map(tonumber) | sort)), .multiplicities] | transpose | sort'
echo 1 2 3 4 5 6 8 9 7 10 >perfect.txt
for order in '' '--order-file=perfect.txt'; do
    gives "$separators" '[[[5,6],1],[[7],2],[[7,10],1],[[9],1],[[10],1]]' separators chordal.txt $order
done
ends 0 separators chordal.txt
equal 'separators' "$(row 'Minimal separators') $(row 'With multiplicity')" '5 6'
refuses 1 'not a perfect elimination ordering' clique-tree chordal.txt --order natural

# A wheel, whose only chordless cycle is its rim.
cliques 1,2,3 1,3,4 1,4,5 1,5,2 >wheel.txt
gives '[.chordal, (.cycle | sort)]' '[false,["2","3","4","5"]]' check wheel.txt
refuses 1 'chordless cycle' clique-tree wheel.txt
refuses 1 'chordless cycle' separators wheel.txt --order amd

# The first vertex eliminated from a four-cycle decides its chord.
printf 'p tw 4 4\n2 3\n3 4\n4 1\n1 2\n' >square.gr
printf '2\n1\n3\n4\n' >order.txt
for method in auto lb-treedec lb-triang; do
    gives "$bags" '[[1,2,4],[2,3,4]]' triangulate square.gr --method $method --order natural
    gives "$bags" '[[1,2,3],[1,3,4]]' triangulate square.gr --method $method --order-file order.txt
done
tail -n +2 square.gr | gives "$bags" '[[1,2,3],[1,3,4]]' triangulate - --order natural
printf 'graph { 2 -- 3 -- 4 -- 1 -- 2 }' | gives "$bags" '[[1,2,3],[1,3,4]]' triangulate - --order natural
echo 1 2 3 >short.txt
refuses 1 "short.txt: line 1: the order lists 3 of the 4" triangulate square.gr --order-file short.txt

# The atoms of the example of Berry and Simonet.
cliques 1,2,3,7 1,7,8 1,9 1,10,11 10,12 12,13 13,11 1,4 4,5 5,2 5,6 6,3 >atoms.txt
atoms='[[1,2,3,4,5,6],[1,2,3,7],[1,7,8],[1,9],[1,10,11],[10,11,12,13]]'
for method in auto pairwise fill-edges top-down bottom-up; do
    gives "[($bags), .diameter]" "[$atoms,3]" atoms atoms.txt --method $method --min-diameter
done
gives "$bags" "$atoms" atoms atoms.txt --order min-fill
for method in forest-join max-weight min-weight; do
    gives '.links | unique | length' 10 atom-graph atoms.txt --method $method
done
# Each minimal triangulation of a seven-cycle has four chords.
cliques 1,2 2,3 3,4 4,5 5,6 6,7 7,1 >cycle.txt
for option in --method=lex-m --method=mcs-m --order=amd --order=min-fill --min-diameter; do
    gives '[.fill, .width]' '[4,2]' triangulate cycle.txt $option
done
ends 0 atoms atoms.txt
equal 'summary' "$(row Atoms) $(row 'Largest atom') $(row 'Clique minimal separators')" '6 6 4'
equal 'histogram' "$(awk '/#/ { printf "%s:%s ", $1, $2 }' out)" '2:1 3:2 4:2 5-8:1 '
[[ ! -s err ]] || fail "messages in a pipe: $(cat err)"

printf 'r(x), s(x,y), t(x,y), u(z).\n' >query.hg
gives '[.vertices, .edges, .names, (.bags | map(sort))]' \
    '[3,4,["r","s","t","u"],[["x"],["x","y"],["x","y"],["z"]]]' join-tree query.hg
for method in forest-join max-weight min-weight; do
    gives '.links | sort' '[[0,1],[0,2],[1,2]]' union-join-graph query.hg --method $method
done
printf '3 3\n1 2\n2 3\n3 1\n' | refuses 1 'not acyclic' join-tree -

for command in clique-tree triangulate atoms atom-graph; do
    echo 'p tw 0 0' | gives '[.bags, .links, .width]' '[[],[],-1]' $command - --min-diameter
    echo 'p tw 0 0' | ends 0 $command -
done
echo 'p tw 2 0' | gives "[($bags), .links, .diameter]" '[[[1],[2]],[],0]' atoms -

printf 'a a\na b\nb a\na b\n' | gzip | ends 0 check -
holds out 'edge list (edges), gzip'
holds out '1 loop, 2 repeated edges'

# More edges than 32 bits can count.
star 100000 >star.gr
ends 0 atom-graph star.gr --method min-weight
equal 'edges of a large atom graph' "$(row 'Atom graph edges')" 4999950000
refuses 1 '4999950000 edges' atom-graph star.gr --to json
refuses 1 '--max-links raises it' atom-graph atoms.txt --to dot --max-links 9
finish
