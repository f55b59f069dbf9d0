#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Sourced by each test, whose first argument is the tool. The test then runs in a scratch directory,
# and ends with `finish`.
set -uo pipefail
chordal=$(realpath "$1")
corpus=$(realpath -m "${CHORDAL_CORPUS:-$(dirname "$0")/../../../shared/corpus}")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1

# In a file, so that a check inside a pipeline counts too.
fail() { printf 'FAILED: %s\n' "$*" | tee -a "$scratch/failures" >&2; }

finish() { [[ ! -e $scratch/failures ]]; }

needs_corpus() {
    if [[ ! -f $corpus/graphs.tsv ]]; then
        echo "skipped: there is no corpus at $corpus"
        exit 77
    fi
}

# equal WHAT FOUND EXPECTED
equal() { [[ $2 == "$3" ]] || fail "$1: found '$2', expected '$3'"; }

# ends STATUS ARGUMENT...: leaves the tool's output in `out` and its messages in `err`.
ends() {
    "$chordal" "${@:2}" >out 2>err
    local status=$?
    ((status == $1)) || fail "chordal ${*:2} ends with $status, not $1: $(head -c 300 err)"
}

holds() { grep -qF -- "$2" "$1" || fail "$1 lacks '$2': $(head -c 600 "$1")"; }

# refuses STATUS MESSAGE ARGUMENT...
refuses() {
    ends "$1" "${@:3}"
    holds err "$2"
    [[ ! -s out ]] || fail "chordal ${*:3} wrote output"
}

# gives FILTER EXPECTED ARGUMENT...: checks the JSON through a jq filter.
gives() {
    ends 0 "${@:3}" --to json
    equal "$1 of chordal ${*:3}" "$(jq -c "$1" out)" "$2"
}

# The first word of a row of the summary in `out`.
row() { sed -n "s/^$1: *\([^ ]*\).*/\1/p" out; }

# has_signal PID SET NUMBER: whether a set in the process's status, such as SigIgn, has that signal.
has_signal() { (($(awk -v set="$2:" '$1 == set { print "0x" $2 }' "/proc/$1/status") & 1 << ($3 - 1))); }

# await_catching PID: waits until the process has become the tool, and handles SIGTERM.
await_catching() {
    while [[ -e /proc/$1 ]] && ! { [[ /proc/$1/exe -ef $chordal ]] && has_signal "$1" SigCgt 15; }; do
        sleep 0.02
    done
}

# cliques CLIQUE...: an edge list in which each word, such as 1,2,3, is a clique.
cliques() {
    printf '%s\n' "$@" | awk -F, '{ for (i = 1; i < NF; i++) for (j = i + 1; j <= NF; j++) print $i, $j }'
}

# grid ROWS COLUMNS
grid() {
    awk -v rows="$1" -v columns="$2" 'BEGIN {
        print "p tw", rows * columns, 2 * rows * columns - rows - columns
        for (v = 1; v <= rows * columns; v++) {
            if (v % columns) print v, v + 1
            if (v + columns <= rows * columns) print v, v + columns
        } }'
}

star() { awk -v n="$1" 'BEGIN { print "p tw", n + 1, n; for (i = 1; i <= n; i++) print 1, i + 1 }'; }
