// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "progress.hpp"

#include <cstdio>

#include <unistd.h>

namespace cli
{
namespace
{

constexpr const char* erase_line = "\r\x1B[K";

} // namespace

progress_line::progress_line() : m_is_terminal(isatty(STDERR_FILENO) == 1) { }

void progress_line::show(const std::string& step)
{
    if (!m_is_terminal)
        return;
    std::fprintf(stderr, "%schordal: %s", erase_line, step.c_str());
    m_is_shown = true;
    m_next_draw = std::chrono::steady_clock::now() + std::chrono::milliseconds(100);
}

void progress_line::update(const char* phase, std::size_t done, std::size_t total)
{
    if (m_is_terminal && total != 0 && std::chrono::steady_clock::now() >= m_next_draw)
        show(std::string(phase) + " " + std::to_string(100 * done / total) + "%");
}

void progress_line::clear()
{
    if (m_is_shown)
        std::fputs(erase_line, stderr);
    m_is_shown = false;
}

} // namespace cli
