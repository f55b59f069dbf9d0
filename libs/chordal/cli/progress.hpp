// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_PROGRESS_HPP
#define BOOST_GRAPH_CHORDAL_CLI_PROGRESS_HPP

#include <chrono>
#include <cstddef>
#include <string>

namespace cli
{

/// One line on standard error that is drawn over and over, and only if that is a terminal.
class progress_line
{
public:
    progress_line();
    progress_line(const progress_line&) = delete;
    progress_line& operator=(const progress_line&) = delete;
    ~progress_line() { clear(); }

    /// For a step that cannot tell how far it is.
    void show(const std::string& step);
    /// Draws at most ten times a second.
    void update(const char* phase, std::size_t done, std::size_t total);
    /// Due before anything else is written.
    void clear();

private:
    bool m_is_terminal;
    bool m_is_shown = false;
    std::chrono::steady_clock::time_point m_next_draw;
};

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_PROGRESS_HPP
