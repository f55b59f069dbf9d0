// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TEST_IO_SPELLINGS_HPP
#define BOOST_GRAPH_CHORDAL_TEST_IO_SPELLINGS_HPP

#include <boost/graph/chordal/io/read_options.hpp>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

// Writes a graph in each format, from the format's definition and with none of the readers' code.

namespace spellings
{

/// Each edge is (lower, higher), and they are sorted by the higher end.
struct graph
{
    std::size_t n = 0;
    std::vector<std::pair<std::size_t, std::size_t>> edges;
};

/// The number of a vertex behind `prefix`, counted from `first`.
struct naming
{
    const char* prefix;
    std::size_t first;

    std::string operator()(std::size_t v) const { return prefix + std::to_string(v + first); }
};

struct spelling
{
    const char* name;
    boost::graph_file_format format;
    naming label;
    /// `above` stands at the top, with N and M for the counts. Then comes `vertex` for each vertex,
    /// `between`, `edge` for each edge, and `below`. In those, U and V stand for labels, A and B
    /// for the vertices' numbers from 1, and E for that of the edge. An @ takes away the comma
    /// behind it.
    const char *above, *vertex, *between, *edge, *below;
    /// For a format that these patterns cannot give.
    std::string (*write)(const graph&, naming);
    /// The size of the file is quadratic in the number of vertices.
    bool is_dense;
};

inline std::vector<std::vector<std::size_t>> neighbours_in(const graph& g)
{
    std::vector<std::vector<std::size_t>> lists(g.n);
    for (const auto& e : g.edges)
    {
        lists[e.first].push_back(e.second);
        lists[e.second].push_back(e.first);
    }
    return lists;
}

inline std::string write_lists(const graph& g, naming label)
{
    const auto lists = neighbours_in(g);
    std::string text;
    for (std::size_t u = 0; u < g.n; ++u)
    {
        text += label(u);
        for (const std::size_t v : lists[u])
            text += " " + label(v);
        text += "\n";
    }
    return text;
}

inline std::string write_matrix(const graph& g, naming label)
{
    const auto lists = neighbours_in(g);
    const bool has_labels = *label.prefix != 0;
    std::string text;
    for (std::size_t u = 0; u < g.n && has_labels; ++u)
        text += "," + label(u) + (u + 1 == g.n ? "\n" : "");
    for (std::size_t u = 0; u < g.n; ++u)
    {
        std::string row(2 * g.n - 1, ',');
        for (std::size_t v = 0; v < g.n; ++v)
            row[2 * v] = '0';
        for (const std::size_t v : lists[u])
            row[2 * v] = static_cast<char>('1' + (u + v) % 9);
        text += (has_labels ? label(u) + "," : "") + row + "\n";
    }
    return text;
}

inline std::string write_bif(const graph& g, naming label)
{
    const auto lists = neighbours_in(g);
    std::string text = "network unknown {\n}\n";
    for (std::size_t v = 0; v < g.n; ++v)
        text += "variable " + label(v) + " {\n  type discrete [ 2 ] { yes, no };\n}\n";
    for (std::size_t v = 0; v < g.n; ++v)
    {
        text += "probability ( " + label(v) + " ) {\n  table 0.5, 0.5;\n}\n";
        for (const std::size_t u : lists[v])
            if (u < v)
                text +=
                    "probability ( " + label(v) + " | " + label(u) + " ) {\n  default 1, 0;\n}\n";
    }
    return text;
}

inline std::string write_uai(const graph& g, naming label)
{
    std::string text = "MARKOV\n" + std::to_string(g.n) + "\n";
    for (std::size_t v = 0; v < g.n; ++v)
        text += "2 ";
    text += "\n" + std::to_string(g.edges.size()) + "\n";
    for (const auto& e : g.edges)
        text += "2 " + label(e.first) + " " + label(e.second) + "\n";
    for (std::size_t i = 0; i < g.edges.size(); ++i)
        text += "\n4\n0.1 2 2 0.1\n";
    return text;
}

inline void add_bits(std::string& bits, std::size_t value, std::size_t count)
{
    while (count-- > 0)
        bits += (value >> count & 1U) != 0 ? '1' : '0';
}

/// The number of vertices and then `bits`, six to a character.
inline std::string in_sixes(std::size_t n, std::string bits, char padding)
{
    std::string size(n < 63 ? 0 : n < 258048 ? 6 : 12, '1');
    add_bits(size, n, n < 63 ? 6 : 3 * size.size());
    bits = size + bits + std::string((6 - bits.size() % 6) % 6, padding);
    std::string text;
    for (std::size_t at = 0; at < bits.size(); at += 6)
        text += static_cast<char>(63 + std::stoi(bits.substr(at, 6), nullptr, 2));
    return text + "\n";
}

inline std::string write_graph6(const graph& g, naming /*label*/)
{
    std::string bits(g.n * (g.n - 1) / 2, '0');
    for (const auto& e : g.edges)
        bits[e.second * (e.second - 1) / 2 + e.first] = '1';
    return in_sixes(g.n, bits, '0');
}

inline std::string write_sparse6(const graph& g, naming /*label*/)
{
    std::size_t width = 0;
    while (std::size_t{1} << width < g.n)
        ++width;
    std::string bits;
    std::size_t at = 0;
    for (const auto& e : g.edges)
    {
        if (e.second > at + 1)
        {
            add_bits(bits, std::size_t{1} << width | e.second, width + 1);
            at = e.second;
        }
        add_bits(bits, (e.second - std::exchange(at, e.second)) << width | e.first, width + 1);
    }
    // Here a padding of ones alone would read as a loop at the last vertex.
    if (g.n == std::size_t{1} << width && at + 2 == g.n && (6 - bits.size() % 6) % 6 > width)
        bits += '0';
    return ":" + in_sixes(g.n, bits, '1');
}

/// The lower triangle, by columns.
inline std::string write_boeing(const graph& g, naming label)
{
    const auto lists = neighbours_in(g);
    std::string pointers;
    std::string indices;
    std::size_t count = 0;
    const auto add = [](std::string& text, const std::string& number, std::size_t place)
    { text += std::string(8 - number.size(), ' ') + number + (place % 10 == 9 ? "\n" : ""); };
    for (std::size_t u = 0; u < g.n; ++u)
    {
        add(pointers, std::to_string(count + 1), u);
        for (const std::size_t v : lists[u])
            if (v > u)
                add(indices, label(v), count++);
    }
    add(pointers, std::to_string(count + 1), 9);
    const std::string n = std::to_string(g.n);
    return "title\n0 0 0 0\npsa " + n + " " + n + " " + std::to_string(count)
        + " 0\n(10I8) (10I8)\n" + pointers + indices + "\n";
}

/// A variable's parents are its lower neighbours, so this gives `g` only if those are a clique.
inline std::string write_xdsl(const graph& g, naming label)
{
    const auto lists = neighbours_in(g);
    std::string text = "<smile>\n<nodes>\n";
    for (std::size_t v = 0; v < g.n; ++v)
    {
        text += "<cpt id=\"" + label(v) + "\">\n<state id=\"x\"/><state id=\"y\"/><parents>";
        for (const std::size_t u : lists[v])
            text += u < v ? label(u) + " " : "";
        text += "</parents></cpt>\n";
    }
    return text + "</nodes>\n</smile>\n";
}

inline std::string write(const spelling& how, const graph& g)
{
    if (how.write != nullptr)
        return how.write(g, how.label);
    std::string text;
    const auto add = [&](const char* pattern, std::size_t u, std::size_t v, std::size_t e)
    {
        const std::string marks = "NMABE";
        const std::size_t values[] = {g.n, g.edges.size(), u + 1, v + 1, e + 1};
        for (; *pattern != 0; ++pattern)
        {
            if (*pattern == 'U' || *pattern == 'V')
                text += how.label(*pattern == 'U' ? u : v);
            else if (marks.find(*pattern) != std::string::npos)
                text += std::to_string(values[marks.find(*pattern)]);
            else if (*pattern == ',' && !text.empty() && text.back() == '@')
                text.pop_back();
            else
                text += *pattern;
        }
    };
    add(how.above, 0, 0, 0);
    for (std::size_t v = 0; v < g.n; ++v)
        add(how.vertex, v, v, 0);
    add(how.between, 0, 0, 0);
    for (std::size_t e = 0; e < g.edges.size(); ++e)
        add(how.edge, g.edges[e].first, g.edges[e].second, e);
    add(how.below, 0, 0, 0);
    return text;
}

inline std::vector<spelling> all()
{
    using format = boost::graph_file_format;
    const naming from_0{"", 0};
    const naming from_1{"", 1};
    const naming words{"n", 0};
    const auto by = [](const char* name, format written, naming label,
                        decltype(spelling::write) function, bool is_dense) {
        return spelling{name, written, label, "", "", "", "", "", function, is_dense};
    };
    return {by("BIF", format::bif, words, write_bif, false),
        by("UAI", format::uai, from_0, write_uai, false),
        by("adjacency lists of numbers", format::adjacency_list, from_0, write_lists, false),
        by("adjacency lists of names", format::adjacency_list, words, write_lists, false),
        by("matrix", format::adjacency_matrix, from_0, write_matrix, true),
        by("labelled matrix", format::adjacency_matrix, words, write_matrix, true),
        by("graph6", format::graph6, from_0, write_graph6, true),
        by("sparse6", format::graph6, from_0, write_sparse6, false),
        by("Rutherford-Boeing", format::rutherford_boeing, from_1, write_boeing, false),
        {"Hugin NET", format::hugin, words, "net\n{\n}\n",
            "node U\n{\n states = (\"x\" \"y\");\n}\n", "",
            "potential (V | U)\n{\n data = ((1 0) (0 1));\n}\n", "", nullptr, false},
        {"XMLBIF", format::xmlbif, words, "<bif>\n<network>\n",
            "<variable><name>U</name><outcome>x</outcome></variable>\n", "",
            "<definition><for>V</for><given>U</given></definition>\n", "</network>\n</bif>\n",
            nullptr, false},
        {"GraphML", format::graphml, words, "<graphml>\n<graph>\n", "<node id=\"U\"/>\n", "",
            "<edge source=\"U\" target=\"V\"/>\n", "</graph>\n</graphml>\n", nullptr, false},
        {"DOT", format::dot, words, "graph {\n", "U [shape=box];\n", "", "U -- V;\n", "}\n",
            nullptr, false},
        {"node-link JSON", format::node_link, words, "{\"nodes\": [@", ",\n{\"id\": \"U\"}",
            "], \"edges\": [@", ",\n{\"source\": \"U\", \"target\": \"V\"}", "]}\n", nullptr,
            false},
        {"einsum JSON", format::einsum, from_1, "{\"output\": [], \"inputs\": [@", "", "",
            ",\n[U, V]", "]}\n", nullptr, false},
        {"einsum subscripts", format::einsum, words, "@", "", "", ",\nU V", " ->\n", nullptr,
            false},
        {"MaxSAT", format::cnf, from_1, "", "", "", "h U -V 0\n", "", nullptr, false},
        {"CNF", format::cnf, from_1, "c x\np cnf N M\n", "", "", "U -V 0\n", "", nullptr, false},
        {"SDPA", format::sdpa, from_1, "1\n1\n{N}\n1.0\n", "0 1 U U 1\n", "", "1 1 U V -0.5\n", "",
            nullptr, false},
        {"PACE 2019", format::pace_htd, from_1, "p htd N M\n", "", "", "E U V\n", "", nullptr,
            false},
        {"PACE 2025", format::pace_hs, from_1, "p hs N M\n", "", "", "U V\n", "", nullptr, false},
        {"GML", format::gml, words, "graph [\n", " node [ id A label \"U\" ]\n", "",
            " edge [ source A target B ]\n", "]\n", nullptr, false},
        {"Pajek", format::pajek, words, "*vertices N\n", "A \"U\" 0.5 0.5\n", "*edges\n", "A B 1\n",
            "", nullptr, false},
        {"SIF", format::sif, words, "", "", "", "U\tpp\tV\n", "", nullptr, false},
        {"TGF", format::tgf, words, "", "A U\n", "#\n", "A B\n", "", nullptr, false},
        {"DIMACS with names", format::dimacs, {"", 1000}, "x a 1\np edge N M\n", "", "", "e U V\n",
            "", nullptr, false},
        {"table with an index", format::edge_list, from_0, ",p,q\n", "", "", "E,U,V\n", "", nullptr,
            false},
        {"table with ids", format::edge_list, words, "id;p;q;r\n", "", "", "7E;U;V;0,5\n", "",
            nullptr, false},
        {"table from R", format::edge_list, from_1, "\"p\" \"q\"\n", "", "", "\"E\" U V\n", "",
            nullptr, false},
        {"list of tuples", format::edge_list, words, "[", "", "", "('U', 'V'), ", "]\n", nullptr,
            false}};
}

} // namespace spellings

#endif // BOOST_GRAPH_CHORDAL_TEST_IO_SPELLINGS_HPP
