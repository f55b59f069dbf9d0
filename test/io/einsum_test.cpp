// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/any_text.hpp>

#include <cstdint>
#include <random>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(io_einsum)

namespace
{

using index_list = std::vector<boost::file_vertex>;

/// As "a2 b3,b3->a2", with each index followed by its size.
std::string spell_network(const boost::tensor_network_file& file)
{
    const auto spell_indices = [&](const index_list& indices)
    {
        std::string text;
        for (const boost::file_vertex i : indices)
            text += (text.empty() ? "" : " ") + file.labels[i] + std::to_string(file.sizes.at(i));
        return text;
    };
    std::string text;
    for (std::size_t t = 0; t < file.tensors.size(); ++t)
        text += (t == 0 ? "" : ",") + spell_indices(file.tensors[t]);
    return text + "->" + spell_indices(file.output) + reading::notes_of(file.report);
}

} // namespace

BOOST_AUTO_TEST_CASE(subscripts_follow_numpy)
{
    auto read = reading::with(boost::read_einsum_network);
    const auto network = [&](const char* text) { return spell_network(read(text)); };
    BOOST_CHECK_EQUAL(network("ab,bc->ac"), "a2 b2,b2 c2->a2 c2 !0");
    BOOST_CHECK_EQUAL(network("# x\n'cb, bA'\n"), "c2 b2,b2 A2->A2 c2 !0");
    BOOST_CHECK_EQUAL(network("aa,,\n\xC3\x80->"),
        "a2 a2,,\xC3\x80"
        "2-> !0");
    BOOST_CHECK_EQUAL(network("((ab,b),a)->"), "a2 b2,b2,a2-> !0");
    BOOST_CHECK_EQUAL(network("batch i, i j -> batch j"), "batch2 i2,i2 j2->batch2 j2 !0 !0");
    BOOST_CHECK_EQUAL(network(",->"), ",->");
    read.refuses("ab,bc->\nad", 2, "'d', which no tensor has");
    read.refuses("...a,a", 1, "'...'");
    read.refuses("a,b\nb,c\n", 2, "',' or '->'");
    read.refuses("a->a,b", 1, "the end of the subscripts");
    read.refuses("", 1, "no subscripts");
    read.options.sizes = {{"a", 3}, {"b", 1}};
    BOOST_CHECK_EQUAL(network("ab,b"), "a3 b1,b1->a3");
    BOOST_CHECK_EQUAL(network("a"), "a3->a3 !0");
    read.refuses("ab,bc", 0, "'c' has no size");
    read.options.sizes["b"] = 0;
    read.refuses("ab", 0, "'b' has size 0");
}

BOOST_AUTO_TEST_CASE(json_has_cotengras_keys_or_omeinsums)
{
    auto read = reading::with(boost::read_any_text_tensor_network);
    const auto network = [&](const char* text) { return spell_network(read(text)); };
    BOOST_CHECK_EQUAL(
        network(
            R"({"size_dict": {"a": 3, "b": 4.0, "z": 0}, "output": "b", "inputs": ["ab", []]})"),
        "a3 b4,->b4");
    BOOST_CHECK_EQUAL(
        network(
            R"({"label-type": "Int64", "inputs": [[1, 2]], "output": [2], "tree": {"eins": {"ixs": [[7]], "iy": []}}})"),
        "12 22->22 !0");
    BOOST_CHECK_EQUAL(network(R"({"inputs": ["ab", "b"], "output": "a"})"), "a2 b2,b2->a2 !0");
    BOOST_CHECK_EQUAL(network("p cnf 3 1\n1 -3 0\n"), "12 32-> !0");
    BOOST_CHECK_EQUAL(network("MARKOV 2 5 6 1 2 1 0"), "16 05-> !1");
    read.refuses(
        R"({"inputs": [["a", "b"]], "output": [], "size_dict": {"a": 2}})", 0, "'b' has no size");
    read.refuses(R"({"inputs": [["a"]], "output": [], "size_dict": {"a": 0}})", 1, "size 0");
    read.refuses(
        R"({"inputs": [["a"]], "output": [], "size_dict": {"a": -2}})", 1, "a whole number");
    read.refuses(R"({"inputs": [["a"]]})", 0, "holds no einsum");
    read.refuses(R"({"inputs": [["a"], ["b")", 1, "the file ends before");
    read.refuses("p tw 2 1\n1 2\n", 0, "a graph (PACE)");
    read.options.sizes = {{"a", 9}};
    BOOST_CHECK_EQUAL(
        network(R"({"inputs": [["a", "b"]], "output": [], "size_dict": {"a": 2, "b": 5}})"),
        "a9 b5->");
}

BOOST_AUTO_TEST_CASE(an_einsum_is_a_hypergraph_without_its_output)
{
    reading::with(boost::read_any_text_hypergraph).gives("aab,bc->ac", "3: 0(a b) 1(b c) !0");
    const auto read = reading::with(boost::read_any_text_graph);
    read.gives("ab,bc->ac", "3: a-b b-c !0");
    const std::vector<std::uint64_t> counts{5, 6};
    BOOST_CHECK(
        read(R"({"einsum": {"ixs": [[1, 2]], "iy": []}, "size": {"2": 6, "1": 5}})").state_counts
        == counts);
    BOOST_CHECK(
        read("a -> b c\nb -> a c\nc -> a b\n").report.format != boost::graph_file_format::einsum);
}

BOOST_AUTO_TEST_CASE(random_networks_read_back_from_each_spelling)
{
    std::mt19937 random(24);
    const std::vector<std::string> letters{"a", "Z", "\xC3\x80", "\xCD\xB8", "\xF0\x90\x80\x80"};
    const std::vector<std::string> escaped{"a", "\\u005A", "\\u00c0", "\\u0378", "\\ud800\\udc00"};
    for (int round = 0; round < 200; ++round)
    {
        boost::tensor_network_file known;
        auto read = reading::with(boost::read_any_text_tensor_network);
        std::vector<bool> is_used(letters.size());
        known.tensors.resize(1 + random() % 5);
        for (index_list& tensor : known.tensors)
            for (std::size_t left = random() % 4; left > 0; --left)
            {
                tensor.push_back(static_cast<boost::file_vertex>(random() % letters.size()));
                is_used[tensor.back()] = true;
            }
        std::string sizes;
        for (boost::file_vertex i = 0; i < letters.size(); ++i)
        {
            known.labels.push_back(letters[i]);
            known.sizes.push_back(
                1 + (std::uint64_t{random()} << 8U) % (round % 2 == 0 ? 5 : UINT64_MAX));
            sizes +=
                (i == 0 ? "{\"" : ",\n\"") + escaped[i] + "\": " + std::to_string(known.sizes[i]);
            if (is_used[i])
                read.options.sizes[letters[i]] = known.sizes[i];
            if (is_used[i] && random() % 3 == 0)
                known.output.insert(known.output.begin(), i);
        }
        std::string subscripts;
        std::string tensors;
        const auto write = [&](const index_list& indices)
        {
            std::string json;
            for (const boost::file_vertex i : indices)
            {
                subscripts += letters[i];
                json += (json.empty() ? "\"" : " , \"") + (random() % 2 == 0 ? letters : escaped)[i]
                    + "\"";
            }
            return "[" + json + "]";
        };
        for (const index_list& tensor : known.tensors)
        {
            subscripts += tensors.empty() ? "" : ", ";
            tensors += tensors.empty() ? "[" : ",";
            tensors += write(tensor);
        }
        subscripts += "->";
        const std::string output = write(known.output);
        const std::string expected = spell_network(known);
        BOOST_CHECK_EQUAL(spell_network(read(subscripts)), expected);
        read.options.sizes.clear();
        std::string cotengra = "{\"inputs\": ";
        cotengra.append(tensors)
            .append("], \"output\": ")
            .append(output)
            .append(", \"size_dict\": ")
            .append(sizes)
            .append("}}");
        BOOST_CHECK_EQUAL(spell_network(read(cotengra)), expected);
        std::string omeinsum = "{\"size\":";
        omeinsum.append(sizes)
            .append("},\"einsum\":{\"iy\":")
            .append(output)
            .append(",\"ixs\":")
            .append(tensors)
            .append("]}}");
        BOOST_CHECK_EQUAL(spell_network(read(omeinsum)), expected);
    }
}

BOOST_AUTO_TEST_SUITE_END()
