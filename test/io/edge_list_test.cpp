// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/edge_list.hpp>

#include <cerrno>
#include <random>
#include <set>
#include <vector>

BOOST_AUTO_TEST_SUITE(io_edge_list)

namespace
{
const auto list = reading::with(boost::read_edge_list_graph);
} // namespace

BOOST_AUTO_TEST_CASE(labels_are_text)
{
    list.gives("007 7\n7 +7\n0 00\n7 007\n", "5: 007-7 7-+7 0-00 7-007");
    list.gives("1 18446744073709551617\n18446744073709551617 999999999999\n1 999999999999\n",
        "3: 1-18446744073709551617 18446744073709551617-999999999999 1-999999999999");
    list.gives("a A\n<b> \\\nx\"y \x1B[1m\n", "6: a-A <b>-\\ x\"y-\x1B[1m !0");
    list.gives("", "0:");
}

BOOST_AUTO_TEST_CASE(finds_the_separator)
{
    for (const std::string gap : {" ", "\t", ",", ";", ", ", " ; ", "   ", " \t"})
    {
        list.gives("a" + gap + "b\nb" + gap + "c\n", "3: a-b b-c");
        list.gives("1" + gap + "2" + gap + "0.5\n2" + gap + "3" + gap + "-1\n", "3: 1-2 2-3");
        list.gives("\"a, b;\"" + gap + "\"c \"\"d\"\"\"\n\"e\nf\"" + gap + "g\n",
            "4: a, b;-c \"d\" e\nf-g");
    }
    list.gives(
        "New York,Los Angeles\nLos Angeles,Rio\n", "3: New York-Los Angeles Los Angeles-Rio");
    list.gives(
        "New York\tRio, Brazil\nRio, Brazil\tOslo\n", "3: New York-Rio, Brazil Rio, Brazil-Oslo");
    list.gives("a;b;1,5\nb;c;2,5\n", "3: a-b b-c");
    list.gives("a b 1,5\nb c 2,5\n", "3: a-b b-c");
    list.gives("a,b,x;y\nb,c,y;z\n", "3: a-b b-c");
    list.gives("a,1 b\nb c\nc,2 a,1\n", "4: a,1-b b-c c,2-a,1");
    list.gives("Li, A;Wu, B\nWu, B;Ng, C\n", "3: Li, A-Wu, B Wu, B-Ng, C !1");
    list.gives("a b {'w': 1, 'k': 2}\nb c {'w': 3, 'k': 4}\n", "3: a-b b-c");
    list.gives("1 2\t7\n2 3\t8\n", "3: 1-2 2-3");
    list.gives("a -> b\nb -> c\n", "3: a-b b-c");
    list.gives("sep=|\na,1|b\n", "2: a,1-b");
    list.refuses("0,0 0,1\n0,1 1,1\n", 1, "read_options::separator");

    auto told = list;
    told.options.separator = ' ';
    told.gives("0,0 0,1\n0,1 1,1\n", "3: 0,0-0,1 0,1-1,1");
    told.options.separator = '"';
    told.refuses("a b\n", 0, "separator");
}

BOOST_AUTO_TEST_CASE(reads_rows_with_a_stray_separator)
{
    list.gives("1 2\n2\t3\n3\t4\n4\t5\n", "5: 1-2 2-3 3-4 4-5");
    list.gives("a\tb\nb c\nc\t\td\nd\te\ne\tf\n", "6: a-b b-c c-d d-e e-f !3");
    list.gives("1;2\n2,3\n3,4\n4 5\n5,6\n", "6: 1-2 2-3 3-4 4-5 5-6");
    list.refuses("1\t2\t5\n2\t\t6\n3\t4\t7\n", 2, "two vertices");
}

BOOST_AUTO_TEST_CASE(passes_comments_and_empty_rows)
{
    list.gives("# x\n% y\n// z\n\n1 2 # why, not\n \t\n2 3\n,,\n", "3: 1-2 2-3");
    list.gives("a,b,\n,,\n\"\",\"\"\nb,c,\n;\n", "3: a-b b-c");
    list.gives("1,2 # why\n2,3\n", "3: 1-2 2-3");
    list.gives("#from to\n1 2\n", "2: 1-2");
    list.gives("#x,#y\n#y,#z\n", "3: #x-#y #y-#z");
    list.gives("a,#x\n#x,b\n", "3: a-#x #x-b");
    list.gives("1 2\n#2 3\n3 4\n", "4: 1-2 3-4 !2");
    list.gives("#N/A,2\n2,3\n", "2: 2-3 !1");
}

BOOST_AUTO_TEST_CASE(passes_a_header_and_a_title)
{
    for (const std::string header : {"Source;Target", "from;to", "\"FROM\";\"TO\"", "src_id;dst_id",
             "FromNodeId;ToNodeId", "My graph, 2026\n\nsource;target", "Links;\n;\nsource;target"})
    {
        list.gives(header + "\na;b\nb;c\n", "3: a-b b-c");
        list.gives(header + "\n1;2\n2;3\n", "3: 1-2 2-3");
    }
    list.gives("Links from here to there\nfrom to\na b\nb c\n", "3: a-b b-c");
    list.gives("My graph\nfrom to\na b\nb c\n", "3: a-b b-c");
    list.gives("Id,Weight,Target,Source\n0,1.5,b,a\n1,2,c,b\n", "3: a-b b-c");
    list.gives(",source,target\n0,a,b\n1,b,c\n", "3: a-b b-c");
    list.gives("from,to\na,b\n\xEF\xBB\xBF"
               "from,to\nb,c\n",
        "3: a-b b-c");
    list.gives("source,target\n", "0:");
    list.refuses("1,2\nfrom,to\n2,3\n", 1, "above a header");
    list.refuses("target,weight\na,1\nb,2\n", 2, "holds no vertices");
}

BOOST_AUTO_TEST_CASE(notes_a_header_that_it_infers)
{
    list.gives("left right\n1 2\n2 3\n", "3: 1-2 2-3 !1");
    list.gives("A small graph\n1 2\n2 3\n", "3: 1-2 2-3 !1");
    list.gives("A small graph\na,b\nb,c\n", "3: a-b b-c !1");
    list.gives("A small graph\n\na b\nb c\n", "3: a-b b-c !1");
    list.gives("who,whom,times\na,b,1\nb,c,2\n", "3: a-b b-c !1");
    list.gives("node1,node2\na,b\n", "2: a-b !1");
    list.gives("Character 1,Character 2\nann,bob\n", "2: ann-bob !1");
    list.gives("u v\nann bob\n", "2: ann-bob !1");
    list.gives("source,target\nsource,a\na,target\n", "3: source-a a-target !1");
}

BOOST_AUTO_TEST_CASE(keeps_a_first_edge_that_resembles_a_header)
{
    list.gives("node1,node2\nnode3,node4\n", "4: node1-node2 node3-node4");
    list.gives("host1 host2\nhub1 hub2\n", "4: host1-host2 hub1-hub2");
    list.gives("u v\nw x\n", "4: u-v w-x");
    list.gives("start end\nstart a\n", "3: start-end start-a");
    list.gives("root 1\n1 2\n2 3\n", "4: root-1 1-2 2-3");
    list.gives("go,from\nfrom,to\nto,go\n", "3: go-from from-to to-go");
    list.gives("a,b,NA\nc,d,1\nd,e,2\n", "5: a-b c-d d-e");

    auto told = list;
    told.options.header_rows = 0;
    told.gives("from to\n1 2\n", "4: from-to 1-2");
    told.options.header_rows = 2;
    told.gives("a,b\nx,to,from\n0,c,d\n", "2: d-c");
}

BOOST_AUTO_TEST_CASE(tells_a_line_of_counts_from_an_edge)
{
    list.gives("3 2\na b\nb c\n", "3: a-b b-c");
    list.gives("3 2\na,b\nb,c\n", "3: a-b b-c");
    list.gives("3 2\n10 20\n20 30\n", "3: 10-20 20-30 !1");
    list.gives("3 2\n1 2\n2 1\n2 3\n3 2\n", "3: 1-2 2-1 2-3 3-2 !1");
    list.gives("3 3 2\n1 2\n2 3\n", "3: 1-2 2-3 !1");
    list.gives("4 2\n1 2 0.5\n2 3 0.5\n", "4: 1-2 2-3 !1 !1");
    list.gives("3\n1 2\n2 3\n", "3: 1-2 2-3");
    list.gives("Roads of the town\n3 2\n10 20\n20 30\n", "3: 10-20 20-30 !2 !1");
    list.gives("3 4\n1 2\n2 3\n", "4: 3-4 1-2 2-3");
    list.gives("4 2\n1 2\n2 3\n3 4\n4 1\n", "4: 4-2 1-2 2-3 3-4 4-1");
    list.refuses("5 2\n1 2\n2 3\n", 1, "may be an edge, or the numbers");
    list.refuses("4 5\na b\nb c\n", 1, "ends after 2 of the 5 edges");
    list.refuses("4 6\n1 2\n2 3\n3 4\n", 1, "ends after 3 of the 6 edges");
    list.refuses("9\n1 2\n2 3\n", 1, "neither");
    const std::string many = reading::repeated("1 2\n", 40);
    BOOST_CHECK_EQUAL(list("5 40\n" + many).labels.size(), 5U);
    BOOST_CHECK_EQUAL(reading::notes_of(list("5 90\n" + many).report), " !1");
}

BOOST_AUTO_TEST_CASE(notes_labels_that_look_like_accidents)
{
    list.gives("1,2.0\n2,3.0\n", "4: 1-2.0 2-3.0 !0");
    list.gives("1,2\n3,4\n5,NaN\n", "6: 1-2 3-4 5-NaN !0");
    list.gives("a b,c\nc,a\xC2\xA0"
               "b\n",
        "3: a b-c c-a\xC2\xA0"
        "b !0");
    list.gives("\xC3\xA9 e\xCC\x81\n", "2: \xC3\xA9-e\xCC\x81 !0");
    list.gives("a,b\nLi, A,c\n", "4: a-b Li-A !2 !0");
    list.gives("1 2\n2 3\n3 4 0.5\n", "4: 1-2 2-3 3-4 !3");
}

BOOST_AUTO_TEST_CASE(refuses_with_line_and_cause)
{
    list.refuses("1 2\n2 3\n4\n", 3, "two vertices of an edge, but found '4'");
    list.refuses("a,b\nc\n", 2, "found 'c'");
    list.refuses("a\nb c\nc d\n", 1, "found 'a'");
    list.refuses("from,to\na,\n", 2, "found 'a,'");
    list.refuses("a,b\nb,c\n\"c,d\nd,e\n", 3, "quoted label");
    list.refuses("a,b\n\"b\"x,c\n", 2, "after the closing quote");
    list.refuses("Oslo Rio\nNew York Oslo\nRio Lima\n", 2, "a label here may hold a blank");
    list.refuses("a " + std::string(65537, 'b'), 1, "max_label_length");
    auto limited = list;
    limited.options.max_vertices = 3;
    limited.refuses("1 2\n2 3\n3 4\n", 3, "max_vertices");
    limited.options.max_bytes = 7;
    limited.refuses("1 2\n2 3\n", 0, "max_bytes");
}

BOOST_AUTO_TEST_CASE(decodes_text_as_it_is_saved)
{
    using namespace std::string_literals;
    const std::string expected = "3: \xC3\xA9-\xE2\x82\xAC \xE2\x82\xAC-b";
    list.gives("\xEF\xBB\xBF\xC3\xA9 \xE2\x82\xAC\r\n\xE2\x82\xAC b \r\n\x1A", expected);
    list.gives("\xE9 \x80\r\x80 b", expected + " !1");
    list.gives("\xC3\xA9 \xE2\x82\xAC\r\r\n\x80 b", expected + " !2");
    list.gives("\xFF\xFE\xE9\0 \0\xAC\x20\n\0\xAC\x20 \0b\0"s, expected);
    list.gives("\xFE\xFF\0\xE9\0 \x20\xAC\0\n\x20\xAC\0 \0b"s, expected);
    list.gives("\xE9\0 \0\xAC\x20\n\0\xAC\x20 \0b\0"s, expected);
    list.gives("\xFF\xFE"
               "a\0 \0\x3D\xD8\x00\xDE"s,
        "2: a-\xF0\x9F\x98\x80");
    list.gives("\xFF\xFE\0\0a\0\0\0 \0\0\0b\0\0\0"s, "2: a-b");
    list.gives("\x84"
               "Fu\xDF\x93 \xE4\n",
        "2: \xE2\x80\x9E"
        "Fu\xC3\x9F\xE2\x80\x9C-\xC3\xA4 !1");
    list.gives("\"a\rb\",c\n", "2: a\rb-c");
    BOOST_CHECK_EQUAL(list("\xE9 a").report.encoding, "Windows-1252");
    list.refuses("\xFF\xFE"
                 "a\0 \0\x3D\xD8"
                 "b\0"s,
        1, "UTF-16");
    list.refuses("\xFF\xFE"
                 "a\0\n\0b"s,
        2, "UTF-16");
    list.refuses("a b\nc\0 d\n"s, 2, "binary");
    list.refuses("\x89PNG \x01\x02\n", 1, "binary");
    list.refuses("PK\x03\x04 a\n", 0, "zip");
    list.refuses("\x1F\x8B\x08", 0, "gzip");
}

BOOST_AUTO_TEST_CASE(a_stream_that_fails_without_throwing_gives_an_error)
{
    /// Ends as the buffers of libc++ do: with nothing but the next of `errors` in errno.
    struct failing_buffer : std::stringbuf
    {
        explicit failing_buffer(std::vector<int> codes)
            : std::stringbuf("a b\n"), errors(std::move(codes))
        {
        }

        int_type underflow() override
        {
            errno = errors[(std::min)(calls++, errors.size() - 1)];
            return traits_type::eof();
        }

        std::vector<int> errors;
        std::size_t calls = 0;
    };
    const auto edges = [](std::vector<int> errors)
    {
        failing_buffer buffer(std::move(errors));
        std::istream in(&buffer);
        return boost::read_edge_list_graph(in).edges.size();
    };
    BOOST_CHECK_THROW(edges({EISDIR}), boost::read_error);
    BOOST_CHECK_THROW(edges({EIO, 0}), boost::read_error);
    BOOST_CHECK_EQUAL(edges({ENOTTY, 0}), 1U);
    BOOST_CHECK_EQUAL(edges({EINTR, EINTR, 0}), 1U);
}

BOOST_AUTO_TEST_CASE(an_odd_row_among_many_plain_ones_is_not_missed)
{
    for (const std::string plain : {"1,2\n", "a,b\n"})
    {
        const std::string many = reading::repeated(plain, 300);
        const auto around = [&](const std::string& row)
        { return "from,to\n" + many + row + "\n" + many; };
        for (const char* row : {"from,to", "# x,y", ";,;", "\"\",\"\""})
            BOOST_CHECK_EQUAL(list(around(row)).edges.size(), 600U);
        BOOST_CHECK_EQUAL(list(around("\"x\", y ")).labels[3], "y");
        BOOST_CHECK_EQUAL(list(around("01,12345678")).labels[2], "01");
        list.refuses(around("3,"), 302, "found '3,'");
        list.refuses(around(",3"), 302, "found ',3'");
    }
}

BOOST_AUTO_TEST_CASE(random_lists_come_back_as_written)
{
    std::mt19937 random(5);
    const std::vector<std::string> gaps{" ", "\t", ",", ";"};
    for (int round = 0; round < 300; ++round)
    {
        const std::string& gap = gaps[random() % gaps.size()];
        const std::vector<std::string> stems{
            "", "", "0", "900000000000", "v", gap == " " ? "w_" : "w "};
        const std::size_t stems_used = 1 + random() % stems.size();
        const std::string weight = random() % 2 == 0 ? "" : gap + "1.5";
        std::string text = "from" + gap + "to" + (weight.empty() ? "" : gap + "weight") + "\n";
        std::string expected;
        std::set<std::string> labels;
        const auto label = [&]
        {
            const std::string& stem = stems[random() % stems_used];
            return *labels.insert(stem + std::to_string(random() % 60)).first;
        };
        for (auto rows = 1 + random() % 300; rows > 0; --rows)
        {
            const std::string u = label();
            const std::string v = label();
            text.append(u).append(gap).append(v).append(weight).append("\n");
            expected.append(" ").append(u).append("-").append(v);
        }
        boost::graph_file file = list(text);
        file.report.notes.clear();
        BOOST_CHECK_EQUAL(reading::spell(file), std::to_string(labels.size()) + ":" + expected);
    }
}

BOOST_AUTO_TEST_SUITE_END()
