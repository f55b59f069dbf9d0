// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/any_text.hpp>
#include <boost/graph/chordal/io/bif.hpp>
#include <boost/graph/chordal/io/cnf.hpp>
#include <boost/graph/chordal/io/pace_hypergraph.hpp>
#include <boost/graph/chordal/io/sdpa.hpp>
#include <boost/graph/chordal/io/two_section.hpp>
#include <boost/graph/chordal/io/uai.hpp>

#include <cstdint>
#include <random>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(io_models)

using counts = std::vector<std::uint64_t>;

BOOST_AUTO_TEST_CASE(bif_gives_families_and_state_counts)
{
    const auto read = reading::with(boost::read_bif_hypergraph);
    const std::string plain =
        "network n {\n}\nvariable a {\n type discrete [ 2 ] { yes, no };\n}\n"
        "variable b { type discrete[3] { <5, 5-12, n/a }; }\n"
        "probability ( a ) { table 0.5, 0.5; }\nprobability(b|a){ (yes) 1, 0, 0; (no) 0, 1, 0; }\n";
    read.gives(plain, "2: a(a) b(b a)");
    BOOST_CHECK(read(plain).state_counts == (counts{2, 3}));
    read.gives(
        "// JavaBayes\nnetwork \"N\" { property \"x; }\" ; property url http://a/{b ; }\n"
        "probability ( \"a b\" \"c\" ) { /* } */ table 1 0 0 1 ; }\nprobability ( \"c\" ) { }\n"
        "variable \"a b\" { property type = (1, 2) ; type discrete[2] { \"x\" \"y\" }; }\n"
        "variable \"c\" { //2 values\n type discrete[2] { x y }; }",
        "2: a b(a b c) c(c)");
    read.gives("variable wet lawn { type discrete [ 2 ] { very wet, dry }; }\n"
               "variable f(x) { type discrete [ 2 ] { (0.5, 1], (1, 2] }; }\n"
               "probability ( wet lawn | f(x) ) { }\nprobability ( f(x) ) { }",
        "2: wet lawn(wet lawn f(x)) f(x)(f(x))");
    read.gives("variable a { type discrete [ 1 ] { x }; }", "1: !0");
}

BOOST_AUTO_TEST_CASE(bif_has_ranges_for_states_and_comments_that_touch)
{
    const auto read = reading::with(boost::read_bif_hypergraph);
    for (const char* states : {"(0, 1,500], (1,500, 4,000]", "[0;1.5[, [1.5;3]", "<1,500, 1,500+",
             "a//b, c", "a/* x, y */, b//c, d\n"})
        BOOST_CHECK(
            read(std::string("variable v { type discrete [2] { ") + states + " }; }").state_counts
            == counts{2});
    read.gives("variable a// x {\n{ type discrete [1] { x }; }\nvariable b/*x*/{ type discrete [1] "
               "{ x }; }\n"
               "probability (a//x\n| b/* y */) { }\nprobability (b) { }",
        "2: a(a b) b(b)");
    read.refuses("variable v { type discrete [3] { [0-1], [1-2] }; }", 1, "declares 3 states");
}

BOOST_AUTO_TEST_CASE(bif_refuses_with_line_and_cause)
{
    const auto read = reading::with(boost::read_bif_hypergraph);
    const std::string a = "variable a { type discrete [ 2 ] { x, y }; }\n";
    read.refuses(a + a, 2, "declared twice");
    read.refuses(a + "probability ( a | b ) { }", 2, "'b' is not declared");
    read.refuses(a + "probability ( a ) { table 0.5,", 2, "ends before the '}'");
    read.refuses(a + "probability ( ) { }", 2, "expected a variable");
    read.refuses(a + "/* open", 2, "inside a comment");
    read.refuses(a + "node b { }", 2, "expected 'network'");
    read.refuses(
        "variable a { type discrete [ 3 ] { x, y }; }", 1, "declares 3 states, but lists 2");
    read.refuses("variable a { type continuous; }", 1, "expected 'discrete'");
    read.refuses("variable a { }", 1, "has no states");
}

BOOST_AUTO_TEST_CASE(uai_gives_scopes_and_state_counts)
{
    const auto read = reading::with(boost::read_uai_hypergraph);
    const std::string start = "BAYES\n3\n2 1 3\n2\n1 0\n2 0 2\n";
    read.gives(start + "\n2\n.5 .5\n6\n1 0 0\n0 1e-3 1\n", "3: 0(0) 1(0 2)");
    read.gives("c x\nMARKOV 2 2 2 # sizes\n2 0 2\n1\n0 1 7 4 1 1 1 1", "2: 0() 1(1 0)");
    read.gives(start, "3: 0(0) 1(0 2) !6");
    BOOST_CHECK(read(start).state_counts == (counts{2, 1, 3}));
    read.refuses(start + "2 1 1\n", 7, "after 1 of its 2 declared tables");
    read.refuses(start + "2 1 1\n6 1 1\n", 8, "last entry of a table");
    read.refuses(start + "2 1 1\n5 1 1 1 1 1\n", 8, "not the product");
    read.refuses("MARKOV\n2\n2 0\n0\n", 3, "variable 1 has no states");
    read.refuses("MARKOV\n2\n2 2\n1\n2 1 2\n", 5, "vertex 2 is out of range");
    read.refuses("MARKOV\n1\n2\n1\n999999999999 0\n", 5, "ends before a variable");
    read.refuses("CSP\n1\n", 1, "'MARKOV' or 'BAYES'");
}

BOOST_AUTO_TEST_CASE(cnf_gives_clauses)
{
    const auto read = reading::with(boost::read_cnf_hypergraph);
    read.gives("c x\np cnf 4 3\n1 -2 0 -1\nc y\n 3 1 0\n0\n", "4: 1(1 2) 2(1 3) 3()");
    read.gives("p cnf 2  1 \n 1 -2 0\n%\n0\n\n", "2: 1(1 2)");
    read.gives("p wcnf 3 2 10\n10 1 -2 0\n3 2 0\n", "3: 1(1 2) 2(2)");
    read.gives("p cnf 3 2\na 1 0\ne 2 3 0\n1 2 0\nx-2 3 0\n", "3: 1(1 2) 2(2 3)");
    read.gives("p cnf 2 1\n1 2", "2: 1(1 2) !2");
    read.refuses("p cnf 2 2\n1 2 0\n", 2, "after 1 of its 2 declared clauses");
    read.refuses("p cnf 2 1\n1 0\n2 0\n", 3, "more than its 1");
    read.refuses("p cnf 2 1\n1 -3 0\n", 2, "vertex 3 is out of range");
    read.refuses("p cnf 2 1\n1 y 0\n", 2, "expected a literal");
    read.refuses("1 2 0\n", 1, "p cnf VARIABLES CLAUSES");
}

BOOST_AUTO_TEST_CASE(each_dialect_of_cnf_gives_the_same_clauses)
{
    struct dialect
    {
        const char *problem, *after_counts, *before_clause, *below;
    };
    const dialect dialects[] = {{"cnf", "\nc p weight 1 0.5 0\nc p show 1 0\n", "", ""},
        {"wcnf", "\nw 1 0.3 0\nw -1 0.7 0\n", "", ""}, {"wcnf", "\n", "", "w 2 0.5\n"},
        {"pcnf", " 2\nvp 1 2 0\n", "", ""}, {"cnf", "\n", "", "vp 1 0\n"},
        {"wpcnf", "\nvp 1 0\nw 1 1 0\n", "", ""}, {"wcnf", " 9\n", "1 ", ""},
        {"wcnf", "\n", "18446744073709551615 ", ""}, {nullptr, "", "h ", ""}};
    std::mt19937 random(20);
    for (int round = 0; round < 30; ++round)
    {
        std::vector<std::string> clauses(1 + random() % 6);
        std::string expected = "9:";
        for (std::size_t c = 0; c < clauses.size(); ++c)
        {
            expected += " " + std::to_string(c + 1) + "(";
            for (std::size_t v = 1 + random() % 9; v < 9; v += 1 + random() % 5)
            {
                clauses[c] += (random() % 2 == 0 ? "-" : "") + std::to_string(v) + " ";
                expected += std::to_string(v) + " ";
            }
            expected += "9)";
        }
        for (const dialect& how : dialects)
        {
            std::string text = "c x\n";
            if (how.problem != nullptr)
                text += std::string("p ") + how.problem + " 9 " + std::to_string(clauses.size())
                    + how.after_counts;
            for (const std::string& clause : clauses)
                text += how.before_clause + clause + "9 0\n";
            reading::with(boost::read_any_text_hypergraph).gives(text + how.below, expected);
        }
    }
}

BOOST_AUTO_TEST_CASE(weights_of_clauses_are_told_from_literals)
{
    auto read = reading::with(boost::read_any_text_hypergraph);
    read.gives("p wcnf 3 2\n1 2 0\n-3 2 0\n", "3: 1(1 2) 2(3 2)");
    read.gives("p wcnf 3 2\n1 2\n-3 0\n3 2 0\n", "3: 1(2 3) 2(2) !0");
    read.gives("5 -3 4 0\n2 1 0\n", "4: 1(3 4) 2(1)");
    read.refuses("p knf 2 1\n1 2 0\n", 1, "p cnf VARIABLES CLAUSES");
    read.refuses("p pwcnf 2 1 9 1\n1 9 2 0\n", 1, "partitions");
    reading::with(boost::read_any_text_graph)
        .gives("1 2 0\n2 3 0\n3 4 0\n4 5 0\n", "5: 1-2 2-3 3-4 4-5");
    read.options.file_name = "a.WCNF.xz";
    read.gives("5 3 4 0\n", "4: 1(3 4)");
    read.refuses("h 999999999 0\n", 1, "max_vertices");
}

BOOST_AUTO_TEST_CASE(the_incidence_graph_has_distinct_labels)
{
    auto read = reading::with(boost::read_any_text_graph);
    BOOST_CHECK_EQUAL(read("p cnf 2 3\n1 2 0\n0\n2 0\n").hyperedges.size(), 3U);
    read.options.incidence = true;
    read.gives("r(a,b), s(b).", "4: a-r b-r b-s");
    read.gives("p cnf 2 2\n1 2 0\n-2 0\n", "4: 1-e1 2-e1 2-e2");
    read.gives("r(e1,eee5), r(e1).", "4: e1-ee1 eee5-ee1 e1-ee2");
    BOOST_CHECK_EQUAL(read("r(a), s(a).").report.incidence_of.value_or(0), 2U);
    BOOST_CHECK(read("MARKOV 1 2 1 1 0").state_counts.empty());
    read.options.max_vertices = 2;
    read.refuses("r(a), s(a).", 0, "max_vertices");
}

BOOST_AUTO_TEST_CASE(pace_gives_hyperedges)
{
    const auto htd = reading::with(boost::read_pace_htd_hypergraph);
    htd.gives("c x\np htd 4 2\n2 3 1 3\nc y\n1 2\n", "4: 1(2) 2(3 1)");
    htd.refuses("p htd 2 2\n1 1\n1 2\n", 3, "given twice");
    htd.refuses("p htd 2 1\n2 1\n", 2, "hyperedge 2 is out of range");
    const auto hs = reading::with(boost::read_pace_hs_hypergraph);
    hs.gives("p hs 4 2\n2 3 1\n\n1 2\n", "4: 1(2 3 1) 2(1 2)");
    hs.refuses("p hs 2 999999999999\n1 2\n", 2, "ends after 1 of");
    hs.refuses("p hs 2 1\n1 2\n1\n", 3, "more than its 1");
    hs.refuses("p htd 2 1\n1 1 2\n", 1, "p hs VERTICES HYPEREDGES");
}

BOOST_AUTO_TEST_CASE(sdpa_gives_the_pattern_of_all_blocks)
{
    const auto read = reading::with(boost::read_sdpa_graph);
    const std::string start =
        "\"x\n* y\n2=mDIM\n 3 = nBLOCK\n(2, -2, 3) = bLOCKsTRUCT\n{+1.0,\n-2e0}\n";
    read.gives(start + "0 1 1 2 1\n1 2 2 2 1\n2,3,3,1,0.0 *z\n*INTEGER\n*1\n", "7: 1-2 7-5");
    read.gives("0\n1\n2\n\n0 1 1 2 1\n", "2: 1-2");
    read.refuses(start + "0 2 1 2 1\n", 8, "off the diagonal");
    read.refuses(start + "0 1 1 3 1\n", 8, "3 is out of range for a column");
    read.refuses(start + "3 1 1 2 1\n", 8, "3 is out of range for the number of a matrix");
    read.refuses(start + "0 4 1 2 1\n", 8, "number of a block");
    read.refuses(start + "0 1 1 2\n", 8, "the value of the entry");
    read.refuses("3\n1\n2\n1 1\n0 1 1 2 1\n", 5, "after the last coefficient");
    read.refuses("1\n2\n99999999 99999999\n", 3, "max_vertices");
}

BOOST_AUTO_TEST_CASE(a_two_section_is_bounded_only_where_hyperedges_are_large)
{
    const auto cliques = [](std::size_t count, boost::file_vertex size, bool are_apart)
    {
        boost::hypergraph_file file;
        file.labels = boost::label_list::numbered(count * size, 0);
        file.hyperedges.resize(count);
        for (boost::file_vertex v = 0; v < count * size; ++v)
            file.hyperedges[v / size].push_back(are_apart ? v : v % size);
        return file;
    };
    boost::read_options tight;
    tight.max_implied_edges = 0;
    BOOST_CHECK_EQUAL(boost::two_section(cliques(50, 33, true), tight).edges.size(), 50U * 33 * 16);
    BOOST_CHECK_THROW(boost::two_section(cliques(50, 34, true), tight), boost::read_error);
    BOOST_CHECK_EQUAL(boost::two_section(cliques(50, 100, false), tight).edges.size(), 4950U);
    BOOST_CHECK_THROW(boost::two_section(cliques(50, 1100, false), tight), boost::read_error);
    BOOST_CHECK_THROW(boost::two_section(cliques(1, 100000, true)), boost::read_error);
    boost::hypergraph_file stray = cliques(1, 2, true);
    stray.hyperedges[0][1] = 2;
    BOOST_CHECK_THROW(boost::two_section(stray), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
