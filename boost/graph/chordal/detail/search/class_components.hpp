// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_CLASS_COMPONENTS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_CLASS_COMPONENTS_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/subgraph.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/forest/elimination_tree.hpp>
#include <boost/graph/chordal/detail/ordering/quotient_order.hpp>
#include <boost/graph/chordal/detail/search/entry.hpp>
#include <boost/graph/chordal/detail/search/region_torso.hpp>
#include <boost/graph/chordal/detail/triangulation/symbolic_elimination.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class = void>
class class_splitter
{
public:
    class_splitter(const compact_graph& graph, class_components& result, work_meter& meter)
        : m_graph(graph), m_result(result), m_meter(meter), m_in_halo(graph.vertex_count()),
          m_copier(graph), m_edges_left(most_torso_edges(graph))
    {
    }

    /// A component is a connected set of one class in the elimination tree. It goes by its top.
    void run()
    {
        const id_span order = m_result.fallback;
        const id_span classes = m_result.classes;
        const std::vector<vertex_id> parents = elimination_tree(m_graph, order);
        std::vector<vertex_id> tops(order.size());
        for (std::size_t i = order.size(); i-- > 0;)
        {
            const vertex_id parent = parents[order[i]];
            tops[order[i]] =
                parent != none && classes[parent] == classes[order[i]] ? tops[parent] : order[i];
        }
        const id_rows members = group_by_key(tops, order.size());
        std::vector<id_rows> halos_below(order.size());
        for (const vertex_id top : order)
        {
            if (tops[top] != top || m_meter.stopped())
                continue;
            const id_rows below = std::move(halos_below[top]);
            const std::vector<vertex_id> halo = halo_of(members[top], below);
            add_component(members[top], halo, below);
            if (parents[top] != none)
                halos_below[tops[parents[top]]].push_back(halo);
        }
        m_result.graph = compact_graph::from_simple_rows(collect_rows(m_result.originals.size(),
            [this](auto add)
            {
                for (std::size_t row = 0; row < m_owners.size(); ++row)
                    for (const vertex_id w : m_rows[row])
                        add(m_owners[row], w);
            }));
    }

private:
    std::vector<vertex_id> halo_of(id_span members, const id_rows& below)
    {
        std::vector<vertex_id> halo;
        const auto take_later = [&](id_span vertices)
        {
            for (const vertex_id w : vertices)
                if (m_result.classes[w] > m_result.classes[members[0]] && m_in_halo.insert_new(w))
                    halo.push_back(w);
            m_meter.spend(20 + 4 * vertices.size());
        };
        m_in_halo.clear();
        take_later(below.ids);
        for (const vertex_id v : members)
            take_later(m_graph.neighbors(v));
        return halo;
    }

    /// A halo that is too large is left out, and so is a component that is too dense without it.
    void add_component(id_span members, id_span halo, const id_rows& below)
    {
        std::uint64_t pairs_below = 0;
        bool is_complete = members.size() == 1;
        for (std::size_t k = 0; k < below.size(); ++k)
        {
            pairs_below += pair_count(below[k].size());
            is_complete = is_complete || below[k].size() == members.size() + halo.size();
        }
        // A pair that many cliques share takes time, though no room.
        const auto most_edges = [&](std::size_t halo_size)
        {
            return (std::min)(pairs_below + pair_count(halo_size),
                pair_count(members.size() + halo_size) + pairs_below / 32);
        };
        if (most_edges(halo.size()) > m_edges_left)
            halo = {};
        if (!is_complete && most_edges(halo.size()) > m_edges_left)
            return;
        if (is_complete)
            return set_free(members);
        m_edges_left -= most_edges(halo.size());

        std::vector<vertex_id> names(members.begin(), members.end());
        names.insert(names.end(), halo.begin(), halo.end());
        m_copier.choose(names);
        id_rows cliques;
        for (std::size_t k = 0; k <= below.size(); ++k)
        {
            for (const vertex_id v : k < below.size() ? below[k] : halo)
                if (m_copier.place(v) != none)
                    cliques.ids.push_back(m_copier.place(v));
            cliques.close_row();
        }
        const compact_graph component = m_copier.torso(0, cliques, &m_meter);
        if (m_meter.stopped())
            return;
        append(component, std::move(names), members.size());
        set_free(members);
    }

    void set_free(id_span members)
    {
        for (const vertex_id v : members)
            m_result.keeps_place[v] = false;
    }

    /// The halo's copies get new ids. Those rise with the component's own, so its rows stay sorted.
    void append(
        const compact_graph& component, std::vector<vertex_id> names, std::size_t member_count)
    {
        require_id_range(m_result.originals.size() + names.size() - member_count, "vertices");
        for (std::size_t i = member_count; i < names.size(); ++i)
            m_result.originals.push_back(std::exchange(names[i], to_id(m_result.originals.size())));
        if (member_count < names.size())
            m_result.halos.push_back(id_span{names}.after(member_count));
        for (vertex_id i = 0; i < names.size(); ++i)
        {
            for (const vertex_id w : component.neighbors(i))
                m_rows.ids.push_back(names[w]);
            m_rows.close_row();
            m_owners.push_back(names[i]);
        }
    }

    const compact_graph& m_graph;
    class_components& m_result;
    work_meter& m_meter;
    id_set m_in_halo;
    subgraph_copier<> m_copier;
    std::uint64_t m_edges_left;
    /// The rows of the result's graph as they were found, and the vertex of each.
    id_rows m_rows;
    std::vector<vertex_id> m_owners;
};

/// `fallback` keeps the `constraints`, of which the classes and the root are read. If `meter`
/// stops, the components that are left keep their places.
template <class Unused>
class_components split_by_class(const compact_graph& graph, const order_constraints& constraints,
    std::vector<vertex_id> fallback, work_meter& meter)
{
    class_components result{{}, all_ids(graph.vertex_count()), {},
        {constraints.classes.begin(), constraints.classes.end()}, std::move(fallback),
        std::vector<bool>(graph.vertex_count(), true)};
    if (constraints.root != none)
        ++result.classes[constraints.root];
    class_splitter<Unused>(graph, result, meter).run();
    return result;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(split_by_class<>);

/// An order of the input with lower classes first, from any `order` of `split.graph`. It fills each
/// component no more than that does.
///
/// A halo is a clique, so the filled graph has a perfect order that ends with it. Only the path
/// from the halo to the root of the elimination tree has to change: Liu, "Equivalent sparse matrix
/// reordering by elimination tree rotations", 1988.
template <class>
std::vector<vertex_id> join_by_class(const class_components& split, id_span order)
{
    std::vector<vertex_id> perfect;
    id_set on_path(order.size());
    if (split.halos.size() != 0)
    {
        const elimination_counts counts = count_elimination(split.graph, order);
        bag_forest forest = counted_elimination_forest(split.graph, order, counts, event_sink());
        const std::vector<bag_id> tops = top_bags(forest);
        const std::vector<vertex_id> ranks = ranks_of(order);
        for (std::size_t k = 0; k < split.halos.size(); ++k)
        {
            const vertex_id first = *std::min_element(split.halos[k].begin(), split.halos[k].end(),
                [&ranks](vertex_id u, vertex_id v) { return ranks[u] < ranks[v]; });
            make_root(forest.parents, tops[first]);
            for (vertex_id v = first; v != none; v = counts.parents[v])
                on_path.insert(v);
        }
        forest = hang_bags(std::move(forest.bags), std::move(forest.parents), forest.vertex_count);
        perfect = elimination_order(forest, shape_of(forest.parents).postorder);
    }

    const auto is_own = [&](vertex_id v) { return v < split.classes.size(); };
    return collect_rows(split.classes.size() + 1,
        [&](auto add)
        {
            for (const vertex_id v : order)
                if (is_own(v) && !split.keeps_place[v] && !on_path.contains(v))
                    add(split.classes[v], v);
            for (const vertex_id v : perfect)
                if (is_own(v) && on_path.contains(v))
                    add(split.classes[v], v);
            for (const vertex_id v : split.fallback)
                if (split.keeps_place[v])
                    add(split.classes[v], v);
        })
        .ids;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(join_by_class<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_CLASS_COMPONENTS_HPP
