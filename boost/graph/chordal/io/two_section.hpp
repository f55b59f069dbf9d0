// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_TWO_SECTION_HPP
#define BOOST_GRAPH_CHORDAL_IO_TWO_SECTION_HPP

#include <boost/graph/chordal/io/detail/refusal.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>
#include <boost/graph/chordal/io/incidence_graph.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// What a two-section may cost. Edges within a fixed multiple of the members that the file lists
/// are free, so that a long file of short clauses meets no limit.
class two_section_budget
{
public:
    two_section_budget(const hypergraph_file& file, const read_options& options)
        : m_limit(options.max_implied_edges)
    {
        double pairs = 0;
        for (const std::vector<file_vertex>& members : file.hyperedges)
        {
            const auto size = static_cast<double>(members.size());
            pairs += size * (size - 1) / 2;
            m_free += free_edges_per_member * members.size();
            m_largest = (std::max)(m_largest, std::uint64_t{members.size()});
        }
        check(m_largest * (m_largest - 1) / 2);
        // Hyperedges that overlap give few edges, but each of their pairs is still looked at.
        if (pairs > looks_per_edge * (static_cast<double>(m_free) + static_cast<double>(m_limit)))
            refuse_size();
    }

    void check(std::uint64_t edges) const
    {
        if (edges > m_free && edges - m_free > m_limit)
            refuse_size();
    }

private:
    static constexpr std::uint64_t free_edges_per_member = 16;
    static constexpr double looks_per_edge = 32;

    [[noreturn]] void refuse_size() const
    {
        refuse(0,
            "joining every two vertices of each hyperedge, the largest of which has "
                + std::to_string(m_largest) + ", is over the limit of " + std::to_string(m_limit)
                + " implied edges",
            "max_implied_edges", "N");
    }

    std::uint64_t m_limit;
    std::uint64_t m_free = 0;
    std::uint64_t m_largest = 0;
};

/// Each pair of vertices that share a hyperedge, once, as (lower, higher).
inline std::vector<file_edge> pairs_in_hyperedges(
    const hypergraph_file& file, const two_section_budget& budget)
{
    const std::size_t n = file.labels.size();
    // After the two passes, the hyperedges of vertex v end at holders[end[v]].
    std::vector<std::size_t> end(n + 1, 0);
    for (const std::vector<file_vertex>& members : file.hyperedges)
        for (const file_vertex v : members)
        {
            if (v >= n)
                BOOST_THROW_EXCEPTION(
                    std::invalid_argument("a hyperedge holds a vertex that has no label"));
            ++end[std::size_t{v} + 1];
        }
    std::partial_sum(end.begin(), end.end(), end.begin());
    std::vector<const std::vector<file_vertex>*> holders(end[n]);
    for (const std::vector<file_vertex>& members : file.hyperedges)
        for (const file_vertex v : members)
            holders[end[v]++] = &members;

    std::vector<file_edge> edges;
    // The latest lower end of each vertex, plus one.
    std::vector<file_vertex> met(n, 0);
    std::size_t at = 0;
    for (file_vertex u = 0; u < n; ++u)
    {
        for (; at < end[u]; ++at)
            for (const file_vertex v : *holders[at])
                if (v > u && std::exchange(met[v], u + 1) != u + 1)
                    edges.emplace_back(u, v);
        budget.check(edges.size());
    }
    return edges;
}

} // namespace io
} // namespace chordal_detail

/// The graph in which two vertices are adjacent if a hyperedge holds both: the moral graph of a
/// Bayesian network, or the primal graph of a formula. It has no loop and no repeated edge. Takes
/// time linear in the squares of the hyperedges' sizes, and throws read_error if the result is over
/// `options.max_implied_edges`.
inline graph_file two_section(hypergraph_file file, const read_options& options = {})
{
    graph_file graph;
    graph.edges = chordal_detail::io::pairs_in_hyperedges(file, {file, options});
    graph.labels = std::move(file.labels);
    graph.report = std::move(file.report);
    graph.report.two_section_of = file.hyperedges.size();
    graph.state_counts = std::move(file.state_counts);
    graph.hyperedges = std::move(file.hyperedges);
    return graph;
}

namespace chordal_detail
{
namespace io
{

/// Whether those who save `format` speak of its graph, and mean the two-section.
inline bool is_model(graph_file_format format)
{
    return format == graph_file_format::bif || format == graph_file_format::uai
        || format == graph_file_format::hugin || format == graph_file_format::xmlbif
        || format == graph_file_format::xdsl || format == graph_file_format::cnf
        || format == graph_file_format::einsum;
}

/// The graph that the caller takes `file` for, which was read from `text_size` bytes.
inline graph_file as_graph(hypergraph_file file, std::size_t text_size, const read_options& options)
{
    if (!is_model(file.report.format) && !options.two_section && !options.incidence)
        refuse(0,
            std::string("this is a hypergraph (") + graph_file_format_name(file.report.format)
                + "), not a graph",
            "two_section", "true");
    check_stored_vertices(file.labels.size(), text_size, 0, options);
    return options.incidence ? incidence_graph_file(std::move(file), options)
                             : two_section(std::move(file), options);
}

} // namespace io
} // namespace chordal_detail

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_TWO_SECTION_HPP
