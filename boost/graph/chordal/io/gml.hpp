// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_GML_HPP
#define BOOST_GRAPH_CHORDAL_IO_GML_HPP

#include <boost/graph/chordal/io/detail/character_references.hpp>
#include <boost/graph/chordal/io/detail/declared_nodes.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <cstddef>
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

inline void skip_gml_gaps(text_cursor& in)
{
    for (in.skip_space(); in.skip("#"); in.skip_space())
        in.take_until("\n", "a comment");
}

inline string_view take_gml_word(text_cursor& in)
{
    return in.take_while([](char c) { return !is_space(c) && c != '[' && c != ']' && c != '"'; });
}

inline std::string without_gml_entities(string_view text)
{
    std::string plain;
    append_without_references(plain, text, html_character);
    return plain;
}

/// A file is a list of keys, each with a number, a string or a list in brackets.
class gml_parser
{
public:
    gml_parser(string_view text, const read_options& options)
        : m_in(text), m_nodes(text.size(), options)
    {
    }

    graph_file run()
    {
        for (skip_gml_gaps(m_in); !m_in.at_end(); skip_gml_gaps(m_in))
        {
            if (m_depth > 0 && m_in.skip("]"))
                close();
            else
                read_pair();
        }
        if (m_depth > 0)
            m_in.refuse_next("the ']' that closes a list");
        if (!m_has_graph)
            refuse(m_in.line(), "the file holds no GML list 'graph'");

        graph_file file;
        file.report.format = graph_file_format::gml;
        // An edge may stand above its nodes.
        for (const member& edge : m_edges)
        {
            const file_vertex u = m_nodes.with_id(without_gml_entities(edge.first), edge.line);
            file.edges.emplace_back(
                u, m_nodes.with_id(without_gml_entities(edge.second), edge.line));
        }
        m_nodes.move_labels_to(file);
        return file;
    }

private:
    enum class role
    {
        none,
        node,
        edge
    };

    /// The id and the label of a node, or the ends of an edge.
    struct member
    {
        string_view first;
        string_view second;
        std::size_t line;
    };

    void read_pair()
    {
        const std::size_t line = m_in.line();
        if (!is_letter(m_in.peek()) && m_in.peek() != '_')
            m_in.refuse_next("a GML key");
        const std::string key = lower_case(take_gml_word(m_in));
        skip_gml_gaps(m_in);
        if (m_in.skip("["))
            return open(key, line);
        const string_view value = read_value();
        if (m_depth != 2 || m_role == role::none)
            return;
        const bool is_node = m_role == role::node;
        if (key == (is_node ? "id" : "source"))
            m_member.first = value;
        // igraph gives the label the key "name".
        else if (key == (is_node ? "label" : "target")
            || (is_node && key == "name" && m_member.second.empty()))
            m_member.second = value;
    }

    string_view read_value()
    {
        if (m_in.skip("\""))
            return m_in.take_until("\"", "a string");
        const string_view word = take_gml_word(m_in);
        if (word.empty())
            m_in.refuse_next("a value");
        return word;
    }

    void open(const std::string& key, std::size_t line)
    {
        if (m_depth == 0)
        {
            m_in_graph = key == "graph";
            if (m_in_graph && std::exchange(m_has_graph, true))
                refuse(line, "the file holds a second graph; only files of one graph are read");
        }
        if (++m_depth != 2 || !m_in_graph || (key != "node" && key != "edge"))
            return;
        m_role = key == "node" ? role::node : role::edge;
        m_member = {{}, {}, line};
    }

    void close()
    {
        if (--m_depth != 1 || m_role == role::none)
            return;
        if (std::exchange(m_role, role::none) == role::edge)
        {
            if (m_member.first.empty() || m_member.second.empty())
                refuse(m_member.line, "this edge lacks its 'source' or its 'target'");
            m_edges.push_back(m_member);
            return;
        }
        const string_view id = m_member.first.empty() ? m_member.second : m_member.first;
        if (id.empty())
            refuse(m_member.line, "this node has no 'id'");
        m_nodes.declare(
            without_gml_entities(id), without_gml_entities(m_member.second), m_member.line);
    }

    text_cursor m_in;
    declared_nodes m_nodes;
    std::vector<member> m_edges;
    /// How many lists are open, and what the first and the second of them are.
    std::size_t m_depth = 0;
    bool m_in_graph = false;
    role m_role = role::none;
    member m_member{};
    bool m_has_graph = false;
};

inline graph_file parse_gml(string_view text, const read_options& options)
{
    return gml_parser(text, options).run();
}

} // namespace io
} // namespace chordal_detail

/// Reads a graph in GML. Its vertices go by their labels, or by their ids if two share a label.
/// Throws read_error.
inline graph_file read_gml_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_gml, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_GML_HPP
