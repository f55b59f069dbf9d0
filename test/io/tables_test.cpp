// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/any_format.hpp>

#include <algorithm>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(io_tables)

namespace
{
const auto any = reading::with(boost::read_any_graph);

auto with_columns(const char* source, const char* target)
{
    auto read = any;
    read.options.columns = {{source, target}};
    return read;
}
} // namespace

BOOST_AUTO_TEST_CASE(skips_a_column_that_holds_no_vertices)
{
    for (const char gap : {',', ';', '\t'})
    {
        const auto gives = [&](std::string text, const std::string& expected)
        {
            std::replace(text.begin(), text.end(), ',', gap);
            any.gives(text, expected);
        };
        gives(",p,q\n0,a,b\n1,b,c\n", "3: a-b b-c !2");
        gives(",0,1\n0,0,1\n1,1,2\n", "3: 0-1 1-2 !2");
        gives(",Unnamed: 0,p,q\n0,0,a,b\n1,1,b,c\n", "3: a-b b-c !2");
        gives("\"from\",\"to\"\n\"1\",5,6\n\"2\",6,7\n", "3: 5-6 6-7");
        gives("id,user,item\n1,a,x\n2,b,y\n", "4: a-x b-y !1 !2");
        gives("weight,p,q\n3,1,2\n4,2,3\n", "3: 1-2 2-3 !1 !2");
        gives("a,0.5,b\nb,1.5,c\n", "3: a-b b-c !1");
        gives("2026-01-02,a,b\n2026-01-02,b,c\n", "3: a-b b-c !1");
        gives("subject,predicate,object\na,is,b\n", "2: a-b");
        gives("node1,node2,start,end\na,b,1,2\nb,c,2,3\n", "3: a-b b-c");
    }
    any.gives("Zeile,gene1,gene2\n1,0,1\n2,0,2\n3,1,2\n", "3: 0-1 0-2 1-2 !1 !2");
    any.gives("  p q\n0 2 3\n1 0 1\n", "4: 2-3 0-1 !2");
    any.gives("id,user,follower\n1,2,3\n2,0,4\n3,1,4\n", "5: 2-3 0-4 1-4 !1 !2");
    any.gives("V1 V2 w\n1 a x 2\n2 a y 1\n3 b x 3\n4 b y 1\n", "4: a-x a-y b-x b-y !2");
    any.gives("# id u v\n7 1 2\n8 2 3\n", "3: 1-2 2-3 !2");
}

BOOST_AUTO_TEST_CASE(keeps_first_columns_that_resemble_an_index)
{
    any.gives("1 2 3\n2 3 4\n3 4 5\n4 5 6\n", "5: 1-2 2-3 3-4 4-5");
    any.gives("source target\n1 2 0.5\n2 3 1.5\n", "3: 1-2 2-3");
    any.gives("id,parent,weight\n2,1,7\n3,1,8\n", "3: 2-1 3-1 !1");
    any.gives(",next\na,b\nb,c\n", "3: a-b b-c");
    any.gives("a,x,red\nb,x,red\nb,y,blue\n", "4: a-x b-x b-y");
    any.refuses("1,0,2\n2,0,3\n3,0,1\n4,1,2\n5,1,3\n6,2,3\n", 1, "may number the rows");
}

BOOST_AUTO_TEST_CASE(takes_the_columns_that_it_is_given)
{
    const std::string table = "p,Q,r\n1,2,3\n4,5,6\n";
    with_columns("r", "q").gives(table, "4: 3-2 6-5");
    with_columns("3", "p").gives(table, "4: 3-1 6-4");
    with_columns("3", "1").gives(table, "4: 3-1 6-4 !1");
    with_columns("0", "1").gives(",0,1\n0,a,b\n", "2: a-b");
    with_columns("b", "c").gives("\"a\" \"b\" \"c\"\n\"1\" x y z\n", "2: y-z");
    with_columns("1", "2").gives("0 1 1\n1 0 0\n1 0 0\n", "2: 0-1 1-0 1-0");
    with_columns("p", "s").refuses(table, 1, "no header has the columns 'p' and 's'");
    with_columns("1", "4").refuses(table, 1, "no header has the columns");
    with_columns("1", "p").refuses(table, 0, "one and the same");
}

BOOST_AUTO_TEST_CASE(tells_an_unusual_header_from_an_edge)
{
    const std::string rows = "ab,bc\nbc,cd\ncd,de\nde,ab\n";
    const std::string cycle = "ab-bc bc-cd cd-de de-ab";
    for (const std::string header :
        {"V1,V2", "0,1", "x,y", "tree_a,tree_b", "user,friend", "Baum,Nachbar"})
        any.gives(header + "\n" + rows, "4: " + cycle + " !1");
    any.gives("xy,yz\n" + rows, "6: xy-yz " + cycle + " !1");
    any.gives("user,friend\n" + rows + "ab,user\n", "6: user-friend " + cycle + " ab-user");
}

BOOST_AUTO_TEST_CASE(never_skips_an_empty_cell)
{
    any.refuses("a\t\t0.5\nb\t\t1.5\n", 1, "column 2 is empty");
    any.refuses("1\t\t7\n2\t\t9\n", 1, "column 2 is empty");
    any.refuses("1\t\t7\n2\t\t9\n3\t\t8\n", 1, "column 2 is empty");
    any.refuses("1,,7,5\n2,,9,5\n3,,8,5\n4,,8,6\n", 1, "empty");
    any.refuses("source\ttarget\tweight\n1\t\t2\n2\t\t1\n", 2, "empty cell");
    any.refuses("a\tb\nb\tc\nc\t\t4\n", 3, "empty cell");
    any.refuses("1\t\t5\n2\t\t6\n3\t4\t7\n", 1, "empty cell");
    any.refuses(",p,q\n0,a,\n1,b,\n", 2, "column 1 holds no vertices");
    any.refuses("id,p,q,score\n7,a,,0.5\n8,b,,1.5\n", 2, "column 'id' holds no vertices");

    any.gives("a\t\tb\nb\t\tc\n", "3: a-b b-c !1");
}

BOOST_AUTO_TEST_CASE(tells_two_tabs_between_numbers_from_an_empty_column_before_weights)
{
    const auto row = [](std::size_t a, std::size_t b)
    { return std::to_string(a) + "\t\t" + std::to_string(b) + "\n"; };
    for (const std::size_t size : {30U, 300U, 20000U})
    {
        std::string tree;
        std::string weights;
        for (std::size_t v = 1; v < size; ++v)
        {
            tree += row((v - 1) / 3, v);
            weights += row(v + 1, 1 + v * v % 7);
        }
        const boost::graph_file file = any(tree);
        BOOST_CHECK_EQUAL(file.labels.size(), size);
        BOOST_CHECK_EQUAL(file.edges.size(), size - 1);
        BOOST_CHECK_EQUAL(file.report.notes.size(), 1U);
        any.refuses(weights, 1, "column 2 is empty");
    }
}

BOOST_AUTO_TEST_CASE(notes_labels_that_differ_only_in_case)
{
    any.gives("Ash,b\nb,ASH\n", "3: Ash-b b-ASH !0");
    any.gives("\xC5\x81,\xC5\x82\n", "2: \xC5\x81-\xC5\x82 !0");
    any.gives("Ash,b\nb,sash\n", "3: Ash-b b-sash");
}

BOOST_AUTO_TEST_CASE(reads_what_python_prints)
{
    for (const char* pairs : {"(0, 1)\n(1, 2)\n", "[(0, 1), (1, 2)]",
             "Edges of G: [(0, 1), (1, 2)]", "Edges:\n(0, 1)\n(1, 2)", "EdgeView([(0, 1), (1, 2)])",
             "[[0 1]\n [1 2]]", "array([[0, 1],\n  [1, 2]], dtype=int32)",
             "edges = [\n (0,1), # x\n (1,2),\n]", "(0, 1, {'w': 2, 'k': ')'})\n(1, 2, {})",
             "(np.int64(0), np.int64(1))\n('1', \"2\")", "  (0, 1)\t1.0\n  (1, 2)\t2.0",
             "{0: [1], 1: [2], 2: []}", "{0: {1: {}}, 1: {2: {'w': 1}}}"})
        any.gives(pairs, "3: 0-1 1-2");
    any.gives("('O\\'Neil', 'a, \"b\"')", "2: O'Neil-a, \"b\"");
    for (const char* pairs : {"((0, 0), (0, 1))\n((0, 1), (1, 1))",
             "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}", "(0, 0),(0, 1)\n(0, 1),(1, 1)"})
        any.gives(pairs, "3: (0, 0)-(0, 1) (0, 1)-(1, 1)");
    any.gives("tensor([[0, 1, 2],\n [1, 2, 3]])", "4: 0-1 1-2 2-3 !0");
    any.gives("a,b,c,b\nb,c,d,e\n", "5: a-b b-c c-d b-e !0");
    any.gives("0 1 2 3\n1 2 3 0\n", "4: 0-1 1-2 2-3 3-0 !0");
    any.refuses("0 1 2 3 4\n1 2 3 4 0\n7 7 7 7 7\n", 1, "no edge list");
}

BOOST_AUTO_TEST_CASE(reads_square_matrices)
{
    any.gives("0 2.5 0\n2.5 0 NA\n0 0 0\n", "3: 0-1 1-0 !2 !0");
    any.gives(",b,a,c\na,1,,\nb,,1,x\nc,,,\n", "3: a-b b-a b-c");
    any.gives("\"\",\"New.York\",\"X7\",\"c\"\n\"New York\",0,1,0\n\"7\",1,0,0\n\"c\",0,0,0\n",
        "3: New York-7 7-New York");
    any.gives("a;b;c\n0;0,5;0\n0,5;0;0\n0;0;0,0\n", "3: a-b b-a");
    any.gives("Roads\n\n3\n0 1 0\n0 0 1\n0 0 0\n", "3: 0-1 1-2 !0");
    any.gives("1 2 3\n2 3 1\n3 4 2\n", "4: 1-2 2-3 3-4");
    any.refuses(",x,y,z\na,0,1,0\nb,1,0,1\nc,1,1,0\n", 1, "other labels than its rows");
    any.refuses("name,x,y,z\na,0,1,0\nb,1,0,1\n", 1, "not square");

    any.refuses(
        "0,1,0,0,0,a\n1,0,1,0,0,b\n0,1,0,1,0,c\n0,0,1,0,1,d\n0,0,0,1,0,e\n", 1, "adjacency matrix");

    const auto matrix = reading::with(boost::read_adjacency_matrix_graph);
    matrix.gives("1 2\n0 4\n", "2: 0-0 0-1 1-1");
    matrix.refuses("0 1 0\n1 0 y\n0 1 0\n", 2, "found 'y'");
    matrix.refuses("0 1 0\n1 0\n0 1 0\n", 2, "has 2 cells, but the last has 3");
    matrix.refuses("a 0 1\na 1 0\n", 2, "label 'a' twice");
}

BOOST_AUTO_TEST_CASE(reads_adjacency_lists)
{
    for (const char* lists : {"a b c\nb c\nc\n", "a,b,c\nb,c,\nc,,\n", "a: b, c\nb: c\nc:\n",
             "a -> b -> c\nb -> c\nc\n", "a\tb,c\nb\tc\nc\n", "a: ['b', 'c']\nb: ['c']\nc: []\n"})
        any.gives(lists, "3: a-b a-c b-c !0");
    any.gives("Some report\na,b,c\nb,c\nc\n", "3: a-b a-c b-c !1 !0");
    any.gives("node,neighbors\na,\"b,c\"\nb,c\n", "3: a-b a-c b-c !1 !0");
    any.gives("a 2\nb {}\nc {'w': 1}\nb 1\nc {}\nc 0\n", "3: a-b a-c b-c");
    any.refuses("a 2\nb {}\n", 2, "after 1 of its 2 declared neighbours");
    any.refuses("1 2 3\n2 4\n3 4\n", 0, "may be adjacency lists");
    any.gives("1 2 3\n2 3 4\n3 4 1\n4 1 2\n", "4: 1-2 2-3 3-4 4-1 !0");
    any.gives("GO:1 GO:2\nGO:2 GO:3\n", "3: GO:1-GO:2 GO:2-GO:3");
    reading::with(boost::read_adjacency_list_graph).gives("1 2 3\n1 4\n", "4: 1-2 1-3 1-4");
}

BOOST_AUTO_TEST_CASE(tells_other_formats_from_edge_lists_that_resemble_them)
{
    any.gives("a binds b\nb binds c\n", "3: a-b b-c !0");
    any.gives("a cc 1,2-diol\n1,2-diol cc 1,4-ol\n1,4-ol cc a\n",
        "3: a-1,2-diol 1,2-diol-1,4-ol 1,4-ol-a !0");
    any.gives("2 1 111 2\n1 5 6 2 9\n1 5 6 1 9\n", "2: 1-2");
    any.gives("a b binds\nb c binds\n", "3: a-b b-c");
    any.gives("1 0\n2 1\n3 2\n#\n1 3\n", "3: 0-2");
    any.gives("1 2\n2 3\n3 1\n#\n1 3\n", "3: 1-2 2-3 3-1 1-3");
    any.gives("network router {}\nvariable router {}\n", "3: network-router variable-router");
    any.gives("markov bayes\n1 markov\n", "3: markov-bayes 1-markov");
    any.gives("graph [a]\n", "2: graph-[a]");
    any.gives("% bip unweighted\n1 1\n2 1\n1 2\n", "4: 1-3 2-3 1-4 !1");
}

BOOST_AUTO_TEST_CASE(passes_over_weights_that_only_some_rows_have)
{
    any.gives("4, 2, 1, 1400000000\n2, 3, 1, 1400000037\n", "3: 4-2 2-3 !0");
    any.gives("Y1C;Y0C;8\nY2C;Y0C\nY3C;Y1C;5\nY3C;Y2C\n", "4: Y1C-Y0C Y2C-Y0C Y3C-Y1C Y3C-Y2C !2");
    any.gives("from, to, weight\n10, 17\n17, 28, 9\n28, 63\n", "4: 10-17 17-28 28-63");
    any.gives("1\t\t2\t\t0.5\n2\t\t3\t\t0.1\n", "3: 1-2 2-3 !1");
    any.refuses(reading::repeated("1\t\t2\t\t0.5\n2\t\t3\t\t0.1\n", 200) + "3\t\t\t\t0.7\n", 401,
        "empty cell");
}

BOOST_AUTO_TEST_CASE(finds_numbered_ends_beside_relations_and_times)
{
    std::string triples;
    std::string contacts;
    for (int i = 0; i < 40; ++i)
    {
        const std::string u = std::to_string(i * 7 % 40);
        const std::string v = std::to_string((i * 7 + 1) % 40);
        triples += u + "\t_" + std::string(1, static_cast<char>('a' + i % 11)) + "\t" + v + "\n";
        contacts += std::to_string(1400000000 + i / 3 * 20) + " " + u + " " + v + "\n";
    }
    BOOST_CHECK_EQUAL(any(triples).labels.size(), 40U);
    BOOST_CHECK_EQUAL(any(contacts).labels.size(), 40U);
    any.gives("a\tx?i=1\na\tx?i=2\nb\tx?i=2\nb\tx?i=3\nc\tx?i=4\n",
        "7: a-x?i=1 a-x?i=2 b-x?i=2 b-x?i=3 c-x?i=4");
}

BOOST_AUTO_TEST_CASE(takes_the_counts_of_konect_from_its_comment)
{
    any.gives("% bip unweighted\n% 2 2 2\n1 1\n2 2\n", "4: 1-3 2-4 !1");
    any.gives("% sym unweighted\n% 3 3 3\n3 2\n1 2\n1 3\n", "3: 3-2 1-2 1-3");
    any.refuses("% sym unweighted\n% 5 5 5\n1 2\n2 3\n", 2, "after 2 of the 5 edges");
}

BOOST_AUTO_TEST_CASE(reads_the_small_files_that_people_type)
{
    for (const char* text : {"a b\nc d\n", "a: b\nc: d\n", "a b friend\nc d foe\n",
             "a binds b\nc binds d\n", "{\"a\": [\"b\"], \"c\": [\"d\"]}"})
        BOOST_TEST_CONTEXT(text)
        {
            const boost::graph_file file = any(text);
            BOOST_REQUIRE_EQUAL(file.labels.size(), 4U);
            BOOST_CHECK_EQUAL(
                file.labels[0] + file.labels[1] + file.labels[2] + file.labels[3], "abcd");
            BOOST_CHECK(file.edges == (std::vector<boost::file_edge>{{0, 1}, {2, 3}}));
        }
    any.gives("a 1\nb 2\nc 3\n", "6: a-1 b-2 c-3");
    any.gives("a binds b\n", "2: a-b !1");
    any.gives("http://a/?i=1 http://b/?i=2\n", "2: http://a/?i=1-http://b/?i=2");
    any.gives("ash,elm,3,6\nash,fir,2,3\nash,oak,6,2\n", "4: ash-elm ash-fir ash-oak");
    any.gives("# FromNodeId ToNodeId weight\n1 3\n4 3\n5 1 3\n2 4\n", "5: 1-3 4-3 5-1 2-4 !4");
    any.gives("1000\t\t1079\n1158\t\t1237\n", "4: 1000-1079 1158-1237 !1");
    any.gives("ash,\"fir,elm\"\nelm,oak\n", "4: ash-fir ash-elm elm-oak !0");
    any.gives("edge,ash,1\nedge,1,elm\nedge,elm,3\nedge,3,ash\n", "4: ash-1 1-elm elm-3 3-ash !1");
    any.gives("hub,1,2\nhub,3,4\nhub,5,6\nhub,7,8\n", "5: hub-1 hub-3 hub-5 hub-7 !1");
    any.refuses("v0 v1 v2\nv3 v4 v5\n", 1, "no edge list");
    BOOST_CHECK(any("a binds b\nb binds c\n").report.format == boost::graph_file_format::sif);
}

BOOST_AUTO_TEST_CASE(takes_comments_alone_for_the_empty_graph)
{
    for (const char* text : {"# nothing\n", "% a\n% b\n\n", "#save.py\n# GMT Thu\n# \n"})
    {
        const boost::graph_file file = any(text);
        BOOST_CHECK_EQUAL(file.labels.size(), 0U);
        BOOST_CHECK_EQUAL(file.report.notes.size(), 1U);
    }
    auto settings = any;
    settings.options.file_name = "server.conf";
    settings.refuses("# port 80\n", 0, "only comments");
    any.refuses("#endif\n", 0, "only comments");
}

BOOST_AUTO_TEST_CASE(refuses_text_that_is_no_graph)
{
    for (const char* text : {"It was a dark night.\nThe rain fell in torrents.\nNobody came.\n",
             "Roses are red\nViolets are blue\nSugar is sweet\n", "Hello, world!\n",
             "Setting this to 0 keeps it from running\nwhen it gets to the end of it\n",
             "When I was young, I liked to read.\nNow that I am old, I like to sleep.\n",
             "apples\npears\nfigs\n", "#include <vector>\n#include <string>\n",
             "def f(x):\n    return x + 1\n", "[main]\nhost=localhost\nport=80\n",
             "a = 1\nb = 2\nc = 3\n", "Port 22\nPermitRootLogin no\nMaxAuthTries 3\nUsePAM yes\n",
             "name: demo\nhost: localhost\nuser: root\n", "- apples\n- pears\n- figs\n",
             "server:\n  host: localhost\n  port: 80\ndb:\n  name: main\n",
             ("2026-01-01 12:00:01 INFO started\n2026-01-01 12:00:02 WARN slow\n"
              "2026-01-01 12:00:05 INFO done\n"),
             "[INFO] started\n[WARN] slow\n[INFO] done\n", "[1, 2, 3, 4]\n",
             "{\"row\": [0, 1, 2], \"col\": [1, 2, 0]}",
             "{\"x\": {\"p\": 1}, \"y\": {\"p\": 2, \"q\": 3}}",
             "name,age,city\nAl,30,Paris\nBo,25,Rome\nCy,41,Paris\nDi,33,Oslo\n",
             "id,name\n1,Al\n2,Bo\n3,Cy\n", "1 Al\n2 Bo\n3 Cy\n", "0.1 0.5\n0.7 0.2\n0.3 0.9\n",
             "date,rain\n2026-01-01,3\n2026-01-02,5\n2026-01-03,4\n",
             "from,to\n2026-01-01,2026-01-05\n2026-02-01,2026-02-03\n",
             "Country,Capital\nFrance,Paris\nItaly,Rome\nPeru,Lima\nJapan,Tokyo\n"})
        BOOST_TEST_CONTEXT(text)
        {
            BOOST_CHECK_EXCEPTION(any(text), boost::read_error,
                [](const boost::read_error& error) { return !error.cause().option.empty(); });
        }
}

BOOST_AUTO_TEST_CASE(refuses_a_table_that_two_columns_do_not_explain)
{
    const std::string triples = "a,b,c\nc,d,e\ne,f,a\nb,d,f\n";
    any.refuses(triples, 1, "column 3 is like the ends");
    with_columns("1", "2").gives(triples, "6: a-b c-d e-f b-d");
    reading::with(boost::read_edge_list_graph).gives(triples, "6: a-b c-d e-f b-d");
    std::string faces;
    for (int i = 0; i < 60; ++i)
        faces += std::to_string(i % 12) + " " + std::to_string((i + 1 + i / 12) % 12) + " "
            + std::to_string((i + 7 + i / 12) % 12) + "\n";
    any.refuses(faces, 1, "column 3 is like the ends");
    any.refuses("Ada King E1\nAda King E2\nBo Lind E2\nBo Lind E3\n", 1, "no edge list");
    any.refuses("Ada King Bo Lind\nBo Lind Cy Moss\nCy Moss Ada King\n", 1, "no edge list");
    any.refuses("E1 Ada King\nE2 Ada King\nE2 Bo Lind\nE3 Bo Lind\nE1 Cy Moss\nE3 Cy Moss\n", 1,
        "need quotes");
    any.refuses(
        ",a,b,c,d\na,0,2,0,1\nb,2,0,1,0\nc,0,1,0,0\nd,1,0,0,0\nsum,3,3,1,1\n", 1, "not square");
    any.refuses("1 3\n2 1\n3 2\n#\n1 2\n2 3\n", 4, "TGF");
}

BOOST_AUTO_TEST_CASE(names_the_formats_of_solvers_and_documents)
{
    any.refuses("NAME   SMALL\nROWS\n N  COST\nCOLUMNS\n  X  COST  1.0\n", 1, "MPS");
    any.refuses("\\ x\nMinimize\n obj: x + y\nSubject To\n c: x >= 1\nEnd\n", 1, "LP format");
    any.refuses("# x\nVER\n3\n\nOBJSENSE\nMIN\n", 2, "CBF");
    any.refuses("* #variable= 2 #constraint= 1\n+1 x1 +1 x2 >= 1 ;\n", 1, "OPB");
    any.refuses("+1 x1 +1 x2 >= 1;\n", 1, "OPB");
    any.refuses(
        "VERTEX_SE2 0 0 0 0\nVERTEX_SE2 1 1 0 0\nEDGE_SE2 0 1 1 0 0 1 0 0 1 0 1\n", 1, "g2o");
    any.refuses("queens 3 4 1 9\n4 4 4\n2 0 1 0 1\n0 0 9\n", 1, "WCSP");
    any.refuses("# a\nb 1\nc 1\n# b\nc 2\n", 2, "LGL");
    any.refuses("{\"size\": 3}\n", 1, "JSON");
    any.refuses("<a>\n<b>text</b>\n</a>\n", 1, "XML");
    any.refuses("---\na: b\n", 1, "YAML");
    any.gives("# a\na 1\na 2\n# b\nb 1\n", "4: a-1 a-2 b-1");
    any.gives("name rows\nrows columns\n", "3: name-rows rows-columns");
    any.gives("<http://a/> <http://p> <http://b/>\n<http://b/> <http://p> <http://c/>\n",
        "3: <http://a/>-<http://b/> <http://b/>-<http://c/> !1");
}

BOOST_AUTO_TEST_SUITE_END()
