// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_DECLARED_NODES_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_DECLARED_NODES_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <cstddef>
#include <string>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// The nodes of a format in which edges name them by ids, and people by labels. Labels are kept
/// where they tell all nodes apart, and otherwise the ids are.
class declared_nodes
{
public:
    declared_nodes(std::size_t text_size, const read_options& options)
        : m_ids(text_size, options), m_labels(text_size, options)
    {
    }

    /// A node with an empty `label` goes by its id.
    void declare(string_view id, string_view label, std::size_t line)
    {
        const std::size_t count = m_ids.labels().size();
        if (m_ids.insert(id, line) != count)
            refuse(line, "a second node has the id " + excerpt(id));
        const string_view name = label.empty() ? id : label;
        if (m_clash.line == 0 && m_labels.insert(name, line) != count)
            m_clash = {line,
                "a second node has the label " + excerpt(name) + ", so all go by their ids", {},
                {}};
    }

    bool has_id(string_view id) const { return m_ids.contains(id); }

    file_vertex with_id(string_view id, std::size_t line) const
    {
        const file_vertex v = m_ids.find(id);
        if (v == no_file_vertex)
            refuse(line,
                "this edge names the node " + excerpt(id) + ", which the file does not declare");
        return v;
    }

    /// For a format whose edges may use either.
    file_vertex with_id_or_label(string_view name, std::size_t line) const
    {
        const bool is_label = m_clash.line == 0 && !m_ids.contains(name) && m_labels.contains(name);
        return is_label ? m_labels.find(name) : with_id(name, line);
    }

    void move_labels_to(graph_file& file)
    {
        file.labels = (m_clash.line == 0 ? m_labels : m_ids).release();
        if (m_clash.line != 0)
            file.report.notes.push_back(m_clash);
    }

private:
    label_table m_ids;
    label_table m_labels;
    /// Its line is 0 while all labels differ.
    read_note m_clash;
};

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_DECLARED_NODES_HPP
