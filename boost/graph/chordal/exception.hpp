// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_EXCEPTION_HPP
#define BOOST_GRAPH_CHORDAL_EXCEPTION_HPP

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>

#include <cstdint>
#include <cstdio>
#include <new>

namespace boost
{

/// A function that needs a chordal graph was given one with a chordless cycle.
struct BOOST_SYMBOL_VISIBLE not_chordal : bad_graph
{
    not_chordal()
        : bad_graph(
            "The graph is not chordal: it has a cycle of four or more vertices with no chord.")
    {
    }
};

/// A function that needs an alpha-acyclic hypergraph was given one with no join tree.
struct BOOST_SYMBOL_VISIBLE not_acyclic : bad_graph
{
    not_acyclic() : bad_graph("The hypergraph is not alpha-acyclic: it has no join tree.") { }
};

/// A triangulation would not fit in the memory that the process can get.
class BOOST_SYMBOL_VISIBLE triangulation_too_large : public std::bad_alloc
{
public:
    triangulation_too_large(std::uint64_t needed, std::uint64_t available)
        : m_needed(needed), m_available(available)
    {
        const bool is_small = needed < 10000000;
        const char* const name = is_small ? "bytes" : "MB";
        const unsigned long long unit = is_small ? 1 : 1000000;
        std::snprintf(m_message, sizeof m_message,
            "The triangulation does not fit in memory: it is predicted to need %llu %s, and "
            "%llu %s are available.",
            (needed + unit - 1) / unit, name, available / unit, name);
    }

    const char* what() const noexcept override { return m_message; }
    std::uint64_t needed_bytes() const noexcept { return m_needed; }
    std::uint64_t available_bytes() const noexcept { return m_available; }

private:
    std::uint64_t m_needed;
    std::uint64_t m_available;
    char m_message[160] = {};
};

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_EXCEPTION_HPP
