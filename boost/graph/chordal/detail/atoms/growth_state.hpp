// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_GROWTH_STATE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_GROWTH_STATE_HPP

#include <boost/graph/chordal/detail/atoms/atom_list.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>

#include <cstddef>
#include <cstdint>
#include <forward_list>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A *piece* of the graph is still to be decomposed, and hangs on a clique, its *anchor*.
struct piece_plan
{
    /// Its vertices outside the anchor get the positions of an `atom_list` from here on.
    vertex_id first_position = 0;
    /// The volume that it had after it last shrank to half, and the rounds of growth since.
    std::size_t marked_volume = 0;
    unsigned slow_rounds = 0;
    /// Whether its next round should start at a centre, and not at the anchor.
    bool wants_centre = false;
};

/// A piece as a graph of its own, in which the anchor has the first ids.
struct graph_piece
{
    compact_graph graph;
    /// The vertex of the whole graph that each id stands for.
    std::vector<vertex_id> names;
    vertex_id anchor_count = 0;
    /// Where to grow an atom.
    vertex_id centre = none;
    piece_plan plan;
};

/// When growth changes its way. The atoms are the same for any values; tests use small ones.
struct growth_limits
{
    /// A round whose searches read its component more often than this leaves it to a triangulation.
    std::uint64_t readings = 64;
    /// So do this many rounds that do not halve a component.
    unsigned slow_rounds = 16;
    /// A component of no more vertices is not worth a copy.
    std::size_t small_component = 48;
    bool peel_leaves = true;
    /// A long component that is nowhere wider than this has a small triangulation, and gets that.
    std::size_t thin_width = 48;
};

/// What the work on all the pieces of one graph shares.
template <class = void>
struct growth_state
{
    growth_state(vertex_id count, growth_limits given_limits, const event_sink& events)
        : limits(given_limits), atoms(count, events), progress(events, "atoms", count),
          meter(events.meter), vertex_count(count)
    {
    }

    bool is_stopped() const { return meter != nullptr && !meter->spend(0); }

    /// A vertex on a rim may be counted twice, so only the caller ends the phase.
    void count_done(std::size_t count)
    {
        if (meter != nullptr)
            meter->spend(60 * count);
        done += count;
        if (done < vertex_count)
            progress.reach(done);
    }

    growth_limits limits;
    atom_list<> atoms;
    progress_meter progress;
    /// The call's, or null.
    work_meter* meter;
    vertex_id vertex_count;
    std::size_t done = 0;
    random_source random{0};
    /// Stacks. A `std::vector` of pieces would add some seventy functions to each program.
    std::forward_list<graph_piece> to_grow;
    std::forward_list<graph_piece> to_triangulate;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ATOMS_GROWTH_STATE_HPP
