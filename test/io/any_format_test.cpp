// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/any_format.hpp>
#include <boost/iostreams/copy.hpp>
#include <boost/iostreams/device/back_inserter.hpp>

#include <random>
#include <set>
#include <vector>

BOOST_AUTO_TEST_SUITE(io_any_format)

namespace
{
using format = boost::graph_file_format;

auto named(const std::string& file_name)
{
    auto read = reading::with(boost::read_any_graph);
    read.options.file_name = file_name;
    return read;
}

template <typename Compressor>
std::string packed(const std::string& text)
{
    boost::iostreams::filtering_istreambuf in;
    in.push(Compressor());
    in.push(boost::iostreams::array_source(text.data(), text.size()));
    std::string archive;
    boost::iostreams::copy(in, boost::iostreams::back_inserter(archive));
    return archive;
}
} // namespace

BOOST_AUTO_TEST_CASE(the_content_decides_whatever_the_name)
{
    const std::vector<std::pair<format, std::string>> paths{
        {format::pace, "c x\np tw 3 2\n1 2\n2 3\n"}, {format::pace, "p ds 3 2\n1 2\n2 3\n"},
        {format::dimacs, "p edge 3 2\ne 1 2\ne 2 3\n"}, {format::dimacs, "p 3 2\ne 1 2\ne 2 3\n"},
        {format::matrix_market,
            "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n2 3\n"},
        {format::metis, "% x\n3 2\n2\n1 3\n2\n"}, {format::edge_list, "1 2\n2 3\n"},
        {format::edge_list, "1 2 1\n2 3 1\n"}, {format::dot, "// x\ngraph\n{ 1 -- 2 -- 3 }"},
        {format::graphml,
            "<graphml><graph><node id='1'/><node id='2'/><node id='3'/><edge source='1' "
            "target='2'/><edge source='2' target='3'/></graph></graphml>"}};
    for (const auto& path : paths)
    {
        for (const char* name : {"", "a.gr", "a.GRAPH", "a.txt", "a.mtx", "a.dot", "a.col", "a.hg"})
        {
            named(name).gives(path.second, "3: 1-2 2-3");
            BOOST_CHECK(named(name)(path.second).report.format == path.first);
        }
    }
}

BOOST_AUTO_TEST_CASE(labels_that_resemble_marks_stay_labels)
{
    const auto read = named("");
    read.gives("p q\nq c\nc p\n", "3: p-q q-c c-p");
    read.gives("c d\np q 1\ne f\n", "6: c-d p-q e-f !2");
    read.gives("graph tree\ntree edge\n", "3: graph-tree tree-edge");
    read.gives("<a> <b>\n", "2: <a>-<b>");
    read.gives("f(x),g(y)\ng(y),h(z)\n", "3: f(x)-g(y) g(y)-h(z)");
    read.gives("Rome (Italy),Acme Inc.\n", "2: Rome (Italy)-Acme Inc.");
    read.gives("Rome (Italy),Oslo\nOslo,Acme Inc.\n", "3: Rome (Italy)-Oslo Oslo-Acme Inc.");
    read.gives("[[a]],[[b]]\n", "2: [[a]]-[[b]]");
    read.gives("BZh9 a\n", "2: BZh9-a");
    read.gives("5 0\n", "2: 5-0");
}

BOOST_AUTO_TEST_CASE(the_extension_only_breaks_a_tie)
{
    const std::string cycle = "4 4\n2 4\n1 3\n2 4\n1 3\n";
    named("dir.csv/A.Graph.GZ").gives(cycle, "4: 1-2 1-4 2-3 3-4 !0");
    named("a.edges").gives(cycle, "4: 2-4 1-3 2-4 1-3 !1 !0");
    named("").refuses(cycle, 1, "both as METIS and as an edge list");
    named("").gives("3 3\n2 3\n1 3\n1 2\n", "3: 1-2 1-3 2-3");
    named("").gives("4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "4: 1-2 1-3 1-4 2-3 2-4 3-4");
    named("a.graph").gives("3 0\n\n\n\n", "3: !0");
    std::string ring = "300 300\n";
    for (int v = 0; v < 300; ++v)
        ring +=
            std::to_string((v + 299) % 300 + 1) + " " + std::to_string((v + 1) % 300 + 1) + "\n";
    BOOST_CHECK(named("")(ring).report.format == format::metis);
    auto told = named("a.edges");
    told.options.format = format::metis;
    told.gives(cycle, "4: 1-2 1-4 2-3 3-4");
}

BOOST_AUTO_TEST_CASE(a_damaged_file_does_not_pass_for_an_edge_list)
{
    for (const char* name : {"", "a.graph"})
    {
        const auto read = named(name);
        read.refuses("5 7\n2 3 4\n1 3 4 5\n1 2\n", 4, "ends after 3 of its 5 declared vertices");
        read.refuses("4 5\n2 3 4\n1 9\n1 2 4\n1 3\n", 3, "vertex 9 is out of range");
        read.refuses("4 5\n2 3 4\n1 x\n1 2 4\n1 3\n", 3, "found 'x'");
        read.refuses("6 6\n2 6\n1 3\n2 4\n", 4, "ends after 3 of its 6");
        read.refuses("4 4\n2 4\n1 9\n2 4\n1 3\n", 3, "vertex 9 is out of range");
        read.gives("4 4\n1 2\n2 3\n3 4\n4 1\n", "4: 1-2 2-3 3-4 4-1 !1");
        read.refuses("1 2\np tw 3 2\n2 3\n", 1, "p tw VERTICES EDGES");
        read.refuses("p tw three 2\n1 2\n", 1, "number of vertices");
        read.refuses("c x\ne 1 2\ne 2 3\n", 2, "p edge VERTICES EDGES");
    }
    named("").refuses("1 2\n3\n", 2, "two vertices");
    named("").refuses("1 2 3\n2 1 3 4\n3 1 2 4 5\n4 2\n", 0, "adjacency lists");
    named("").refuses("0,1,1,0\n1,0,0,1\n1,0,0,0\n", 1, "not square");
    named("a.graph").refuses("999999999 1\n2\n1\n", 1, "max_vertices");
    named("a.mtx").refuses("3 3 3\n1 2\n2 3\n", 3, "ends after 2");
}

BOOST_AUTO_TEST_CASE(no_cut_of_a_metis_file_is_read_as_another_graph)
{
    std::mt19937 random(11);
    for (int round = 0; round < 300; ++round)
    {
        const std::size_t n = 5 + random() % 8;
        std::vector<std::set<std::size_t>> neighbours(n);
        std::size_t m = 0;
        for (std::size_t i = 0; i < 3 * n; ++i)
        {
            const std::size_t u = i % n;
            const std::size_t v = (u + 1 + random() % (n - 1)) % n;
            m += neighbours[u].insert(v).second ? 1U : 0U;
            neighbours[v].insert(u);
        }
        std::string text = std::to_string(n) + " " + std::to_string(m) + "\n";
        bool has_long_row = false;
        for (std::size_t u = 0; u < n; ++u)
        {
            // While each row has two numbers, the text is a sound edge list.
            for (const char* name : {"", "a.graph"})
                if (u >= 2 && has_long_row)
                    BOOST_CHECK_THROW(named(name)(text), boost::read_error);
            has_long_row = has_long_row || neighbours[u].size() > 2;
            for (const std::size_t v : neighbours[u])
                text += std::to_string(v + 1) + " ";
            text += "\n";
        }
        BOOST_CHECK_EQUAL(named("")(text).edges.size(), m);
    }
}

BOOST_AUTO_TEST_CASE(a_named_format_overrides_the_content)
{
    const std::string either = "3 3\n2 3\n1 3\n1 2\n";
    auto read = named("");
    read.options.format = format::metis;
    read.gives(either, "3: 1-2 1-3 2-3");

    auto read_hyper = reading::with(boost::read_any_hypergraph);
    read_hyper.options.format = format::hmetis;
    read_hyper.gives(either, "3: 1(2 3) 2(1 3) 3(1 2)");
    read_hyper.options.format = format::hyperbench;
    BOOST_CHECK_THROW(read_hyper(either), boost::read_error);
}

BOOST_AUTO_TEST_CASE(names_what_it_does_not_read)
{
    const auto read = named("");
    read.refuses(" \n", 1, "empty");
    read.refuses("s td 1 1 1\nb 1 1\n", 1, "tree decomposition");
    read.refuses("dl n=2 format=edgelist1\ndata:\n1 2\n", 1, "UCINET");
    read.refuses("nodedef>name VARCHAR\na\nedgedef>node1,node2\n", 1, "GDF");
    read.refuses("[[0 1 ... 0]\n [1 0 ... 1]]\n", 1, "printed with '...'");
    read.refuses("[[1, 2], [0, 2, 3], [1]]", 1, "JSON");
    read.refuses("<!DOCTYPE html>\n<html>Not found</html>", 2, "not GraphML");
    read.refuses("r(a,b),\ns(b).", 0, "hypergraph (HyperBench)");
    read.refuses("2 5\n1 2 3\n3 4 5\n", 0, "hypergraph (hMETIS)");
}

BOOST_AUTO_TEST_CASE(tells_hypergraphs_apart)
{
    auto read = reading::with(boost::read_any_hypergraph);
    read.gives("r(a,b), s(b)", "2: r(a b) s(b) !1");
    read.gives("% x\n2 3\n1 2\n3\n", "3: 1(1 2) 2(3)");
    read.refuses("p tw 2 1\n1 2\n", 0, "a graph (PACE)");
    const std::string triangle = "3 3\n2 3\n1 3\n1 2\n";
    read.gives(triangle, "3: 1(2 3) 2(1 3) 3(1 2) !0");
    read.options.file_name = "a.graph";
    read.refuses(triangle, 0, "a graph (METIS)");
}

BOOST_AUTO_TEST_CASE(reads_archives_and_refuses_every_cut_of_them)
{
    namespace streams = boost::iostreams;
    for (const auto pack : {&packed<streams::gzip_compressor>, &packed<streams::bzip2_compressor>,
             &packed<streams::lzma_compressor>})
    {
        auto read = named("");
        const std::string archive = pack("a b\nb c\n");
        read.gives(archive, "3: a-b b-c");
        read.gives(archive + pack("c d\n"), "4: a-b b-c c-d");
        BOOST_CHECK(!read(archive).report.compression.empty());
        for (std::size_t size = 10; size < archive.size(); ++size)
            read.refuses(archive.substr(0, size), 0, "archive is broken");
        std::string flipped = archive;
        flipped[flipped.size() - 6] ^= 0x10;
        read.refuses(flipped, 0, "archive is broken");
        read.refuses(pack(archive), 0, "decompress it first");
        read.refuses(pack(std::string(1000, '\0')), 1, "binary");
        read.options.max_bytes = 1000;
        read.refuses(pack(std::string(1001, '\n')), 0, "after decompression");
    }
}

BOOST_AUTO_TEST_CASE(gzip_may_be_padded_with_zeros)
{
    const std::string archive = packed<boost::iostreams::gzip_compressor>("a b\n");
    for (const std::size_t zeros : {1U, 3U, 10240U})
        named("").gives(archive + archive + std::string(zeros, '\0'), "2: a-b a-b");
    named("").refuses(archive + std::string(9, '\0') + "x", 0, "archive is broken");
}

BOOST_AUTO_TEST_CASE(only_a_matrix_that_is_not_square_stays_a_matrix)
{
    const auto read = reading::with(boost::read_any_graph_or_matrix);
    const std::string banner = "%%MatrixMarket matrix coordinate pattern general\n";
    const auto wide = read(packed<boost::iostreams::gzip_compressor>(banner + "2 3 1\n1 3\n"));
    BOOST_REQUIRE(wide.matrix);
    BOOST_CHECK(wide.matrix->offsets == (std::vector<std::size_t>{0, 0, 0, 1}));
    BOOST_CHECK_EQUAL(wide.matrix->report.compression, "gzip");
    for (const std::string& text : {banner + "3 3 1\n1 3\n", std::string("p tw 3 1\n1 3\n")})
    {
        BOOST_CHECK(!read(text).matrix);
        BOOST_CHECK_EQUAL(reading::spell(read(text).graph), "3: 1-3");
    }
}

BOOST_AUTO_TEST_CASE(each_format_has_its_own_word)
{
    for (int number = 0; number <= static_cast<int>(format::xdsl); ++number)
    {
        const auto value = static_cast<format>(number);
        BOOST_CHECK(boost::graph_file_format_named(boost::graph_file_format_word(value)) == value);
    }
    BOOST_CHECK(boost::graph_file_format_named("xdsl") == format::xdsl);
    BOOST_CHECK(!boost::graph_file_format_named("mps"));
}

BOOST_AUTO_TEST_CASE(reads_an_archive_that_grows_very_much)
{
    std::string text = "#";
    text.resize(20000000, ' ');
    text += "\na b\n";
    named("").gives(packed<boost::iostreams::gzip_compressor>(text), "2: a-b");
}

BOOST_AUTO_TEST_SUITE_END()
