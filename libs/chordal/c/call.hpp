// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// What every function of the C library does on the way in and on the way out.

#ifndef BOOST_GRAPH_CHORDAL_C_CALL_HPP
#define BOOST_GRAPH_CHORDAL_C_CALL_HPP

#include "../front/methods.hpp"
#include "../front/pattern.hpp"
#include "../front/watcher.hpp"

#include <boost/graph/chordal.h>
#include <boost/graph/chordal.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

namespace chordal_c
{

using chordal_front::pattern;
using chordal_front::vertex;

/// Keeps the message of the exception that is being handled, and gives its status.
int status_of_exception();

/// Throws if a pointer through which `count` values pass is null.
void require_pointer(const void* pointer, std::size_t count, const char* name);

/// The options of one call, in the library's terms.
class call
{
public:
    explicit call(const bgc_options* given);
    call(const call&) = delete;
    call& operator=(const call&) = delete;

    int base() const { return m_options.base; }
    chordal_front::order_method method() const;
    const boost::triangulation_limits& limits() const { return m_limits; }
    chordal_front::watcher::parameters params() { return m_watcher.params(m_options.memory_limit); }

    /// Empty if `weights` is null.
    template <class Index>
    chordal_front::weight_list read_weights(const Index* weights, std::size_t n) const
    {
        if (weights == nullptr)
            return {};
        for (std::size_t v = 0; v < n; ++v)
            if (weights[v] < 1)
                throw std::invalid_argument("Vertex " + std::to_string(v + unsigned_base())
                    + " has the weight " + std::to_string(weights[v])
                    + ", but each must be at least 1.");
        return {weights, weights + n};
    }

    /// The library checks that it is a permutation.
    template <class Index>
    std::vector<vertex> read_order(const Index* order, std::size_t n) const
    {
        require_pointer(order, n, "order");
        std::vector<vertex> from_zero(n);
        for (std::size_t i = 0; i < n; ++i)
            from_zero[i] = static_cast<vertex>(order[i]) - unsigned_base();
        return from_zero;
    }

    /// Writes numbers from 0 in the caller's base, unless `out` is null. The library's "none" is
    /// -1 as a signed number, and so becomes the caller's.
    template <class Index>
    void write_numbers(const std::vector<std::size_t>& numbers, Index* out) const
    {
        if (out != nullptr)
            for (const std::size_t number : numbers)
                *out++ = static_cast<Index>(static_cast<std::ptrdiff_t>(number) + base());
    }

private:
    std::size_t unsigned_base() const { return static_cast<std::size_t>(base()); }

    bgc_options m_options;
    boost::triangulation_limits m_limits;
    chordal_front::watcher m_watcher;
};

/// Runs `work(call)`, which must write no output until nothing more can fail.
template <class Work>
int guarded(const bgc_options* options, Work work)
{
    try
    {
        call current(options);
        work(current);
        return BGC_OK;
    }
    catch (...)
    {
        return status_of_exception();
    }
}

/// The same, as `work(call, pattern)`.
template <class Index, class Work>
int on_pattern(Index rows, Index columns, const Index* offsets, const Index* indices,
    const bgc_options* options, Work work)
{
    return guarded(options,
        [&](call& current)
        { work(current, pattern(rows, columns, offsets, indices, current.base())); });
}

/// Throws unless `number` is a `bgc_objective` that names a search.
chordal_front::objective objective_of(int number);

} // namespace chordal_c

#endif // BOOST_GRAPH_CHORDAL_C_CALL_HPP
