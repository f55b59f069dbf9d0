// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_QUESTION_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_QUESTION_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/fill.hpp>
#include <boost/graph/chordal/detail/join/join_forest.hpp>
#include <boost/graph/chordal/detail/search/objectives/objective.hpp>
#include <boost/graph/chordal/detail/treewidth/improved_graph.hpp>
#include <boost/graph/chordal/detail/treewidth/safe_separators.hpp>
#include <boost/graph/chordal/detail/treewidth/start_trial.hpp>
#include <boost/graph/chordal/detail/treewidth/width_piece.hpp>
#include <boost/graph/chordal/detail/treewidth/width_reductions.hpp>
#include <boost/graph/chordal/detail/triangulation/minimal_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/symbolic_elimination.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

struct question_settings
{
    /// For the tables of the block search.
    std::size_t bytes = 0;
    std::uint64_t seed = 0;
    /// A piece with more vertices is cut, safely or not, into windows of about `window_size`.
    vertex_id largest_piece = largest_trial;
    vertex_id window_size = 128;
};

/// The *question* whether a graph fits a width, given a tree that is wider. It cuts and reduces the
/// graph for as long as that helps, and gives what is left to the block search, smallest piece
/// first.
///
/// A *window* is a piece cut off at a separator that is not known to be safe, so it is a *guess*.
///
/// Invariants: `m_bags` and any decompositions of the pieces are together the bags of one of the
/// graph; and if the graph fits, so does each piece that is no guess.
template <class = void>
class width_question
{
public:
    width_question(const compact_graph& graph, bag_forest forest, vertex_id width,
        const question_settings& settings, work_meter& meter)
        : m_vertex_count(graph.vertex_count()), m_width(width), m_settings(settings),
          m_random(settings.seed), m_meter(meter)
    {
        BOOST_ASSERT(width > 0);
        m_loose.push_back({graph, all_ids(graph.vertex_count()), std::move(forest)});
    }

    vertex_id width() const { return m_width; }

    /// It is `gave_up` if a piece needed too much memory, or a guess did not fit.
    width_verdict verdict() const
    {
        if (m_is_refuted)
            return width_verdict::refuted;
        if (!m_loose.empty() || !m_hard.empty())
            return width_verdict::open;
        return m_gave_up ? width_verdict::gave_up : width_verdict::fits;
    }
    /// Whether other windows might do better.
    bool has_guessed() const { return m_has_guessed; }

    void run()
    {
        while (verdict() == width_verdict::open && !m_meter.is_spent())
        {
            if (m_loose.empty())
                decide_hard_piece();
            else
                loosen(take_last(m_loose));
        }
    }

    /// A number that only the piece in the block search has; 0 if there is none, or it is a guess.
    std::size_t current_number() const
    {
        return m_trial && !m_hard.back().is_guess ? m_trial_count : 0;
    }
    const compact_graph& current_graph() const { return m_hard.back().graph; }

    /// Takes an order of the current piece that fits.
    void settle(id_span order)
    {
        width_piece piece = take_last(m_hard);
        piece.forest = elimination_forest(piece.graph, order, event_sink());
        BOOST_ASSERT(!is_too_wide(piece));
        keep_bags(piece);
        m_trial.reset();
    }

    /// A decomposition of the graph, unless the verdict is open or refuted. The pieces that were
    /// given up have their wide bags still.
    bag_forest release_forest()
    {
        join_links links = find_join_links(m_bags, m_vertex_count, event_sink());
        BOOST_ASSERT(links.acyclic);
        return join_forest(std::move(m_bags), std::move(links));
    }

private:
    static constexpr unsigned most_idle_passes = 2;
    /// A cut adds edges by the square of its size.
    static constexpr vertex_id largest_window_cut = 48;

    static width_piece take_last(std::vector<width_piece>& pieces)
    {
        width_piece last = std::move(pieces.back());
        pieces.pop_back();
        return last;
    }

    bool is_too_wide(const width_piece& piece) const
    {
        return largest_bag_size(piece.forest) > m_width + 1;
    }

    void keep_bag(id_span bag, const width_piece& piece)
    {
        for (const vertex_id v : bag)
            m_bags.ids.push_back(piece.names[v]);
        m_bags.close_row();
    }

    void keep_bags(const width_piece& piece)
    {
        for (bag_id b = 0; b < piece.forest.size(); ++b)
            keep_bag(piece.forest.bag(b), piece);
    }

    /// Ends a piece that does not fit, or of which that is not known. Another may yet refute.
    void fail(const width_piece& piece, width_verdict verdict)
    {
        m_is_refuted = m_is_refuted || (verdict == width_verdict::refuted && !piece.is_guess);
        m_gave_up = true;
        keep_bags(piece);
    }

    /// One pass over a piece: the safe separators of its tree, then the rules on each piece.
    void loosen(width_piece whole)
    {
        // The steps that follow the search for cuts cannot be interrupted.
        const work_count work = 200 * whole.graph.edge_count() + 50 * whole.forest.bags.ids.size();
        if (!m_meter.has_time_for(work))
        {
            m_meter.spend(work);
            return m_loose.push_back(std::move(whole));
        }
        const forest_cuts cuts =
            find_safe_cuts(whole.graph, whole.forest, m_width, m_random.next(), m_meter);
        if (!m_meter.spend(work) || !m_meter.has_time_for(work))
            return m_loose.push_back(std::move(whole));
        for (bag_id b = 0; b < whole.forest.size(); ++b)
            if (cuts.pieces[b] == none)
                keep_bag(whole.forest.bag(b), whole);
        for (width_piece& piece : cut_pieces(whole, cuts))
        {
            if (is_too_wide(piece) && !m_meter.poll() && !reduce(piece))
            {
                fail(piece, width_verdict::refuted);
                continue;
            }
            const std::size_t size = piece.names.size();
            piece.idle_passes = size + size / 32 < whole.names.size() ? 0 : whole.idle_passes + 1;
            if (!is_too_wide(piece))
                keep_bags(piece);
            else
                (piece.idle_passes < most_idle_passes ? m_loose : m_hard)
                    .push_back(std::move(piece));
        }
    }

    /// Applies the rules, and finds a new tree. False if they show that the piece does not fit.
    bool reduce(width_piece& piece)
    {
        if (piece.names.size() <= largest_trial)
            add_forced_edges(piece.graph, m_width);
        width_reduction left = reduce_for_width(piece.graph, m_width, &m_meter);
        if (left.lower > m_width)
            return false;
        if (left.bags.size() == 0 && covers_edges(piece.graph, piece.forest))
            return true;
        for (std::size_t i = 0; i < left.bags.size(); ++i)
            keep_bag(left.bags[i], piece);

        for (vertex_id v = 0; v < left.kept.size(); ++v)
            piece.names[v] = piece.names[left.kept[v]];
        piece.names.resize(left.kept.size());
        piece.graph = std::move(left.graph);
        const std::vector<vertex_id> order =
            left.project(elimination_order(piece.forest, shape_of(piece.forest.parents).postorder));
        piece.forest = without_needless_fill(
            piece.graph, elimination_forest(piece.graph, order, event_sink()), event_sink{m_meter});
        return true;
    }

    void decide_hard_piece()
    {
        if (!m_trial)
            return start_smallest_piece();
        const width_verdict verdict = m_trial->run();
        if (verdict == width_verdict::fits)
            settle(m_trial->order());
        else if (verdict != width_verdict::open)
        {
            fail(take_last(m_hard), verdict);
            m_trial.reset();
        }
    }

    void start_smallest_piece()
    {
        if (std::exchange(m_must_sort, false))
            std::stable_sort(m_hard.begin(), m_hard.end(),
                [](const width_piece& a, const width_piece& b)
                { return a.names.size() > b.names.size(); });
        const width_piece& next = m_hard.back();
        m_meter.spend(10000 + 50 * next.graph.edge_count());
        if (next.names.size() > m_settings.largest_piece && !next.is_guess && cut_into_windows())
            return;
        if (next.names.size() > largest_trial)
            return fail(take_last(m_hard), width_verdict::gave_up);
        m_trial = start_trial(next.graph, m_width, m_settings.bytes, m_meter);
        ++m_trial_count;
    }

    /// False if the last hard piece has no place to cut.
    bool cut_into_windows()
    {
        const forest_cuts cuts = window_cuts(
            m_hard.back().forest, (std::min)(m_width, +largest_window_cut), m_settings.window_size);
        if (cuts.piece_count == 1)
            return false;
        m_has_guessed = m_must_sort = m_hard.back().is_guess = true;
        m_loose = cut_pieces(take_last(m_hard), cuts);
        return true;
    }

    vertex_id m_vertex_count;
    vertex_id m_width;
    question_settings m_settings;
    random_source m_random;
    work_meter& m_meter;
    id_rows m_bags;
    /// The pieces that may yet be cut or reduced, and those that are left to the block search.
    std::vector<width_piece> m_loose;
    std::vector<width_piece> m_hard;
    bool m_must_sort = true;
    /// On the last of `m_hard`.
    std::unique_ptr<width_trial> m_trial;
    std::size_t m_trial_count = 0;
    bool m_is_refuted = false;
    bool m_gave_up = false;
    bool m_has_guessed = false;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TREEWIDTH_WIDTH_QUESTION_HPP
