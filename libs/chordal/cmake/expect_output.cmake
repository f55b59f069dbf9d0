# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Passes when PROGRAM succeeds and prints exactly what the file EXPECTED holds.

execute_process(COMMAND "${PROGRAM}" OUTPUT_VARIABLE actual RESULT_VARIABLE status)
if(NOT status EQUAL 0)
    message(FATAL_ERROR "${PROGRAM} failed: ${status}")
endif()
file(READ "${EXPECTED}" expected)
if(NOT "${actual}" STREQUAL "${expected}")
    message("--- expected\n${expected}--- printed\n${actual}---")
    message(FATAL_ERROR "The output differs from ${EXPECTED}")
endif()
