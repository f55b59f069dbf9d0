#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"
sets='map(map(tonumber) | sort) | sort'

# The kinds that the bags and links show, by the definition of a nice decomposition.
# shellcheck disable=SC2016 # The dollars are jq's.
is_nice='. as $t | [range(.bags | length) as $b | ($t.bags[$b] | sort) as $bag
    | [$t.links[] | select(.[0] == $b) | $t.bags[.[1]] | sort]
    | if . == [] and $bag == [] then "leaf"
      elif . == [$bag, $bag] then "join"
      elif length != 1 then "wrong"
      elif [.[0] - $bag, $bag - .[0] | length] == [0, 1] then "introduce"
      elif [.[0] - $bag, $bag - .[0] | length] == [1, 0] then "forget"
      else "wrong" end] == .kinds
    and .bags[.root] == [] and ([.links[][1], .root] | sort) == [range(.bags | length)]'
cliques 1,2,3 2,3,4 2,3,5 5,6 7,8 >forest.txt
for command in triangulate treewidth clique-tree; do
    gives "[.width, ($is_nice)]" '[2,true]' $command forest.txt --nice
    ends 0 $command forest.txt --nice --to td -o nice.td
    gives '[.valid, .width]' '[true,2]' verify forest.txt nice.td
    echo 'p tw 0 0' | gives '[.bags, .kinds, .root]' '[[[]],["leaf"],0]' $command - --nice
done
ends 0 triangulate forest.txt --nice
equal 'forget bags' "$(row 'Forget bags')" 8

# Two bags of 5 cost 250 and their union 216; a bag of 2 is cheaper by itself.
cliques 1,2,3,4,5 2,3,4,5,6 6,7 >overlap.txt
for command in triangulate clique-tree; do
    gives "[(.bags | $sets), .fill]" '[[[1,2,3,4,5,6],[6,7]],1]' $command overlap.txt --merge
done
ends 0 clique-tree overlap.txt --merge --to fill
equal 'the fill of a merge' "$(tr -cs '0-9' '\n' <out | sort | xargs)" '1 6'
gives '[.width, .exact]' '[4,true]' treewidth overlap.txt --merge

# The minimal separators of a cycle are its pairs of vertices that are not adjacent.
cliques 1,2 2,3 3,4 4,5 5,1 >cycle.txt
gives "[(.separators | $sets), .complete]" '[[[1,3],[1,4],[2,4],[2,5],[3,5]],true]' \
    separators cycle.txt --max-separators 5
[[ ! -s err ]] || fail "a whole list has a note: $(cat err)"
gives '[(.separators | length), .complete]' '[4,false]' separators cycle.txt --max-separators 4
holds err '--max-separators'
ends 0 separators cycle.txt --max-separators 0
holds out 'cut short'
gives '[(.separators, .multiplicities | length), .complete]' '[1,1,false]' \
    separators forest.txt --max-separators 1
grid 30 30 >grid.gr
gives .complete false separators grid.gr --max-separators 1G --time-limit 0.1
holds err 'the time limit was reached'
gives .complete true separators cycle.txt --time-limit 1000

cliques 1,2 2,3 3,4 4,1 1,2,5 1,2,6 3,7 >ears.txt
gives '[(.separators | map(map(tonumber) | sort)), .multiplicities] | transpose | sort' \
    '[[[1,2],2],[[3],1]]' clique-separators ears.txt
gives '[.separators, .multiplicities]' '[[],[]]' clique-separators cycle.txt
finish
