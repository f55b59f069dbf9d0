// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SEPARATOR_REGROUPING_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SEPARATOR_REGROUPING_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/bits.hpp>
#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/dissection/dissection_settings.hpp>
#include <boost/graph/chordal/detail/dissection/separator_tree.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The separators of a few levels cut a part into pieces, and eliminating them joins the pieces up
/// again two at a time. The order in which they were cut is seldom the best one to join them in: a
/// long bar, for one, is best joined from its ends. This finds the best order for a window of a few
/// pieces, by dynamic programming over their subsets.
template <class = void>
class separator_regrouper
{
public:
    /// `graph` is the one that is being dissected.
    separator_regrouper(const compact_graph& graph, id_span weights,
        const dissection_settings& settings, work_meter& pace)
        : m_graph(graph), m_weights(weights), m_settings(settings), m_pace(pace)
    {
    }

    /// Regroups the window at the root, and then those at the first few nodes that this changes.
    /// A window has at most `piece_limit` pieces. The tree has this `share` of the vertices, and
    /// `above` is its share of the later columns.
    void regroup(separator_tree<>& tree, std::size_t piece_limit, tree_cost above, double share)
    {
        BOOST_ASSERT(piece_limit < 14);
        m_piece_limit = piece_limit;
        const tree_cost total = tree.nodes[0].total;
        // A column more in height is paid for by the savings in all parts of this size, if they all
        // choose alike, or else by this one alone. The price lies between.
        m_height_price = m_settings.height_power * (total.cost + above.cost) / std::sqrt(share)
            / (1.0 * total.height + above.height);
        m_waiting.assign(1, 0);
        for (std::size_t next = 0; next < m_waiting.size() && next < m_piece_limit / 2; ++next)
        {
            open_window(tree, m_waiting[next]);
            if (m_pieces.size() < 3 || m_pace.stops_after(std::size_t{8} << m_pieces.size()))
                continue;
            mark_vertices(tree);
            weigh_subsets();
            find_best_joins(tree);
            if (priced(m_subsets.back().total) < priced(tree.nodes[m_joints.front()].total))
                rebuild(tree);
            for (const vertex_id v : m_marked)
                m_marks[v] = 0;
        }
        for (; !m_waiting.empty(); m_waiting.pop_back())
            tree.add_up(m_waiting.back());
    }

private:
    /// A set of pieces, one for each bit.
    using piece_set = std::uint16_t;

    /// In a mark: the vertex is in the window's boundary; the window eliminates it.
    static constexpr piece_set outer = 0x8000;
    static constexpr piece_set inner = 0x4000;

    double priced(tree_cost columns) const
    {
        return columns.cost + m_height_price * columns.height;
    }

    piece_set all_pieces() const { return static_cast<piece_set>(bit_of(m_pieces.size()) - 1); }

    /// Opens the costliest nodes below `top`, for as long as their children fit.
    void open_window(const separator_tree<>& tree, std::uint32_t top)
    {
        m_joints.clear();
        m_pieces.assign(1, top);
        for (;;)
        {
            std::uint32_t* best = nullptr;
            for (std::uint32_t& piece : m_pieces)
            {
                const separator_node& node = tree.nodes[piece];
                if (node.children.size() > 1
                    && m_pieces.size() - 1 + node.children.size() <= m_piece_limit
                    && (best == nullptr || node.own.cost > tree.nodes[*best].own.cost))
                    best = &piece;
            }
            if (best == nullptr)
                return;
            m_joints.push_back(*best);
            const std::vector<std::uint32_t>& children = tree.nodes[*best].children;
            *best = children.front();
            m_pieces.insert(m_pieces.end(), children.begin() + 1, children.end());
        }
    }

    void mark(id_span vertices, bit_word bits)
    {
        for (const vertex_id v : vertices)
        {
            if (m_marks[v] == 0)
                m_marked.push_back(v);
            m_marks[v] = static_cast<piece_set>(m_marks[v] | bits);
        }
    }

    /// Marks each vertex of the window with the pieces next to it. The two ends of an edge are made
    /// to share a piece, so that neither goes before the other is in the boundary.
    void mark_vertices(const separator_tree<>& tree)
    {
        m_marks.resize(m_graph.vertex_count());
        m_marked.clear();
        for (std::size_t j = m_joints.size(); j-- > 0;)
            mark(tree.nodes[m_joints[j]].vertices, inner);
        const std::size_t inner_count = m_marked.size();
        mark(tree.nodes[m_joints.front()].boundary, outer);
        for (std::size_t p = 0; p < m_pieces.size(); ++p)
            mark(tree.nodes[m_pieces[p]].boundary, bit_of(p));
        const unsigned all = all_pieces();
        const id_span marked = m_marked;
        for (const vertex_id v : marked.first(inner_count))
        {
            if (m_marks[v] == inner)
                m_marks[v] |= 1;
            const unsigned own = m_marks[v] & all;
            for (const vertex_id w : m_graph.neighbors(v))
                if (m_marks[w] != 0 && (m_marks[w] & own) == 0)
                    m_marks[w] = static_cast<piece_set>(m_marks[w] | bit_of(lowest_bit(own)));
            m_pace.stops_after(m_graph.degree(v));
        }
    }

    /// Sums the weights by mark, and then over the subsets of each set.
    void weigh_subsets()
    {
        const std::size_t all = all_pieces();
        m_subsets.assign(all + 1, subset());
        for (const vertex_id v : m_marked)
        {
            subset& exact = m_subsets[m_marks[v] & all];
            exact.enclosed += m_weights[v];
            exact.gone += (m_marks[v] & inner) != 0 ? m_weights[v] : 0;
        }
        for (std::size_t bit = 1; bit < all; bit *= 2)
        {
            for (std::size_t set = bit; set <= all; set = (set + 1) | bit)
            {
                m_subsets[set].enclosed += m_subsets[set ^ bit].enclosed;
                m_subsets[set].gone += m_subsets[set ^ bit].gone;
            }
        }
        // A single piece is not joined to anything, so nothing more goes.
        for (std::size_t bit = 1; bit < all; bit *= 2)
            m_subsets[bit].gone = 0;
    }

    /// Sets `half`, `own` and `total` for each set of pieces.
    void find_best_joins(const separator_tree<>& tree)
    {
        const std::size_t all = all_pieces();
        subset* const subsets = m_subsets.data();
        for (std::size_t p = 0; p < m_pieces.size(); ++p)
            subsets[bit_of(p)].total = tree.nodes[m_pieces[p]].total;
        for (std::size_t set = 3; set <= all; ++set)
        {
            const std::size_t rest = set & (set - 1);
            if (rest == 0)
                continue;
            subset& joined = subsets[set];
            const double boundary =
                subsets[all].enclosed - subsets[all ^ set].enclosed - joined.gone;
            const auto join = [&](std::size_t half, tree_cost& own)
            {
                const subset& first = subsets[half];
                const subset& second = subsets[set ^ half];
                own.height = joined.gone - first.gone - second.gone;
                own.cost = block_cost(m_settings.counts_operations, own.height, boundary);
                return tree_cost{own.cost + first.total.cost + second.total.cost,
                    own.height + (std::max)(first.total.height, second.total.height)};
            };
            double least = (std::numeric_limits<double>::max)();
            std::size_t best_half = 0;
            for (std::size_t half = rest; half != 0; half = (half - 1) & rest)
            {
                tree_cost own;
                const double price = priced(join(half, own));
                best_half = price < least ? half : best_half;
                least = (std::min)(price, least);
            }
            joined.total = join(best_half, joined.own);
            joined.half = static_cast<piece_set>(best_half);
        }
    }

    /// Replaces the joints by those of the best joins. There are no fewer.
    void rebuild(separator_tree<>& tree)
    {
        while (m_joints.size() + 1 < m_pieces.size())
        {
            m_joints.push_back(to_id(tree.nodes.size()));
            tree.nodes.emplace_back();
        }
        m_joined.assign(1, all_pieces());
        for (std::size_t j = 0; j < m_joints.size(); ++j)
        {
            const std::uint32_t set = m_joined[j];
            const std::uint32_t half = m_subsets[set].half;
            separator_node& node = tree.nodes[m_joints[j]];
            node.children.clear();
            node.own = m_subsets[set].own;
            node.total = m_subsets[set].total;
            for (const std::uint32_t child : {half, set ^ half})
            {
                node.children.push_back(
                    is_single(child) ? m_pieces[lowest_bit(child)] : m_joints[m_joined.size()]);
                if (!is_single(child))
                    m_joined.push_back(child);
            }
            fill_joint(node, set, half);
            m_waiting.push_back(m_joints[j]);
        }
    }

    static bool is_single(std::uint32_t set) { return (set & (set - 1)) == 0; }

    void fill_joint(separator_node& node, std::uint32_t set, std::uint32_t half) const
    {
        const auto is_gone = [this](vertex_id v, std::uint32_t joined)
        { return !is_single(joined) && (m_marks[v] & ~joined) == inner; };
        node.vertices.clear();
        node.boundary.clear();
        for (const vertex_id v : m_marked)
            if ((m_marks[v] & set) != 0 && !is_gone(v, half) && !is_gone(v, set ^ half))
                (is_gone(v, set) ? node.vertices : node.boundary).push_back(v);
    }

    /// What is known of a set of pieces.
    struct subset
    {
        /// The columns of the last of their best joins, and all up to it with the pieces' own.
        tree_cost own;
        tree_cost total;
        /// The weight of the vertices with no other piece, and of those among them that are
        /// eliminated once the set is joined.
        vertex_id enclosed = 0;
        vertex_id gone = 0;
        /// The pieces on one side of that join.
        piece_set half = 0;
    };

    const compact_graph& m_graph;
    id_span m_weights;
    dissection_settings m_settings;
    work_meter& m_pace;
    std::size_t m_piece_limit = 0;
    /// The cost that is worth paying for one column less in height.
    double m_height_price = 0;
    std::vector<std::uint32_t> m_waiting;
    /// The window: its joints, each before those below it, and the subtrees that hang from them.
    std::vector<std::uint32_t> m_joints;
    std::vector<std::uint32_t> m_pieces;
    /// For each new joint, the pieces below it.
    std::vector<std::uint32_t> m_joined;
    /// For each vertex of the graph. Between windows, all are 0.
    std::vector<piece_set> m_marks;
    std::vector<vertex_id> m_marked;
    std::vector<subset> m_subsets;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_DISSECTION_SEPARATOR_REGROUPING_HPP
