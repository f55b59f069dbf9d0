// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_DOT_PARSER_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_DOT_PARSER_HPP

#include <boost/graph/chordal/io/detail/dot_tokens.hpp>
#include <boost/graph/chordal/io/detail/label_table.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Reads the nodes and edges of a graph, and passes its attributes. It does not recurse.
class dot_parser
{
public:
    dot_parser(string_view text, const read_options& options)
        : m_in(text), m_options(&options), m_table(text.size(), options)
    {
    }

    graph_file run()
    {
        m_in.skip("strict");
        m_edge_operator = m_in.at("digraph") ? "->" : "--";
        if (!m_in.skip("graph") && !m_in.skip("digraph"))
            m_in.refuse_next("'graph' or 'digraph'");
        if (m_in.at_id())
            m_in.take_id("a name");
        open_scope({});
        while (!m_scopes.empty())
            step();
        m_in.skip(";");
        if (!m_in.at_end())
            m_in.refuse_next("the end of the file after its one graph");
        m_file.report.format = graph_file_format::dot;
        m_file.labels = m_table.release();
        return std::move(m_file);
    }

private:
    using node_set = std::vector<file_vertex>;

    /// The graph or a subgraph, whose '}' is yet to come.
    struct scope
    {
        /// Subgraphs of one name and one parent are the same.
        std::size_t identity = 0;
        bool is_named = false;
        node_set members;
        /// What stands before the latest edge operator, if an operand is due.
        node_set tails;
        bool wants_head = false;
    };

    void open_scope(const std::string& name)
    {
        check_nesting(m_scopes.size() + 1, m_in.line());
        if (!m_in.skip("{"))
            m_in.refuse_next("'{'");
        scope opened;
        opened.identity = m_scopes_opened++;
        if (!name.empty())
            opened.identity =
                m_identities
                    .emplace(std::make_pair(m_scopes.back().identity, name), opened.identity)
                    .first->second;
        opened.is_named = !name.empty();
        m_scopes.push_back(std::move(opened));
    }

    void close_scope()
    {
        scope closed = std::move(m_scopes.back());
        m_scopes.pop_back();
        if (m_scopes.empty())
            return;
        add_members(closed.members);
        node_set* members = &closed.members;
        if (closed.is_named)
        {
            members = &m_named_members[closed.identity];
            members->insert(members->end(), closed.members.begin(), closed.members.end());
        }
        if (m_scopes.back().wants_head || at_edge_operator())
        {
            charge(members->size());
            std::sort(members->begin(), members->end());
            members->erase(std::unique(members->begin(), members->end()), members->end());
            take_operand(*members);
        }
        else
            skip_attributes();
    }

    void step()
    {
        const bool wants_head = m_scopes.back().wants_head;
        if (m_in.skip("subgraph"))
            open_scope(m_in.at_id() ? m_in.take_id("a name") : std::string());
        else if (m_in.at("{"))
            open_scope({});
        else if (m_in.at_id() || wants_head)
            read_nodes();
        else if (m_in.skip("}"))
            close_scope();
        else if (m_in.skip("graph") || m_in.skip("node") || m_in.skip("edge"))
        {
            if (!m_in.at("["))
                m_in.refuse_next("'[' after a keyword; a node of that name needs quotes");
            skip_attributes();
        }
        else if (!m_in.skip(";"))
            m_in.refuse_next("a statement or '}'");
    }

    /// Reads "a:port, b", or else the statement "name = value".
    void read_nodes()
    {
        node_set nodes;
        do
        {
            const std::size_t line = m_in.line();
            const std::string name = m_in.take_id("a node or a subgraph");
            if (nodes.empty() && !m_scopes.back().wants_head && m_in.skip("="))
            {
                m_in.take_id("a value");
                return;
            }
            nodes.push_back(m_table.insert(name, line));
            while (m_in.skip(":"))
                m_in.take_id("a port");
        } while (m_in.skip(","));
        add_members(nodes);
        take_operand(nodes);
    }

    void add_members(const node_set& nodes)
    {
        node_set& members = m_scopes.back().members;
        if (m_scopes.size() > 1)
            members.insert(members.end(), nodes.begin(), nodes.end());
    }

    bool at_edge_operator() const { return m_in.at("--") || m_in.at("->"); }

    void take_operand(const node_set& nodes)
    {
        scope& current = m_scopes.back();
        if (current.wants_head && !current.tails.empty() && !nodes.empty())
        {
            if (current.tails.size() + nodes.size() > 2)
                charge(std::uint64_t{current.tails.size()} * nodes.size());
            for (const file_vertex tail : current.tails)
                for (const file_vertex head : nodes)
                    m_file.edges.emplace_back(tail, head);
        }
        current.wants_head = at_edge_operator();
        if (!current.wants_head)
            skip_attributes();
        else if (m_in.skip(m_edge_operator))
            current.tails = nodes;
        else
            m_in.refuse_next(m_in.at("--") ? "'->' in a digraph" : "'--' in an undirected graph");
    }

    void charge(std::uint64_t edges)
    {
        m_implied_edges += edges;
        if (m_implied_edges > m_options->max_implied_edges)
            refuse(m_in.line(),
                "edges between subgraphs are over the limit of "
                    + std::to_string(m_options->max_implied_edges),
                "max_implied_edges", "N");
    }

    void skip_attributes()
    {
        while (m_in.skip("["))
        {
            while (!m_in.skip("]"))
            {
                m_in.take_id("an attribute or ']'");
                if (m_in.skip("="))
                    m_in.take_id("a value");
                if (!m_in.skip(","))
                    m_in.skip(";");
            }
        }
    }

    dot_tokens m_in;
    const read_options* m_options;
    label_table m_table;
    const char* m_edge_operator = "--";
    std::vector<scope> m_scopes;
    std::size_t m_scopes_opened = 0;
    std::map<std::pair<std::size_t, std::string>, std::size_t> m_identities;
    std::map<std::size_t, node_set> m_named_members;
    std::uint64_t m_implied_edges = 0;
    graph_file m_file;
};

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_DOT_PARSER_HPP
