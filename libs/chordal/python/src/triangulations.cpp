// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// From a graph to a tree, and questions about the two together.

#include "../../front/flat_tree.hpp"
#include "../../front/methods.hpp"
#include "run.hpp"

#include <boost/graph/chordal.hpp>

#include <iterator>

namespace chordal_python
{
namespace
{

using chordal_front::pattern_graph;
using chordal_front::tree_type;

/// Binds `work(graph, params, more...)`, where Python gives the `More` after the pattern.
template <class... More, class Work>
void def_on_graph(nb::module_& m, const char* name, Work work)
{
    m.def(name,
        [work](run& r, const pattern& a, const More&... more)
        { return r([&](const parameters& params) { return work(a.graph(), params, more...); }); });
}

tree_type best_tree(run& r, const pattern& a, const std::string& objective,
    const number_array& state_counts, const std::optional<tree_type>& start)
{
    return r(
        [&](const parameters& params)
        {
            return chordal_front::with_objective(chordal_front::objective_named(objective),
                to_vector<std::uint64_t>(state_counts), a.columns(),
                [&](const auto& cost)
                {
                    return start
                        ? boost::improve_triangulation(a.graph(), *start, cost, r.limits, params)
                        : boost::best_triangulation(a.graph(), cost, r.limits, params);
                });
        });
}

std::pair<std::ptrdiff_t, tree_type> narrowest_tree(run& r, const pattern& a)
{
    const auto found =
        r([&](const parameters& params) { return boost::treewidth(a.graph(), r.limits, params); });
    return {found.lower, found.tree};
}

/// `choose(remaining, neighbors)` gives the next vertex. Its arguments are functions that work only
/// during that call, so that one which is kept cannot reach a view that is gone.
tree_type online_tree(run& r, const pattern& a, const std::optional<nb::callable>& choose)
{
    using view = boost::lb_treedec_view<vertex>;
    const auto current = std::make_shared<const view*>(nullptr);
    const auto seen = [current]() -> const view&
    {
        if (*current == nullptr)
            throw std::invalid_argument("The view is valid only during the call of the chooser.");
        return **current;
    };
    const nb::object remaining = nb::cpp_function(
        [seen] { return vertex_list(seen().remaining().begin(), seen().remaining().end()); });
    const nb::object neighbors = nb::cpp_function([seen](vertex v) { return seen().neighbors(v); });
    const auto next = [&](const view& now)
    {
        if (!choose)
            return now.least_degree_vertex();
        const nb::gil_scoped_acquire locked;
        const std::unique_ptr<const view*, void (*)(const view**)> showing(
            &(*current = &now), [](const view** shown) { *shown = nullptr; });
        return nb::cast<vertex>((*choose)(remaining, neighbors));
    };
    return r([&](const parameters& params)
        { return boost::lb_treedec_online(a.graph(), next, params); });
}

boost::separator_test test_named(const std::string& name)
{
    return chordal_front::choice_named<boost::separator_test>(
        name, {"automatic", "pairwise", "fill-edges", "top-down", "bottom-up"}, "separator test");
}

auto defect(const pattern_graph& g, const parameters& params, const vertex_sets& bags,
    const pair_list& links, bool minimal)
{
    const auto found = minimal ? boost::find_minimal_triangulation_defect(g, bags, links, params)
                               : boost::find_tree_decomposition_defect(g, bags, links, params);
    return std::make_tuple(std::string(found ? found.what() : ""), found.vertices, found.bags);
}

} // namespace

void bind_triangulations(nb::module_& m)
{
    using graph = const pattern_graph&;
    using named = const parameters&;
    using order = const number_array&;
    def_on_graph(
        m, "clique_tree", [](graph g, named params) { return boost::clique_tree(g, params); });
    def_on_graph(m, "minimum_diameter_clique_tree",
        [](graph g, named params) { return boost::minimum_diameter_clique_tree(g, params); });
    def_on_graph(m, "minimal_triangulation",
        [](graph g, named params) { return boost::minimal_triangulation(g, params); });
    def_on_graph(m, "atoms", [](graph g, named params) { return boost::atom_tree(g, params); });
    def_on_graph(m, "treewidth_lower_bound",
        [](graph g, named params) { return boost::treewidth_lower_bound(g, params); });
    def_on_graph<number_array>(m, "eliminate",
        [](graph g, named params, order ids)
        { return boost::triangulate(g, to_vector<vertex>(ids), params); });
    def_on_graph<number_array>(m, "minimal_within",
        [](graph g, named params, order ids)
        { return boost::minimal_triangulation(g, to_vector<vertex>(ids), params); });
    def_on_graph<number_array>(m, "lb_treedec",
        [](graph g, named params, order ids)
        { return boost::lb_treedec(g, to_vector<vertex>(ids), params); });
    def_on_graph<number_array>(m, "lb_triang",
        [](graph g, named params, order ids)
        { return boost::lb_triang(g, to_vector<vertex>(ids), params); });
    def_on_graph<tree_type, std::string>(m, "atoms_from",
        [](graph g, named params, const tree_type& t, const std::string& test)
        { return boost::atom_tree(g, t, test_named(test), params); });
    def_on_graph<tree_type>(m, "count_fill_edges",
        [](graph g, named params, const tree_type& t)
        { return boost::count_fill_edges(g, t, params); });
    def_on_graph<tree_type>(m, "fill_edges",
        [](graph g, named params, const tree_type& t)
        {
            pair_list fill;
            fill.reserve(boost::count_fill_edges(g, t, params));
            boost::fill_edges(g, t, std::back_inserter(fill), params);
            return fill;
        });
    def_on_graph<vertex_sets, pair_list, bool>(m, "find_defect", defect);
    m.def("best_triangulation", best_tree, nb::arg(), nb::arg(), nb::arg(), nb::arg(),
        nb::arg().none());
    m.def("lb_treedec_online", online_tree, nb::arg(), nb::arg(), nb::arg().none());
    m.def("treewidth", narrowest_tree);
}

} // namespace chordal_python
