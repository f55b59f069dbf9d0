// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Writes known graphs as people's tools save them, and asks for the same labels and edges back.

#include "reading.hpp"

#include <boost/graph/chordal/io/any_format.hpp>

#include <algorithm>
#include <map>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(io_table_spellings)

namespace
{

using number_pairs = std::vector<std::pair<std::size_t, std::size_t>>;
using label_pairs = std::set<std::pair<std::string, std::string>>;

constexpr std::size_t label_styles = 9;

std::string label_in_style(std::size_t style, std::size_t v)
{
    const std::string number = std::to_string(v);
    const std::string word = std::string(1, "bcdfgklmprst"[v % 12]) + "aeiou"[v / 12 % 5] + "n";
    const std::string labels[label_styles] = {number, std::to_string(v + 1),
        std::to_string(100 + 7 * v * v), "v" + number, "YAL0" + number + "C", "10.0.0." + number,
        word, "\xC3\x89" + word, "Van " + word};
    return labels[style];
}

/// A path, a cycle, a star, a tree, a bipartite graph or a random one, on about `n` vertices.
number_pairs some_graph(std::mt19937& random, std::size_t n)
{
    const std::size_t shape = random() % 8;
    std::set<std::pair<std::size_t, std::size_t>> edges;
    for (std::size_t v = 1; v < n; ++v)
    {
        const std::size_t earlier = shape < 2 ? v - 1 : shape == 2 ? 0 : random() % v;
        if (shape != 4)
            edges.emplace(earlier, v);
        if (shape > 4)
            edges.emplace(random() % v, v);
        for (int i = 0; i < 3 && shape == 4 && v >= n / 2; ++i)
            edges.emplace(random() % (n / 2), v);
    }
    if (shape == 1)
        edges.emplace(n - 1, 0);
    number_pairs list(edges.begin(), edges.end());
    for (std::size_t i = 1; i < list.size() && shape > 5; ++i)
    {
        std::swap(list[i], list[random() % (i + 1)]);
        if (random() % 2 == 0)
            std::swap(list[i].first, list[i].second);
    }
    return list;
}

/// The cell of row `i` under `heading`. One that ends in '?' is on some rows only.
std::string further_cell(std::mt19937& random, const std::string& heading, std::size_t i)
{
    if (heading.back() == '?' && random() % 2 == 0)
        return {};
    switch (heading[0])
    {
    case 'w':
        return std::to_string(1 + random() % 9);
    case 's':
        return "0." + std::to_string(11 + random() % 89);
    case 't':
        return std::to_string(1400000000 + 37 * i);
    case 'd':
        return "2026-01-" + std::to_string(10 + random() % 19);
    default:
        return random() % 2 == 0 ? "likes" : "knows";
    }
}

std::string row_of(std::vector<std::string> cells, const std::string& gap)
{
    while (cells.back().empty())
        cells.pop_back();
    std::string row = cells[0];
    for (std::size_t c = 1; c < cells.size(); ++c)
        row += gap + cells[c];
    return row + "\n";
}

void check_gives(const std::string& text, const number_pairs& edges, std::size_t style)
{
    label_pairs written;
    std::set<std::string> labels;
    for (const auto& e : edges)
        written.insert(std::minmax(*labels.insert(label_in_style(style, e.first)).first,
            *labels.insert(label_in_style(style, e.second)).first));
    BOOST_TEST_CONTEXT(boost::printable_label(text, 300))
    {
        boost::graph_file file;
        BOOST_CHECK_NO_THROW(file = reading::with(boost::read_any_graph)(text));
        label_pairs found;
        for (const boost::file_edge& e : file.edges)
        {
            const std::string u = file.labels[e.first];
            const std::string v = file.labels[e.second];
            found.insert(std::minmax(u, v));
        }
        BOOST_CHECK(found == written && file.labels.size() == labels.size());
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(edge_lists_keep_their_labels_and_edges)
{
    using cells = std::vector<std::string>;
    const cells gaps{" ", "\t", ",", ";", ", ", " ; ", "\t\t", "   "};
    const std::vector<cells> headers{{}, {"source", "target"}, {"From", "To"}, {"node1", "node2"},
        {"gene_a", "gene_b"}, {"user", "friend"}, {"# FromNodeId", "ToNodeId"}};
    const std::vector<cells> further{{}, {"weight"}, {"score"}, {"weight?"}, {"score?"}, {"kind"},
        {"weight", "time"}, {"date", "score", "kind"}, {"time", "weight?"}};
    std::mt19937 random(26);
    for (const std::string& gap : gaps)
        for (std::size_t style = 0; style < label_styles; ++style)
            for (const cells& header : headers)
                for (const cells& more : further)
                {
                    const number_pairs edges = some_graph(random, 8 + random() % 20);
                    const bool has_blanks = gap.back() == ' ' && gap[0] == ' ' && gap != " ; ";
                    const std::string quote =
                        random() % 8 == 0 || (style == 8 && has_blanks) ? "\"" : "";
                    const bool has_id = !header.empty() && header[0][0] != '#' && random() % 4 == 0;
                    cells row(has_id ? 1 : 0, "id");
                    row.insert(row.end(), header.begin(), header.end());
                    for (const std::string& heading : more)
                        row.push_back(heading.substr(0, heading.find('?')));
                    std::string text = header.empty() ? "" : row_of(row, gap);
                    for (std::size_t i = 0; i < edges.size(); ++i)
                    {
                        row.assign(has_id ? 1 : 0, std::to_string(i + 1));
                        for (const std::size_t v : {edges[i].first, edges[i].second})
                            row.push_back(quote + label_in_style(style, v) + quote);
                        for (const std::string& heading : more)
                            row.push_back(further_cell(random, heading, i));
                        text += row_of(row, gap);
                    }
                    check_gives(text, edges, style);
                }
}

BOOST_AUTO_TEST_CASE(matchings_and_stars_keep_their_labels_and_edges)
{
    using cells = std::vector<std::string>;
    // Here no label stands in both columns, so only forms and headings show the ends.
    const std::vector<std::pair<cells, std::vector<std::size_t>>> layouts{
        {{"Geber", "Nehmer"}, {3, 4}}, {{"Geber", "Nehmer", "date", "score", "kind"}, {3, 4}},
        {{"name", "friend"}, {3, 6, 7}}, {{"Geber", "Nehmer", "weight"}, {3, 6, 7}},
        {{"user", "friend", "kind", "score"}, {0, 3, 6, 8}}};
    std::mt19937 random(28);
    for (std::size_t round = 0; round < 96; ++round)
    {
        const std::string gap(1, "\t,;"[round % 3]);
        const bool is_star = round % 2 == 0;
        number_pairs edges(4 + random() % 20);
        for (std::size_t i = 0; i < edges.size(); ++i)
            edges[i] = {is_star ? 0 : 2 * i, 2 * i + 1};
        for (const auto& layout : layouts)
        {
            const std::size_t style = layout.second[random() % layout.second.size()];
            std::string text = row_of(layout.first, gap);
            for (std::size_t i = 0; i < edges.size(); ++i)
            {
                cells row{
                    label_in_style(style, edges[i].first), label_in_style(style, edges[i].second)};
                while (row.size() < layout.first.size())
                    row.push_back(further_cell(random, layout.first[row.size()], i));
                text += row_of(row, gap);
            }
            check_gives(text, edges, style);
        }
        std::string indexed;
        std::string relations;
        std::string dictionary;
        for (std::size_t i = 0; i < edges.size(); ++i)
        {
            const auto u = [&](std::size_t style) { return label_in_style(style, edges[i].first); };
            const auto v = [&](std::size_t style)
            { return label_in_style(style, edges[i].second); };
            const std::size_t style = is_star ? 6 : 3;
            indexed += row_of({std::to_string(i), u(4), v(4)}, gap);
            relations += row_of({u(style), i % 2 == 0 ? "binds" : "blocks", v(style)}, gap);
            dictionary += (i == 0 ? "{'" : ", '") + v(6) + "': ['" + u(6) + "']";
        }
        check_gives(indexed, edges, 4);
        check_gives(relations, edges, is_star ? 6 : 3);
        check_gives(dictionary + "}", edges, 6);
    }
}

BOOST_AUTO_TEST_CASE(lists_and_matrices_keep_their_labels_and_edges)
{
    std::mt19937 random(27);
    for (std::size_t round = 0; round < 512; ++round)
    {
        const std::size_t style = round % 8;
        const std::string gap(1, " \t,;"[round / 8 % 4]);
        const number_pairs edges = some_graph(random, 8 + random() % 8);
        std::map<std::size_t, std::set<std::size_t>> neighbours;
        for (const auto& e : edges)
        {
            neighbours[e.first].insert(e.second);
            neighbours[e.second].insert(e.first);
        }
        std::string lists;
        std::string headings = round % 3 == 0 ? "name" : "";
        std::string matrix;
        for (const auto& u : neighbours)
        {
            const std::string label = label_in_style(style, u.first);
            headings += gap + label;
            lists += label + (round % 3 == 0 ? ": " : gap);
            for (const std::size_t v : u.second)
                lists += label_in_style(style, v) + (v == *u.second.rbegin() ? "\n" : gap);
            matrix += "\n" + label;
            for (const auto& v : neighbours)
                matrix += gap + (u.second.count(v.first) == 0 ? "0" : round % 5 == 0 ? "2.5" : "1");
        }
        check_gives(lists, edges, style);
        check_gives(headings + matrix, edges, style);
    }
}

BOOST_AUTO_TEST_SUITE_END()
