#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

grid 6 7 >grid.gr
for order in amd amf nested-dissection min-fill natural fill-reducing shallow; do
    # An order that is written gives the same fill when it is read back.
    for method in auto eliminate; do
        ends 0 triangulate grid.gr --order $order --method $method
        fill=$(row 'Fill edges')
        ends 0 triangulate grid.gr --order $order --method $method --to order -o order.txt
        gives .fill "$fill" triangulate grid.gr --order-file order.txt --method eliminate
    done
    ends 0 triangulate grid.gr --order $order --method eliminate --to fill -o fill.txt
    { tail -n +2 grid.gr && cat fill.txt; } | gives '[.chordal, .edges]' "[true,$((71 + fill))]" check -
done

# Eliminating the hub of a star first joins its leaves, and none of that fill is needed.
star 4 >star.gr
gives .fill 6 triangulate star.gr --order natural --method eliminate
gives .fill 0 triangulate star.gr --order natural
ends 0 triangulate star.gr --to fill
[[ ! -s out ]] || fail "a tree has fill: $(cat out)"

# With the two ends of a path last, each inner vertex adds an edge.
printf 'x,y\n007,a b\na b,7\n7,"c,d"\n"c,d",z\n' >path.csv
printf 'z\n007\n' >last.txt
# shellcheck disable=SC2086 # An order may be several words.
for order in '' --order={amf,natural,nested-dissection,min-fill,fill-reducing,shallow} \
    --minimize={width,fill,operations} '--minimize=fill --order=natural'; do
    gives .fill 3 triangulate path.csv --header-rows 1 --last last.txt $order
    ends 0 triangulate path.csv --header-rows 1 --last last.txt $order --to order
    equal "the end of the order $order" "$(tail -n 2 out | sort | xargs)" '007 z'
    cp out order.txt
    gives .fill 3 triangulate path.csv --header-rows 1 --order-file order.txt --method eliminate
done
printf 'z\n07\n' | refuses 1 'line 2' triangulate path.csv --header-rows 1 --last -
printf 'z\n7\nz\n' | refuses 1 'line 3' triangulate path.csv --header-rows 1 --last -
refuses 2 'replace the input' triangulate path.csv --last last.txt -o last.txt

# Once a star's leaves are last, its hub joins them. An order of the rest must not add to that.
cliques 1,2 1,3 1,4 4,5 4,6 4,7 >tree.txt
for order in min-fill nested-dissection fill-reducing; do
    printf '2\n3\n' | gives .fill 1 triangulate tree.txt --last - --order $order
done
printf '2\n3\n' | gives .fill 1 triangulate tree.txt --last - --order natural --minimize fill

grid 60 50 >mesh.gr
ends 0 triangulate mesh.gr --order nested-dissection --seed 5 --threads 1 --to order -o one.txt
ends 0 triangulate mesh.gr --order nested-dissection --seed 5 --threads 3 --to order
cmp -s out one.txt || fail 'the dissection depends on the number of threads'
finish
