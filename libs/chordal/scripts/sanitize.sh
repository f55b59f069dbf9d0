#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: sanitize.sh address|thread [TEST...]
# Runs tests under sanitizers, with the standard library's assertions on.
#   address  AddressSanitizer and UndefinedBehaviorSanitizer; by default unit, C and tool tests
#   thread   ThreadSanitizer; by default the suites and cases with "threads" in their names, and
#            the C library's

# shellcheck source=libs/chordal/scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

case ${1:-} in
address) sanitizers=address,undefined optimisation=-O1 ;;
thread) sanitizers=thread optimisation=-O0 ;;
*)
    echo "Usage: $0 address|thread [TEST...]" >&2
    exit 2
    ;;
esac
directory=$root/build-$1
shift
targets=("$@")

require test clang
flags="$optimisation -fsanitize=$sanitizers -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS"
# CI finds the same faults sooner, with reports that lack line numbers and where a block came from.
stack_depth=2
if [[ -z ${CI:-} ]]; then
    flags+=" -gline-tables-only"
    stack_depth=30
fi
configure "$directory" -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Debug \
    -DCMAKE_CXX_FLAGS_DEBUG="$flags" -DCMAKE_C_COMPILER=clang -DCMAKE_C_FLAGS_DEBUG="$flags" \
    -DBOOST_GRAPH_CHORDAL_WERROR=ON

export CHORDAL_SANITIZED=1 TSAN_OPTIONS=halt_on_error=1
# Status 1 is how the tool refuses input, so a finding must not exit with it.
export ASAN_OPTIONS=exitcode=99:malloc_context_size=$stack_depth
export UBSAN_OPTIONS=print_stacktrace=1:exitcode=99
if ((${#targets[@]})); then
    build "$directory" "${targets[@]}"
    run_tests "$directory" -R "^($(IFS='|' && echo "${targets[*]}"))\$"
elif [[ $sanitizers == thread ]]; then
    build "$directory" threaded_tests c_threads
    cd "$root"
    "$directory/bin/c_threads" threads
    "$directory/bin/threaded_tests" --report_level=short --run_test='*threads*:*/*threads*'
else
    build "$directory" unit_tests c_tests chordal
    run_tests "$directory" -L '^(unit|c|cli)$'
fi
