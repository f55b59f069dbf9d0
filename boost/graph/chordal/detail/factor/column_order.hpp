// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_COLUMN_ORDER_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_COLUMN_ORDER_HPP

#include <boost/graph/chordal/detail/core/compact_graph.hpp>
#include <boost/graph/chordal/detail/core/compiled_once.hpp>
#include <boost/graph/chordal/detail/core/events.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/stop_signal.hpp>
#include <boost/graph/chordal/detail/core/subgraph.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/factor/column_counts.hpp>
#include <boost/graph/chordal/detail/factor/entry.hpp>
#include <boost/graph/chordal/detail/factor/solver_order.hpp>
#include <boost/graph/chordal/detail/ordering/clique_order.hpp>
#include <boost/graph/chordal/detail/ordering/fill_score.hpp>
#include <boost/graph/chordal/detail/ordering/minimum_degree.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// The rows of A as the cliques of A'A.
struct row_cliques
{
    /// The rows with two columns or more, without repeats and without the dense columns.
    id_rows short_rows;
    /// Those with more than 10 sqrt(n) columns. A step that meets one costs its whole length.
    id_rows long_rows;
    /// Columns in more than 10 sqrt(n) rows, and in ten times as many as the mean. They would be in
    /// nearly every front, and go last, the densest at the end.
    std::vector<vertex_id> dense_columns;
};

template <class = void>
row_cliques split_rows(const column_pattern& pattern)
{
    const id_rows& columns = pattern.columns;
    const auto longest =
        static_cast<std::size_t>(10 * std::sqrt(static_cast<double>(columns.size())));
    const std::size_t tallest = (std::max)(longest, 10 * columns.ids.size() / (columns.size() + 1));
    row_cliques cliques;
    for (vertex_id column = 0; column < columns.size(); ++column)
        if (columns[column].size() > tallest)
            cliques.dense_columns.push_back(column);
    std::stable_sort(cliques.dense_columns.begin(), cliques.dense_columns.end(),
        [&](vertex_id a, vertex_id b) { return columns[a].size() < columns[b].size(); });
    const bool has_dense = !cliques.dense_columns.empty();

    // The short rows close up in place.
    id_rows& rows = cliques.short_rows = transposed(columns, pattern.row_count);
    std::size_t kept_rows = 0;
    std::size_t kept = 0;
    std::size_t next = 0;
    for (const std::size_t end : rows.ends)
    {
        const std::size_t start = kept;
        for (vertex_id previous = none; next < end; ++next)
        {
            const vertex_id column = rows.ids[next];
            if (std::exchange(previous, column) != column
                && !(has_dense && columns[column].size() > tallest))
                rows.ids[kept++] = column;
        }
        if (kept - start > longest)
            cliques.long_rows.push_back({&rows.ids[start], rows.ids.data() + kept});
        if (kept - start > longest || kept - start < 2)
            kept = start;
        else
            rows.ends[kept_rows++] = kept;
    }
    rows.ends.resize(kept_rows);
    rows.ids.resize(kept);
    return cliques;
}

/// Orders the columns in a few ways, and keeps the order whose factor has the fewest non-zeros.
template <class Unused = void>
class column_chooser
{
public:
    column_chooser(const column_pattern& pattern, const solver_request& request, stop_signal& hurry)
        : m_pattern(pattern), m_count(to_id(pattern.columns.size())), m_request(request),
          m_hurry(hurry), m_meter(hurry, calling_worker), m_rows(split_rows<Unused>(pattern))
    {
    }

    std::vector<vertex_id> run(const event_sink& events)
    {
        std::vector<vertex_id> first = by_degree(events);
        if (m_request.effort == 0 || m_meter.poll())
            return dense_last(std::move(first));
        offer(first);
        if (m_rows.long_rows.size() != 0)
            offer(with_long_rows(first));
        // A dissection takes about ten times the work of the first order, which only a longer
        // factorisation can repay.
        constexpr double operations_per_work = 16;
        if (m_request.effort * m_least.operations
                >= operations_per_work * static_cast<double>(m_first_work)
            && product_is_affordable())
            offer(on_product(events));
        else
            offer(by_fill());
        return std::move(m_best);
    }

private:
    /// The first order, which is always finished. It does not see the long rows.
    std::vector<vertex_id> by_degree(const event_sink& events)
    {
        progress_meter progress(events, "column ordering", m_count);
        work_meter meter(events.meter);
        std::vector<vertex_id> order = clique_order<degree_score>(m_rows.short_rows, m_count, meter,
            [&](id_span done, std::size_t) { progress.reach(done.size()); });
        m_first_work = meter.spent();
        return order;
    }

    /// Takes the long rows into account for as long as a few times the work of `first` lasts, since
    /// that can be quadratic, and then follows `first`. So it does within a supernode, where A'A is
    /// indifferent and the factors of A itself are not.
    std::vector<vertex_id> with_long_rows(id_span first)
    {
        id_rows rows = m_rows.short_rows;
        for (std::size_t row = 0; row < m_rows.long_rows.size(); ++row)
            rows.push_back(m_rows.long_rows[row]);
        const std::vector<vertex_id> ranks = ranks_of(first);
        work_meter meter(&m_meter);
        meter.grant(8 * (m_first_work + 10 * m_rows.long_rows.ids.size()));
        std::vector<vertex_id> order = clique_order<degree_score>(rows, m_count, meter,
            [&](std::vector<vertex_id>& done, std::size_t count)
            {
                vertex_id* const end = done.data() + done.size();
                std::sort(end - count + 1, end,
                    [&](vertex_id a, vertex_id b) { return ranks[a] < ranks[b]; });
            });
        id_set placed(m_count);
        placed.insert(order);
        for (const vertex_id column : first)
            if (!placed.contains(column))
                order.push_back(column);
        return order;
    }

    std::vector<vertex_id> by_fill()
    {
        return clique_order<fill_score>(
            m_rows.short_rows, m_count, m_meter, [](id_span, std::size_t) {});
    }

    /// Whether the short rows' part of A'A is within a constant of A, and can be made in time.
    bool product_is_affordable() const
    {
        constexpr double arcs_per_entry = 64;
        constexpr work_count work_per_arc = 20;
        std::uint64_t arcs = 0;
        for (std::size_t row = 0; row < m_rows.short_rows.size(); ++row)
            arcs += 2 * pair_count(m_rows.short_rows[row].size());
        return static_cast<double>(arcs)
            <= arcs_per_entry * static_cast<double>(m_rows.short_rows.ids.size())
            && m_meter.has_time_for(work_per_arc * arcs);
    }

    /// Empty if the time is up.
    std::vector<vertex_id> on_product(const event_sink& events)
    {
        const compact_graph no_edges =
            compact_graph::from_simple_rows({std::vector<std::size_t>(m_count, 0), {}});
        subgraph_copier<Unused> copier(no_edges);
        copier.choose(all_ids(m_count));
        const compact_graph product = copier.torso(0, m_rows.short_rows, &m_meter);
        if (m_meter.poll())
            return {};
        return solver_order<Unused>(product, {}, none, m_request, m_hurry, events);
    }

    std::vector<vertex_id> dense_last(std::vector<vertex_id> order) const
    {
        if (m_rows.dense_columns.empty())
            return order;
        id_set dense(m_count);
        dense.insert(m_rows.dense_columns);
        std::copy(m_rows.dense_columns.begin(), m_rows.dense_columns.end(),
            std::remove_if(order.begin(), order.end(),
                [&](vertex_id column) { return dense.contains(column); }));
        return order;
    }

    /// An order that was given up is short.
    void offer(std::vector<vertex_id> order)
    {
        if (order.size() != m_count)
            return;
        order = dense_last(std::move(order));
        const factor_cost cost = count_column_factor(m_pattern, order).cost;
        if (m_best.empty() || cost.nonzeros < m_least.nonzeros)
        {
            m_best = std::move(order);
            m_least = cost;
        }
    }

    const column_pattern& m_pattern;
    vertex_id m_count;
    const solver_request& m_request;
    stop_signal& m_hurry;
    work_meter m_meter;
    row_cliques m_rows;
    work_count m_first_work = 0;
    std::vector<vertex_id> m_best;
    factor_cost m_least;
};

/// An order of the columns that keeps the Cholesky factor of A'A small. At effort 0, or once
/// `hurry` is raised, it is that of column minimum degree. Of `events`, only `progress` is fired.
template <class Unused>
std::vector<vertex_id> column_order(const column_pattern& pattern, const solver_request& request,
    stop_signal& hurry, const event_sink& events)
{
    return column_chooser<Unused>(pattern, request, hurry).run(events);
}
BOOST_GRAPH_CHORDAL_COMPILED_ONCE(column_order<>);

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_FACTOR_COLUMN_ORDER_HPP
