// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_LABEL_TABLE_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_LABEL_TABLE_HPP

#include <boost/graph/chordal/detail/core/hash_table.hpp>
#include <boost/graph/chordal/io/detail/line_scanner.hpp>
#include <boost/utility/string_view.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

constexpr file_vertex no_file_vertex = (std::numeric_limits<file_vertex>::max)();

/// Whether `label` is the one usual spelling of a number, so that the number can stand for it.
inline bool is_plain_number(string_view label)
{
    return is_count(label) && (label[0] != '0' || label.size() == 1);
}

/// For a table of labels that have been checked already, or that are only looked at.
inline read_options without_label_limits()
{
    read_options options;
    options.max_vertices = options.max_label_length = UINT64_MAX;
    return options;
}

/// Numbers labels in order of first appearance. Most files use small numbers, which index an
/// array. All other labels are hashed.
class label_table
{
public:
    /// The size of the text bounds that array, so that one large number takes no memory.
    label_table(std::size_t text_size, const read_options& options)
        : m_options(&options), m_number_bound(text_size / 2 + 1024)
    {
    }

    const label_list& labels() const { return m_labels; }

    label_list release() { return std::move(m_labels); }

    file_vertex find(string_view label) const
    {
        if (!is_small_number(label))
        {
            const slot sought{key_of(label), 0};
            const slot* const found =
                m_slots.find(sought.hash(), holder_of{&m_labels, label, sought.key});
            return found == nullptr ? no_file_vertex : found->vertex;
        }
        const auto number = static_cast<std::size_t>(to_count(label));
        return number < m_by_number.size() ? m_by_number[number] : no_file_vertex;
    }

    bool contains(string_view label) const { return find(label) != no_file_vertex; }

    file_vertex insert(string_view label, std::size_t line)
    {
        return is_small_number(label) ? insert_number(to_count(label), label, line)
                                      : insert_word(label, key_of(label), line);
    }

    /// For a `label` that is no small number, with the `key` that prefetch gave.
    file_vertex insert_word(string_view label, std::uint64_t key, std::size_t line)
    {
        const slot fresh{key, static_cast<file_vertex>(m_labels.size())};
        const file_vertex v =
            m_slots.find_or_add(fresh, holder_of{&m_labels, label, fresh.key}).vertex;
        return v == fresh.vertex ? add(label, line) : v;
    }

    /// Starts to load what insert(label) will look at, and returns the key of `label`.
    std::uint64_t prefetch(string_view label) const
    {
        const std::uint64_t key = key_of(label);
        m_slots.expect(scrambled(key));
        return key;
    }

    /// For a caller that knows `label` to be the plain spelling of `number`.
    file_vertex insert_known(std::uint64_t number, string_view label, std::size_t line)
    {
        if (number < m_by_number.size())
        {
            const file_vertex known = m_by_number[static_cast<std::size_t>(number)];
            if (known != no_file_vertex)
                return known;
        }
        return insert(label, line);
    }

private:
    static constexpr std::uint64_t odd_multiplier = 0x9E3779B97F4A7C15U;

    struct slot
    {
        std::uint64_t key = 0;
        file_vertex vertex = no_file_vertex;

        bool is_free() const { return vertex == no_file_vertex; }
        std::size_t hash() const { return scrambled(key); }
    };

    /// Tells the slot that holds `label`.
    struct holder_of
    {
        const label_list* labels;
        string_view label;
        std::uint64_t key;

        bool operator()(const slot& place) const
        {
            return place.key == key
                && (label.size() < sizeof key || labels->equals(place.vertex, label));
        }
    };

    bool is_small_number(string_view label) const
    {
        return is_plain_number(label) && to_count(label) < m_number_bound;
    }

    /// A short label is its own key, which spares the comparison and its two cache misses. A long
    /// one has a hash with the top bit set.
    static std::uint64_t key_of(string_view label)
    {
        std::uint64_t key = label.size();
        if (label.size() < sizeof key)
        {
            for (const char c : label)
                key = key << 8U | byte_of(c);
            return key;
        }
        for (const char c : label)
            key = (key ^ byte_of(c)) * odd_multiplier;
        return key | std::uint64_t{1} << 63U;
    }

    file_vertex insert_number(std::uint64_t number, string_view label, std::size_t line)
    {
        const auto index = static_cast<std::size_t>(number);
        if (index >= m_by_number.size())
            m_by_number.resize(index + 1, no_file_vertex);
        if (m_by_number[index] == no_file_vertex)
            m_by_number[index] = add(label, line);
        return m_by_number[index];
    }

    file_vertex add(string_view label, std::size_t line)
    {
        check_label_length(label.size(), line, *m_options);
        check_vertex_count(m_labels.size() + 1, line, *m_options);
        m_labels.push_back(label);
        return static_cast<file_vertex>(m_labels.size() - 1);
    }

    const read_options* m_options;
    std::uint64_t m_number_bound;
    label_list m_labels;
    std::vector<file_vertex> m_by_number;
    /// Huge pages save a tenth or more of the time to read a million names.
    hash_table<slot, bulk_vector<slot>> m_slots;
};

inline bool all_are_integers(const label_list& labels)
{
    for (std::size_t v = 0; v < labels.size(); ++v)
        if (!is_integer(labels[v]))
            return false;
    return true;
}

/// Drops repeated vertices from each hyperedge, keeping the order.
inline void remove_repeated_members(hypergraph_file& file)
{
    std::vector<bool> seen(file.labels.size());
    for (std::vector<file_vertex>& members : file.hyperedges)
    {
        std::size_t kept = 0;
        for (const file_vertex v : members)
        {
            if (!seen[v])
                members[kept++] = v;
            seen[v] = true;
        }
        members.resize(kept);
        for (const file_vertex v : members)
            seen[v] = false;
    }
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_LABEL_TABLE_HPP
