// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_SMALL_ELEMENTS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_SMALL_ELEMENTS_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/id_set.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/detail/core/work_meter.hpp>
#include <boost/graph/chordal/detail/ordering/element_store.hpp>
#include <boost/graph/chordal/detail/ordering/variable_store.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{

/// Replaces each small element by its edges. The degree bound counts a neighbour once for each
/// element that holds it, so where many small ones overlap, as the points of a bundle adjustment do
/// on its cameras, it is several times too high. Edges are counted once.
///
/// `weights` is 0 for just the variables that are gone, and the lists of the others are current.
/// Afterwards the elements' parents form no tree of bags.
template <class Unused>
void dissolve_small_elements(
    variable_store<Unused>& variables, element_store& elements, id_span weights, work_meter& meter)
{
    constexpr std::size_t longest_small = 32;
    std::vector<vertex_id> lists;
    id_set listed(variables.size());
    const auto add_variables = [&](id_span more)
    {
        for (const vertex_id w : more)
            if (weights[w] != 0 && listed.insert_new(w))
                lists.push_back(w);
        meter.count(10 + 4 * more.size());
    };
    for (vertex_id v = 0; v < variables.size(); ++v)
    {
        if (weights[v] == 0)
            continue;
        quotient_variable& own = variables[v];
        BOOST_ASSERT(own.credit == 0);
        const std::size_t start = lists.size();
        listed.clear();
        listed.insert(v);
        add_variables(variables.variables_next_to(own));
        for (const bag_id e : variables.elements_next_to(own))
            if (elements.variables(e).size() <= longest_small)
                add_variables(elements.variables(e));
        std::sort(lists.data() + start, lists.data() + lists.size());
        const vertex_id variable_count = to_id(lists.size() - start);
        for (const bag_id e : variables.elements_next_to(own))
            if (elements.variables(e).size() > longest_small)
                lists.push_back(e);
        own.start = start;
        own.variable_count = variable_count;
        own.length = to_id(lists.size() - start);
        meter.spend(20 * work_count{own.length});
    }
    variables.replace_lists(std::move(lists));
    for (bag_id e = 0; e < elements.next_id(); ++e)
        if (!elements.is_absorbed(e) && elements.variables(e).size() <= longest_small)
            elements.absorb(e);
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_ORDERING_SMALL_ELEMENTS_HPP
