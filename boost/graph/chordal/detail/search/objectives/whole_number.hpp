// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_WHOLE_NUMBER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_WHOLE_NUMBER_HPP

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// A whole number of any size, with the few operations that a sum of products needs. It stands in
/// for Boost.Multiprecision, which takes longer to compile than the whole search.
class whole_number
{
public:
    whole_number() = default;
    explicit whole_number(std::uint64_t value) { assign(value); }

    void assign(std::uint64_t value)
    {
        m_digits.clear();
        for (; value != 0; value >>= digit_bits)
            m_digits.push_back(static_cast<digit>(value));
    }

    whole_number& operator+=(const whole_number& other)
    {
        if (m_digits.size() < other.m_digits.size())
            m_digits.resize(other.m_digits.size());
        std::uint64_t carry = 0;
        for (std::size_t i = 0; i < m_digits.size() && (carry != 0 || i < other.m_digits.size());
             ++i)
        {
            carry +=
                std::uint64_t{m_digits[i]} + (i < other.m_digits.size() ? other.m_digits[i] : 0);
            m_digits[i] = static_cast<digit>(carry);
            carry >>= digit_bits;
        }
        if (carry != 0)
            m_digits.push_back(1);
        return *this;
    }

    /// `factor` is not zero.
    whole_number& operator*=(std::uint64_t factor)
    {
        BOOST_ASSERT(factor != 0);
        const std::uint64_t low = static_cast<digit>(factor);
        const std::uint64_t high = factor >> digit_bits;
        std::uint64_t carry = 0;
        for (digit& place : m_digits)
        {
            // The carry stays below the factor, so neither sum overflows.
            const std::uint64_t lower = place * low + static_cast<digit>(carry);
            carry = place * high + (carry >> digit_bits) + (lower >> digit_bits);
            place = static_cast<digit>(lower);
        }
        for (; carry != 0; carry >>= digit_bits)
            m_digits.push_back(static_cast<digit>(carry));
        return *this;
    }

    /// The number, or 2^64 - 1 if that is less.
    std::uint64_t saturated() const
    {
        std::uint64_t value = 0;
        for (std::size_t i = m_digits.size(); i-- > 0;)
            value = value << digit_bits | m_digits[i];
        return m_digits.size() > 2 ? ~std::uint64_t{0} : value;
    }

    /// Exact below 2^53, and infinite beyond the range of `double`.
    double to_double() const
    {
        double value = 0;
        for (std::size_t i = m_digits.size(); i-- > 0;)
            value = value * 4294967296.0 + m_digits[i];
        return value;
    }

    /// The binary logarithm, which is finite for every number but 0.
    double log2() const
    {
        const std::size_t dropped = m_digits.size() - (std::min)(m_digits.size(), std::size_t{3});
        double leading = 0;
        for (std::size_t i = m_digits.size(); i-- > dropped;)
            leading = leading * 4294967296.0 + m_digits[i];
        return std::log2(leading) + static_cast<double>(digit_bits * dropped);
    }

    /// Every digit of a number below 10^15, and three of a larger one, as in 1.05e+18.
    std::string brief() const
    {
        if (to_double() < 1e15)
            return str();
        const double decimal_log = log2() * std::log10(2.0);
        const double exponent = std::floor(decimal_log);
        // Rounding up gives a fourth digit.
        const std::string digits =
            std::to_string(std::lround(std::pow(10.0, decimal_log - exponent + 2)));
        return digits.substr(0, 1) + "." + digits.substr(1, 2) + "e+"
            + std::to_string(static_cast<std::size_t>(exponent) + digits.size() - 3);
    }

    /// Every decimal digit.
    std::string str() const
    {
        constexpr digit billion = 1000000000;
        std::string text;
        for (std::vector<digit> left = m_digits; !left.empty();)
        {
            std::uint64_t rest = 0;
            for (std::size_t i = left.size(); i-- > 0; rest %= billion)
            {
                rest = rest << digit_bits | left[i];
                left[i] = static_cast<digit>(rest / billion);
            }
            if (left.back() == 0)
                left.pop_back();
            for (int place = 0; place < 9 && (rest != 0 || !left.empty()); ++place, rest /= 10)
                text.push_back(static_cast<char>('0' + rest % 10));
        }
        return text.empty() ? "0" : std::string(text.rbegin(), text.rend());
    }

    /// The digits in base 16, the most significant first.
    std::vector<unsigned char> hexadecimal_digits() const
    {
        std::vector<unsigned char> result;
        for (std::size_t bit = digit_bits * m_digits.size(); bit > 0;)
        {
            bit -= 4;
            result.push_back(m_digits[bit / digit_bits] >> bit % digit_bits & 15U);
        }
        return result;
    }

    friend bool operator==(const whole_number& a, const whole_number& b)
    {
        return a.m_digits == b.m_digits;
    }
    friend bool operator<(const whole_number& a, const whole_number& b)
    {
        if (a.m_digits.size() != b.m_digits.size())
            return a.m_digits.size() < b.m_digits.size();
        return std::lexicographical_compare(
            a.m_digits.rbegin(), a.m_digits.rend(), b.m_digits.rbegin(), b.m_digits.rend());
    }
    friend bool operator<=(const whole_number& a, const whole_number& b) { return !(b < a); }

private:
    using digit = std::uint32_t;
    static constexpr unsigned digit_bits = 32;

    /// In base 2^32, the least significant first. The last is not zero.
    std::vector<digit> m_digits;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_SEARCH_OBJECTIVES_WHOLE_NUMBER_HPP
