#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

grid 8 8 >grid.gr
ends 0 triangulate grid.gr --minimize width --threads 1 --to td -o one.td
gives '[.valid, .minimal, .width]' '[true,true,8]' verify grid.gr one.td
ends 0 triangulate grid.gr --minimize width --threads 3 --to td
cmp -s out one.td || fail 'the search depends on the number of threads'
gives .width 8 triangulate grid.gr --minimize width --order natural --effort 0
grid 3 3 | gives .fill 5 triangulate - --minimize fill
# A cycle's cheapest factor has 3 entries in each column but the last two.
cliques 1,2 2,3 3,4 4,5 5,6 6,1 >cycle.txt
ends 0 triangulate cycle.txt --minimize operations --to order -o order.txt
gives .operations 41 triangulate cycle.txt --minimize operations
gives .operations 41 order cycle.txt --order-file order.txt

# A square with 2, 10, 2 and 10 states: the chord between the small ones gives two tables of 40.
printf 'MARKOV\n4\n2 10 2 10\n4\n2 0 1\n2 1 2\n2 2 3\n2 3 0\n' >square.uai
for _ in 1 2 3 4; do echo 20 && seq 20; done >>square.uai
gives .table_size 80 triangulate square.uai --minimize table-size
refuses 1 'state counts' triangulate grid.gr --minimize table-size

grid 5 6 >small.gr
gives '[.width, .lower_bound, .exact]' '[5,5,true]' treewidth small.gr
ends 0 treewidth small.gr
equal 'summary' "$(row Treewidth) $(row Exact)" '5 yes'
echo 'p tw 3 0' | gives '[.width, .lower_bound, .exact]' '[0,0,true]' treewidth -
echo 'p tw 0 0' | gives '[.width, .lower_bound, .exact]' '[-1,-1,true]' treewidth -

# No method proves this width, which is 30, so only a limit or a signal ends the work.
grid 30 30 >hard.gr
bounds='[.exact, .lower_bound <= 30, .width >= 30]'
gives "$bounds" '[false,true,true]' treewidth hard.gr --time-limit 0.2
gives "$bounds" '[false,true,true]' treewidth hard.gr --effort 0.1 --max-memory 1M

# Without job control, a background job would ignore SIGINT.
set -m
for signal in INT TERM; do
    [[ $(trap -p $signal) != *"''"* ]] || continue
    for command in treewidth 'triangulate --minimize width'; do
        [[ -r /proc/self/status ]] || continue
        rm -f best.td
        # shellcheck disable=SC2086 # The command is several words.
        "$chordal" $command hard.gr --time-limit 1000 --to td -o best.td &
        await_catching $!
        kill -$signal $!
        wait $! || fail "SIG$signal ends $command with $?"
        gives '[.valid, .minimal]' '[true,true]' verify hard.gr best.td
    done
done
finish
