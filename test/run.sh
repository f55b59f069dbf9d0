#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: test/run.sh [CTEST OPTION...]
# Installs what is missing, builds the tests, the examples and the tool in build-test/, with
# assertions on, and runs them. `test/run.sh -R atoms` runs the tests whose names match.

# shellcheck source=libs/chordal/scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../libs/chordal/scripts/common.sh"

require test
configure_tests
build "$root/build-test"
run_tests "$root/build-test" "$@"
