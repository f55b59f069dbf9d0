// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_NODE_LINK_HPP
#define BOOST_GRAPH_CHORDAL_IO_NODE_LINK_HPP

#include <boost/graph/chordal/io/detail/declared_nodes.hpp>
#include <boost/graph/chordal/io/detail/json_scanner.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>
#include <boost/optional/optional.hpp>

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

inline bool is_link_list_key(string_view key)
{
    return key == "edges" || key == "links";
}

class node_link_parser
{
public:
    node_link_parser(string_view text, const read_options& options)
        : m_in(text), m_nodes(text.size(), options)
    {
        m_file.report.format = graph_file_format::node_link;
    }

    graph_file run()
    {
        // The links may stand above the nodes.
        std::vector<json_scanner> early_links;
        bool has_links = false;
        m_in.for_each_member("a JSON object with 'nodes', and 'edges' or 'links'",
            [&](string_view key)
            {
                has_links = has_links || is_link_list_key(key);
                if (key == "nodes")
                    return read_nodes();
                if (is_link_list_key(key) && m_has_nodes)
                    return read_links();
                if (is_link_list_key(key))
                    early_links.push_back(m_in);
                m_in.skip_value();
            });
        m_in.finish();
        if (!m_has_nodes || !has_links)
            refuse(
                0, "this JSON is not in node-link form: it needs 'nodes', and 'edges' or 'links'");
        for (const json_scanner& links : early_links)
        {
            m_in = links;
            read_links();
        }
        if (m_has_places)
            m_file.report.notes.push_back({0,
                "the links hold numbers and the nodes have names, so a number is a node's place in "
                "the list, from 0",
                {}, {}});
        m_nodes.move_labels_to(m_file);
        return std::move(m_file);
    }

private:
    /// An id is its JSON spelling, so that 1 and "1" are two nodes. To Python, 1.0 is 1.
    static void take_id(json_scanner& in, std::string& id)
    {
        in.take_spelling(id);
        if (string_view(id).ends_with(".0"))
            id.resize(id.size() - 2);
    }

    void read_nodes()
    {
        if (std::exchange(m_has_nodes, true))
            refuse(m_in.line(), "the file holds a second list of nodes");
        m_in.for_each_element("a list of nodes", [this] { read_node(); });
    }

    /// A node goes by its "id", or else its "name", or else its place.
    void read_node()
    {
        const std::size_t line = m_in.line();
        optional<json_scanner> name;
        if (m_in.at_object())
        {
            bool has_id = false;
            m_in.for_each_member("a node",
                [&](string_view key)
                {
                    if (key == "id" || (key == "name" && !has_id))
                        name = m_in;
                    has_id = has_id || key == "id";
                    m_in.skip_value();
                });
        }
        else
        {
            name = m_in;
            m_in.skip_value();
        }
        string_view label;
        if (name)
        {
            if (name->at_string())
                label = json_scanner(*name).take_scalar("a name", m_second);
            take_id(*name, m_first);
        }
        else
            m_first = std::to_string(m_count);
        m_has_numbered_node = m_has_numbered_node || is_integer(m_first);
        m_nodes.declare(m_first, label, line);
        ++m_count;
    }

    void read_links()
    {
        m_in.for_each_element("a list of links", [this] { read_link(); });
    }

    void read_link()
    {
        const std::size_t line = m_in.line();
        m_first.clear();
        m_second.clear();
        const auto take = [this](bool is_first, bool is_second)
        {
            if (is_first || is_second)
                take_id(m_in, is_first ? m_first : m_second);
            else
                m_in.skip_value();
        };
        m_in.for_each_member("a link: an object with 'source' and 'target'",
            [&](string_view key)
            {
                take(key == "source" || (key == "from" && m_first.empty()),
                    key == "target" || (key == "to" && m_second.empty()));
            });
        if (m_first.empty() || m_second.empty())
            refuse(line, "this link lacks its 'source' or its 'target'");
        const file_vertex u = node_with(m_first, line);
        m_file.edges.emplace_back(u, node_with(m_second, line));
    }

    /// D3 and NetworkX 1 give a node's place, which is plain only where no id is a number.
    file_vertex node_with(const std::string& id, std::size_t line)
    {
        if (m_has_numbered_node || !is_count(id) || to_count(id) >= m_count
            || m_nodes.has_id('"' + id + '"'))
            return m_nodes.with_id(id, line);
        m_has_places = true;
        return static_cast<file_vertex>(to_count(id));
    }

    json_scanner m_in;
    declared_nodes m_nodes;
    std::size_t m_count = 0;
    graph_file m_file;
    /// Room for two ids, or for an id and a label.
    std::string m_first, m_second;
    bool m_has_nodes = false;
    bool m_has_numbered_node = false;
    bool m_has_places = false;
};

inline graph_file parse_node_link(string_view text, const read_options& options)
{
    return node_link_parser(text, options).run();
}

} // namespace io
} // namespace chordal_detail

/// Reads NetworkX's node-link JSON, with its "edges" or "links". The labels are the ids: a string's
/// content, or any other value as JSON spells it. Throws read_error.
inline graph_file read_node_link_graph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_node_link, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_NODE_LINK_HPP
