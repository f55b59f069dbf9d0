# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Passes when SOURCE fails to compile, and the errors hold the text of its "// expect:" line.

file(READ "${SOURCE}" text)
if(NOT text MATCHES "// expect: ([^\r\n]+)")
    message(FATAL_ERROR "${SOURCE} has no \"// expect: ...\" line")
endif()
set(expected "${CMAKE_MATCH_1}")

execute_process(
    COMMAND "${COMPILER}" -std=c++${STANDARD} -fsyntax-only "-I${ROOT}" "-I${BOOST}" "${SOURCE}"
    ERROR_VARIABLE errors RESULT_VARIABLE status)
if(status EQUAL 0)
    message(FATAL_ERROR "${SOURCE} compiled, and must not")
endif()
string(FIND "${errors}" "${expected}" position)
if(position EQUAL -1)
    message("${errors}")
    message(FATAL_ERROR "The errors do not say: ${expected}")
endif()
