// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TYPES_TABLE_SIZE_COST_HPP
#define BOOST_GRAPH_CHORDAL_TYPES_TABLE_SIZE_COST_HPP

#include <boost/graph/chordal/detail/search/objectives/whole_number.hpp>

#include <cstdint>
#include <iosfwd>
#include <string>
#include <utility>

namespace boost
{

/// A table size or a count of operations, of any magnitude. Two of them compare exactly.
class table_size_cost
{
public:
    table_size_cost() = default;
    explicit table_size_cost(std::uint64_t size) : m_size(size) { }
    explicit table_size_cost(chordal_detail::whole_number size) : m_size(std::move(size)) { }

    /// Exact below 2^53, and infinite beyond the range of `double`.
    // NOLINTNEXTLINE(google-explicit-constructor): a visitor may take each cost as a `double`.
    operator double() const { return m_size.to_double(); }

    /// Every decimal digit.
    std::string str() const { return m_size.str(); }
    /// Every digit of a number below 10^15, and three of a larger one, as in 1.05e+18.
    std::string brief() const { return m_size.brief(); }
    /// The binary logarithm, which is finite for every number but 0.
    double log2() const { return m_size.log2(); }

    friend bool operator==(const table_size_cost& a, const table_size_cost& b)
    {
        return a.m_size == b.m_size;
    }
    friend bool operator<(const table_size_cost& a, const table_size_cost& b)
    {
        return a.m_size < b.m_size;
    }
    friend bool operator!=(const table_size_cost& a, const table_size_cost& b) { return !(a == b); }
    friend bool operator>(const table_size_cost& a, const table_size_cost& b) { return b < a; }
    friend bool operator<=(const table_size_cost& a, const table_size_cost& b) { return !(b < a); }
    friend bool operator>=(const table_size_cost& a, const table_size_cost& b) { return !(a < b); }

    template <class Traits>
    friend std::basic_ostream<char, Traits>& operator<<(
        std::basic_ostream<char, Traits>& out, const table_size_cost& size)
    {
        return out << size.str();
    }

private:
    chordal_detail::whole_number m_size;
};

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_TYPES_TABLE_SIZE_COST_HPP
