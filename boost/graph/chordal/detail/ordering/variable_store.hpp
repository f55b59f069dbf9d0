// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_VARIABLE_STORE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_VARIABLE_STORE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/graph_core.hpp>
#include <boost/graph/chordal/detail/core/hash_table.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/core/twins.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A set of twins that are not yet eliminated: adjacent vertices with the same other neighbours.
struct quotient_variable
{
    /// The values of `fate` before the variable is a pivot.
    static constexpr bag_id free_to_go = none;
    static constexpr bag_id held_back = none - 1;

    /// Its list holds variables, then elements. Both parts are sorted, and it never grows.
    std::size_t start;
    vertex_id variable_count;
    vertex_id length;
    /// An upper bound on the number of vertices next to it.
    vertex_id degree;
    /// The number of vertices that it stands for; 0 once it has merged or gone with a pivot.
    vertex_id weight;
    /// What the steps since its last scan have paid. The list is stale unless this is 0.
    vertex_id credit;
    /// `free_to_go`, `held_back`, or the element that it made as a pivot.
    bag_id fate;
};

/// The variables of a quotient graph, numbered as the vertices of the core, with their lists.
template <class = void>
class variable_store
{
public:
    using variable = quotient_variable;

    /// `stages` is as `elimination_stages::numbers`.
    variable_store(
        const graph_core& core, std::vector<vertex_id> lists, id_span held, id_span stages)
        : m_lists(std::move(lists)), m_stages(stages)
    {
        m_variables.reserve(core.vertices.size());
        m_members.reserve(core.vertices.size());
        std::size_t start = 0;
        for (vertex_id v = 0; v < core.vertices.size(); ++v)
        {
            const vertex_id degree = core.degrees[v];
            m_variables.push_back({start, degree, degree, degree, 1, 0, variable::free_to_go});
            m_members.push_back({core.vertices[v], v});
            start += degree;
        }
        for (const vertex_id vertex : held)
            m_variables[variable_of(vertex)].fate = variable::held_back;
    }

    /// Variables that have only elements: `elements_of` lists those of each, in increasing order.
    explicit variable_store(id_rows elements_of)
    {
        m_variables.reserve(elements_of.size());
        m_members.reserve(elements_of.size());
        for (vertex_id v = 0; v < elements_of.size(); ++v)
        {
            m_variables.push_back({elements_of.start(v), 0, to_id(elements_of[v].size()),
                to_id(elements_of.size()), 1, 0, variable::free_to_go});
            m_members.push_back({v, v});
        }
        m_lists = std::move(elements_of.ids);
    }

    void set_weights(id_span weights)
    {
        for (vertex_id v = 0; v < weights.size(); ++v)
        {
            m_variables[v].weight = weights[v];
            m_variables[v].degree = 0;
            for (const vertex_id w : variables_next_to(m_variables[v]))
                m_variables[v].degree += weights[w];
        }
    }

    vertex_id size() const { return to_id(m_variables.size()); }
    variable& operator[](vertex_id v) { return m_variables[v]; }
    vertex_id* list(const variable& v) { return m_lists.data() + v.start; }
    /// One of the vertices of `v`, by its id in the whole graph.
    vertex_id vertex_of(vertex_id v) const { return m_members[v].vertex; }
    const void* members_address(vertex_id v) const { return &m_members[v]; }

    id_span variables_next_to(const variable& v) const
    {
        return {m_lists.data() + v.start, m_lists.data() + v.start + v.variable_count};
    }

    id_span elements_next_to(const variable& v) const
    {
        return {m_lists.data() + v.start + v.variable_count, m_lists.data() + v.start + v.length};
    }

    /// The variable that began as `vertex`, an id of the whole graph.
    vertex_id variable_of(vertex_id vertex) const
    {
        if (vertex < size() && m_members[vertex].vertex == vertex)
            return vertex;
        const ring_entry* const found = std::partition_point(m_members.begin(), m_members.end(),
            [vertex](const ring_entry& entry) { return entry.vertex < vertex; });
        BOOST_ASSERT(found != m_members.end() && found->vertex == vertex);
        return static_cast<vertex_id>(found - m_members.begin());
    }

    /// `v`'s own vertex is first. After it, each that stood for others follows those.
    void append_members(vertex_id v, std::vector<vertex_id>& out) const
    {
        vertex_id member = v;
        do
        {
            out.push_back(m_members[member].vertex);
            member = m_members[member].next;
        } while (member != v);
    }

    /// Begins a search for twins among at most `count` variables of one front. A sparse table is
    /// quicker, since most searches then end at the first slot.
    void clear_signatures(std::size_t count) { m_signatures.reset(2 * count); }

    /// Merges `v` into an earlier variable of this search with the same list, if there is one.
    void merge_or_record(vertex_id v, std::uint32_t list_hash)
    {
        const variable& member = m_variables[v];
        if (member.fate == variable::held_back)
        {
            if (m_stages.empty())
                return;
            list_hash += to_id(scrambled(stage_of(v)));
        }
        const vertex_id owner = m_signatures.find_or_add(list_hash, v,
            [&](vertex_id w)
            {
                const variable& twin = m_variables[w];
                return twin.length == member.length && twin.variable_count == member.variable_count
                    && may_merge(v, w)
                    && std::equal(list(member), list(member) + member.length, list(twin));
            });
        if (owner != v)
            merge(v, owner);
    }

    /// Merges the twins that the graph has before any elimination. Their entries stay in the lists
    /// of others, which drop them at the next scan.
    void merge_first_twins(work_meter& meter)
    {
        for_each_twin(
            size(), [this](vertex_id v) { return variables_next_to(m_variables[v]); },
            [this](vertex_id v, vertex_id w) { return may_merge(v, w); },
            [this](vertex_id v, vertex_id leader)
            {
                m_variables[leader].degree -= m_variables[v].weight;
                merge(v, leader);
            },
            meter);
    }

    /// The same where the lists hold only elements. Variables that are in none are not adjacent.
    void merge_equal_lists()
    {
        clear_signatures(size());
        for (vertex_id v = 0; v < size(); ++v)
            if (m_variables[v].length != 0)
                merge_or_record(v, to_id(hash_of_set(elements_next_to(m_variables[v]))));
    }

    /// For new lists, to which the caller has pointed every variable that is left.
    void replace_lists(std::vector<vertex_id> lists) { m_lists = std::move(lists); }

private:
    /// The vertices of each variable are linked in a ring.
    struct ring_entry
    {
        vertex_id vertex;
        vertex_id next;
    };

    vertex_id stage_of(vertex_id v) const { return m_stages[vertex_of(v)]; }

    bool may_merge(vertex_id v, vertex_id w) const
    {
        return m_variables[v].fate == m_variables[w].fate
            && (m_variables[v].fate == variable::free_to_go
                || (!m_stages.empty() && stage_of(v) == stage_of(w)));
    }

    void merge(vertex_id v, vertex_id owner)
    {
        BOOST_ASSERT(m_variables[v].weight != 0 && m_variables[owner].weight != 0);
        m_variables[owner].weight += std::exchange(m_variables[v].weight, 0U);
        std::swap(m_members[v].next, m_members[owner].next);
    }

    record_vector<variable> m_variables;
    std::vector<vertex_id> m_lists;
    record_vector<ring_entry> m_members;
    id_span m_stages;
    hash_index m_signatures;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_VARIABLE_STORE_HPP
