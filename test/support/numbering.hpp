// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TEST_NUMBERING_HPP
#define BOOST_GRAPH_CHORDAL_TEST_NUMBERING_HPP

#include "function_table.hpp"

#include <boost/graph/chordal/separators.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>
#include <boost/property_map/property_map.hpp>

#include <map>

namespace chordal_test
{

// Appends the edges of `graph` to the pairs, and gives its size as the number.
answer with_edges(answer result, const bgl_graph& graph);

// Translates arguments from numbers to a graph's own vertices, and results back.
template <class Vertex>
class numbering
{
public:
    numbering(const std::vector<Vertex>& vertices, const arguments& given)
    {
        order.reserve(vertices.size());
        perfect_order.reserve(vertices.size());
        bags.reserve(given.tree.bags.size());
        for (std::size_t i = 0; i < vertices.size(); ++i)
        {
            m_numbers[vertices[i]] = i;
            order.push_back(vertices[given.order[i]]);
            perfect_order.push_back(vertices[given.perfect_order[i]]);
        }
        for (const vertex_list& bag : given.tree.bags)
        {
            bags.emplace_back();
            bags.back().reserve(bag.size());
            for (const std::size_t i : bag)
                bags.back().push_back(vertices[i]);
        }
        tree = boost::make_tree_decomposition(bags, given.tree.links);
    }

    std::vector<Vertex> order;
    std::vector<Vertex> perfect_order;
    std::vector<std::vector<Vertex>> bags;
    boost::tree_decomposition<Vertex> tree;

    auto state_count_map()
    {
        for (const auto& numbered : m_numbers)
            m_state_counts[numbered.first] = 1 + numbered.second % 4;
        return boost::make_assoc_property_map(m_state_counts);
    }

    auto elimination_class_map()
    {
        for (std::size_t i = 0; i < order.size(); ++i)
            m_elimination_classes[order[i]] = i < lower_class_size(order.size()) ? 0 : 1;
        return boost::make_assoc_property_map(m_elimination_classes);
    }

    // Where functions write. `output_answer` empties all three.
    std::vector<Vertex> written;
    std::vector<std::pair<Vertex, Vertex>> written_pairs;
    auto class_map() { return boost::make_assoc_property_map(m_classes); }

    std::size_t number_of(const Vertex& v) const { return m_numbers.at(v); }

    template <class Range>
    vertex_list numbers_of(const Range& vertices) const
    {
        vertex_list numbers;
        numbers.reserve(m_numbers.size());
        for (const Vertex& v : vertices)
            numbers.push_back(number_of(v));
        return numbers;
    }

    static answer number_answer(std::uint64_t number)
    {
        answer result;
        result.number = number;
        return result;
    }

    answer output_answer(std::uint64_t number = 0)
    {
        answer result = number_answer(number);
        result.list = numbers_of(std::exchange(written, {}));
        for (const auto& pair : std::exchange(written_pairs, {}))
            result.pairs.emplace_back(number_of(pair.first), number_of(pair.second));
        result.pairs = sorted(result.pairs);
        result.list.resize(result.list.size() + m_classes.size());
        for (const auto& entry : std::exchange(m_classes, {}))
            result.list.at(number_of(entry.first)) = entry.second;
        return result;
    }

    // The sets are the separators, bag by bag.
    answer tree_answer(const boost::tree_decomposition<Vertex>& t) const
    {
        answer result;
        for (std::size_t b = 0; b < t.num_bags(); ++b)
        {
            result.tree.bags.push_back(sorted(numbers_of(t.bag(b))));
            result.sets.push_back(sorted(numbers_of(t.separator(b))));
            if (t.parent(b) != b)
                result.tree.links.emplace_back(b, t.parent(b));
        }
        return result;
    }

    // Each separator stands as often as its multiplicity, and the number counts the distinct ones.
    answer separator_answer(const boost::separator_list<Vertex>& separators) const
    {
        answer result = number_answer(separators.size());
        for (std::size_t i = 0; i < separators.size(); ++i)
            result.sets.insert(
                result.sets.end(), separators.multiplicity(i), numbers_of(separators[i]));
        result.sets = sorted(result.sets);
        return result;
    }

private:
    std::map<Vertex, std::size_t> m_numbers;
    std::map<Vertex, std::size_t> m_state_counts;
    std::map<Vertex, std::size_t> m_elimination_classes;
    std::map<Vertex, std::size_t> m_classes;
};

} // namespace chordal_test

#endif
