// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_SUSPECT_QUEUE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_SUSPECT_QUEUE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The bags whose torsos are still to be inspected, each with a list of suspects. The bag that was
/// cheapest when it came goes first, and of equal ones the least.
template <class = void>
class suspect_queue
{
public:
    bool empty() const { return m_heap.empty(); }
    bag_id top() const { return m_heap[0].bag; }

    /// Adds to the suspects of `b`.
    void push(bag_id b, std::size_t cost, id_span suspects)
    {
        if (suspects.empty())
            return;
        if (b >= m_lasts.size())
            m_lasts.resize(std::size_t{b} + 1, none);
        if (m_lasts[b] == none)
        {
            m_heap.push_back({to_id(cost), b});
            std::push_heap(m_heap.begin(), m_heap.end(), goes_later());
        }
        for (const vertex_id v : suspects)
        {
            const entry_id added = new_entry(v);
            const entry_id last = m_lasts[b];
            m_nexts[added] = last == none ? added : m_nexts[last];
            if (last != none)
                m_nexts[last] = added;
            m_lasts[b] = added;
        }
    }

    /// Removes the top bag, and lists its suspects in the order in which they came.
    void pop(std::vector<vertex_id>& suspects)
    {
        const entry_id last = m_lasts[top()];
        BOOST_ASSERT(last != none);
        const entry_id first = m_nexts[last];
        suspects.clear();
        for (entry_id entry = first; entry != last; entry = m_nexts[entry])
            suspects.push_back(m_vertices[entry]);
        suspects.push_back(m_vertices[last]);
        m_nexts[last] = m_free;
        m_free = first;
        m_lasts[top()] = none;
        std::pop_heap(m_heap.begin(), m_heap.end(), goes_later());
        m_heap.pop_back();
    }

private:
    using entry_id = std::uint32_t;

    struct waiting_bag
    {
        std::uint32_t cost;
        bag_id bag;
    };
    struct goes_later
    {
        bool operator()(waiting_bag a, waiting_bag b) const
        {
            return a.cost != b.cost ? a.cost > b.cost : a.bag > b.bag;
        }
    };

    entry_id new_entry(vertex_id v)
    {
        if (m_free == none)
        {
            require_id_range(m_vertices.size() + 1, "suspects of needless fill");
            m_free = to_id(m_vertices.size());
            m_vertices.push_back(v);
            m_nexts.push_back(none);
        }
        const entry_id entry = m_free;
        m_free = m_nexts[entry];
        m_vertices[entry] = v;
        return entry;
    }

    record_vector<waiting_bag> m_heap;
    /// By bag: the last entry of its ring, or `none` if it is not in the queue.
    std::vector<entry_id> m_lasts;
    // By entry. Those in no ring form a list from `m_free`.
    std::vector<vertex_id> m_vertices;
    std::vector<entry_id> m_nexts;
    entry_id m_free = none;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_SUSPECT_QUEUE_HPP
