// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_LB_TREEDEC_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_LB_TREEDEC_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/lb_tree.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The steps of LB-treedec, each in O(m) time. The step of v splits each bag that holds v along
/// N(C), for each component C of the graph without N_H[v] that meets the bag.
///
/// The paper searches the whole graph for the components, and then the tree for their bags. This
/// searches the bags alone: a path that leaves a bag comes back through the same link, and all of
/// a border link outside N_H[v] is in one component, that of the part beyond the link.
template <class = void>
class basic_lb_stepper
{
public:
    basic_lb_stepper(const compact_graph& graph, const event_sink& events)
        : m_graph(graph), m_events(events), m_progress(events, "LB-treedec", graph.vertex_count()),
          m_tree(graph, events.memory), m_sides(graph.vertex_count(), side::settled),
          m_first_incidence(graph.vertex_count(), no_incidence), m_crossed(graph.vertex_count())
    {
    }

    lb_tree& tree() { return m_tree; }

    /// Returns the neighbours of `v`, which no later step changes. They are valid until the tree
    /// is next asked for neighbours.
    id_span take_up(vertex_id v)
    {
        m_events.start_vertex(v);
        const id_span neighbors = m_tree.find_neighbors(v);
        m_events.spend(10 * neighbors.size());
        set_side(neighbors, side::near_side);
        for (const bag_id b : m_tree.subtree())
            split_bag(b);
        set_side(neighbors, side::settled);
        m_events.finish_vertex(v);
        m_progress.reach(++m_step_count);
        return neighbors;
    }

private:
    /// During the step of v, its neighbours in H are on the near side, and the other members of the
    /// bag being split on the far side. The search of a component settles what it has listed; all
    /// other vertices, and all between steps, are settled too.
    enum class side : std::uint8_t
    {
        settled,
        near_side,
        far_side
    };

    /// An entry in a far vertex's list of border links.
    struct incidence
    {
        link_id link;
        std::size_t next;
    };
    enum : std::size_t
    {
        no_incidence = ~std::size_t{0}
    };

    void set_side(id_span vertices, side value)
    {
        for (const vertex_id u : vertices)
            m_sides[u] = value;
    }

    void split_bag(bag_id b)
    {
        const link_id up = m_tree.parent_link(b);
        const bool up_is_border = up != none && !m_tree.is_inner(up);
        m_events.spend(20 * (m_tree.residual(b).size() + m_tree.child_links(b).size()));
        m_far.clear();
        collect_far(m_tree.residual(b));
        if (up_is_border)
            collect_far(m_tree.separator(up));
        if (m_far.empty())
            return;

        m_incidences.clear();
        m_crossed.clear();
        if (up_is_border)
            index_link(up);
        for (const link_id link : m_tree.child_links(b))
            if (!m_tree.is_inner(link))
                index_link(link);

        for (const vertex_id start : m_far)
        {
            if (m_sides[start] != side::far_side)
                continue;
            search_component(start);
            BOOST_ASSERT(m_sides[m_boundary.front()] == side::near_side);
            m_tree.split(b, m_part, m_boundary, m_links);
            m_events.split_bag(m_boundary);
        }
        m_tree.tidy(b);
    }

    void collect_far(id_span members)
    {
        for (const vertex_id u : members)
        {
            if (m_tree.is_near(u))
                continue;
            m_far.push_back(u);
            m_sides[u] = side::far_side;
            m_first_incidence[u] = no_incidence;
        }
    }

    void index_link(link_id link)
    {
        m_events.spend(2 * m_tree.separator(link).size());
        for (const vertex_id u : m_tree.separator(link))
        {
            if (m_sides[u] != side::far_side)
                continue;
            m_incidences.push_back({link, m_first_incidence[u]});
            m_first_incidence[u] = m_incidences.size() - 1;
        }
    }

    /// Finds the component's part of the bag, its boundary N(C), and the links that lead into it.
    void search_component(vertex_id start)
    {
        m_part.assign(1, start);
        m_sides[start] = side::settled;
        m_boundary.clear();
        m_links.clear();
        for (std::size_t next = 0; next < m_part.size(); ++next)
        {
            const vertex_id u = m_part[next];
            reach(m_graph.neighbors(u));
            for (std::size_t i = m_first_incidence[u]; i != no_incidence; i = m_incidences[i].next)
            {
                const link_id link = m_incidences[i].link;
                if (!m_crossed.insert_new(link))
                    continue;
                m_links.push_back(link);
                reach(m_tree.separator(link));
            }
        }
        set_side(m_boundary, side::near_side);
    }

    void reach(id_span vertices)
    {
        side* const sides = m_sides.data();
        for (const vertex_id w : vertices)
        {
            if (sides[w] == side::settled)
                continue;
            (sides[w] == side::far_side ? m_part : m_boundary).push_back(w);
            sides[w] = side::settled;
        }
    }

    const compact_graph& m_graph;
    const event_sink& m_events;
    progress_meter m_progress;
    std::size_t m_step_count = 0;
    lb_tree m_tree;
    std::vector<side> m_sides;

    // Of the bag being split.
    std::vector<vertex_id> m_far;
    /// For each far vertex, the head of its list in `m_incidences`.
    std::vector<std::size_t> m_first_incidence;
    std::vector<incidence> m_incidences;
    /// The border links that a component has taken.
    id_set m_crossed;

    // Of one component.
    std::vector<vertex_id> m_part;
    std::vector<vertex_id> m_boundary;
    std::vector<link_id> m_links;
};

using lb_stepper = basic_lb_stepper<>;

/// The clique forest of the minimal triangulation that LB steps in `order` give. Takes O(nm) time.
template <class = void>
bag_forest lb_treedec_forest(const compact_graph& graph, id_span order, const event_sink& events)
{
    lb_stepper stepper(graph, events);
    for (const vertex_id v : order)
        stepper.take_up(v);
    return stepper.tree().to_forest();
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(lb_treedec_forest<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_LB_TREEDEC_HPP
