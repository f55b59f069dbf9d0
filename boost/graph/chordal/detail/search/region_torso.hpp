// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_REGION_TORSO_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_REGION_TORSO_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/graph/chordal/detail/core/subgraph.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/search/block_pool.hpp>
#include <boost/graph/chordal/detail/search/regions.hpp>
#include <boost/graph/chordal/detail/search/tree_piece.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The most edges of a torso of `whole`. It is stored edge by edge, so a few huge cliques might
/// not fit in memory.
inline std::uint64_t most_torso_edges(const compact_graph& whole)
{
    return 20000000 + 2 * std::uint64_t{whole.edge_count()};
}

/// The graph on a region's vertices in which each separator round the region is a clique. Any
/// minimal triangulation of it can take the region's place, and the whole is then minimal: Parra
/// and Scheffler, "Characterizations and algorithmic applications of chordal graph embeddings",
/// 1997. It has its own ids, from 0.
template <class = void>
class region_torso
{
public:
    /// `anchors` is sorted. The ids follow the tree's elimination order, unless `shuffler` is
    /// given. The graph is empty if the search stops.
    region_torso(const pooled_tree& tree, const tree_region& region, id_span anchors,
        subgraph_copier<>& copier, random_source* shuffler, work_meter& meter)
    {
        const bag_forest& forest = tree.forest;
        const bag_id top = region.bags.back();
        for (const bag_id b : region.bags)
            for (const vertex_id v : b == top ? forest.bag(b) : forest.residual(b))
                m_names.push_back(v);
        if (shuffler != nullptr)
            shuffler->shuffle(m_names);
        copier.choose(m_names);

        const auto add_clique = [&](id_span separator)
        {
            for (const vertex_id v : separator)
                m_cliques.ids.push_back(copier.place(v));
            m_cliques.close_row();
        };
        for (const bag_id child : region.hung)
        {
            m_hung_blocks.push_back(tree.blocks[child]);
            add_clique(forest.separator(child));
        }
        add_clique(forest.separator(top));
        if (forest.parents[top] == none)
            for (const vertex_id v : forest.bag(top))
                if (std::binary_search(anchors.begin(), anchors.end(), v))
                    m_anchor = copier.place(v);
        m_graph = copier.torso(0, m_cliques, &meter);
    }

    const compact_graph& graph() const { return m_graph; }
    /// For each vertex, its id in the whole graph.
    id_span names() const { return m_names; }
    /// The separators of the hung bags, then that of the top bag.
    const id_rows& cliques() const { return m_cliques; }

    /// The clique tree of a minimal triangulation of the torso, as a piece of the whole.
    tree_piece piece_from(bag_forest forest) const
    {
        const id_span above = m_cliques[m_hung_blocks.size()];
        const bag_id root =
            bag_with(forest, above.empty() ? id_span(&m_anchor, &m_anchor + 1) : above);
        tree_piece piece{in_block_form(std::move(forest), {&root, &root + 1}), m_hung_blocks, {}};
        const std::vector<bag_id> tops = top_bags(piece.forest);
        for (std::size_t i = 0; i < m_hung_blocks.size(); ++i)
            piece.hosts.push_back(lowest_top(m_cliques[i], tops));

        // What the root shares with the tree above is its separator.
        id_rows& bags = piece.forest.bags;
        id_set is_above(m_names.size());
        is_above.assign(above);
        vertex_id* const top_bag = bags.ids.data() + bags.start(bags.size() - 1);
        vertex_id* const shared = std::remove_if(top_bag, bags.ids.data() + bags.ids.size(),
            [&](vertex_id v) { return is_above.contains(v); });
        std::copy(above.begin(), above.end(), shared);
        piece.forest.residual_sizes.back() -= to_id(above.size());
        BOOST_ASSERT(shared != top_bag && shared == top_bag + piece.forest.residual_sizes.back());

        for (vertex_id& v : bags.ids)
            v = m_names[v];
        return piece;
    }

private:
    /// The residual of the lowest of a clique's top bags holds one member, and the bag holds all.
    static bag_id bag_with(const bag_forest& forest, id_span clique)
    {
        id_set members(forest.vertex_count);
        members.assign(clique);
        const std::vector<bag_id> postorder = shape_of(forest.parents).postorder;
        for (const bag_id b : postorder)
            for (const vertex_id v : forest.residual(b))
                if (members.contains(v))
                    return b;
        return none;
    }

    std::vector<vertex_id> m_names;
    std::vector<block_id> m_hung_blocks;
    id_rows m_cliques;
    /// The vertex that must be in the root, if the region has the root of its tree.
    vertex_id m_anchor = none;
    compact_graph m_graph;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_REGION_TORSO_HPP
