// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DIMACS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DIMACS_HPP

#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <utility>

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/problem_line.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// The ends of DIMACS edges: numbers from 1, numbers from 0, or the names that some .dgf files use.
class dimacs_vertices
{
public:
    dimacs_vertices(std::uint64_t n, bool named, std::size_t text_size, const read_options& options)
        : m_count(n), m_named(named), m_names(text_size, options)
    {
    }

    file_vertex read(line_scanner& in) { return m_named ? read_name(in) : read_number(in); }

    /// Reads what follows the 'n' of a line that describes a vertex.
    void declare(line_scanner& in)
    {
        if (m_named)
            read_name(in);
    }

    void finish(graph_file& file)
    {
        if (m_named)
        {
            file.labels = m_names.release();
            if (file.labels.size() < m_count)
                file.report.notes.push_back({0,
                    "only " + std::to_string(file.labels.size()) + " of the "
                        + std::to_string(m_count)
                        + " declared vertices have a name, so the others are left out",
                    {}, {}});
            return;
        }
        const file_vertex first = m_saw_zero ? 0 : 1;
        file.labels = label_list::numbered(static_cast<std::size_t>(m_count), first);
        for (file_edge& e : file.edges)
            e = {e.first - first, e.second - first};
    }

private:
    file_vertex read_name(line_scanner& in)
    {
        if (in.line_done())
            in.refuse_word("a vertex");
        const string_view name = in.word();
        const file_vertex v = m_names.insert(name, in.line());
        if (v >= m_count)
            refuse(in.line(),
                "vertex " + excerpt(name) + " is out of range: the header declares "
                    + std::to_string(m_count) + " vertices");
        return v;
    }

    file_vertex read_number(line_scanner& in)
    {
        const std::uint64_t number = in.count("a vertex number");
        if (number == 0 && (m_saw_last || m_count == 0))
            in.refuse_vertex(number, 1, m_count);
        m_saw_zero = m_saw_zero || number == 0;
        m_saw_last = m_saw_last || number == m_count;
        if (number > m_count || (m_saw_zero && m_saw_last))
            in.refuse_vertex(number, m_saw_zero ? 0 : 1, m_count);
        return static_cast<file_vertex>(number);
    }

    std::uint64_t m_count;
    bool m_named;
    bool m_saw_zero = false;
    bool m_saw_last = false;
    label_table m_names;
};

inline bool starts_dimacs_edge(string_view word)
{
    return is_one_of(word, {"e", "a", "E", "A"});
}

inline bool first_edge_has_names(line_scanner in)
{
    for (; in.seek_data(); in.next_line())
        if (starts_dimacs_edge(in.word()))
            return !in.line_done() && !is_real(in.word()) && !is_real(in.word());
    return false;
}

inline graph_file parse_dimacs(string_view text, const read_options& options)
{
    line_scanner in(text, 'c');
    const problem_line header = read_problem_line(in, "the line 'p edge VERTICES EDGES'", options);
    graph_file file;
    file.report.format = graph_file_format::dimacs;
    reserve_edges(file, header.edges, in);
    dimacs_vertices ends(header.vertices, first_edge_has_names(in), text.size(), options);
    edge_count_check count(header.edges);
    while (in.seek_data())
    {
        const line_scanner start = in;
        const string_view kind = in.word();
        if (starts_dimacs_edge(kind))
        {
            count.before_edge(file, in);
            const file_vertex u = ends.read(in);
            const file_vertex v = ends.read(in);
            file.edges.emplace_back(u, v);
            in.finish_numbers();
            continue;
        }
        // Weights, dimensions, coordinates, parameters and fixed colours do not change the graph.
        if (!is_one_of(kind, {"n", "d", "v", "x", "f"}))
            start.refuse_word("an edge 'e U V'");
        if (kind == "n")
            ends.declare(in);
        in.next_line();
    }
    ends.finish(file);
    count.at_end(file, in);
    return file;
}

} // namespace io
} // namespace chordal_detail

/// Reads a DIMACS .col, .clq or .dgf file. Throws read_error.
inline graph_file read_dimacs_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_dimacs, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DIMACS_HPP
