// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Recognition, the problems that are easy on chordal graphs, and minimal separators.

#include "run.hpp"

#include <boost/graph/chordal.hpp>

#include <iterator>

namespace chordal_python
{
namespace
{

/// Binds `fill(graph, list, params)` as a function that gives the list.
template <class List, class Fill>
void def_list(nb::module_& m, const char* name, Fill fill)
{
    m.def(name,
        [fill](run& r, const pattern& a)
        {
            List list;
            r([&](const parameters& params) { fill(a.graph(), list, params); });
            return list;
        });
}

/// Each separator, with the number of links that have it.
using counted_separators = std::vector<std::pair<vertex_list, std::size_t>>;

counted_separators counted(const boost::separator_list<vertex>& found)
{
    counted_separators list;
    for (std::size_t i = 0; i < found.size(); ++i)
        list.emplace_back(vertex_list(found[i].begin(), found[i].end()), found.multiplicity(i));
    return list;
}

/// Ends the listing once there are enough.
struct separator_limit : chordal_front::watcher::visitor
{
    separator_limit(const visitor& watching, const vertex_sets& found, std::size_t most)
        : visitor(watching), m_found(&found), m_most(most)
    {
    }
    bool should_stop() const { return m_found->size() >= m_most || visitor::should_stop(); }

private:
    const vertex_sets* m_found;
    std::size_t m_most;
};

vertex_sets some_minimal_separators(run& r, const pattern& a, std::size_t most)
{
    vertex_sets found;
    r(
        [&](const parameters& params)
        {
            boost::minimal_separators(a.graph(), std::back_inserter(found),
                boost::visitor(
                    separator_limit(get_param(params, boost::graph_visitor), found, most)));
        });
    return found;
}

} // namespace

void bind_chordal_graphs(nb::module_& m)
{
    using graph = chordal_front::pattern_graph;
    m.def("is_chordal",
        [](run& r, const pattern& a) {
            return r(
                [&](const parameters& params) { return boost::is_chordal(a.graph(), params); });
        });
    m.def("is_perfect_elimination_ordering",
        [](run& r, const pattern& a, const number_array& order)
        {
            return r(
                [&](const parameters& params) {
                    return boost::is_perfect_elimination_ordering(
                        a.graph(), to_vector<vertex>(order), params);
                });
        });
    def_list<vertex_list>(m, "chordless_cycle",
        [](const graph& g, vertex_list& out, const parameters& params)
        { boost::find_chordless_cycle(g, std::back_inserter(out), params); });
    def_list<vertex_list>(m, "maximum_clique",
        [](const graph& g, vertex_list& out, const parameters& params)
        { boost::chordal_maximum_clique(g, std::back_inserter(out), params); });
    def_list<vertex_list>(m, "maximum_independent_set",
        [](const graph& g, vertex_list& out, const parameters& params)
        { boost::chordal_maximum_independent_set(g, std::back_inserter(out), params); });
    def_list<vertex_list>(m, "coloring",
        [](const graph& g, vertex_list& out, const parameters& params)
        {
            out.resize(g.size());
            boost::chordal_coloring(g, out.data(), params);
        });
    def_list<vertex_list>(m, "clique_cover",
        [](const graph& g, vertex_list& out, const parameters& params)
        {
            out.resize(g.size());
            boost::chordal_clique_cover(g, out.data(), params);
        });
    def_list<pair_list>(m, "two_pairs",
        [](const graph& g, pair_list& out, const parameters& params)
        { boost::chordal_two_pairs(g, std::back_inserter(out), params); });
    def_list<counted_separators>(m, "chordal_minimal_separators",
        [](const graph& g, counted_separators& out, const parameters& params)
        { out = counted(boost::chordal_minimal_separators(g, params)); });
    def_list<counted_separators>(m, "clique_minimal_separators",
        [](const graph& g, counted_separators& out, const parameters& params)
        { out = counted(boost::clique_minimal_separators(g, params)); });
    m.def("separators",
        [](run& r, const boost::tree_decomposition<vertex>& t) {
            return r(
                [&](const parameters& params) { return counted(boost::separators(t, params)); });
        });
    m.def("minimal_separators", some_minimal_separators);
}

} // namespace chordal_python
