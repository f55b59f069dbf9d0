// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_INCIDENCE_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_IO_INCIDENCE_GRAPH_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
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

/// Whether the names of the hyperedges differ from each other and from all labels.
inline bool has_distinct_names(const hypergraph_file& file)
{
    if (file.hyperedge_names.size() != file.hyperedges.size())
        return false;
    const read_options unlimited = without_label_limits();
    label_table names(2 * file.hyperedges.size(), unlimited);
    for (std::size_t i = 0; i < file.hyperedges.size(); ++i)
        if (names.insert(file.hyperedge_names[i], 0) != i)
            return false;
    for (std::size_t v = 0; v < file.labels.size(); ++v)
        if (names.contains(file.labels[v]))
            return false;
    return true;
}

/// The shortest of "e", "ee", ... that no label has before a number.
inline std::string unused_prefix(const label_list& labels)
{
    std::vector<bool> is_used(labels.size() + 1);
    for (std::size_t v = 0; v < labels.size(); ++v)
    {
        const std::string label = labels[v];
        const std::size_t length = label.find_first_not_of('e');
        if (length > 0 && length <= labels.size() && is_digits(string_view(label).substr(length)))
            is_used[length - 1] = true;
    }
    const auto unused = std::find(is_used.begin(), is_used.end(), false) - is_used.begin();
    std::string prefix(static_cast<std::size_t>(unused) + 1, 'e');
    return prefix;
}

} // namespace io
} // namespace chordal_detail

/// The bipartite graph that joins each hyperedge to its members, in linear time. The vertices of
/// `file` come first. The hyperedges follow under their names or, unless all labels would then
/// differ, as e1, e2, ... Throws read_error if they are over `options.max_vertices`.
inline graph_file incidence_graph_file(hypergraph_file file, const read_options& options = {})
{
    namespace io = chordal_detail::io;
    const std::size_t n = file.labels.size();
    io::check_vertex_count(n + file.hyperedges.size(), 0, options);
    const std::string prefix = io::has_distinct_names(file) ? "" : io::unused_prefix(file.labels);
    graph_file graph;
    graph.labels = std::move(file.labels);
    for (std::size_t i = 0; i < file.hyperedges.size(); ++i)
    {
        graph.labels.push_back(
            prefix.empty() ? file.hyperedge_names[i] : prefix + std::to_string(i + 1));
        for (const file_vertex v : file.hyperedges[i])
        {
            if (v >= n)
                BOOST_THROW_EXCEPTION(
                    std::invalid_argument("a hyperedge holds a vertex that has no label"));
            graph.edges.emplace_back(v, static_cast<file_vertex>(n + i));
        }
    }
    graph.report = std::move(file.report);
    graph.report.incidence_of = file.hyperedges.size();
    return graph;
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_INCIDENCE_GRAPH_HPP
