// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_SET_FAMILY_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_SET_FAMILY_HPP

#include <boost/graph/chordal/detail/core/hash_table.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>

#include <algorithm>
#include <cstddef>

namespace boost
{
namespace chordal_detail
{

/// Distinct sets of ids, as sorted rows in the order in which they came.
template <class = void>
class set_family
{
public:
    explicit set_family(std::size_t id_count) : m_offered(id_count) { }

    const id_rows& sets() const { return m_sets; }

    /// Tells whether the set is new. One that is not costs no sorting.
    bool insert(id_span members)
    {
        require_id_range(m_sets.size() + 1, "sets");
        m_offered.assign(members);
        const std::uint32_t row = m_index.find_or_add(hash_of_set(members), to_id(m_sets.size()),
            [&](std::uint32_t known) {
                return m_sets[known].size() == members.size()
                    && m_offered.contains_all(m_sets[known]);
            });
        if (row != m_sets.size())
            return false;
        m_sets.push_back(members);
        std::sort(m_sets.ids.data() + m_sets.start(row), m_sets.ids.data() + m_sets.ids.size());
        return true;
    }

private:
    id_rows m_sets;
    hash_index m_index;
    id_set m_offered;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_SET_FAMILY_HPP
