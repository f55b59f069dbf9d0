// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_SMALL_OPTIMUM_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_SMALL_OPTIMUM_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/search/objectives/guide_cost.hpp>
#include <boost/graph/chordal/detail/search/objectives/objective.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The best of all minimal triangulations of a small connected graph. It tests every set of
/// vertices for being a bag of one, and then works as `block_pool` does, with all those bags.
template <class = void>
class small_optimum
{
public:
    static constexpr vertex_id vertex_limit = 14;

    /// `names` gives the ids that `objective` knows the vertices by.
    small_optimum(const compact_graph& graph, id_span names, const search_objective& objective)
        : m_names(names), m_objective(objective), m_all((subset{1} << names.size()) - 1),
          m_neighbors(std::size_t{m_all} + 1, 0), m_best_bags(m_neighbors),
          m_costs(m_neighbors.size())
    {
        BOOST_ASSERT(graph.vertex_count() <= vertex_limit);
        for (vertex_id v = 0; v < graph.vertex_count(); ++v)
            for (const vertex_id w : graph.neighbors(v))
                m_neighbors[subset{1} << v] |= subset{1} << w;
        for (subset set = 1; set <= m_all; ++set)
            m_neighbors[set] = m_neighbors[first_of(set)] | m_neighbors[set - first_of(set)];
    }

    /// An elimination order that gives it.
    std::vector<vertex_id> order()
    {
        std::vector<subset> bags;
        std::vector<subset> blocks{m_all};
        for (subset bag = 1; bag <= m_all; ++bag)
        {
            if (!is_potential_maximal_clique(bag))
                continue;
            bags.push_back(bag);
            for_each_component(m_all & ~bag, [&](subset block) { blocks.push_back(block); });
        }
        // A subset is the lesser number, so this solves each block after those inside it.
        std::sort(blocks.data(), blocks.data() + blocks.size());
        for (const subset block : blocks)
            if (m_best_bags[block] == 0)
                solve(block, bags);

        std::vector<vertex_id> result;
        for (blocks.assign(1, m_all); !blocks.empty();)
        {
            const subset block = blocks.back();
            blocks.pop_back();
            for (subset rest = block & m_best_bags[block]; rest != 0; rest &= rest - 1)
                result.push_back(lowest_bit(rest));
            for_each_component(
                block & ~m_best_bags[block], [&](subset piece) { blocks.push_back(piece); });
        }
        std::reverse(result.begin(), result.end());
        return result;
    }

private:
    /// A bit for each vertex.
    using subset = std::uint32_t;

    static subset first_of(subset set) { return set & (0 - set); }
    subset boundary_of(subset set) const { return m_neighbors[set] & ~set; }

    template <class Use>
    void for_each_component(subset set, Use use) const
    {
        while (set != 0)
        {
            subset component = first_of(set);
            while ((boundary_of(component) & set) != 0)
                component |= m_neighbors[component] & set;
            use(component);
            set &= ~component;
        }
    }

    /// By Bouchitte and Todinca's theorem: no component outside sees the whole bag, and each two
    /// members are adjacent or are seen by one component.
    bool is_potential_maximal_clique(subset bag) const
    {
        subset boundaries[vertex_limit] = {};
        std::size_t count = 0;
        for_each_component(
            m_all & ~bag, [&](subset piece) { boundaries[count++] = boundary_of(piece); });
        for (subset rest = bag; rest != 0; rest &= rest - 1)
        {
            subset seen = first_of(rest) | m_neighbors[first_of(rest)];
            for (std::size_t i = 0; i < count; ++i)
                seen |= (boundaries[i] & first_of(rest)) != 0 ? boundaries[i] : 0;
            if ((bag & ~seen) != 0)
                return false;
        }
        return std::find(boundaries, boundaries + count, bag) == boundaries + count;
    }

    void solve(subset block, const std::vector<subset>& bags)
    {
        const subset boundary = boundary_of(block);
        for (const subset bag : bags)
        {
            if ((bag & ~block) != boundary || bag == boundary)
                continue;
            vertex_id members[vertex_limit] = {};
            vertex_id* last = members;
            for (subset rest = bag; rest != 0; rest &= rest - 1)
                *last++ = m_names[lowest_bit(rest)];
            guide_cost cost = m_objective.cost_of_bag({members, last}, count_bits(boundary));
            for_each_component(block & ~bag, [&](subset piece) { cost += m_costs[piece]; });
            if (m_best_bags[block] == 0 || cost < m_costs[block])
            {
                m_best_bags[block] = bag;
                m_costs[block] = cost;
            }
        }
        BOOST_ASSERT(m_best_bags[block] != 0);
    }

    id_span m_names;
    const search_objective& m_objective;
    subset m_all;
    /// For each subset: the neighbours of its members; and, if it is a block, its best bag and
    /// cost.
    std::vector<subset> m_neighbors;
    std::vector<subset> m_best_bags;
    record_vector<guide_cost> m_costs;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_SMALL_OPTIMUM_HPP
