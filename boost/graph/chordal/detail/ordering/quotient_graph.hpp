// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_QUOTIENT_GRAPH_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_QUOTIENT_GRAPH_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/graph_core.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/prefetch.hpp>
#include <boost/graph/chordal/detail/ordering/degree_lists.hpp>
#include <boost/graph/chordal/detail/ordering/element_store.hpp>
#include <boost/graph/chordal/detail/ordering/small_elements.hpp>
#include <boost/graph/chordal/detail/ordering/variable_store.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Elimination by least `Score`, on a quotient graph. Amestoy, Davis and Duff, "An approximate
/// minimum degree ordering algorithm", 1996. The fill is never stored: an elimination leaves an
/// element, which is a clique kept as a list. Two variables are adjacent in the filled graph just
/// if one lists the other or they share an element. The front is the set of variables next to the
/// pivot, and becomes the next element.
///
/// One thing is added. The paper rescans a variable's list whenever it is in the front, which is
/// quadratic in a hub's degree. Here a long list is left stale until enough steps have paid for a
/// scan. It loses nothing, because each stale entry leads to the element that has replaced it.
template <class Score>
class quotient_graph
{
public:
    /// The vertices in `held` are not eliminated until they are released. Vertices go in and out
    /// under their ids in the whole graph. `stages` and `weights` are as in `elimination_stages`.
    quotient_graph(
        graph_core core, id_span held, id_span stages, id_span weights, work_meter& meter)
        : m_variables(core, std::move(core.neighbors), held, stages),
          m_outside_weights(std::move(core.degrees)), m_score(m_variables.size()),
          m_queue(m_variables.size()), m_elements(m_variables.size()),
          m_front(new vertex_id[core.vertices.size() + 1])
    {
        m_variables.set_weights(weights);
        merge_first_twins(meter, typename Score::is_mean());
        for (vertex_id v = 0; v < m_variables.size(); ++v)
        {
            const variable& first = m_variables[v];
            m_remaining += m_outside_weights[v] = first.weight;
            if (first.weight == 0)
                continue;
            m_score.update(v, first.degree, 0, first.weight);
            enqueue(v);
        }
    }

    /// The graph on `count` vertices in which each row of `cliques` is a clique. The rows are the
    /// first elements, so its edges are never listed. Davis, Gilbert, Larimore and Ng, "A column
    /// approximate minimum degree ordering algorithm", 2004. No row has a vertex twice.
    quotient_graph(const id_rows& cliques, vertex_id count)
        : m_variables(transposed(cliques, count)), m_outside_weights(count), m_score(count),
          m_queue(count), m_elements(count, cliques),
          m_front(new vertex_id[std::size_t{count} + 1]), m_remaining(count), m_step_start(count),
          m_carries_degrees(false)
    {
        if (Score::is_mean::value)
            m_variables.merge_equal_lists();
        for (vertex_id v = count; v-- > 0;)
            if ((m_outside_weights[v] = m_variables[v].weight) != 0)
                score_afresh(v);
    }

    /// Between steps: where the elements have come to outnumber the vertices, turns the small ones
    /// into edges, and scores every variable again. No tree of bags can be made after that.
    void sharpen_degrees(work_meter& meter)
    {
        // The second bound lets this happen only a few times.
        if (m_elements.live_count() <= m_lasting_elements
                + (std::max)(std::size_t{m_remaining}, std::size_t{m_variables.size() / 16}))
            return;
        for (vertex_id v = 0; v < m_variables.size(); ++v)
            if (m_outside_weights[v] != 0 && m_variables[v].credit != 0)
                refresh(m_variables[v]);
        dissolve_small_elements(m_variables, m_elements, m_outside_weights, meter);
        m_lasting_elements = m_elements.live_count();
        m_is_sharpened = true;
        for (vertex_id v = 0; v < m_variables.size(); ++v)
        {
            if (m_outside_weights[v] == 0)
                continue;
            m_queue.erase(v);
            score_afresh(v);
        }
    }

    void release(vertex_id vertex)
    {
        const vertex_id v = m_variables.variable_of(vertex);
        m_variables[v].fate = free_to_go;
        if (m_variables[v].weight != 0)
            enqueue(v);
    }

    /// Eliminates a variable of least score and all that can go with it, and appends their
    /// vertices to `out`. Returns how many of those, from the first, are the pivot's own.
    vertex_id eliminate_next(std::vector<vertex_id>& out)
    {
        const vertex_id pivot = choose_pivot(typename Score::is_mean());
        const vertex_id next = m_queue.likely_next(pivot);
        prefetch(&m_variables[next]);
        m_queue.expect(next);
        prefetch(m_variables.members_address(next));
        BOOST_ASSERT(m_variables[pivot].fate == free_to_go && m_variables[pivot].weight != 0);
        // Above every count of the step before, so that none needs clearing.
        m_base += std::uint64_t{m_step_start} + 2;
        m_step_start = m_remaining;
        form_front(pivot);
        eliminate(pivot, out);
        m_variables[pivot].fate = m_elements.next_id();

        const std::size_t current_count =
            m_front_is_plain ? m_front_length : set_aside_long_lists();
        const id_span current = front().first(current_count);
        if (current_count == m_front_length)
            count_overlaps(current);
        prefetch(m_variables.list(m_variables[next]));
        update_lists(pivot, current, out);
        m_score.form_element(pivot, step_weight());
        finish_element();
        return m_variables[pivot].weight;
    }

    /// Appends the vertices of the newest element.
    void append_front(std::vector<vertex_id>& out) const
    {
        for (const vertex_id v : front())
            m_variables.append_members(v, out);
    }

    /// Calls `visit` with one vertex of each variable of that element.
    template <class Visit>
    void for_each_in_front(Visit visit) const
    {
        for (const vertex_id v : front())
            visit(m_variables.vertex_of(v));
    }

    /// The number of the newest element's vertices.
    vertex_id front_weight() const { return m_front_weight; }

    /// The number of vertices that the last step eliminated.
    vertex_id step_weight() const { return m_step_start - m_remaining; }

    /// The work of that step.
    work_count step_work() const { return 80 + 20 * work_count{m_front_length} + 3 * m_scanned; }

    /// Whether `sharpen_degrees` has had cause to act.
    bool is_sharpened() const { return m_is_sharpened; }

    std::vector<bag_id> release_parents() { return m_elements.release_parents(); }

private:
    using variable = quotient_variable;

    static constexpr bag_id free_to_go = variable::free_to_go;
    static constexpr bag_id held_back = variable::held_back;
    /// A list up to this long is always kept current.
    static constexpr vertex_id short_list = 16;
    /// A stale list is scanned when about a quarter of it may have changed.
    static constexpr vertex_id credit_per_step = 4;

    static constexpr std::size_t long_front = 256;
    /// From this weight on, a mean is far enough below the fill to need a second look.
    static constexpr vertex_id heavy_pivot = 3;

    void merge_first_twins(work_meter& meter, std::true_type)
    {
        m_variables.merge_first_twins(meter);
    }
    void merge_first_twins(work_meter& /*meter*/, std::false_type) { }

    vertex_id choose_pivot(std::false_type) { return m_queue.pop(); }

    vertex_id choose_pivot(std::true_type)
    {
        const vertex_id best = m_queue.pop();
        const variable& centre = m_variables[best];
        if (centre.weight < heavy_pivot || centre.variable_count == 0)
            return best;
        const id_span elements = m_variables.elements_next_to(centre);
        m_score.lower_near(best,
            elements.empty() ? id_span(&best, &best + 1) : m_elements.variables(elements.back()),
            m_variables,
            [this](vertex_id v)
            {
                m_queue.erase(v);
                enqueue(v);
            });
        enqueue(best);
        return m_queue.pop();
    }

    /// The variables of the newest element.
    id_span front() const { return {m_front.get(), m_front.get() + m_front_length}; }

    void enqueue(vertex_id v)
    {
        if (m_variables[v].fate == free_to_go)
            m_queue.insert(v, m_score.key(v, m_variables[v].degree));
    }

    /// Scores and queues a variable from its list alone, with no front.
    void score_afresh(vertex_id v)
    {
        variable& own = m_variables[v];
        typename Score::tally tally;
        std::uint64_t outside = 0;
        for (const vertex_id w : m_variables.variables_next_to(own))
            outside += m_outside_weights[w];
        for (const bag_id e : m_variables.elements_next_to(own))
        {
            const vertex_id others = m_elements.overlaps()[e].size - own.weight;
            tally.add_element(others, others);
            outside += others;
        }
        m_score.keep(v, tally, outside);
        own.degree = to_id(
            (std::min)(outside, std::uint64_t{(std::min)(own.degree, m_remaining - own.weight)}));
        m_score.update(v, own.degree, 0, own.weight);
        enqueue(v);
    }

    void eliminate(vertex_id v, std::vector<vertex_id>& out)
    {
        const std::size_t first = out.size();
        m_variables.append_members(v, out);
        // Each vertex goes before those that it stood for, so it can stand for them in a height.
        std::reverse(out.data() + first + 1, out.data() + out.size());
        BOOST_ASSERT(m_variables[v].weight <= m_remaining);
        m_remaining -= m_variables[v].weight;
    }

    /// Gathers the pivot's neighbours, and absorbs its elements.
    void form_front(vertex_id pivot)
    {
        variable& centre = m_variables[pivot];
        if (centre.credit != 0)
            refresh(centre);
        vertex_id* const weights = m_outside_weights.data();
        vertex_id* last = m_front.get();
        // Here and below an entry is always written, and kept by advancing past it: whether it is
        // kept is too irregular for a branch.
        const auto gather = [&](id_span listed)
        {
            for (const vertex_id v : listed)
            {
                prefetch(&m_variables[v]);
                m_queue.expect(v);
                *last = v;
                last += std::exchange(weights[v], 0U) != 0 ? 1 : 0;
            }
        };
        weights[pivot] = 0;
        gather(m_variables.variables_next_to(centre));
        for (const bag_id e : m_variables.elements_next_to(centre))
        {
            gather(m_elements.variables(e));
            m_elements.absorb(e);
        }
        m_front_length = static_cast<std::size_t>(last - m_front.get());

        vertex_id longest = 0;
        m_front_weight = 0;
        for (const vertex_id v : front())
        {
            m_queue.erase(v);
            prefetch(m_variables.list(m_variables[v]));
            m_front_weight += m_variables[v].weight;
            longest = (std::max)(longest, m_variables[v].length);
        }
        m_front_is_plain = longest <= short_list;
    }

    /// Brings a stale list up to date: a variable that was a pivot, or an absorbed element, gives
    /// way to the element that now holds its neighbours. The one being formed is left out.
    void refresh(variable& v)
    {
        m_successors.clear();
        const auto keep_successor = [this](bag_id e)
        {
            const bag_id successor = m_elements.successor(e);
            if (successor != m_elements.next_id())
                m_successors.push_back(successor);
        };
        m_scratch.clear();
        for (const bag_id e : m_variables.elements_next_to(v))
        {
            if (m_elements.is_absorbed(e))
                keep_successor(e);
            else
                m_scratch.push_back(e);
        }
        vertex_id* const first = m_variables.list(v);
        vertex_id* last = first;
        for (const vertex_id w : m_variables.variables_next_to(v))
        {
            if (m_outside_weights[w] != 0)
                *last++ = w;
            else if (m_variables[w].fate < held_back)
                keep_successor(m_variables[w].fate);
        }
        v.variable_count = static_cast<vertex_id>(last - first);

        bag_id* const successors = m_successors.data();
        std::sort(successors, successors + m_successors.size());
        last = std::set_union(m_scratch.data(), m_scratch.data() + m_scratch.size(), successors,
            std::unique(successors, successors + m_successors.size()), last);
        v.length = static_cast<vertex_id>(last - first);
        v.credit = 0;
    }

    /// Moves to the back of the front the variables whose lists stay stale in this step, and
    /// returns the number of the others. If some stay stale, the overlaps are counted here.
    std::size_t set_aside_long_lists()
    {
        // A list no longer than this costs about as much to scan as the front does.
        const std::size_t allowance = short_list + 3 * m_front_length;
        std::size_t current_count = 0;
        std::size_t saved_work = 0;
        m_set_aside.clear();
        for (const vertex_id v : front())
        {
            variable& member = m_variables[v];
            if (member.length > allowance + member.credit)
            {
                m_set_aside.push_back(v);
                saved_work += member.length;
                continue;
            }
            if (member.credit != 0)
                refresh(member);
            m_front[current_count++] = v;
        }
        std::copy(m_set_aside.begin(), m_set_aside.end(), m_front.get() + current_count);

        const bool worth_it =
            !m_set_aside.empty() && recount_overlaps(front().first(current_count), saved_work);
        for (const vertex_id v : m_set_aside)
        {
            variable& member = m_variables[v];
            if (worth_it)
            {
                member.credit += credit_per_step;
                // The pivot was its neighbour; `finish_element` adds the front.
                member.degree -= m_step_start - m_remaining;
            }
            else if (member.credit != 0)
                refresh(member);
        }
        return worth_it ? current_count : m_front_length;
    }

    /// Finds how much of each element lies outside the front: each variable of the front takes its
    /// weight off its elements. This is Algorithm 2 of the paper.
    void count_overlaps(id_span current)
    {
        element_store::overlap* const overlaps = m_elements.overlaps();
        const std::uint64_t base = m_base;
        for (const vertex_id v : current)
        {
            const vertex_id weight = m_variables[v].weight;
            for (const bag_id e : m_variables.elements_next_to(m_variables[v]))
            {
                element_store::overlap& counted = overlaps[e];
                counted.outside =
                    (counted.outside >= base ? counted.outside : base + counted.size) - weight;
            }
        }
    }

    /// The same counts, from the elements' own lists, which needs no list of a hub. Gives up if
    /// that is more work than `budget`.
    bool recount_overlaps(id_span current, std::size_t budget)
    {
        element_store::overlap* const overlaps = m_elements.overlaps();
        std::size_t work = 0;
        m_scratch.clear();
        for (const vertex_id v : current)
        {
            for (const bag_id e : m_variables.elements_next_to(m_variables[v]))
            {
                if (overlaps[e].size != 0
                    && std::exchange(overlaps[e].outside, m_base - 1) != m_base - 1)
                {
                    m_scratch.push_back(e);
                    work += overlaps[e].length;
                }
            }
        }
        if (work > budget)
            return false;
        for (const bag_id e : m_scratch)
        {
            std::uint64_t outside = m_base;
            for (const vertex_id v : m_elements.variables(e))
                outside += m_outside_weights[v];
            overlaps[e].outside = outside;
        }
        return true;
    }

    /// Prunes each list. That shows which variables can go with the pivot, and which are now twins.
    void update_lists(vertex_id pivot, id_span current, std::vector<vertex_id>& out)
    {
        m_variables.clear_signatures(current.size());
        m_scanned = 0;
        // A long front is mostly variables that wait, step after step. Their twins can be found
        // late.
        const bool merges_held = current.size() < long_front || m_elements.next_id() % 4 == 0;
        // Of twins, the first that is met stands for all. From the back, that is the one queued
        // last, and so the next to go; this gives about 1% fewer operations.
        for (std::size_t place = current.size(); place-- > 0;)
        {
            const vertex_id v = current[place];
            variable& member = m_variables[v];
            m_scanned += member.length;
            const std::uint32_t hash = prune(v);
            if (member.length == 1 && member.fate != held_back && m_score.may_follow(v, pivot))
            {
                // Mass elimination: it is next to nothing but the new element.
                eliminate(v, out);
                m_front_weight -= std::exchange(member.weight, 0U);
            }
            else if (merges_held || member.fate != held_back)
                m_variables.merge_or_record(v, hash);
        }
    }

    /// Drops from the list what the new element covers, adds that element, and leaves in `degree`
    /// a bound on the neighbours outside the front. Returns a hash of the list.
    std::uint32_t prune(vertex_id id)
    {
        variable& v = m_variables[id];
        BOOST_ASSERT(v.credit == 0);
        typename Score::tally tally;
        const vertex_id* const weights = m_outside_weights.data();
        const element_store::overlap* const overlaps = m_elements.overlaps();
        const std::uint64_t base = m_base;
        const id_span elements = m_variables.elements_next_to(v);
        vertex_id* const first = m_variables.list(v);
        vertex_id* last = first;
        std::uint64_t outside = 0;
        std::uint64_t hash = 0;
        for (const vertex_id w : m_variables.variables_next_to(v))
        {
            const std::uint64_t weight = weights[w];
            *last = w;
            last += weight != 0 ? 1 : 0;
            outside += weight;
            hash += weight * w;
        }
        v.variable_count = static_cast<vertex_id>(last - first);
        for (const bag_id e : elements)
        {
            const std::uint64_t weight = (std::max)(overlaps[e].outside, base) - base;
            if (overlaps[e].outside == base)
                m_elements.absorb(e); // It lies inside the front.
            *last = e;
            last += weight != 0 ? 1 : 0;
            outside += weight;
            hash += weight * e;
            tally.add_element(weight, overlaps[e].size - v.weight);
        }
        // There is room, because the pivot or one of its elements was dropped.
        *last++ = m_elements.next_id();
        v.length = static_cast<vertex_id>(last - first);
        m_score.keep(id, tally, outside);
        v.degree = static_cast<vertex_id>(
            (std::min)(outside, std::uint64_t{m_carries_degrees ? v.degree : m_remaining}));
        return static_cast<std::uint32_t>(((hash + (outside << 20)) * 0x9e3779b97f4a7c15U) >> 32);
    }

    /// What is left of the front becomes the new element, and is queued by its new degrees.
    void finish_element()
    {
        std::size_t kept = 0;
        for (const vertex_id v : front())
        {
            variable& member = m_variables[v];
            if (member.weight == 0)
                continue;
            m_outside_weights[v] = member.weight;
            member.degree = (std::min)(member.degree + m_front_weight, m_remaining) - member.weight;
            BOOST_ASSERT(member.degree + member.weight >= m_front_weight);
            m_score.update(v, member.degree, m_front_weight - member.weight, member.weight);
            enqueue(v);
            m_front[kept++] = v;
        }
        m_front_length = kept;
        m_elements.add(front(), m_front_weight);
    }

    variable_store<> m_variables;
    /// A variable's weight, but 0 while it is in the front and once it is gone.
    std::vector<vertex_id> m_outside_weights;
    Score m_score;
    degree_lists m_queue;
    element_store m_elements;

    /// Not initialised, so that the memory past the largest front is never touched.
    std::unique_ptr<vertex_id[]> m_front;
    std::size_t m_front_length = 0;
    vertex_id m_front_weight = 0;
    /// Whether every list in the front is short, and so current.
    bool m_front_is_plain = true;
    /// The vertices not yet eliminated: now, and when this step began.
    vertex_id m_remaining = 0;
    vertex_id m_step_start = 0;
    /// What `element_store::overlap::outside` counts from in this step.
    std::uint64_t m_base = 0;
    /// Whether a degree is also bounded by the one before. On cliques it is not, as in their paper.
    bool m_carries_degrees = true;
    /// The entries of the lists that this step has pruned.
    std::size_t m_scanned = 0;
    /// The elements that were too large to dissolve.
    std::size_t m_lasting_elements = 0;
    bool m_is_sharpened = false;

    std::vector<vertex_id> m_set_aside;
    std::vector<bag_id> m_scratch;
    std::vector<bag_id> m_successors;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_QUOTIENT_GRAPH_HPP
