// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/detail/dissection/dissection_order.hpp>

#include "small_separator.hpp"
#include "support/oracle.hpp"
#include "support/samples.hpp"
#include "test_meshes.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <tuple>

BOOST_AUTO_TEST_SUITE(dissection_kernels)

using namespace chordal_test;
namespace detail = boost::chordal_detail;
using detail::to_id;

namespace
{

// Whether a path that avoids `cut` leads from a source to a sink. Sets are masks.
bool leaks(const plain_graph& g, std::size_t sources, std::size_t sinks, std::size_t cut)
{
    std::size_t reached = sources & ~cut;
    for (std::size_t round = 0; round < g.size(); ++round)
        for (std::size_t v = 0; v < g.size(); ++v)
            if ((reached >> v & 1U) != 0)
                for (const std::size_t w : g.neighbors(v))
                    reached |= (std::size_t{1} << w) & ~cut;
    return (reached & sinks) != 0;
}

std::size_t weight_of(std::size_t set, const vertex_list& weights)
{
    std::size_t total = 0;
    for (std::size_t v = 0; v < weights.size(); ++v)
        total += (set >> v & 1U) * weights[v];
    return total;
}

void check_least_cuts(const plain_graph& g, random_source& random)
{
    const std::size_t subsets = std::size_t{1} << g.size();
    const std::size_t sources = random.below(subsets) & random.below(subsets);
    const std::size_t sinks = random.below(subsets) & random.below(subsets);
    detail::work_meter pace;
    detail::vertex_flow<> flow(pace);
    flow.reset(to_id(g.size()), 2 * g.edges().size());
    vertex_list weights;
    for (detail::vertex_id v = 0; v < g.size(); ++v)
    {
        weights.push_back(1 + random.below(4));
        flow.add_vertex(to_id(weights[v]), to_id(g.neighbors(v).size()));
        if ((sources >> v & 1U) != 0)
            flow.add_source(v);
        if ((sinks >> v & 1U) != 0)
            flow.add_sink(v);
    }
    for (const auto& edge : g.edges())
        flow.add_edge(to_id(edge.first), to_id(edge.second));
    BOOST_REQUIRE(flow.maximize());
    flow.spread_excess();

    std::size_t least = weight_of(subsets - 1, weights);
    for (std::size_t cut = 0; cut < subsets; ++cut)
        if (weight_of(cut, weights) < least && !leaks(g, sources, sinks, cut))
            least = weight_of(cut, weights);
    std::size_t near_sinks = 0;
    std::size_t near_sources = 0;
    for (detail::vertex_id v = 0; v < g.size(); ++v)
    {
        near_sinks |= std::size_t{flow.side_near_sinks(v) == detail::in_separator} << v;
        near_sources |= std::size_t{flow.side_near_sources(v) == detail::in_separator} << v;
    }
    for (const std::size_t cut : {near_sinks, near_sources})
    {
        BOOST_CHECK(!leaks(g, sources, sinks, cut));
        BOOST_CHECK_EQUAL(weight_of(cut, weights), least);
    }
}

vertex_list separator_of(const listed_graph& g, std::uint64_t seed = 0)
{
    return sorted(to_list(small_separator(to_compact(g), seed)));
}

vertex_list closed_neighborhood(const plain_graph& g, std::size_t v)
{
    vertex_list closed = g.neighbors(v);
    closed.push_back(v);
    return sorted(closed);
}

void check_reduction(const plain_graph& g, random_source& /*random*/)
{
    detail::work_meter pace;
    const detail::compact_graph compact = to_compact({g.size(), g.edges()});
    const detail::reduced_graph reduced =
        detail::graph_reducer<>(compact, {}, detail::none, {}, pace).for_any_order();
    plain_graph left = g;
    for (const std::size_t v : reduced.eliminated)
    {
        const vertex_list around = left.neighbors(v);
        // Its neighbours are a clique, or the two ends of a chain with their twins.
        for (const std::size_t a : around)
            for (const std::size_t b : around)
                for (const std::size_t c : around)
                    BOOST_REQUIRE(a >= b || b >= c || !oracle::is_independent(left, {a, b, c}));
        left.add_clique(around);
        for (const std::size_t w : around)
            left.remove_edge(v, w);
    }
    vertex_list all = to_list(reduced.eliminated);
    const detail::compact_graph& rest = reduced.rest();
    for (detail::vertex_id v = 0; v < rest.vertex_count(); ++v)
    {
        const std::size_t before = all.size();
        vertex_list closed;
        const auto add_twins = [&](detail::vertex_id leader, vertex_list& list)
        {
            for (auto twin = reduced.leaders[leader]; twin != detail::none;
                 twin = reduced.next_twins[twin])
                list.push_back(twin);
        };
        add_twins(v, all);
        add_twins(v, closed);
        for (const detail::vertex_id w : rest.neighbors(v))
            add_twins(w, closed);
        BOOST_CHECK_EQUAL(all.size() - before, reduced.weights[v]);
        for (std::size_t i = before; i < all.size(); ++i)
            BOOST_CHECK(closed_neighborhood(left, all[i]) == sorted(closed));
    }
    BOOST_CHECK(sorted(all) == natural_order(g.size()));
}

} // namespace

BOOST_AUTO_TEST_CASE(flows_find_the_lightest_cut)
{
    for_each_random_graph(1500, 10, check_least_cuts);
}

BOOST_AUTO_TEST_CASE(the_reduced_graph_is_what_elimination_leaves)
{
    for_each_random_graph(400, 40, check_reduction);
}

BOOST_AUTO_TEST_CASE(twins_merge_and_simplicial_vertices_go)
{
    // A ring of 6 cliques of 3, each joined to the next; and a cone on two of them.
    plain_graph g(19);
    for (std::size_t v = 0; v < 18; ++v)
        for (std::size_t w = v / 3 * 3; w < v / 3 * 3 + 6; ++w)
            g.add_edge(v, w % 18);
    g.add_clique({0, 1, 2, 3, 4, 5, 18});
    // With equal weights the ring would go as a chain.
    std::vector<detail::vertex_id> weights;
    for (detail::vertex_id v = 0; v < 19; ++v)
        weights.push_back(1 + v / 3 % 2);
    detail::work_meter pace;
    const detail::compact_graph compact = to_compact({g.size(), g.edges()});
    const detail::reduced_graph reduced =
        detail::graph_reducer<>(compact, weights, detail::none, {}, pace).for_any_order();
    BOOST_CHECK_EQUAL(show(to_list(reduced.eliminated)), show(vertex_list{18}));
    BOOST_CHECK_EQUAL(show(to_list(reduced.weights)), show(vertex_list{3, 6, 3, 6, 3, 6}));
}

BOOST_AUTO_TEST_CASE(a_separator_separates)
{
    for_each_random_graph(300, 150,
        [](const plain_graph& g, random_source& random)
        {
            const vertex_list separator = separator_of({g.size(), g.edges()}, random.below(100));
            if (!separator.empty())
                BOOST_CHECK_GT(
                    oracle::components(g, separator).size(), oracle::components(g).size());
        });
    BOOST_CHECK(separator_of({30, complete_graph(30).edges()}).empty());
}

BOOST_AUTO_TEST_CASE(a_planted_separator_is_found)
{
    for (std::uint64_t seed = 0; seed < 5; ++seed)
    {
        random_source random(seed);
        plain_graph g = disjoint_union(
            disjoint_union(random_graph(300, 0.04, random), random_graph(200, 0.06, random)),
            plain_graph(4));
        for (std::size_t v = 500; v < 504; ++v)
            for (int i = 0; i < 20; ++i)
                g.add_edge(v, random.below(500));
        BOOST_CHECK_EQUAL(
            show(separator_of({g.size(), g.edges()}, seed)), show(vertex_list{500, 501, 502, 503}));
    }
}

BOOST_AUTO_TEST_CASE(a_long_box_is_cut_across)
{
    for (std::uint64_t seed = 0; seed < 5; ++seed)
    {
        BOOST_CHECK_EQUAL(separator_of(box_grid(120, 30), seed).size(), 30U);
        BOOST_CHECK_EQUAL(separator_of(box_grid(50, 8, 7), seed).size(), 56U);
    }
}

BOOST_AUTO_TEST_CASE(threads_contract_to_the_same_coarse_graph)
{
    const detail::compact_graph graph = to_compact(box_grid(170, 160));
    const std::vector<detail::vertex_id> weights(graph.vertex_count(), 1);
    detail::work_meter pace;
    detail::weighted_graph fine =
        detail::part_splitter<>(pace).split(graph, weights, {}, {}, 0, 0)[0].graph;
    detail::set_plain_loads(fine);
    const auto coarsened = [&](unsigned thread_count)
    {
        detail::random_source random(1);
        detail::coarse_level level;
        detail::coarsener<>(pace).coarsen(
            fine, 2, 2, random, detail::thread_team::of_size(thread_count), level);
        return std::make_tuple(level.graph.starts, level.graph.targets, level.graph.arc_weights);
    };
    BOOST_CHECK(coarsened(3) == coarsened(1));
}

BOOST_AUTO_TEST_CASE(a_bar_is_regrouped_from_its_ends)
{
    // A path of 15 vertices of weight 10, dissected by halves: node 0 is the middle, and the
    // children of node i are 2i + 1 and 2i + 2.
    const detail::compact_graph path = to_compact(box_grid(15, 1));
    const std::vector<detail::vertex_id> weights(15, 10);
    detail::separator_tree<> tree;
    for (detail::vertex_id reach = 8; reach > 0; reach /= 2)
    {
        for (detail::vertex_id v = reach - 1; v < 15; v += 2 * reach)
        {
            detail::separator_node node{{v}, {}, {}, {}, {}};
            for (const detail::vertex_id w : {v - reach, v + reach})
                if (w < 15)
                    node.boundary.push_back(w);
            if (reach > 1)
                node.children = {
                    to_id(2 * tree.nodes.size() + 1), to_id(2 * tree.nodes.size() + 2)};
            node.own = {reach > 1 ? 55 + 100 * static_cast<double>(node.boundary.size()) : 0, 10};
            tree.nodes.push_back(node);
        }
    }
    for (const std::uint32_t node : tree.postorder())
        tree.add_up(node);
    BOOST_CHECK_EQUAL(tree.nodes[0].total.cost, 7 * 55 + 8 * 100);
    detail::work_meter pace;
    detail::separator_regrouper<>(path, weights, {}, pace).regroup(tree, 8, {}, 1);
    BOOST_CHECK_EQUAL(tree.nodes[0].total.cost, 7 * 55 + 6 * 100);
}

BOOST_AUTO_TEST_CASE(the_cost_of_a_tree_bounds_that_of_its_order)
{
    for_each_random_graph(150, 150,
        [](const plain_graph& sample, random_source& random)
        {
            const plain_graph g = random.chance(0.5)
                ? sample
                : mesh_graph(4 + random.below(10), 4 + random.below(10));
            const detail::compact_graph compact = to_compact(g.size(), g.edges());
            const detail::event_sink events;
            detail::stop_signal hurry;
            // Hubs are not counted.
            if (!detail::hubs_then_root(compact, detail::none).empty())
                return;
            const std::vector<detail::vertex_id> weights(g.size(), 1);
            const detail::dissection_settings settings{
                random.below(100), 0.5, 2, 3, random.chance(0.5), random.chance(0.5) ? 0 : 1.0};
            detail::work_meter pace;
            detail::progress_meter meter(events, "", 0);
            const detail::dissection found =
                detail::dissect({compact, weights, settings, hurry, detail::when_hurried::finish},
                    detail::none, detail::thread_team(), meter, pace);
            BOOST_REQUIRE(oracle::is_order(g, to_list(found.order)));
            const vertex_list rank = inverse(to_list(found.order));
            std::vector<double> counts(g.size(), 1);
            for (const auto& edge : oracle::elimination_game(g, to_list(found.order)).edges())
                ++counts[std::min(rank[edge.first], rank[edge.second])];
            double cost = 0;
            for (const double count : counts)
                cost += settings.counts_operations ? count * count : count;
            BOOST_CHECK_LE(cost, found.cost * (1 + 1e-9));
        });
}

BOOST_AUTO_TEST_CASE(the_kernel_gives_up_at_any_question)
{
    const detail::compact_graph graph = to_compact(box_grid(14, 14, 14));
    std::size_t asked = 0;
    std::size_t allowed = detail::none;
    const auto dissect = [&]
    {
        detail::stop_signal stop;
        stop.ask([&] { return asked++ == allowed; });
        detail::work_meter meter(stop, detail::calling_worker);
        return detail::dissection_order(graph, {}, detail::event_sink(meter));
    };
    BOOST_CHECK_EQUAL(dissect().size(), graph.vertex_count());
    const std::size_t questions = asked;
    BOOST_CHECK_GT(questions, 10U);
    for (allowed = 0; allowed < questions; allowed += 1 + allowed / 8)
    {
        asked = 0;
        BOOST_CHECK(dissect().empty());
        BOOST_CHECK_EQUAL(asked, allowed + 1);
    }
}

BOOST_AUTO_TEST_SUITE_END()
