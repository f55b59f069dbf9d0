// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "reading.hpp"

#include <boost/graph/chordal/io/any_text.hpp>

#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(io_matrices)

namespace
{

/// Row and column, from 1.
using entry_set = std::set<std::pair<std::size_t, std::size_t>>;
using number_lists = std::vector<std::vector<std::size_t>>;

entry_set entries_of(const boost::matrix_file& file)
{
    entry_set entries;
    BOOST_REQUIRE_EQUAL(file.offsets.size(), file.labels.size() + 1);
    for (std::size_t column = 0; column < file.labels.size(); ++column)
        for (std::size_t at = file.offsets[column]; at < file.offsets[column + 1]; ++at)
            entries.emplace(file.indices.at(at) + 1, column + 1);
    return entries;
}

/// Writes `numbers` as the Fortran format "(fields I width)" does.
std::string in_fields(
    const std::vector<std::size_t>& numbers, std::size_t fields, std::size_t width)
{
    std::string text;
    for (std::size_t i = 0; i < numbers.size(); ++i)
    {
        const std::string digits = std::to_string(numbers[i]);
        text += std::string(width - digits.size(), ' ') + digits;
        text += (i + 1) % fields == 0 || i + 1 == numbers.size() ? "\n" : "";
    }
    return text;
}

/// The fields are often so narrow that they touch.
std::string boeing_text(const std::string& type, std::size_t rows, std::size_t vectors,
    const number_lists& lists, std::mt19937& random)
{
    std::vector<std::size_t> pointers{1};
    std::vector<std::size_t> indices;
    for (const std::vector<std::size_t>& list : lists)
    {
        indices.insert(indices.end(), list.begin(), list.end());
        pointers.push_back(indices.size() + 1);
    }
    const std::size_t fields = 1 + random() % 12;
    const std::size_t pointer_width = std::to_string(pointers.back()).size() + random() % 2;
    const std::size_t index_width = std::to_string(rows).size() + random() % 2;
    const auto format = [&](std::size_t width)
    { return "(" + std::to_string(fields) + "I" + std::to_string(width) + ")   "; };
    const bool has_right_side = random() % 2 == 0;
    const char* const titles[] = {"", "% 1 2", "graph {", "1SYMMETRIC MATRIX     KEY"};
    return titles[random() % 4] + std::string("\n")
        + in_fields({9, 1, 1, 1, has_right_side ? 1U : 0U}, 5, 14) + type + std::string(11, ' ')
        + in_fields({rows, vectors, indices.size(), 0}, 4, 14) + format(pointer_width)
        + format(index_width) + "(1P,4D20.12)\n" + (has_right_side ? "F     1   0\n" : "")
        + in_fields(pointers, fields, pointer_width) + in_fields(indices, fields, index_width)
        + "-.1D+01-.2D+01\n";
}

} // namespace

BOOST_AUTO_TEST_CASE(assembled_matrices_read_back_in_both_formats)
{
    std::mt19937 random(22);
    const auto read = reading::with(boost::read_any_text_matrix);
    for (std::size_t round = 0; round < 200; ++round)
    {
        const std::string type{"RcIpq"[round / 5 % 5], "SuHzR"[round % 5], 'a'};
        const bool is_symmetric = type[1] != 'u' && type[1] != 'R';
        const std::size_t rows = random() % 14;
        number_lists columns(type[1] == 'R' ? random() % 14 : rows);
        entry_set expected;
        std::string listed;
        std::size_t count = 0;
        for (std::size_t j = 1; j <= columns.size(); ++j)
            for (std::size_t i = is_symmetric ? j : 1; i <= rows; ++i)
            {
                if (random() % 3 != 0)
                    continue;
                columns[j - 1].push_back(i);
                listed += std::to_string(i) + " " + std::to_string(j) + "\n";
                ++count;
                expected.emplace(i, j);
                if (is_symmetric)
                    expected.emplace(j, i);
            }
        const std::string market = std::string("%%MatrixMarket matrix coordinate pattern ")
            + (is_symmetric ? "symmetric\n" : "general\n")
            + in_fields({rows, columns.size(), count}, 3, 5) + listed;
        for (const std::string& text :
            {market, boeing_text(type, rows, columns.size(), columns, random)})
            BOOST_TEST_CONTEXT(text)
            {
                const boost::matrix_file file = read(text);
                BOOST_CHECK(file.rows == rows && file.labels.size() == columns.size());
                BOOST_CHECK(entries_of(file) == expected && file.indices.size() == expected.size());
                BOOST_CHECK(file.report.notes.empty());
            }
    }
}

BOOST_AUTO_TEST_CASE(elements_are_assembled)
{
    std::mt19937 random(23);
    for (std::size_t round = 0; round < 100; ++round)
    {
        const std::string type{'r', "sur"[round % 3], 'e'};
        const std::size_t step = type[1] == 'r' ? 2 : 1;
        const std::size_t elements = random() % 6;
        number_lists lists(step * elements);
        for (std::vector<std::size_t>& list : lists)
            for (std::size_t left = random() % 5; left > 0; --left)
                list.push_back(1 + random() % 12);
        entry_set expected;
        for (std::size_t first = 0; first < lists.size(); first += step)
            for (const std::size_t i : lists[first])
                for (const std::size_t j : lists[first + step - 1])
                    expected.emplace(i, j);
        const std::string text = boeing_text(type, 12, elements, lists, random);
        BOOST_CHECK_MESSAGE(
            entries_of(reading::with(boost::read_rutherford_boeing_matrix)(text)) == expected,
            text);
    }
}

BOOST_AUTO_TEST_CASE(boeing_refuses_with_line_and_cause)
{
    const auto read = reading::with(boost::read_rutherford_boeing_graph);
    const std::string start = "title\n3 1 1 1\nrsa 2 2 2 0\n(3(1X,I2)) (2i1)\n";
    read.gives(start + "  1  3  3\n12\n1. 2.\n", "2: 1-1 2-1");
    read.gives(start + "1 3\n3\n1 2\n", "2: 1-1 2-1 !0");
    read.refuses(start + "1 3 3\n1\n", 6, "after 1 of its 2 declared indices");
    read.refuses(start + "1 3 3\n13\n", 6, "index 3 is out of range");
    for (const char* pointers : {"0 2 2\n", "1 3 2\n", "1 2 2\n", "1 4 4\n"})
        read.refuses(start + pointers, 5, "must rise from 1 to 3");
    read.refuses(start + "1 x\n", 5, "found 'x'");
    read.refuses("title\n3 1 1 1\nrra 2 3 2 0\n(3I2) (2I2)\n", 3, "not square");
    read.refuses("title\n3 1 1 1\nrhs 2 2 2 0\n", 3, "the type of the matrix");
    read.refuses("title\n3 1 1 1\nrua 2 2 2 0\n(3F2.0)\n", 4, "the format of the pointers");
    read.refuses("title\n3 1 1 1\n", 2, "inside the four lines");
    read.refuses("", 0, "inside the four lines");
}

BOOST_AUTO_TEST_CASE(any_file_gives_a_matrix)
{
    auto read = reading::with(boost::read_any_text_matrix);
    const entry_set wide{{1, 1}, {2, 3}};
    BOOST_CHECK(
        entries_of(read("%%MatrixMarket matrix array real general\n2 3\n1\n0\n0\n0\n0\n5\n"))
        == wide);
    BOOST_CHECK(entries_of(read("p cnf 3 2\n1 0\n-3 0\n")) == wide);
    BOOST_CHECK(entries_of(read("p tw 3 1\n1 3\n")) == (entry_set{{1, 3}, {3, 1}}));
    read.refuses("%%MatrixMarket matrix coordinate pattern symmetric\n2 3 0\n", 2, "not square");
    read.refuses(
        "%%MatrixMarket matrix coordinate pattern general\n2 3 1\n3 1\n", 3, "out of range");
    read.refuses("%%MatrixMarket matrix coordinate pattern general\n2 90000000 0\n", 2,
        "max_implied_vertices");
}

BOOST_AUTO_TEST_SUITE_END()
