// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TEST_ANSWER_JUDGE_HPP
#define BOOST_GRAPH_CHORDAL_TEST_ANSWER_JUDGE_HPP

#include "function_table.hpp"

#include <map>

namespace chordal_test
{

enum class rooted
{
    by_default,
    anywhere
};

// Checks answers about one graph against the oracles. They must come in the table's order.
class answer_judge
{
public:
    // Keeps both references.
    answer_judge(const plain_graph& g, const arguments& given);

    void check(const function& f, const answer& result, rooted root = rooted::by_default);

private:
    bool is_right(promise kind, const answer& result, rooted root) const;
    bool is_right_about_tree(promise kind, const answer& result) const;
    // The latest right answer with this promise.
    const answer& earlier(promise kind) const { return m_accepted.at(kind); }

    const plain_graph& m_graph;
    const arguments& m_given;
    bool m_chordal;
    set_list m_atoms;
    // Each clique minimal separator, as often as its multiplicity.
    set_list m_separators;
    plain_graph m_order_filled;
    plain_graph m_tree_filled;
    std::map<promise, answer> m_accepted;
};

} // namespace chordal_test

#endif
