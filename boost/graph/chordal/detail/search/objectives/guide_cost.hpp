// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_GUIDE_COST_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_GUIDE_COST_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>

#include <algorithm>
#include <cstdint>

namespace boost
{
namespace chordal_detail
{

/// A real number that is not negative, and does not overflow. Whole numbers below 2^53 are exact.
class wide_real
{
public:
    wide_real() = default;
    explicit wide_real(double value) : m_fraction(value) { }

    /// `factor` is from 1 to 2^256.
    wide_real& operator*=(double factor)
    {
        m_fraction *= factor;
        return carry();
    }

    wide_real& operator+=(const wide_real& other)
    {
        const std::uint32_t exponent = (std::max)(m_exponent, other.m_exponent);
        m_fraction = scaled_to(exponent) + other.scaled_to(exponent);
        m_exponent = exponent;
        return carry();
    }

    /// This as a share of `whole`, which is not zero and not much less.
    double share_of(const wide_real& whole) const
    {
        const std::uint32_t exponent = (std::max)(m_exponent, whole.m_exponent);
        return scaled_to(exponent) / whole.scaled_to(exponent);
    }

    friend bool operator<(const wide_real& a, const wide_real& b)
    {
        return a.m_exponent != b.m_exponent ? a.m_exponent < b.m_exponent
                                            : a.m_fraction < b.m_fraction;
    }

private:
    static constexpr double radix = 1e100;

    wide_real& carry()
    {
        if (m_fraction >= radix)
        {
            m_fraction /= radix;
            ++m_exponent;
        }
        return *this;
    }

    double scaled_to(std::uint32_t exponent) const
    {
        return exponent == m_exponent    ? m_fraction
            : exponent == m_exponent + 1 ? m_fraction / radix
                                         : 0;
    }

    /// The number is `m_fraction * radix^m_exponent`. The fraction is below the radix, and at least
    /// 1 unless the exponent is 0.
    double m_fraction = 0;
    std::uint32_t m_exponent = 0;
};

/// What the search compares subtrees by: first the greatest `peak` of their bags, then the `sum`.
struct guide_cost
{
    vertex_id peak = 0;
    wide_real sum;

    guide_cost& operator+=(const guide_cost& other)
    {
        peak = (std::max)(peak, other.peak);
        sum += other.sum;
        return *this;
    }

    friend bool operator<(const guide_cost& a, const guide_cost& b)
    {
        return a.peak != b.peak ? a.peak < b.peak : a.sum < b.sum;
    }
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_GUIDE_COST_HPP
