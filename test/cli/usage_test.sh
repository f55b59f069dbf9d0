#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"
echo '1 2' >g.txt

ends 0 --version
grep -q '^chordal .' out || fail "no version: $(cat out)"
ends 0 --help
cp out help
for command in check clique-tree separators clique-separators triangulate treewidth atoms atom-graph \
    join-tree union-join-graph verify order contract; do
    holds help "  chordal $command "
    ends 0 $command --help
    holds out "  chordal $command "
done
ends 0 help atoms
holds out 'bottom-up'

ends 0 treewidth --help
holds out '--time-limit SECONDS'
! grep -qF -- --minimize out || fail "the help of treewidth has an option of another command"
equal 'lines of the help that are too long' "$(awk 'length > 88' help)" ''

refuses 2 'no command'
refuses 2 "no command 'atom'" atom g.txt
refuses 2 'needs a FILE' atoms
refuses 2 'needs a FILE and a TD' verify g.txt
refuses 2 "too many: 'h.txt'" atoms g.txt h.txt
refuses 2 "'--min'" atoms g.txt --min
refuses 2 "'--to'" atoms g.txt --to
refuses 2 'given twice' atoms g.txt --to json --to td
refuses 2 'it takes auto, pairwise' atoms g.txt --method lex-m
refuses 2 'does not apply to check' check g.txt --method auto
refuses 2 'does not apply to check' check g.txt --min-diameter
refuses 2 'it takes summary, json' check g.txt --to td
refuses 2 'it takes summary, json, dot' atom-graph g.txt --to td
refuses 2 'it takes amd' atoms g.txt --order best
refuses 2 'not both' atoms g.txt --order amd --order-file g.txt
refuses 2 'makes its own order' triangulate g.txt --method mcs-m --order amd
refuses 2 'it takes pace' atoms g.txt --from xlsx
refuses 2 'it takes hyperbench, hgr' join-tree g.txt --from pace
refuses 2 'does not apply to --from pace' atoms g.txt --from pace --separator tab
refuses 2 'one character' atoms g.txt --separator ab
refuses 2 'whole number' atoms g.txt --max-vertices=-1
refuses 2 'whole number' atoms g.txt --max-bytes 99999999999999G
refuses 2 'standard input' verify - -
refuses 2 'standard input' triangulate - --last -
refuses 2 'it takes width, fill, operations, table-size' triangulate g.txt --minimize height
refuses 2 'does not apply to atoms' atoms g.txt --minimize width
refuses 2 'does not apply to atoms' atoms g.txt --nice
refuses 2 'does not apply to treewidth' treewidth g.txt --order amd
refuses 2 'without --minimize' triangulate g.txt --time-limit 1
refuses 2 'may change the order' triangulate g.txt --last g.txt --method auto
refuses 2 'keeps its order' triangulate g.txt --method eliminate --minimize fill
refuses 2 'merged bags' triangulate g.txt --last g.txt --merge --to order
for value in -1 nan inf 1s 1,5; do
    refuses 2 'not negative' treewidth g.txt --time-limit=$value
    refuses 2 'not negative' treewidth g.txt --effort=$value
done
refuses 2 'from 1 to 1024' treewidth g.txt --threads 0
finish
