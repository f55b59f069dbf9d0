// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "progress.hpp"

#include "descriptors.hpp"

#include <algorithm>
#include <cmath>

#include <unistd.h>

namespace cli
{
namespace
{

constexpr const char* erase_line = "\r\x1B[K";
const std::chrono::steady_clock::time_point tool_start = std::chrono::steady_clock::now();

} // namespace

double seconds_running()
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - tool_start).count();
}

progress_line::progress_line() : m_is_terminal(isatty(STDERR_FILENO) == 1) { }

void progress_line::show(const std::string& step)
{
    if (!m_is_terminal)
        return;
    write_message(erase_line + ("chordal: " + step));
    m_is_shown = true;
    m_next_draw = std::chrono::steady_clock::now() + std::chrono::milliseconds(100);
}

void progress_line::update(const char* phase, std::size_t done, std::size_t total)
{
    if (m_cost.empty() && total != 0 && is_due())
        show(std::string(phase) + " " + std::to_string(100 * done / total) + "%");
}

void progress_line::begin_search(const std::string& cost_name, double time_limit)
{
    m_cost_name = cost_name;
    m_time_limit = time_limit;
}

void progress_line::update_search()
{
    if (m_cost.empty() || !is_due())
        return;
    const bool has_end = m_time_limit < 1e9;
    const double seconds =
        has_end ? std::ceil(m_time_limit - seconds_running()) : seconds_running();
    show(m_cost_name + " " + m_cost + (m_lower_bound.empty() ? "" : ", at least " + m_lower_bound)
        + "; " + std::to_string(std::max(static_cast<long>(seconds), 0L))
        + (has_end ? " s left" : " s so far") + "; Ctrl-C writes the best");
}

void progress_line::note(const std::string& text)
{
    clear();
    write_message("chordal: note: " + text + "\n");
}

void progress_line::clear()
{
    if (m_is_shown)
        write_message(erase_line);
    m_is_shown = false;
}

} // namespace cli
