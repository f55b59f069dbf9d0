// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "../front/td_numbering.hpp"
#include "graph_work.hpp"

#include <algorithm>

#include <boost/graph/chordal/checks.hpp>
#include <boost/graph/chordal/io/pace.hpp>

namespace cli
{
namespace
{

/// Says what a defect is in the numbers of the .td file, with the labels where they differ.
boost::read_note explain(const boost::decomposition_defect<vertex>& defect,
    const boost::td_file& td, const chordal_front::td_numbering& numbering,
    const boost::label_list& labels)
{
    const auto vertex_at = [&](std::size_t i)
    {
        const vertex v = defect.vertices[i];
        const std::string number = std::to_string(numbering.index[v] + 1);
        return number == labels[v] ? number
                                   : number + " ('" + boost::printable_label(labels[v], 40) + "')";
    };
    const auto bag_at = [&](std::size_t i) { return std::to_string(defect.bags[i] + 1); };
    boost::read_note note;
    note.line = defect.bags.empty() ? 0 : td.bag_lines[defect.bags.back()];
    switch (defect.kind)
    {
    case boost::defect_kind::link_cycle:
        // Of equal links, it is a later one that closes the cycle.
        for (std::size_t i = 0; i < td.links.size(); ++i)
            if (std::minmax(td.links[i].first, td.links[i].second)
                == std::minmax(defect.bags[0], defect.bags[1]))
                note.line = td.link_lines[i];
        note.text = "the link between bags " + bag_at(0) + " and " + bag_at(1)
            + " closes a cycle, so the bags form no tree";
        break;
    case boost::defect_kind::missing_vertex:
        note.text = "vertex " + vertex_at(0) + " is in no bag";
        break;
    case boost::defect_kind::scattered_vertex:
        note.text = "the bags that hold vertex " + vertex_at(0)
            + " are not connected: it is in bags " + bag_at(0) + " and " + bag_at(1)
            + ", but not in every bag between them";
        break;
    case boost::defect_kind::uncovered_edge:
        note.text = "no bag holds the edge between " + vertex_at(0) + " and " + vertex_at(1);
        break;
    case boost::defect_kind::removable_fill_edge:
        note.text = "the fill edge between " + vertex_at(0) + " and " + vertex_at(1) + " in bag "
            + bag_at(0) + " is not needed";
        break;
    default:
        note.text = defect.what();
    }
    return note;
}

} // namespace

td_verdict verify(const graph_work& work)
{
    boost::td_file td = load_td(work.asked);
    td_verdict verdict;
    verdict.bags = td.bags.size();
    for (const auto& bag : td.bags)
        verdict.width = std::max(verdict.width, static_cast<std::ptrdiff_t>(bag.size()) - 1);
    if (td.num_vertices != work.input.labels.size())
    {
        verdict.reason.text = "the header declares " + std::to_string(td.num_vertices)
            + " vertices, but the graph has " + std::to_string(work.input.labels.size());
        return verdict;
    }

    const chordal_front::td_numbering numbering(work.input.labels);
    std::vector<boost::file_vertex> vertex_of(td.num_vertices);
    for (boost::file_vertex v = 0; v < td.num_vertices; ++v)
        vertex_of[numbering.index[v]] = v;
    for (auto& bag : td.bags)
        for (boost::file_vertex& v : bag)
            v = vertex_of[v];

    const auto defect =
        boost::find_minimal_triangulation_defect(work.g, td.bags, td.links, work.params);
    // The library takes a forest, but the format asks for one tree.
    if (defect.kind != boost::defect_kind::link_cycle && td.links.size() + 1 < td.bags.size())
    {
        verdict.reason.text = "the bags are not connected into one tree: "
            + std::to_string(td.bags.size()) + " bags need " + std::to_string(td.bags.size() - 1)
            + " links, but the file has " + std::to_string(td.links.size());
        return verdict;
    }
    verdict.is_minimal = !defect;
    verdict.is_valid = !defect || defect.kind == boost::defect_kind::removable_fill_edge;
    if (defect)
        verdict.reason = explain(defect, td, numbering, work.input.labels);
    return verdict;
}

} // namespace cli
