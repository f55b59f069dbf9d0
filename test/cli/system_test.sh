#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# What the tool inherits: descriptors, permissions, signals and limits.

# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

star 20000 >star.gr
ends 0 check star.gr
mv out answer

# A log that was opened to append keeps what it had, under any name for its descriptor.
ln -s /dev/fd/3 link
for name in /dev/stdout /dev/stderr /dev/fd/3 /proc/self/fd/3 link log; do
    [[ $name != /proc/* || -d /proc/self ]] || continue
    echo before >log
    case $name in
    /dev/stdout) "$chordal" check star.gr -o $name >>log ;;
    /dev/stderr | log) "$chordal" check star.gr -o $name 2>>log ;;
    *) "$chordal" check star.gr -o $name 3>>log ;;
    esac
    equal "the log behind $name" "$(cat log)" "$(echo before && cat answer)"
done
{ echo before >&3 && "$chordal" check star.gr -o /dev/fd/3 && echo after >&3; } 3>log
equal 'a shared descriptor' "$(cat log)" "$(echo before && cat answer && echo after)"

# The input is missing, so these refusals come before it is read.
refuses 1 '/dev/fd/9: cannot be written' check missing.gr -o /dev/fd/9 9>&-
refuses 1 'only for reading' check missing.gr -o /dev/fd/3 3<answer
refuses 1 'File name too long' check missing.gr -o "$(printf 'n%.0s' {1..300})"
"$chordal" check missing.gr >&- 2>err
holds err 'standard output: cannot be written'

# Permissions bind root only once it has given up the right to override them.
bound=()
((EUID != 0)) || bound=(setpriv --bounding-set=-dac_override --inh-caps=-dac_override)
mkdir closed
echo old >closed/result
chmod 555 closed
if "${bound[@]}" true 2>/dev/null && ! "${bound[@]}" touch closed/new 2>/dev/null; then
    "${bound[@]}" "$chordal" treewidth missing.gr -o closed/result 2>err
    equal 'status in a read-only folder' $? 1
    holds err 'closed/result: cannot be written: its folder takes no new file'
    equal 'the file in a read-only folder' "$(cat closed/result)" old
fi
chmod 755 closed

# The tool opens the pipe after its checks. A result that then cannot take its place is kept.
mkdir changing
mkfifo input
"$chordal" check input -o changing/result 2>err &
{ mkdir changing/result && cat star.gr; } >input
wait $!
equal 'status when the place is taken' $? 1
holds err 'the result is kept in changing/.chordal-'
holds changing/.chordal-* 'Chordal:'

# GNU dd leaves its flags on the descriptors that it shares.
if dd oflag=nonblock count=0 status=none </dev/null >/dev/null 2>&1; then
    ends 0 atoms star.gr --to json
    { dd oflag=nonblock count=0 status=none </dev/null && "$chordal" atoms star.gr --to json; } |
        { sleep 0.3 && cat; } >slow
    cmp -s out slow || fail "a non-blocking pipe got $(wc -c <slow) of $(wc -c <out) bytes"
    { head -n 1 star.gr && sleep 0.3 && tail -n +2 star.gr; } |
        { dd iflag=nonblock count=0 status=none && gives .edges 20000 check -; }
fi
refuses 1 'Is a directory' check changing

grid 30 30 >hard.gr
if [[ -r /proc/self/status ]]; then
    (trap '' INT && exec "$chordal" treewidth hard.gr --time-limit 1000 -o bounds) &
    await_catching $!
    has_signal $! SigIgn 2 || fail 'an ignored SIGINT is caught'
    kill -TERM $!
    wait $! || fail "SIGTERM ends treewidth with $?"
fi

# No thread can get a stack of this size. Sanitizers need more address space than the limit gives.
ends 0 triangulate hard.gr --minimize width --effort 0.2 --threads 1 --to td -o one.td
for limits in '-s 4000000 -v 3000000' '-v 300000'; do
    # shellcheck disable=SC2086 # The limits are several words.
    (
        ulimit $limits && "$chordal" --version || exit 0
        ends 0 triangulate hard.gr --minimize width --effort 0.2 --threads 64 --to td
        cmp -s out one.td || fail "under ulimit $limits the tree is another"
    ) >/dev/null 2>&1
done

# The natural order gives 870 bags of 31 vertices, of 4 bytes each.
natural=(triangulate hard.gr --order natural --method eliminate)
refuses 1 '--memory-limit' "${natural[@]}" --memory-limit 100K
gives .width 30 "${natural[@]}" --memory-limit 110K
gives .width 30 "${natural[@]}" --memory-limit none
refuses 1 'does not fit in memory' "${natural[@]}" --memory-limit 110K --to fill
refuses 2 'whole number' "${natural[@]}" --memory-limit much
refuses 2 'or none' "${natural[@]}" --memory-limit 0
finish
