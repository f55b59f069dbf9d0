// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Forced edges, safe separators, the question and the ladder, each by itself.

#include "width_oracle.hpp"

#include <boost/graph/chordal/detail/treewidth/minor_ladder.hpp>
#include <boost/graph/chordal/detail/treewidth/width_question.hpp>

BOOST_AUTO_TEST_SUITE(width_pieces)

using namespace width_test;
using chordal_test::vertex_list;
namespace detail = boost::chordal_detail;
namespace oracle = chordal_test::oracle;
using detail::width_verdict;

namespace
{

const detail::event_sink silent;

// The samples are numbered at random, so this is often wider than it need be.
detail::bag_forest any_minimal_forest(const compact_graph& graph)
{
    return detail::without_needless_fill(graph,
        detail::elimination_forest(graph, detail::all_ids(graph.vertex_count()), silent), silent);
}

detail::work_meter meter;

// Contracts each vertex of `side` into a neighbour, or deletes it, in every way and every order.
bool contracts_to_clique(
    const plain_graph& g, const vertex_list& separator, const vertex_list& side)
{
    if (oracle::is_clique(g, separator))
        return true;
    for (const std::size_t v : side)
    {
        for (const std::size_t root :
            chordal_test::intersection(chordal_test::sorted(g.neighbors(v)), separator))
        {
            plain_graph minor = g;
            for (const std::size_t w : g.neighbors(v))
                minor.add_edge(root, w);
            if (contracts_to_clique(minor, separator, chordal_test::difference(side, {v})))
                return true;
        }
    }
    return false;
}

} // namespace

BOOST_AUTO_TEST_CASE(forced_edges_keep_the_treewidth)
{
    std::size_t improved = 0;
    check_samples(
        [&](compact_graph graph, vertex_id width)
        {
            if (!detail::add_forced_edges(graph, width))
                return true;
            ++improved;
            return true_width(graph) == width;
        });
    BOOST_CHECK_GT(improved, 100U);
}

BOOST_AUTO_TEST_CASE(a_clique_minor_is_claimed_only_where_there_is_one)
{
    chordal_test::random_source random(4);
    std::size_t found = 0;
    std::size_t present = 0;
    for (std::size_t round = 0; round < 1500; ++round)
    {
        const plain_graph g = random_graph(10, 0.45, random);
        const compact_graph graph = compact(g);
        const std::size_t size = 3 + round % 3;
        const vertex_list separator = chordal_test::natural_order(size);
        const bool exists = contracts_to_clique(g, separator,
            chordal_test::difference(chordal_test::natural_order(size + 4), separator));
        const bool claimed =
            detail::clique_minor_finder<>(graph, round, meter)
                .find(detail::all_ids(size), [&](vertex_id v) { return v < size + 4; });
        BOOST_REQUIRE_MESSAGE(exists || !claimed, g);
        present += exists ? 1 : 0;
        found += claimed ? 1 : 0;
    }
    BOOST_CHECK_GT(present, 300U);
    BOOST_CHECK_GT(found, present * 9 / 10);
}

BOOST_AUTO_TEST_CASE(almost_cliques_are_always_found_safe)
{
    chordal_test::for_each_random_graph(150, 12,
        [](plain_graph g, chordal_test::random_source&)
        {
            for (const vertex_list& separator : oracle::minimal_separators(g))
            {
                plain_graph filled = g;
                filled.add_clique(chordal_test::difference(separator, {separator.back()}));
                const compact_graph graph = compact(filled);
                const std::vector<vertex_id> ids(separator.begin(), separator.end());
                for (const vertex_list& side : oracle::components(g, separator))
                    if (oracle::neighborhood(g, side) == separator)
                        BOOST_REQUIRE(
                            detail::clique_minor_finder<>(graph, 0, meter)
                                .find(ids,
                                    [&](vertex_id v) { return chordal_test::contains(side, v); }));
            }
        });
}

BOOST_AUTO_TEST_CASE(the_widest_piece_is_as_wide_as_the_graph)
{
    std::size_t cut = 0;
    check_samples(
        [&](const compact_graph& graph, vertex_id width)
        {
            for (const vertex_id asked : {vertex_id{0}, std::max(width, 1U) - 1})
            {
                detail::width_piece whole{
                    graph, detail::all_ids(graph.vertex_count()), any_minimal_forest(graph)};
                const auto cuts = detail::find_safe_cuts(graph, whole.forest, asked, 0, meter);
                vertex_id widest = 0;
                for (const detail::width_piece& piece : detail::cut_pieces(whole, cuts))
                    widest = std::max(widest, true_width(piece.graph));
                cut += cuts.piece_count > 1 ? 1 : 0;
                if (widest != width)
                    return false;
            }
            return true;
        });
    BOOST_CHECK_GT(cut, 1000U);
}

BOOST_AUTO_TEST_CASE(the_question_is_answered_rightly)
{
    check_samples(
        [](const compact_graph& graph, vertex_id width)
        {
            for (vertex_id asked = std::max(width, 2U) - 1; asked <= width; ++asked)
            {
                detail::width_question<> question(
                    graph, any_minimal_forest(graph), asked, {ample_bytes}, meter);
                question.run();
                if (question.verdict()
                    != (asked < width ? width_verdict::refuted : width_verdict::fits))
                    return false;
                if (asked < width)
                    continue;
                const detail::bag_forest forest = question.release_forest();
                if (!detail::covers_edges(graph, forest)
                    || detail::largest_bag_size(forest) != width + 1)
                    return false;
            }
            return true;
        });
}

BOOST_AUTO_TEST_CASE(a_window_that_does_not_fit_refutes_nothing)
{
    chordal_test::random_source random(6);
    std::size_t given_up = 0;
    std::size_t fitted = 0;
    for (std::size_t round = 0; round < 100; ++round)
    {
        const compact_graph graph =
            compact(relabel(chordal_test::mesh_graph(5, 12), random.permutation(60)));
        detail::width_question<> question(
            graph, any_minimal_forest(graph), 5, {ample_bytes, 0, 10, 2}, meter);
        question.run();
        BOOST_REQUIRE(question.verdict() != width_verdict::refuted);
        const bool fits = question.verdict() == width_verdict::fits;
        const detail::bag_forest forest = question.release_forest();
        BOOST_CHECK(detail::covers_edges(graph, forest));
        BOOST_CHECK(!fits || detail::largest_bag_size(forest) == 6);
        (fits ? fitted : given_up) += question.has_guessed() ? 1U : 0U;
    }
    BOOST_CHECK_GT(given_up, 0U);
    BOOST_CHECK_GT(fitted, 0U);
}

BOOST_AUTO_TEST_CASE(the_ladder_climbs_to_the_treewidth)
{
    check_samples(
        [](const compact_graph& graph, vertex_id width)
        {
            if (width == 0)
                return true;
            detail::minor_ladder<> ladder(ample_bytes, 0, meter);
            ladder.set_base(graph);
            ladder.run(100);
            return ladder.lower() == width
                && width_of_order(graph, ladder.fitting_order()) == width;
        });
}

BOOST_AUTO_TEST_SUITE_END()
