// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MEMORY_CHECK_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MEMORY_CHECK_HPP

#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/system_limits.hpp>
#include <boost/graph/chordal/exception.hpp>
#include <boost/throw_exception.hpp>

#include <cstdint>

namespace boost
{
namespace chordal_detail
{

// Linux grants memory that it does not have, and kills the process that then uses it. So a large
// triangulation asks first. On other systems it relies on the allocation to fail.

/// Fewer ids than this are taken without asking the system.
constexpr std::uint64_t ids_worth_asking = std::uint64_t{1} << 23U;

/// How many ids there is memory for, if `needed` are wanted and `held` have theirs already.
template <class = void>
std::uint64_t ids_that_fit(memory_cap allowed, std::uint64_t needed, std::uint64_t held = 0)
{
    if (allowed.bytes != 0)
        return allowed.bytes / sizeof(vertex_id);
    if (needed < ids_worth_asking)
        return needed;
    return held + system_limits<>().available_memory() / sizeof(vertex_id);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(ids_that_fit<>);

/// Throws `triangulation_too_large` unless there is memory for `needed` ids, of which `held` have
/// theirs already.
template <class Unused = void>
void require_memory(memory_cap allowed, std::uint64_t needed, std::uint64_t held = 0)
{
    const std::uint64_t room = ids_that_fit<Unused>(allowed, needed, held);
    if (needed > room)
        BOOST_THROW_EXCEPTION(
            triangulation_too_large(needed * sizeof(vertex_id), room * sizeof(vertex_id)));
}

/// Watches storage whose final size is not known. An array that grows needs room for its copy.
template <class Unused = void>
class basic_growth_watch
{
public:
    /// `held` ids are there from the start.
    explicit basic_growth_watch(memory_cap allowed, std::uint64_t held = 0)
        : m_allowed(allowed), m_held(held)
    {
    }

    void add(std::uint64_t ids)
    {
        m_held += ids;
        if (m_held < m_next_check)
            return;
        m_next_check = m_held + m_held / 4;
        require_memory<Unused>(m_allowed, 2 * m_held, m_held);
    }

private:
    memory_cap m_allowed;
    std::uint64_t m_held;
    std::uint64_t m_next_check = m_allowed.bytes != 0 ? 0 : ids_worth_asking;
};

using growth_watch = basic_growth_watch<>;

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_TRIANGULATION_MEMORY_CHECK_HPP
