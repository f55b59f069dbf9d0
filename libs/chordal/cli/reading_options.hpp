// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_READING_OPTIONS_HPP
#define BOOST_GRAPH_CHORDAL_CLI_READING_OPTIONS_HPP

#include "arguments.hpp"
#include "request.hpp"

#include <boost/graph/chordal/io/read_options.hpp>

#include <string>
#include <vector>

// The options that say how to read the input, and how large it may be.

namespace cli
{

/// Each of these options takes a value.
std::vector<std::string> reading_option_names();

/// Throws usage_error.
boost::read_options parse_reading_options(const arguments& given, const command& what);

// Entries of the help for `what`, or for the whole tool if that is null.
std::string reading_options_help(const command* what);
std::string reading_limits_help(const command* what);

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_READING_OPTIONS_HPP
