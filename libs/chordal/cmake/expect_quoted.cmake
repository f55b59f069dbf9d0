# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Passes when the file DOCUMENT quotes the example in the file PROGRAM, and all of the file OUTPUT.

file(READ "${DOCUMENT}" document)
file(READ "${PROGRAM}" program)
file(READ "${OUTPUT}" output)
string(REGEX REPLACE ".*// tag::example\\[\\]\n(.*)// end::example.*" "\\1" program "${program}")

foreach(part IN ITEMS program output)
    string(FIND "${document}" "\n${${part}}```" position)
    if(position EQUAL -1)
        message("${${part}}")
        message(FATAL_ERROR "${DOCUMENT} does not quote the ${part} above")
    endif()
endforeach()
