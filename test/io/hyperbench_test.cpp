// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/detail/guess/format_marks.hpp>
#include <boost/graph/chordal/io/hyperbench.hpp>

BOOST_AUTO_TEST_SUITE(io_hyperbench)

BOOST_AUTO_TEST_CASE(reads_atoms)
{
    const auto read = reading::with(boost::read_hyperbench_hypergraph);
    read.gives("% x\nr(a,b),\ns (b, 007, 7, b). % end", "4: r(a b) s(b 007 7)");
    read.gives("r(\n a, % first\n b % second\n), r(a,b), e().", "2: r(a b) r(a b) e()");
    read.gives("r(a.x:1).\ns(\"p, \"\"q\"\"\", 5%).\n", "3: r(a.x:1) s(p, \"q\" 5%)");
    read.gives("r(a)\ns(b)\n", "2: r(a) s(b) !2");
    read.gives("% nothing\n", "0:");
}

BOOST_AUTO_TEST_CASE(the_head_of_a_rule_is_no_relation)
{
    const auto read = reading::with(boost::read_hyperbench_hypergraph);
    for (const std::string head :
        {"ans(x,z) :- ", "% x\nq():-", "ans <- ", "?- ", "Q (x, count(z))\n\xE2\x86\x90 "})
        read.gives(head + "r(x,y,_),\ns(_,y,z).", "3: r(x y) s(y z)");
    read.refuses("q(x) :- r(x).\nq(x) :- s(x).", 2, "only one query");
    read.refuses("r(a).\nq(x) :- r(x).", 2, "only one query");
}

BOOST_AUTO_TEST_CASE(source_code_does_not_bear_the_mark)
{
    const auto mark = [](const char* text)
    { return boost::chordal_detail::io::marked_format(text, ""); };
    for (const char* text :
        {"include(a/b)\n", "ITEM(x, 0)\nITEM(y, 1)\n", "[Unit]\nName x\n#\n# more\n"})
        BOOST_CHECK(mark(text) == boost::graph_file_format::automatic);
    for (const char* text :
        {"r(a).\n", "r(a,b)\n", "r(a,b)\ns(b,c)\n", "r(a,b),\ns(c,d)\n", "q :- r(a)\n"})
        BOOST_CHECK(mark(text) == boost::graph_file_format::hyperbench);
}

BOOST_AUTO_TEST_CASE(refuses_with_line_and_cause)
{
    auto read = reading::with(boost::read_hyperbench_hypergraph);
    read.refuses("r(a),\n", 1, "ends before a hyperedge");
    read.refuses("r(a),\ns(b", 2, "ends before ',' or ')'");
    read.refuses("r(a,\nb,,c).", 2, "expected a vertex");
    read.refuses("r(a,\ns(b)).", 2, "expected ',' or ')'");
    read.refuses("r(a),\n(b).", 2, "expected a hyperedge");
    read.refuses("r(\"a).\n\n", 1, "quoted label");
    read.options.max_label_length = 3;
    read.refuses("r(abcd).", 1, "max_label_length");
}

BOOST_AUTO_TEST_CASE(tells_comments_and_blanks_from_names)
{
    const auto read = reading::with(boost::read_hyperbench_hypergraph);
    read.gives("r(a// x, (y)\n,b%x\n,c/* x */,d # x\n).", "4: r(a b c d)");
    read.gives("r(50% off,http://a/b,\nC#,x%y).", "4: r(50% off http://a/b C# x%y)");
    read.gives("r(a b),s(b\tc).", "3: r(a b) s(b c) !0");
    read.gives("r(a b,c),s(b).", "3: r(a b c) s(b) !0");
    read.gives("r(\"a b\").", "1: r(a b)");
}

BOOST_AUTO_TEST_SUITE_END()
