#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

plan='[.operations, .largest_tensor, (.steps, .path | map(sort))]'

# (AB)C costs 2*30*4 + 2*4*50 = 640, and A(BC) costs 30*4*50 + 2*30*50.
echo 'ab,bc,cd->ad' >chain.txt
sizes=--sizes=a=2,b=30,c=4,d=50
best='[640,100,[[0,1],[2,3]],[[0,1],[0,1]]]'
gives "$plan" "$best" contract chain.txt $sizes
[[ ! -s err ]] || fail "there is a note: $(cat err)"
gives "$plan" "$best" contract 'ab,bc,cd->ad' --sizes 'a=2, b=30, c=4, d=50'
gzip <chain.txt | gives "$plan" "$best" contract - --from einsum $sizes
echo '{"inputs": [["a","b"],["b","c"],["c","d"]], "output": ["a","d"],
    "size_dict": {"a":2,"b":30,"c":4,"d":50}}' >chain.json
gives "$plan" "$best" contract chain.json
gives '[.format, .vertices, .edges, .sliced, .slices]' '["einsum",4,3,[],1]' contract chain.json
ends 0 contract chain.json
equal 'summary' "$(row Tensors) $(row Operations) $(row 'Largest tensor')" '3 640 100'

gives .operations 16 contract chain.txt
holds err '--sizes'
gives '[.steps, .path]' '[[],[[0]]]' contract 'aa->' --sizes a=3

# Costs past 2^64 keep every digit.
ends 0 contract 'ab,bc->ac' --sizes a=10000000000,b=10000000000,c=10000000001 --to json
holds out '"operations": 1000000000100000000000000000000'

# Each pair of a triangle's matrices gives another of 64 entries, unless an index is sliced.
triangle=(contract 'ab,bc,ca->' '--sizes=a=8,b=8,c=8')
gives '[.largest_tensor, .sliced]' '[64,[]]' "${triangle[@]}" --max-size 2^6
for cap in 63 2**5 3.2e1; do
    gives '[.largest_tensor <= 63, .slices == pow(8; .sliced | length), .slices > 1]' \
        '[true,true,true]' "${triangle[@]}" --max-size "$cap"
done
refuses 1 'output' contract chain.txt $sizes --max-size 99
for cap in 0 -2^2 2^ 1x nan; do
    refuses 2 'from 1 up' contract chain.txt --max-size=$cap
done

refuses 1 "'z'" contract 'ab,bc->az'
refuses 1 "'d'" contract chain.txt --sizes a=2,b=3,c=4
refuses 2 "'b' the size 0" contract chain.txt --sizes a=2,b=0
refuses 2 'twice' contract chain.txt --sizes a=2,a=3
refuses 2 'a list such as' contract chain.txt --sizes a:2
refuses 1 'cannot be opened' contract missing.json
refuses 2 'does not apply to contract' contract chain.txt --incidence

# Other commands take an einsum as a hypergraph with state counts.
gives '[.vertices, .table_size]' '[3,180]' triangulate 'ab,bc->' --sizes a=2,b=30,c=4
gives '.bags | length' 2 join-tree 'ab,bc->'
star 3 | ends 0 check - --sizes 1=2
holds err '--sizes has no effect'

# A lattice has a tensor for each vertex of a grid, and an index for each edge.
grid 14 14 | jq -Rn '[inputs | split(" ") | select(length == 2)] as $edges
    | {inputs: [range(1; 197) | tostring as $v | [$edges[] | select(index($v)) | join("-")]], output: [],
        size_dict: ($edges | map({(join("-")): 2}) | add)}' >lattice.json
ends 0 contract lattice.json --effort 0.1 --seed 4 --threads 1 --to json -o one.json
ends 0 contract lattice.json --effort 0.1 --seed 4 --threads 3 --to json
cmp -s out one.json || fail 'the plan depends on the number of threads'
gives '.steps | length' 195 contract lattice.json --time-limit 0.1
if [[ -r /proc/self/status ]]; then
    "$chordal" contract lattice.json --time-limit 1000 --to json -o best.json &
    await_catching $!
    kill -TERM $!
    wait $! || fail "SIGTERM ends contract with $?"
    equal 'steps after a signal' "$(jq '.steps | length' best.json)" 195
fi
finish
