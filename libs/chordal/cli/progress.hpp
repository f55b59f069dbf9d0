// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_PROGRESS_HPP
#define BOOST_GRAPH_CHORDAL_CLI_PROGRESS_HPP

#include <chrono>
#include <cstddef>
#include <limits>
#include <string>

namespace cli
{

/// Time on the clock since the tool started.
double seconds_running();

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
    /// Draws at most ten times a second, and not once a search has a tree to show.
    void update(const char* phase, std::size_t done, std::size_t total);
    /// Writes a line that stays, on a terminal or not.
    void note(const std::string& text);
    /// Due before anything else is written.
    void clear();

    /// From now on the line shows a search for less `cost_name`, which ends when the tool has run
    /// for `time_limit` seconds. That may be infinite.
    void begin_search(const std::string& cost_name, double time_limit);
    void set_cost(const std::string& cost) { m_cost = cost; }
    void set_lower_bound(const std::string& bound) { m_lower_bound = bound; }
    /// Draws the search's state, at most ten times a second.
    void update_search();
    void end_search() { m_cost.clear(); }

private:
    bool is_due() const { return m_is_terminal && std::chrono::steady_clock::now() >= m_next_draw; }

    bool m_is_terminal;
    bool m_is_shown = false;
    std::chrono::steady_clock::time_point m_next_draw;
    std::string m_cost_name;
    std::string m_cost;
    std::string m_lower_bound;
    double m_time_limit = std::numeric_limits<double>::infinity();
};

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_PROGRESS_HPP
