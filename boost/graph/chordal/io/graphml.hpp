// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_GRAPHML_HPP
#define BOOST_GRAPH_CHORDAL_IO_GRAPHML_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/xml_scanner.hpp>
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

class graphml_parser
{
public:
    graphml_parser(string_view text, const read_options& options)
        : m_in(text), m_ids(text.size(), options)
    {
        m_file.report.format = graph_file_format::graphml;
    }

    graph_file run()
    {
        read_xml_root(m_in, "graphml", "GraphML", [this] { read_elements(); });
        if (!m_has_graph)
            refuse(m_in.last_line(), "the file holds no GraphML 'graph' element");
        for (const early_end& end : m_early_ends)
        {
            file_edge& edge = m_file.edges[end.edge];
            file_vertex& v = edge.first == no_file_vertex ? edge.first : edge.second;
            v = m_ids.find(end.id);
            if (v == no_file_vertex)
                refuse(end.line,
                    "this edge names the node " + excerpt(end.id)
                        + ", which the file does not declare");
        }
        m_file.labels = m_ids.release();
        return std::move(m_file);
    }

private:
    enum class role
    {
        root,
        graph,
        member,
        other
    };

    /// An end of an edge that stands above its node.
    struct early_end
    {
        std::string id;
        std::size_t edge;
        std::size_t line;
    };

    void read_elements()
    {
        // Those of the open elements.
        std::vector<role> roles{role::root};
        while (m_in.next_inside(1))
        {
            roles.resize(m_in.depth() - 1);
            roles.push_back(roles.back() == role::other ? role::other : read_element(roles.back()));
        }
    }

    role read_element(role parent)
    {
        const string_view name = m_in.name();
        if (name == "graph")
        {
            if (parent == role::root && std::exchange(m_has_graph, true))
                refuse(
                    m_in.line(), "the file holds a second graph; only files of one graph are read");
            return role::graph;
        }
        if (name == "hyperedge" || name == "locator")
            refuse(m_in.line(), "the GraphML element " + excerpt(name) + " is not supported");
        if (name != "node" && name != "edge")
            return role::other;
        if (parent != role::graph)
            refuse(m_in.line(),
                "the element " + excerpt(name) + " does not stand directly in a graph");
        if (name == "node")
            read_node();
        else
        {
            const file_vertex source = read_end("source");
            m_file.edges.emplace_back(source, read_end("target"));
        }
        return role::member;
    }

    void read_node()
    {
        const string_view id = m_in.label_in("id", m_buffer);
        const std::size_t count = m_ids.labels().size();
        if (m_ids.insert(id, m_in.line()) != count)
            refuse(m_in.line(), "a second node has the id " + excerpt(id));
    }

    file_vertex read_end(const char* attribute)
    {
        const string_view id = m_in.label_in(attribute, m_buffer);
        const file_vertex v = m_ids.find(id);
        if (v == no_file_vertex)
            m_early_ends.push_back({id.to_string(), m_file.edges.size(), m_in.line()});
        return v;
    }

    xml_scanner m_in;
    label_table m_ids;
    std::string m_buffer;
    std::vector<early_end> m_early_ends;
    bool m_has_graph = false;
    graph_file m_file;
};

inline graph_file parse_graphml(string_view text, const read_options& options)
{
    return graphml_parser(text, options).run();
}

} // namespace io
} // namespace chordal_detail

/// Reads a GraphML file. The labels are the ids of the nodes, and nested graphs are part of the one
/// graph. Throws read_error.
inline graph_file read_graphml_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_graphml, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_GRAPHML_HPP
