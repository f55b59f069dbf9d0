// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_PAJEK_HPP
#define BOOST_GRAPH_CHORDAL_IO_PAJEK_HPP

#include <boost/graph/chordal/io/detail/declared_nodes.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// A file is a run of sections, each under a line that starts with '*'.
class pajek_parser
{
public:
    pajek_parser(string_view text, const read_options& options)
        : m_in(text), m_nodes(text.size(), options), m_options(&options)
    {
        m_file.report.format = graph_file_format::pajek;
    }

    graph_file run()
    {
        bool has_links = false;
        // A title may stand above the first section.
        while (next_line())
            continue;
        while (!m_rest.empty())
        {
            const std::string section = lower_case(word());
            if (section == "*vertices")
                read_vertices();
            else if (section == "*network" && !m_has_vertices)
                next_line();
            else if (!m_has_vertices)
                refuse(m_line, "expected '*Vertices', but found " + excerpt(section));
            else
                has_links = read_section(section) || has_links;
        }
        if (!m_has_vertices)
            refuse(m_line, "the file ends before '*Vertices'");
        if (!has_links)
            m_file.report.notes.push_back(
                {m_line, "there is no '*Edges' or '*Arcs', so the file may be cut short", {}, {}});
        m_nodes.move_labels_to(m_file);
        return std::move(m_file);
    }

private:
    /// Moves to the next line with data. False at the next section, and at the end.
    bool next_line()
    {
        for (m_rest = {}; m_rest.empty() && !m_in.at_end();)
        {
            m_line = m_in.line();
            m_rest = trim(m_in.take_until("\n", "a line"));
            if (m_rest.starts_with('%') || m_rest.starts_with('#') || m_rest.starts_with("/*"))
                m_rest = {};
        }
        return !m_rest.empty() && m_rest[0] != '*';
    }

    /// Empty at the end of the line.
    string_view word()
    {
        const bool is_quoted = m_rest.starts_with('"');
        std::size_t end = is_quoted ? 1 : m_rest.find_first_of(" \t");
        // A quote that no blank follows is part of the label.
        while (is_quoted && (end = m_rest.find('"', end)) < m_rest.size() - 1
            && !is_blank(m_rest[end + 1]))
            ++end;
        if (is_quoted && end == string_view::npos)
            refuse(m_line, "the line ends inside a quoted label");
        const string_view found = is_quoted ? m_rest.substr(1, end - 1) : m_rest.substr(0, end);
        m_rest = trim(m_rest.substr(found.size() + (is_quoted ? 2 : 0)));
        return found;
    }

    std::uint64_t count(const char* what)
    {
        const string_view found = word();
        if (!is_count(found))
            refuse(m_line,
                std::string("expected ") + what + ", but found "
                    + (found.empty() ? "the end of the line" : excerpt(found)));
        return to_count(found);
    }

    void read_vertices()
    {
        if (std::exchange(m_has_vertices, true))
            refuse_second_network();
        m_order = count("the number of vertices");
        check_stored_vertices(m_order, m_in.rest().size(), m_line, *m_options);
        m_nodes =
            declared_nodes(static_cast<std::size_t>(2 * m_order) + m_in.rest().size(), *m_options);
        m_first_side =
            !m_rest.empty() && is_digit(m_rest[0]) ? count("the size of the first side") : 0;
        if (m_first_side > m_order)
            refuse(m_line, "the first side has more vertices than the network");

        // Vertices may be listed in any order, or not at all.
        struct listed_vertex
        {
            std::uint64_t number;
            string_view label;
            std::size_t line;
        };
        std::vector<listed_vertex> listed;
        const std::size_t header_line = m_line;
        while (next_line())
        {
            const std::uint64_t number = count("a vertex number");
            listed.push_back({number, word(), m_line});
        }
        const auto is_earlier = [](const listed_vertex& a, const listed_vertex& b)
        { return a.number < b.number; };
        if (!std::is_sorted(listed.begin(), listed.end(), is_earlier))
            std::stable_sort(listed.begin(), listed.end(), is_earlier);
        // A full list may have any numbers, as NetworkX writes the ids that it finds.
        std::uint64_t next = listed.size() == m_order ? m_order + 1 : 1;
        for (const listed_vertex& v : listed)
        {
            if (listed.size() != m_order && (v.number == 0 || v.number > m_order))
                refuse(v.line,
                    "vertex " + std::to_string(v.number) + " is out of range: the header declares "
                        + std::to_string(m_order) + " vertices, numbered from 1");
            for (; next <= (std::min)(v.number, m_order); ++next)
                if (next != v.number)
                    m_nodes.declare(std::to_string(next), {}, header_line);
            m_nodes.declare(std::to_string(v.number), v.label, v.line);
        }
        for (; next <= m_order; ++next)
            m_nodes.declare(std::to_string(next), {}, header_line);
    }

    /// Says whether the section is one of links.
    bool read_section(const std::string& section)
    {
        if (is_one_of(section, {"*edges", "*arcs"}))
            read_links(false);
        else if (is_one_of(section, {"*edgeslist", "*arcslist"}))
            read_links(true);
        else if (section == "*matrix")
            read_matrix();
        else if (is_one_of(section, {"*partition", "*vector", "*permutation", "*cluster"}))
        {
            // In a project file, these give a number to each vertex.
            while (next_line() || lower_case(m_rest.substr(0, 9)) == "*vertices")
                continue;
            return false;
        }
        else if (section == "*network")
            refuse_second_network();
        else
            refuse(m_line, "the Pajek section " + excerpt(section) + " is not supported");
        return true;
    }

    file_vertex vertex()
    {
        string_view name = word();
        if (name.empty())
            refuse(m_line, "expected a vertex, but found the end of the line");
        // In a list, a minus marks a link of negative weight.
        if (is_digits(without_sign(name)))
            for (name = without_sign(name); name.size() > 1 && name[0] == '0';)
                name.remove_prefix(1);
        return m_nodes.with_id_or_label(name, m_line);
    }

    void read_links(bool are_lists)
    {
        while (next_line())
        {
            // "2:" names the relation of this link.
            if (m_rest.substr(0, m_rest.find_first_of(" \t")).ends_with(':'))
                word();
            const file_vertex u = vertex();
            if (!are_lists)
                m_file.edges.emplace_back(u, vertex());
            while (are_lists && !m_rest.empty())
                m_file.edges.emplace_back(u, vertex());
        }
    }

    /// With two sides, the rows are the first and the columns the second.
    void read_matrix()
    {
        const std::uint64_t columns = m_order - m_first_side;
        const std::uint64_t entries = (m_first_side == 0 ? m_order : m_first_side) * columns;
        std::uint64_t found = 0;
        while (next_line())
            for (; !m_rest.empty(); ++found)
            {
                const string_view value = word();
                if (!is_real(value))
                    refuse(m_line, "expected an entry of the matrix, but found " + excerpt(value));
                if (found == entries)
                    refuse_surplus(m_line, entries, "entries");
                if (!is_zero(value))
                    m_file.edges.emplace_back(static_cast<file_vertex>(found / columns),
                        static_cast<file_vertex>(m_first_side + found % columns));
            }
        if (found < entries)
            refuse_early_end(m_line, found, entries, "entries");
    }

    [[noreturn]] void refuse_second_network() const
    {
        refuse(m_line, "the file holds a second network; only files of one are read");
    }

    text_cursor m_in;
    /// What is left of line `m_line`.
    string_view m_rest;
    std::size_t m_line = 1;
    declared_nodes m_nodes;
    const read_options* m_options;
    bool m_has_vertices = false;
    std::uint64_t m_order = 0;
    /// 0 unless the network has two sides.
    std::uint64_t m_first_side = 0;
    graph_file m_file;
};

inline graph_file parse_pajek(string_view text, const read_options& options)
{
    return pajek_parser(text, options).run();
}

} // namespace io
} // namespace chordal_detail

/// Reads a Pajek network (.net), whose links may be edges, arcs, lists or a matrix. Vertices go by
/// their labels, or by their numbers if two share a label. Throws read_error.
inline graph_file read_pajek_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_pajek, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_PAJEK_HPP
