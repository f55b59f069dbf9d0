// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_ERRORS_HPP
#define BOOST_GRAPH_CHORDAL_CLI_ERRORS_HPP

#include <stdexcept>

namespace cli
{

/// Input that is refused, or output that fails: exit status 1.
struct refusal : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

/// A wrong command line: exit status 2.
struct usage_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_ERRORS_HPP
