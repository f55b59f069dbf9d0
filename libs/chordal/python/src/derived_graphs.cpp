// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The functions that make a graph.

#include "run.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/chordal.hpp>

#include <iterator>
#include <random>

namespace chordal_python
{
namespace
{

using made_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
    boost::no_property, boost::property<boost::edge_weight_t, std::size_t>>;

/// The graph that `make(graph_out, params)` fills.
template <class Make>
pattern made_pattern(run& r, Make make)
{
    return r(
        [&](const parameters& params)
        {
            made_graph g;
            make(g, params);
            pair_list list;
            for (const auto e : boost::make_iterator_range(edges(g)))
                list.emplace_back(source(e, g), target(e, g));
            return pattern_of_edges(num_vertices(g), list);
        });
}

/// Binds `make(graph_out, params, arguments...)`.
template <class... Arguments, class Make>
void def_graph(nb::module_& m, const char* name, Make make)
{
    m.def(name,
        [make](run& r, const Arguments&... arguments)
        {
            return made_pattern(
                r, [&](made_graph& g, const parameters& params) { make(g, params, arguments...); });
        });
}

std::vector<std::tuple<vertex, vertex, std::size_t>> line_graph_edges(run& r, const vertex_sets& h)
{
    made_graph g;
    r([&](const parameters& params) { boost::weighted_line_graph(h, g, params); });
    std::vector<std::tuple<vertex, vertex, std::size_t>> list;
    for (const auto e : boost::make_iterator_range(edges(g)))
        list.emplace_back(source(e, g), target(e, g), get(boost::edge_weight, g, e));
    return list;
}

/// The places among the entries of `a` of the edges in some maximum spanning forest.
vertex_list spanning_tree_union(run& r, const pattern& a, const number_array& weights)
{
    const chordal_front::pattern_graph g = a.graph();
    std::vector<chordal_front::pattern_graph::edge_descriptor> kept;
    r(
        [&](const parameters& params)
        {
            boost::maximum_spanning_tree_union(g, std::back_inserter(kept),
                params.weight_map(
                    boost::make_iterator_property_map(weights.data(), get(boost::edge_index, g))));
        });
    vertex_list places;
    for (const auto& e : kept)
        places.push_back(get(boost::edge_index, g, e));
    return places;
}

template <class Size>
void random_chordal(
    made_graph& g, const parameters& /*params*/, std::size_t n, Size size, std::uint64_t seed)
{
    std::mt19937_64 engine(seed);
    boost::generate_random_chordal_graph(g, n, size, engine);
}

void random_k_tree(
    made_graph& g, const parameters& /*params*/, std::size_t n, std::size_t k, std::uint64_t seed)
{
    std::mt19937_64 engine(seed);
    boost::generate_random_k_tree(g, n, k, engine);
}

} // namespace

void bind_derived_graphs(nb::module_& m)
{
    using named = const parameters&;
    def_graph<pattern>(m, "moral_graph",
        [](made_graph& g, named params, const pattern& dag)
        { boost::moral_graph(dag.graph(), g, params); });
    def_graph<vertex_sets>(m, "two_section_graph",
        [](made_graph& g, named params, const vertex_sets& h)
        { boost::two_section_graph(h, g, params); });
    def_graph<vertex_sets>(m, "incidence_graph",
        [](made_graph& g, named params, const vertex_sets& h)
        { boost::incidence_graph_of(h, g, params); });
    def_graph<pattern, boost::tree_decomposition<vertex>, std::size_t>(m, "bag_subgraph",
        [](made_graph& g, named params, const pattern& a,
            const boost::tree_decomposition<vertex>& t, std::size_t b)
        { boost::bag_subgraph(a.graph(), t, b, g, params); });
    def_graph<std::size_t, std::uint64_t, std::uint64_t>(
        m, "random_chordal_of_size", random_chordal<std::uint64_t>);
    def_graph<std::size_t, double, std::uint64_t>(
        m, "random_chordal_of_density", random_chordal<double>);
    def_graph<std::size_t, std::size_t, std::uint64_t>(m, "random_k_tree", random_k_tree);
    m.def("line_graph_edges", line_graph_edges);
    m.def("spanning_tree_union", spanning_tree_union);
}

} // namespace chordal_python
