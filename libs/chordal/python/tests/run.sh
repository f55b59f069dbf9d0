#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Usage: run.sh PYTHON BUILD_DIRECTORY [PYTEST OPTION...]
# Installs the package into the build directory, with the extension that CMake made there, and
# tests it.

set -euo pipefail
tests=$(cd "$(dirname "$0")" && pwd)
site=$(realpath "$2")/python-site

rm -rf "$site"
"$1" -m pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation --no-index \
    --config-settings=wheel.cmake=false --target "$site" "$tests/../../../.."
cmake --install "$2" --component python --prefix "$site" >/dev/null
PYTHONPATH=$site exec "$1" -m pytest -q -p no:cacheprovider "$tests" "${@:3}"
