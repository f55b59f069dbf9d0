// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/io/write_svg.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

#include <numeric>
#include <random>
#include <set>
#include <sstream>

BOOST_AUTO_TEST_SUITE(io_write_svg)

using svg_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using cell_set = std::set<std::pair<std::size_t, std::size_t>>;
using column_lists = std::vector<std::vector<std::size_t>>;

/// The cells that the strokes of a group cover.
cell_set drawn_cells(const std::string& svg, const std::string& group)
{
    std::istringstream lines(svg.substr(svg.find("<g id=\"" + group)));
    cell_set cells;
    std::string line;
    for (std::getline(lines, line); std::getline(lines, line) && line != "</g>";)
    {
        std::istringstream path(line.substr(line.find("M0 ") + 3));
        double y = 0;
        path >> y;
        char command = 0;
        for (std::size_t x = 0, gap = 0, down = 0, run = 0;
             path >> command >> gap >> down >> command >> run;)
            for (x += gap; run > 0; --run)
                cells.emplace(static_cast<std::size_t>(y), x++);
    }
    return cells;
}

/// Checks the picture against the elimination game on the matrix in which each row is a clique.
void check_cells(
    const std::string& svg, const column_lists& rows, const std::vector<std::size_t>& rank)
{
    const std::size_t n = rank.size();
    const auto band = [n](std::size_t j) { return j * std::min<std::size_t>(n, 400) / n; };
    std::vector<std::set<std::size_t>> later(n);
    cell_set matrix;
    cell_set fill;
    for (std::size_t j = 0; j < n; ++j)
        matrix.emplace(band(j), band(j));
    for (const auto& row : rows)
        for (const std::size_t u : row)
            for (const std::size_t v : row)
            {
                if (n <= 400 || band(rank[u]) <= band(rank[v]))
                    matrix.emplace(band(rank[u]), band(rank[v]));
                if (rank[u] < rank[v])
                    later[rank[u]].insert(rank[v]);
            }
    for (std::size_t j = 0; j < n; ++j)
        for (const std::size_t i : later[j])
        {
            later[i].insert(later[j].upper_bound(i), later[j].end());
            if (matrix.count({band(i), band(j)}) == 0)
                fill.emplace(band(i), band(j));
            if (n <= 400 && matrix.count({j, i}) == 0)
                fill.emplace(j, i);
        }
    BOOST_CHECK(drawn_cells(svg, "matrix") == matrix);
    BOOST_CHECK(drawn_cells(svg, "fill") == fill);
    BOOST_CHECK(n < 40 || !fill.empty());
}

BOOST_AUTO_TEST_CASE(the_cells_are_those_of_the_elimination_game)
{
    std::mt19937 random(1);
    for (const std::size_t n : {1U, 2U, 7U, 40U, 400U, 401U, 1300U})
    {
        std::vector<std::size_t> order(n);
        std::iota(order.begin(), order.end(), 0);
        std::shuffle(order.begin(), order.end(), random);
        column_lists rows(n * 3 / 5);
        std::vector<std::vector<int>> by_column(n);
        svg_graph g(n);
        for (std::size_t i = 0; i < rows.size(); ++i)
        {
            for (std::size_t length = random() % 5; length > 0; --length)
            {
                const std::size_t column = random() % n;
                for (const std::size_t other : rows[i])
                    add_edge(other, column, g);
                rows[i].push_back(column);
                by_column[column].push_back(static_cast<int>(i));
            }
        }
        std::vector<int> offsets{0};
        std::vector<int> indices;
        for (const auto& column : by_column)
        {
            indices.insert(indices.end(), column.begin(), column.end());
            offsets.push_back(static_cast<int>(indices.size()));
        }

        const auto analysis = boost::analyze_elimination(g, order);
        std::ostringstream of_graph;
        boost::write_svg_factor(of_graph, g, analysis);
        check_cells(of_graph.str(), rows, analysis.rank);
        std::ostringstream of_columns;
        boost::write_svg_column_factor(
            of_columns, rows.size(), n, offsets.data(), indices.data(), analysis);
        check_cells(of_columns.str(), rows, analysis.rank);
    }
}

BOOST_AUTO_TEST_CASE(a_full_factor_of_a_billion_entries_is_not_formed)
{
    const std::size_t n = 50000;
    svg_graph star(n);
    for (std::size_t leaf = 1; leaf < n; ++leaf)
        add_edge(0, leaf, star);
    std::ostringstream out;
    boost::write_svg_factor(out, star, boost::analyze_elimination(star, vertices(star)));
    BOOST_CHECK_EQUAL(drawn_cells(out.str(), "fill").size(), 400U * 399U / 2);
    BOOST_CHECK(out.str().find("1,250,025,000 non-zeros") != std::string::npos);
    BOOST_CHECK_LT(out.str().size(), 50000U);
}

BOOST_AUTO_TEST_CASE(an_empty_matrix_is_drawn_and_another_analysis_refused)
{
    std::ostringstream out;
    const boost::elimination_analysis nothing;
    BOOST_CHECK_THROW(boost::write_svg_factor(out, svg_graph(3), nothing), std::invalid_argument);
    BOOST_CHECK(out.str().empty());
    boost::write_svg_factor(out, svg_graph(), nothing);
    BOOST_CHECK(out.str().find("0 by 0") != std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
