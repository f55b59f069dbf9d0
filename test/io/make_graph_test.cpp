// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/chordal/io/make_graph.hpp>
#include <boost/graph/undirected_graph.hpp>

#include <cstdint>
#include <stdexcept>
#include <vector>

BOOST_AUTO_TEST_SUITE(io_make_graph)

namespace
{
boost::graph_file sample(std::size_t n = 4)
{
    return {boost::label_list::numbered(n, 1), {{2, 0}, {0, 1}}, {}};
}

template <typename Graph>
void check_sample(const Graph& g)
{
    const std::vector<typename Graph::vertex_descriptor> all(vertices(g).first, vertices(g).second);
    BOOST_CHECK(all.size() == 4 && num_edges(g) == 2 && edge(all[2], all[0], g).second
        && edge(all[0], all[1], g).second);
}

template <typename Vertex>
using csr = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property,
    boost::no_property, boost::no_property, Vertex>;
} // namespace

BOOST_AUTO_TEST_CASE(builds_the_graph_type_of_the_caller)
{
    using lists = boost::adjacency_list<boost::setS, boost::listS, boost::undirectedS>;
    check_sample(boost::make_graph<lists>(sample()));
    check_sample(boost::make_graph<boost::adjacency_matrix<>>(sample()));
    check_sample(boost::make_graph<boost::undirected_graph<>>(sample()));
    check_sample(boost::make_graph<csr<std::uint8_t>>(sample()));
    BOOST_CHECK_THROW(boost::make_graph<csr<std::uint8_t>>(sample(256)), std::length_error);

    lists g(1);
    const auto added = boost::add_to_graph(sample(), g);
    BOOST_CHECK(num_vertices(g) == 5 && edge(added[0], added[2], g).second);
}

BOOST_AUTO_TEST_CASE(counts_the_edges_that_it_drops)
{
    boost::graph_file file = sample();
    file.edges = {{3, 1}, {1, 1}, {0, 3}, {1, 3}, {1, 1}, {3, 1}};
    const boost::dropped_edges dropped = boost::remove_loops_and_repeats(file);
    BOOST_CHECK_EQUAL(reading::spell(file), "4: 1-4 2-4");
    BOOST_CHECK(dropped.loops == 2 && dropped.repeats == 2);
}

BOOST_AUTO_TEST_CASE(labels_are_safe_to_print)
{
    BOOST_CHECK_EQUAL(
        boost::printable_label("a\x1B[0m\xC2\x9B\xC3\xA9"), "a\\u001b[0m\\u009b\xC3\xA9");
    BOOST_CHECK_EQUAL(boost::printable_label("\xC3\xA9\xC3\xA9z", 2), "\xC3\xA9\xC3\xA9...");
}

BOOST_AUTO_TEST_SUITE_END()
