// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/write_dot.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>

#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(io_write_dot)

namespace
{
using bags = std::vector<std::vector<std::string>>;

std::string itself(const std::string& label)
{
    return label;
}

bool holds(const std::ostringstream& out, const std::string& text)
{
    return out.str().find(text) != std::string::npos;
}
} // namespace

BOOST_AUTO_TEST_CASE(links_show_their_separators)
{
    const auto t =
        boost::make_tree_decomposition(bags{{"x", "a"}, {"x", "b"}, {"x", "c"}}, {{0, 1}, {1, 2}});
    std::ostringstream tree;
    boost::write_dot_tree(tree, t, itself);
    BOOST_CHECK(holds(tree, "  0 -- 1 [label=\" x\"];\n  1 -- 2 [label=\" x\"];\n}\n"));
    BOOST_CHECK(holds(tree, "  2 [label=\"c, x\"];"));

    std::ostringstream other;
    boost::write_dot_links(other, t, std::vector<std::pair<unsigned, unsigned>>{{0, 2}}, itself);
    BOOST_CHECK(holds(other, "\"];\n  0 -- 2 [label=\" x\"];\n}\n") && !holds(other, "0 -- 1"));
}

BOOST_AUTO_TEST_CASE(labels_stay_text_and_long_ones_are_shortened)
{
    bags all{{"\"\\N&lt;\n"}, {std::string(500, 'x')}, {}};
    for (int i = 0; i < 1000; ++i)
        all.back().push_back(std::to_string(i));
    std::ostringstream out;
    boost::write_dot_tree(out, boost::make_tree_decomposition(all, {}), itself);
    BOOST_CHECK(holds(out, R"(0 [label="\"\\N&amp;lt;\\u000a"];)"));
    BOOST_CHECK(holds(out, "\"" + std::string(40, 'x') + "...\""));
    BOOST_CHECK(holds(out, "\\n... 990 more\""));
}

BOOST_AUTO_TEST_SUITE_END()
