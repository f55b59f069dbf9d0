// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_OUTPUT_HPP
#define BOOST_GRAPH_CHORDAL_CLI_OUTPUT_HPP

#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

namespace cli
{

/// Refuses, before any long work, a `path` that cannot be written or that is one of `inputs`.
void check_output(const std::string& path, const std::vector<std::string>& inputs);

/// Has `write` fill `path`, or standard output for "-". A regular file is replaced only once all of
/// its new content is on the disk. Throws refusal.
void write_output(const std::string& path, const std::function<void(std::ostream&)>& write);

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_OUTPUT_HPP
