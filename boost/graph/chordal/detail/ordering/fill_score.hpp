// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_FILL_SCORE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_FILL_SCORE_HPP

#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/record_vector.hpp>
#include <boost/graph/chordal/detail/ordering/degree_lists.hpp>
#include <boost/graph/chordal/detail/ordering/variable_store.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <type_traits>

namespace boost
{
namespace chordal_detail
{

/// The score of approximate minimum fill, after Rothberg and Eisenstat, "Node selection strategies
/// for bottom-up sparse matrix ordering", 1998. Eliminating a variable can add an edge for each
/// pair of its neighbours, but not for a pair within one of its elements, which are cliques.
///
/// Twins go together and share that fill, so it is divided by a power of their number. The power
/// 3/4 gives less fill, over meshes and networks together, than the plain mean or no division.
///
/// It is multiplied by the square root of the degree. The bound alone is short-sighted: on linear
/// programmes it feeds one large clique, a few edges at a time, for 1.3 to 1.7 times the operations
/// of minimum degree.
class fill_score
{
public:
    /// A mean needs the twins to be known from the start, and `lower_near` to keep it in check.
    using is_mean = std::true_type;

    /// Of the keys. Within a key the newest variable goes first, which keeps the work in one place.
    static constexpr unsigned step_bits = 4;
    static constexpr unsigned steps_per_doubling = 1U << step_bits;

    /// Gathered while a variable's list is scanned.
    struct tally
    {
        /// Pairs of neighbours in an older element, of which at least one is outside the front.
        std::uint64_t covered = 0;

        /// The element has `others` vertices beside the variable's own, `outside` of them outside
        /// the front. If there are none of those, `others` means nothing.
        void add_element(std::uint64_t outside, vertex_id others)
        {
            covered += outside * (2 * std::uint64_t{others} - outside - 1) / 2;
        }
    };

    explicit fill_score(vertex_id count, bool favours_untouched = true)
        : m_entries(count), m_in_clique(count), m_favours_untouched(favours_untouched)
    {
    }

    /// After a scan, which has found at most `outside` neighbours outside the front.
    void keep(vertex_id v, tally counted, std::uint64_t outside)
    {
        // A neighbour in many elements is counted in each, which might overflow the products.
        if (outside <= max_id_count)
            m_entries[v] = {counted.covered, static_cast<vertex_id>(outside), 0};
    }

    /// After the scans of a step that has eliminated so many vertices, and before its updates.
    void form_element(vertex_id /*pivot*/, vertex_id /*eliminated*/) { }

    /// Whether `v`, which would add no fill after `pivot`, goes at once.
    static bool may_follow(vertex_id /*v*/, vertex_id /*pivot*/) { return true; }

    /// `v` has at most `degree` neighbours, `in_front` of them in the newest element.
    void update(vertex_id v, vertex_id degree, vertex_id in_front, vertex_id weight)
    {
        entry& own = m_entries[v];
        std::uint64_t fill = pair_count(degree) - pair_count(in_front);
        if (own.outside != none)
        {
            const std::uint64_t outside = own.outside;
            fill = (std::min)(fill, pair_count(outside) + outside * in_front - own.pairs);
        }
        // Nothing is known yet of the edges among its neighbours, so the bound is at its loosest.
        if (in_front == 0 && m_favours_untouched)
            fill -= fill / 3;
        m_earned += 8 * std::uint64_t{own.key == none ? degree : 1};
        own = {fill, none, bucket_of(fill, degree, weight)};
    }

    /// A variable is scored only when it is in the front, so it misses that a step nearby has made
    /// its neighbours a clique. A heavy pivot could then win by its mean, and join all the rows of
    /// a dense block that would have gone with no fill. So before it goes, this rescores its
    /// neighbours by `clique`, its newest element, and calls `lowered(v)` for each that gains.
    template <class Unused, class Lowered>
    void lower_near(
        vertex_id pivot, id_span clique, variable_store<Unused>& variables, Lowered lowered)
    {
        if (m_spent > m_earned)
            return;
        m_spent += clique.size() + variables[pivot].variable_count;
        m_in_clique.assign(clique);
        for (const vertex_id v : variables.variables_next_to(variables[pivot]))
        {
            const quotient_variable& next = variables[v];
            if (next.weight == 0 || next.fate != quotient_variable::free_to_go || next.credit != 0)
                continue;
            m_spent += next.variable_count;
            std::uint64_t within = 0;
            for (const vertex_id w : variables.variables_next_to(next))
                within += m_in_clique.contains(w) ? variables[w].weight : 0;
            const std::uint64_t fill = m_entries[v].pairs;
            const vertex_id bucket =
                bucket_of(fill - (std::min)(fill, pair_count(within)), next.degree, next.weight);
            if (bucket < m_entries[v].key)
            {
                m_entries[v].key = bucket;
                lowered(v);
            }
        }
    }

    /// The variable's bucket in the queue.
    vertex_id key(vertex_id v, vertex_id /*degree*/) const { return m_entries[v].key; }

private:
    struct entry
    {
        /// After `keep`, those that are covered; after `update`, those that may be missing.
        std::uint64_t pairs = 0;
        /// `none` unless the list was scanned in this step.
        vertex_id outside = none;
        /// `none` before the first update.
        vertex_id key = none;
    };

    static vertex_id bucket_of(std::uint64_t fill, vertex_id degree, vertex_id weight)
    {
        auto squared_factor = static_cast<float>(degree + 1);
        if (weight > 1)
            squared_factor /= static_cast<float>(weight) * std::sqrt(static_cast<float>(weight));
        const float score =
            static_cast<float>(static_cast<std::int64_t>(fill)) * std::sqrt(squared_factor);
        return fill == 0 ? 0 : 1 + logarithmic_bucket(score + 1, step_bits);
    }

    record_vector<entry> m_entries;
    id_set m_in_clique;
    bool m_favours_untouched;
    /// The edges and the updates pay for `lower_near`, so that it never dominates the time.
    std::uint64_t m_earned = 0;
    std::uint64_t m_spent = 0;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_FILL_SCORE_HPP
