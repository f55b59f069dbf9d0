#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

costs='[.nonzeros, .operations, .height]'

# With its hub last, a star's columns have two entries each. With it first, they have 5, 4, ... 1.
star 4 >star.gr
gives '[.nonzeros, .operations, .normal]' '[9,17,false]' order star.gr
gives "$costs" '[15,55,5]' order star.gr --order natural
ends 0 order star.gr --order natural
equal 'summary' "$(row Non-zeros) $(row 'Fill edges') $(row Operations) $(row 'Tree height')" '15 6 55 5'
echo 'p tw 0 0' | gives "[.order, $costs]" '[[],[0,0,0]]' order -
echo 1 | gives "[.order[-2:][1], $costs]" '["1",[9,17,2]]' order star.gr --last -

# An order that is written has the same cost when it is read back, and gives a tree with that fill.
grid 12 15 >grid.gr
for option in --seed=1 --shallow --order=amd; do
    ends 0 order grid.gr $option --to json
    jq -r '.order[]' out >order.txt
    cost=$(jq -c "$costs" out)
    fill=$(jq '.nonzeros - .vertices - .edges' out)
    gives "$costs" "$cost" order grid.gr --order-file order.txt
    gives .fill "$fill" triangulate grid.gr --order-file order.txt --method eliminate
    ends 0 order grid.gr $option --to order
    cmp -s out order.txt || fail "--to order and JSON differ with $option"
done
grid 1 1023 | gives '.height < 20' true order - --shallow

# Column 1 shares a row with each other column, so A'A is a star.
header='%%MatrixMarket matrix coordinate pattern general'
printf '%s\n' "$header" '3 4 6' '1 1' '2 1' '3 1' '1 2' '2 3' '3 4' >wide.mtx
gives '[.normal, .vertices, .nonzeros, .operations, (.order | sort)]' '[true,4,7,13,["1","2","3","4"]]' order wide.mtx
gives "$costs" '[10,30,4]' order wide.mtx --order natural
ends 0 order wide.mtx
equal 'shape' "$(row Rows) $(row Columns) $(row Entries)" '3 4 6'
refuses 1 '--shallow needs a square matrix, but this is 3 by 4' order wide.mtx --shallow
refuses 1 'square' atoms wide.mtx

# A full first row is a star as a graph, and makes A'A full.
printf '%s\n' "$header" '4 4 4' '1 1' '1 2' '1 3' '1 4' >square.mtx
gives .nonzeros 7 order square.mtx
gives '[.normal, .nonzeros]' '[true,10]' order square.mtx --normal

# The picture has fill only where the order makes some.
fill_strokes() { sed -n '/<g id="fill"/,/<\/g>/p' out | grep -c '<path'; }
ends 0 order star.gr --to svg
equal 'rows with fill' "$(fill_strokes)" 0
ends 0 order star.gr --order natural --to svg
equal 'rows with fill' "$(fill_strokes)" 4
ends 0 order wide.mtx --order natural --to svg
equal 'rows with fill' "$(fill_strokes)" 3

refuses 2 'does not apply to --normal' order square.mtx --normal --shallow
refuses 2 'does not apply to --shallow' order square.mtx --shallow --order amd
refuses 2 'it takes summary, json, order, svg' order square.mtx --to td
refuses 2 'does not apply to triangulate' triangulate square.mtx --shallow
finish
