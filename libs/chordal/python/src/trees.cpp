// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Trees, the steps from one to another, and the join trees of hypergraphs.

#include "../../front/flat_tree.hpp"
#include "../../front/methods.hpp"
#include "run.hpp"

#include <boost/graph/chordal.hpp>
#include <boost/multiprecision/cpp_int.hpp>

#include <iterator>

namespace chordal_python
{
namespace
{

using chordal_front::tree_type;

/// Binds `work(params, arguments...)`.
template <class... Arguments, class Work>
void def_call(nb::module_& m, const char* name, Work work)
{
    m.def(name,
        [work](run& r, const Arguments&... arguments)
        { return r([&](const parameters& params) { return work(params, arguments...); }); });
}

nb::tuple arrays_of(const tree_type& t, bool is_nice)
{
    chordal_front::flat_tree<std::int64_t> flat(t, 0, is_nice);
    return nb::make_tuple(
        nb::make_tuple(to_array(std::move(flat.offsets)), to_array(std::move(flat.vertices)),
            to_array(std::move(flat.separator_sizes)), to_array(std::move(flat.parents)),
            to_array(std::move(flat.postorder)), to_array(std::move(flat.kinds))),
        nb::make_tuple(t.width(), t.height(), t.diameter()));
}

tree_type merged_tree(run& r, const tree_type& t, const std::optional<nb::callable>& cost)
{
    const auto cost_of = [&](std::size_t size)
    {
        const nb::gil_scoped_acquire locked;
        return static_cast<double>(nb::float_((*cost)(size)));
    };
    return r([&](const parameters& params)
        { return cost ? boost::merge_bags(t, cost_of, params) : boost::merge_bags(t, params); });
}

pair_list join_edges(const parameters& params, const tree_type& t, const std::string& method)
{
    pair_list edges;
    boost::union_join_edges(t, std::back_inserter(edges),
        chordal_front::choice_named<boost::union_join_method>(
            method, {"forest-join", "max-weight", "min-weight"}, "method"),
        params);
    return edges;
}

nb::object join_tree_count(run& r, const tree_type& t)
{
    return to_integer(r([&](const parameters& params)
        { return boost::count_join_trees<boost::multiprecision::cpp_int>(t, params).str(); }));
}

vertex_list bags_of_hyperedges(const parameters& params, const tree_type& t, const vertex_sets& h)
{
    vertex_list bags;
    boost::assign_hyperedges(t, h, std::back_inserter(bags), params);
    return bags;
}

} // namespace

void bind_trees(nb::module_& m)
{
    using named = const parameters&;
    using tree = const tree_type&;
    nb::class_<tree_type>(m, "Tree")
        .def("arrays", arrays_of)
        .def("bag",
            [](tree t, std::size_t b) { return vertex_list(t.bag(b).begin(), t.bag(b).end()); });
    m.def("make_tree",
        [](const vertex_sets& bags, const pair_list& links)
        { return boost::make_tree_decomposition(bags, links); });
    m.def("reroot", [](tree t, std::size_t b) { return boost::reroot(t, b); });
    m.def("merge_bags", merged_tree, nb::arg(), nb::arg(), nb::arg().none());
    m.def("count_join_trees", join_tree_count);
    def_call<tree_type>(m, "minimize_diameter",
        [](named params, tree t) { return boost::minimize_diameter(t, params); });
    def_call<tree_type>(m, "nice_tree",
        [](named params, tree t) { return boost::nice_tree_decomposition(t, params); });
    def_call<tree_type>(m, "count_union_join_edges",
        [](named params, tree t) { return boost::count_union_join_edges(t, params); });
    def_call<tree_type, std::string>(m, "union_join_edges", join_edges);
    def_call<vertex_sets>(m, "is_alpha_acyclic",
        [](named params, const vertex_sets& h) { return boost::is_alpha_acyclic(h, params); });
    def_call<vertex_sets>(m, "join_tree",
        [](named params, const vertex_sets& h) { return boost::join_tree(h, params); });
    def_call<tree_type, vertex_sets>(m, "assign_hyperedges", bags_of_hyperedges);
}

} // namespace chordal_python
