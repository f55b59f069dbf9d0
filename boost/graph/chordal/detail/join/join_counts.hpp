// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_JOIN_JOIN_COUNTS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_JOIN_JOIN_COUNTS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/forest/bag_forest.hpp>
#include <boost/graph/chordal/detail/join/separator_groups.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Each two bags in different groups of one separator are one edge, and no edge has two separators.
template <class = void>
std::uint64_t union_join_edge_count(const bag_forest& forest, const event_sink& events)
{
    const separator_groups groups(forest, events);
    std::uint64_t count = 0;
    for (separator_id s = 0; s < groups.size(); ++s)
    {
        std::uint64_t earlier_bags = 0;
        for (const std::uint32_t size : groups.group_sizes(s))
        {
            count += earlier_bags * size;
            earlier_bags += size;
        }
    }
    return count;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(union_join_edge_count<>);

/// The number of join forests, as the exponent of each base. Each separator links its k groups into
/// a tree whatever the others do, in (sum of sizes)^(k - 2) * (product of sizes) ways, by Cayley's
/// formula with weights.
template <class = void>
std::vector<std::uint64_t> join_tree_exponents(const bag_forest& forest, const event_sink& events)
{
    const separator_groups groups(forest, events);
    std::vector<std::uint64_t> exponents(std::size_t{forest.size()} + 1, 0);
    for (separator_id s = 0; s < groups.size(); ++s)
    {
        std::size_t bags = 0;
        for (const std::uint32_t size : groups.group_sizes(s))
        {
            ++exponents[size];
            bags += size;
        }
        BOOST_ASSERT(groups.group_sizes(s).size() >= 2 && bags <= forest.size());
        exponents[bags] += groups.group_sizes(s).size() - 2;
    }
    return exponents;
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(join_tree_exponents<>);

/// Arithmetic on positive numbers that throws `std::overflow_error` rather than wrap.
template <class Integer>
class checked_products
{
public:
    /// Every partial result divides the whole, so none overflows unless the whole does.
    static Integer of_powers(const std::vector<std::uint64_t>& exponents)
    {
        std::vector<Integer> factors;
        for (std::size_t base = 2; base < exponents.size(); ++base)
            if (exponents[base] != 0)
                factors.push_back(power(convert(base), exponents[base]));
        // Multiplying in pairs keeps the operands of an unbounded type alike in length.
        for (std::size_t gap = 1; gap < factors.size(); gap *= 2)
            for (std::size_t i = 0; i + gap < factors.size(); i += 2 * gap)
                factors[i] = times(factors[i], factors[i + gap]);
        return factors.empty() ? convert(1) : factors.front();
    }

private:
    using limits = std::numeric_limits<Integer>;

    [[noreturn]] static void refuse()
    {
        BOOST_THROW_EXCEPTION(std::overflow_error("The number of join trees does not fit in the "
                                                  "type. Use boost::multiprecision::cpp_int."));
    }

    static Integer convert(std::size_t number)
    {
        constexpr int bits = limits::is_integer && limits::digits < 32 ? limits::digits : 32;
        if (limits::is_bounded && (std::uint64_t{number} >> bits) != 0)
            refuse();
        return static_cast<Integer>(number);
    }

    static Integer times(const Integer& a, const Integer& b)
    {
        if (limits::is_bounded && a > (limits::max)() / b)
            refuse();
        return static_cast<Integer>(a * b);
    }

    static Integer power(const Integer& base, std::uint64_t exponent)
    {
        std::uint64_t bit = 1;
        while (bit <= exponent / 2)
            bit *= 2;
        Integer result = base;
        while ((bit /= 2) != 0)
        {
            result = times(result, result);
            if ((exponent & bit) != 0)
                result = times(result, base);
        }
        return result;
    }
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_JOIN_JOIN_COUNTS_HPP
