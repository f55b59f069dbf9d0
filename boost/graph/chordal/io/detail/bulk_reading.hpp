// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_BULK_READING_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_BULK_READING_HPP

#include <boost/endian/conversion.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

// What decides how fast a large file is read: page faults and digits.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Reserves room in a string or a vector. The first touch of each fresh page of a large buffer
/// costs more than parsing what goes there, so on Linux this asks for huge pages.
template <class Container>
void reserve_in_bulk(Container& container, std::size_t count)
{
    container.reserve(count);
#ifdef MADV_HUGEPAGE
    constexpr std::size_t huge_page = std::size_t{1} << 21U;
    void* first = const_cast<typename Container::value_type*>(container.data());
    std::size_t size = count * sizeof(typename Container::value_type);
    if (std::align(huge_page, 2 * huge_page, first, size) != nullptr)
        madvise(first, size - size % huge_page, MADV_HUGEPAGE);
#endif
}

/// A vector that takes its first room in that way.
template <class Value>
struct bulk_vector : std::vector<Value>
{
    bulk_vector() = default;
    explicit bulk_vector(std::size_t count)
    {
        reserve_in_bulk(*this, count);
        this->resize(count);
    }
};

/// So many bytes are enough for two short numbers, and for the reads that look past them.
constexpr std::size_t short_pair_room = 16;

struct short_number
{
    std::uint32_t value;
    /// From 1 to 7, or 0 where there is no digit or there are more.
    std::size_t length;
};

/// Converts the digits at `at` all at once, with no branch on their number. Reads eight bytes.
inline short_number scan_short_number(const char* at)
{
    constexpr std::uint64_t each_byte = 0x0101010101010101U;
    std::uint64_t digits =
        endian::load_little_u64(reinterpret_cast<const unsigned char*>(at)) ^ '0' * each_byte;
    // The top bit of each byte that is now above 9. A carry only spoils later bytes.
    const std::uint64_t others = ((digits + 0x76 * each_byte) | digits) & 0x80 * each_byte;
    if (others == 0 || (others & 0x80U) != 0)
        return {0, 0};
#ifdef __GNUC__
    const auto length = static_cast<std::size_t>(__builtin_ctzll(others)) / 8;
#else
    const auto length = static_cast<std::size_t>(
        ((others - 1) >> 7U & ~others >> 7U & each_byte) * each_byte >> 56U);
#endif
    // Pad with leading zeros, then join neighbours into numbers of two, four and eight digits.
    digits <<= 64 - 8 * length;
    digits = (digits * 10 + (digits >> 8U)) & 0x00FF00FF00FF00FFU;
    digits = (digits * 100 + (digits >> 16U)) & 0x0000FFFF0000FFFFU;
    return {static_cast<std::uint32_t>(digits * 10000 + (digits >> 32U)), length};
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_BULK_READING_HPP
