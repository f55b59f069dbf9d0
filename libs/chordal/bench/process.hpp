// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_BENCH_PROCESS_HPP
#define BOOST_GRAPH_CHORDAL_BENCH_PROCESS_HPP

#include "graphs.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include <string>

// Other programs, run through the POSIX shell.

namespace bench
{

inline std::string shell_quoted(const std::string& word)
{
    std::string quoted = "'";
    for (const char c : word)
        quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return quoted + "'";
}

/// What `command` prints. Throws if it fails.
inline std::string output_of(const std::string& command)
{
    std::FILE* const pipe = popen(command.c_str(), "r");
    if (pipe == nullptr)
        throw std::runtime_error("cannot start: " + command);
    std::string output;
    std::array<char, 256> buffer{};
    while (std::fgets(buffer.data(), buffer.size(), pipe) != nullptr)
        output += buffer.data();
    if (pclose(pipe) != 0)
        throw std::runtime_error("failed: " + command + "\n" + output);
    return output;
}

/// The processor time of all child processes that have ended.
inline double children_seconds()
{
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec)
        + 1e-6 * static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

/// A graph in a temporary PACE file.
class temporary_graph_file
{
public:
    explicit temporary_graph_file(const csr_graph& g)
    {
        const char* const folder = std::getenv("TMPDIR");
        m_path = std::string(folder != nullptr ? folder : "/tmp") + "/chordal-bench-XXXXXX";
        const int descriptor = mkstemp(&m_path[0]);
        if (descriptor < 0)
            throw std::runtime_error("cannot create " + m_path);
        close(descriptor);
        std::ofstream out(m_path);
        out << "p tw " << num_vertices(g) << ' ' << num_edges(g) / 2 << '\n';
        for (const auto edge : boost::make_iterator_range(edges(g)))
            if (source(edge, g) < target(edge, g))
                out << source(edge, g) + 1 << ' ' << target(edge, g) + 1 << '\n';
    }

    temporary_graph_file(const temporary_graph_file&) = delete;
    temporary_graph_file& operator=(const temporary_graph_file&) = delete;
    ~temporary_graph_file() { std::remove(m_path.c_str()); }

    std::string argument() const { return shell_quoted(m_path); }

private:
    std::string m_path;
};

} // namespace bench

#endif // BOOST_GRAPH_CHORDAL_BENCH_PROCESS_HPP
