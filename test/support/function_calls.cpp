// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "function_caller.hpp"
#include "oracle.hpp"

#include <functional>

namespace chordal_test
{
namespace
{

class recorder : public boost::default_chordal_visitor
{
public:
    explicit recorder(observations& seen) : m_seen(&seen) { }

    template <class Graph>
    void start_vertex(std::size_t v, const Graph& /*g*/)
    {
        note().started.push_back(v);
    }
    template <class Graph>
    void finish_vertex(std::size_t v, const Graph& /*g*/)
    {
        note().finished.push_back(v);
    }
    template <class Graph>
    void fill_edge(std::size_t u, std::size_t v, const Graph& /*g*/)
    {
        note().fill.emplace_back(u, v);
    }
    template <class Range, class Graph>
    void split_bag(const Range& s, const Graph& /*g*/)
    {
        note().splits.push_back(sorted(to_list(s)));
    }
    template <class Range, class Graph>
    void examine_separator(const Range& s, const Graph& /*g*/)
    {
        note().examined.push_back(sorted(to_list(s)));
    }
    template <class Range, class Graph>
    void clique_separator(const Range& s, const Graph& /*g*/)
    {
        note().cliques.push_back(sorted(to_list(s)));
    }
    template <class Tree>
    void leaf_bag(std::size_t b, std::size_t round, const Tree& /*t*/)
    {
        note().leaves.emplace_back(b, round);
    }
    template <class Range, class Graph>
    void finish_bag(const Range& bag, const Graph& /*g*/)
    {
        note().bags.push_back(sorted(to_list(bag)));
    }
    void progress(const char* phase, std::size_t done, std::size_t total)
    {
        note().progress.push_back({phase, done, total});
    }
    template <class Cost, class Graph>
    void better_tree(const Cost& cost, const Graph& /*g*/)
    {
        note().costs.push_back(static_cast<double>(cost));
    }
    template <class Graph>
    void better_lower_bound(std::size_t bound, const Graph& /*g*/)
    {
        note().lower_bounds.push_back(bound);
    }
    bool should_stop()
    {
        ++m_seen->questions;
        return m_seen->stops;
    }

private:
    observations& note()
    {
        if (++m_seen->events == m_seen->cancel_at)
            throw cancelled();
        return *m_seen;
    }

    observations* m_seen;
};

template <class Parameters>
answer call_with(
    const function& f, const bgl_graph& g, const arguments& given, const Parameters& params)
{
    if (f.kind != promise::minimal_fill)
        return function_caller<bgl_graph, Parameters>(
            g, natural_order(num_vertices(g)), given, params)(f);
    bgl_graph filled = g;
    answer result;
    result.number = boost::make_chordal(filled, params);
    result.pairs = oracle::fill(to_plain(g), to_plain(filled));
    return result;
}

} // namespace

answer with_edges(answer result, const bgl_graph& graph)
{
    result.number = num_vertices(graph);
    for (const auto e : boost::make_iterator_range(edges(graph)))
        result.pairs.emplace_back(source(e, graph), target(e, graph));
    return result;
}

arguments random_arguments(const plain_graph& g, random_source& random)
{
    arguments given;
    given.order = random.permutation(g.size());
    given.perfect_order = oracle::is_chordal(g) ? random_perfect_order(g, random) : given.order;
    given.tree = to_plain_tree(boost::minimal_triangulation(to_bgl(g), given.order));
    return given;
}

answer call(const function& f, const bgl_graph& g, const arguments& given)
{
    return call_with(f, g, given, boost::no_named_parameters());
}

answer call(const function& f, const bgl_graph& g, const arguments& given, observations& seen)
{
    return call_with(f, g, given,
        boost::visitor(recorder(seen))
            .rank_map(seen.ranks.data())
            .predecessor_map(seen.predecessors.data())
            .root_map(seen.top_bags.data()));
}

answer call(const function& f, const bgl_graph& g, const arguments& given, observations& seen,
    std::size_t root)
{
    const auto index = get(boost::vertex_index, g);
    const auto map_into = [&](vertex_list& values)
    { return boost::make_iterator_property_map(values.begin(), index); };
    recorder vis(seen);
    return call_with(f, g, given,
        boost::root_map(map_into(seen.top_bags))
            .root_vertex(root)
            .predecessor_map(map_into(seen.predecessors))
            .vertex_index_map(index)
            .rank_map(map_into(seen.ranks))
            .visitor(std::ref(vis)));
}

} // namespace chordal_test
