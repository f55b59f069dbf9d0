// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_TORSO_SPLIT_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_TORSO_SPLIT_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/disjoint_sets.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/triangulation/torso.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Cuts a torso at a member `u` that misses another. The pieces are the core N[u] and, for each
/// component C of what is left, C + N(C). Each N(C) is a minimal separator of the torso, so
/// making it a clique keeps a minimal triangulation within reach: this is a step of LB-Triang
/// (Berry, 1999). Takes time almost linear in the bag, its separators and its members' edges.
template <class = void>
class basic_torso_split
{
public:
    static constexpr bag_id core = 0;

    void cut(const bag_torso<>& whole, slot_id u)
    {
        find_core(whole, u);
        find_components(whole);
        BOOST_ASSERT(m_piece_count > 1);
        list_pieces(whole, u);
    }

    /// A tree of the pieces. Its root has the separator that the whole bag had.
    const bag_forest& pieces() const { return m_pieces; }
    /// The piece that holds separator `i` of the torso.
    bag_id piece_of_separator(std::size_t i) const { return m_separator_pieces[i]; }
    /// Each pair that is missing in a piece's torso has an end among these.
    id_span suspects(bag_id piece) const { return m_suspects[piece]; }

private:
    bool in_core(slot_id s) const { return m_links[s] == none; }

    void find_core(const bag_torso<>& whole, slot_id u)
    {
        m_links.resize(whole.size());
        std::iota(m_links.begin(), m_links.end(), slot_id{0});
        m_links[u] = none;
        whole.for_each_graph_neighbor(u, [this](slot_id s) { m_links[s] = none; });
        for (const id_span separator : whole.separators())
            if (std::find(separator.begin(), separator.end(), whole.member(u)) != separator.end())
                for (const vertex_id v : separator)
                    m_links[whole.slot(v)] = none;
    }

    /// Gives each member and each separator its piece. A separator is a clique, so it meets at
    /// most one component.
    void find_components(const bag_torso<>& whole)
    {
        const auto join = [this](slot_id a, slot_id b)
        { m_links[find_representative(m_links, b)] = find_representative(m_links, a); };
        m_separator_pieces.clear();
        for (const id_span separator : whole.separators())
        {
            slot_id outsider = none;
            for (const vertex_id v : separator)
            {
                const slot_id s = whole.slot(v);
                if (in_core(s))
                    continue;
                if (outsider == none)
                    outsider = s;
                join(outsider, s);
            }
            m_separator_pieces.push_back(outsider);
        }
        for (slot_id s = 0; s < whole.size(); ++s)
            if (!in_core(s))
                whole.for_each_graph_neighbor(s,
                    [&](slot_id other)
                    {
                        if (!in_core(other))
                            join(s, other);
                    });

        m_piece_count = 1;
        m_member_pieces.assign(whole.size(), bag_id{core});
        for (slot_id s = 0; s < whole.size(); ++s)
            if (m_links[s] == s)
                m_member_pieces[s] = m_piece_count++;
        for (slot_id s = 0; s < whole.size(); ++s)
            if (!in_core(s))
                m_member_pieces[s] = m_member_pieces[find_representative(m_links, s)];
        for (bag_id& piece : m_separator_pieces)
            piece = piece == none ? bag_id{core} : m_member_pieces[piece];
    }

    /// Row `piece` of the result lists N(C) for that piece's component.
    id_rows find_borders(const bag_torso<>& whole, const id_rows& own) const
    {
        const id_rows separators = group_by_key(m_separator_pieces, m_piece_count);
        std::vector<bag_id> listed_for(whole.size(), bag_id{core});
        id_rows borders;
        borders.close_row();
        for (bag_id piece = core + 1; piece < m_piece_count; ++piece)
        {
            const auto add = [&](slot_id s)
            {
                if (in_core(s) && std::exchange(listed_for[s], piece) != piece)
                    borders.ids.push_back(s);
            };
            for (const bag_id i : separators[piece])
                for (const vertex_id v : whole.separators()[i])
                    add(whole.slot(v));
            for (const slot_id s : own[piece])
                whole.for_each_graph_neighbor(s, add);
            borders.close_row();
        }
        return borders;
    }

    void list_pieces(const bag_torso<>& whole, slot_id u)
    {
        const id_rows own = group_by_key(m_member_pieces, m_piece_count);
        const id_rows borders = find_borders(whole, own);
        const bag_id top = m_separator_pieces.front();
        m_outer_separator.clear();
        for (const vertex_id v : whole.separators()[0])
            m_outer_separator.push_back(whole.slot(v));

        m_pieces = bag_forest();
        m_suspects = id_rows();
        m_shared_by.assign(whole.size(), none);
        for (bag_id piece = 0; piece < m_piece_count; ++piece)
        {
            if (piece == top)
                add_piece(whole, own[piece], borders[piece], m_outer_separator, none);
            else
                add_piece(whole, own[piece], borders[piece], borders[piece == core ? top : piece],
                    piece == core ? top : bag_id{core});
            add_suspects(whole, piece, own[piece], u);
        }
    }

    /// Appends the bag `own` + `border`, with the part that it shares with `parent` last.
    void add_piece(
        const bag_torso<>& whole, id_span own, id_span border, id_span separator, bag_id parent)
    {
        const bag_id piece = m_pieces.size();
        BOOST_ASSERT(separator.size() <= own.size() + border.size());
        for (const slot_id s : separator)
            m_shared_by[s] = piece;
        for (const id_span part : {own, border})
            for (const slot_id s : part)
                if (m_shared_by[s] != piece)
                    m_pieces.bags.ids.push_back(whole.member(s));
        for (const slot_id s : separator)
            m_pieces.bags.ids.push_back(whole.member(s));
        m_pieces.close_bag(own.size() + border.size() - separator.size(), parent);
    }

    /// The old suspects in a piece will do as its suspects. So will C alone, because N(C) is now a
    /// clique. Takes whichever are fewer.
    void add_suspects(const bag_torso<>& whole, bag_id piece, id_span own, slot_id u)
    {
        const std::size_t start = m_suspects.ids.size();
        for (const vertex_id v : m_pieces.bag(piece))
            if (whole.is_suspect(whole.slot(v)) && whole.slot(v) != u)
                m_suspects.ids.push_back(v);
        if (piece != core && own.size() <= m_suspects.ids.size() - start)
        {
            // A component of one member is next to all of N(C), so nothing is missing.
            m_suspects.ids.resize(start);
            if (own.size() > 1)
                for (const slot_id s : own)
                    m_suspects.ids.push_back(whole.member(s));
        }
        m_suspects.close_row();
    }

    /// Disjoint sets of the members outside the core; `none` inside it.
    std::vector<slot_id> m_links;
    bag_id m_piece_count = 0;
    /// The piece of each slot, and of each separator.
    std::vector<bag_id> m_member_pieces;
    std::vector<bag_id> m_separator_pieces;
    /// By slot: the last piece that had it in its separator.
    std::vector<bag_id> m_shared_by;
    /// The slots of the separator that the whole bag had.
    std::vector<slot_id> m_outer_separator;
    bag_forest m_pieces;
    id_rows m_suspects;
};

using torso_split = basic_torso_split<>;

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_TORSO_SPLIT_HPP
