#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

printf '"a ""b"" \\","<i>&amp;"\n"<i>&amp;",\033[2J\303\251\n007,7\n' >labels.csv
gives '.bags | add | unique' '["\u001b[2Jé","007","7","<i>&amp;","a \"b\" \\"]' atoms labels.csv
ends 0 atoms labels.csv --to dot
if command -v dot >/dev/null; then
    dot -Tjson out >drawing || fail 'Graphviz refuses the drawing'
    jq -r '.. | .text? // empty' drawing >drawn
    holds drawn $'a "b" \\'
    holds drawn '<i>&amp;'
fi
printf 'a \033[2J\n\033[2J c\nc d\nd a\n' >escape.txt
for arguments in 'check' 'clique-tree' 'atoms --to td' 'atoms --to dot'; do
    read -ra words <<<"$arguments"
    "$chordal" "${words[@]}" escape.txt >out 2>&1
    holds out 'u001b[2J'
    ! grep -q $'\033' out || fail "chordal $arguments passes an escape on"
done

# Numbers from 1 are kept, numbers from 0 are raised, and other labels are listed.
printf '3 2\n' | ends 0 atoms - --to td
equal 'key of a .td file' "$(grep '^c' out)" $'c vertex 1 is 3\nc vertex 2 is 2'
for first in 0 1; do
    printf '%d %d\n' $((first + 2)) $((first + 2)) $((first + 1)) $first | ends 0 atoms - --to td
    grep -qx 'b . 3' out || fail "the lone vertex is not 3: $(cat out)"
done

star 3000 >star.gr
echo 'p tw 2 5' >bad.gr
mkdir place
ends 0 atoms star.gr --to td -o place/result
[[ ! -s out ]] || fail '-o also writes to standard output'
equal 'output file' "$(head -n 1 place/result)" 's td 3000 2 3001'
chmod 640 place/result
cp place/result before
refuses 1 'bad.gr' atoms bad.gr -o place/result
refuses 1 'bad.gr' atoms bad.gr -o place/new
(
    ulimit -f 8
    refuses 1 'place/result: cannot be written: File too large' atoms star.gr --to json -o place/result
)
cmp -s before place/result || fail 'a failed run changed the output file'
equal 'files left' "$(ls -A place)" result

ln -s place/result link
ends 0 check star.gr -o link
[[ -L link ]] || fail 'the link was replaced'
holds place/result 'Chordal:'
equal 'permissions' "$(stat -c %a place/result)" 640

refuses 1 'No such file or directory' atoms star.gr -o nowhere/result
refuses 1 'Is a directory' atoms star.gr -o place
refuses 2 'would replace the input' atoms star.gr -o ./star.gr
mkfifo pipe
timeout 20 cat pipe >piped &
ends 0 check star.gr -o pipe
wait
holds piped 'Chordal:'
if [[ -c /dev/full ]]; then
    "$chordal" atoms star.gr >/dev/full 2>err
    equal 'status on a full disk' $? 1
    holds err 'No space left on device'
fi

# script(1) gives the tool a terminal.
if script -qec true /dev/null </dev/null >/dev/null 2>&1; then
    TOOL=$chordal script -qec "\"\$TOOL\" atoms star.gr -o quiet" /dev/null </dev/null >terminal
    holds terminal 'chordal: atoms'
    equal 'the end of the progress line' "$(tail -c 4 terminal)" $'\r\033[K'
fi
finish
