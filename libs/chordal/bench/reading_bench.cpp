// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Reads files of ten million edges with the library, and with a plain `ifstream >>` loop that
// gives the same result. Then reads each other format at two sizes.

#include "harness.hpp"

#include "../../../test/io/spellings.hpp"

#include <boost/graph/chordal/io/any_format.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <random>
#include <sstream>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

#include <unistd.h>

namespace
{

constexpr boost::file_vertex num_vertices = 1000000;
constexpr std::size_t num_edges = 10000000;

/// A file of random edges, each end a `prefix` and a number.
class edge_file
{
public:
    edge_file(const std::string& header, const char* prefix)
    {
        const char* const directory = std::getenv("TMPDIR");
        m_path = std::string(directory == nullptr ? "/tmp" : directory) + "/chordal-reading-XXXXXX";
        const int descriptor = mkstemp(&m_path[0]);
        if (descriptor < 0)
            throw std::runtime_error("cannot create " + m_path);
        close(descriptor);
        std::ofstream out(m_path);
        out << header;
        std::mt19937 random(1);
        for (std::size_t i = 0; i < 2 * num_edges; ++i)
            out << prefix << 1 + random() % num_vertices << (i % 2 == 0 ? ' ' : '\n');
    }

    edge_file(const edge_file&) = delete;
    edge_file& operator=(const edge_file&) = delete;
    ~edge_file() { std::remove(m_path.c_str()); }

    const std::string& path() const { return m_path; }

private:
    std::string m_path;
};

using edge_vector = std::vector<boost::file_edge>;

edge_vector plain_pace(std::istream& in)
{
    std::string word;
    boost::file_vertex n = 0;
    std::size_t m = 0;
    in >> word >> word >> n >> m;
    edge_vector edges;
    edges.reserve(m);
    for (boost::file_vertex u = 0, v = 0; in >> u >> v && u - 1 < n && v - 1 < n;)
        edges.emplace_back(u - 1, v - 1);
    return edges;
}

/// Numbers the labels in order of first appearance, as the library does.
template <typename Label>
edge_vector plain_edge_list(std::istream& in)
{
    std::unordered_map<Label, boost::file_vertex> numbers;
    const auto number_of = [&](const Label& label)
    {
        const auto known = numbers.find(label);
        if (known != numbers.end())
            return known->second;
        return numbers.emplace(label, static_cast<boost::file_vertex>(numbers.size()))
            .first->second;
    };
    edge_vector edges;
    for (Label u{}, v{}; in >> u >> v;)
    {
        const boost::file_vertex first = number_of(u);
        edges.emplace_back(first, number_of(v));
    }
    return edges;
}

void compare(const std::string& name, const edge_file& file, edge_vector (*plain)(std::istream&))
{
    const auto time = [&](auto read, edge_vector& edges)
    {
        const auto work = [&]
        {
            std::ifstream in(file.path(), std::ios::binary);
            edges = read(in);
            return edges.size();
        };
        return bench::seconds(name, work, 3);
    };
    edge_vector ours;
    edge_vector theirs;
    const double library =
        time([](std::istream& in) { return boost::read_any_graph(in).edges; }, ours);
    const double loop = time(plain, theirs);
    bench::check(ours.size() == num_edges && ours == theirs, name);
    std::printf("%s: read_any_graph %.3f s, plain loop %.3f s\n", name.c_str(), library, loop);
    bench::report_at_least(name + ", times as fast", loop / library, 3);
}

/// Each vertex is joined to the three before it, as in a band matrix.
spellings::graph band(std::size_t n)
{
    spellings::graph g{n, {}};
    for (std::size_t v = 1; v < n; ++v)
        for (std::size_t u = v - std::min<std::size_t>(v, 3); u < v; ++u)
            g.edges.emplace_back(u, v);
    return g;
}

double seconds_per_byte(const spellings::spelling& how, std::size_t n)
{
    const spellings::graph g = band(n);
    const std::string text = spellings::write(how, g);
    boost::read_options options;
    options.two_section = true;
    boost::graph_file file;
    const auto work = [&]
    {
        std::istringstream in(text);
        file = boost::read_any_graph(in, options);
        return file.edges.size();
    };
    const double seconds = bench::seconds(how.name, work, 3, bench::heap::cold);
    boost::remove_loops_and_repeats(file);
    bench::check(file.report.format == how.format && file.labels.size() == n
            && file.edges.size() == g.edges.size(),
        how.name);
    return seconds / static_cast<double>(text.size());
}

/// The larger file has about ten times the bytes, so linear time gives a ratio of 1.
void measure_growth(const spellings::spelling& how)
{
    const double before = seconds_per_byte(how, how.is_dense ? 1000 : 20000);
    const double after = seconds_per_byte(how, how.is_dense ? 3162 : 200000);
    std::printf("%s: %.0f MB/s\n", how.name, 1e-6 / after);
    bench::report_at_most(
        std::string(how.name) + ", time per byte at ten times the size", after / before, 1.5);
}

} // namespace

int main(int argc, char** argv)
{
    return bench::run(argc, argv,
        []
        {
            const std::string header =
                "p tw " + std::to_string(num_vertices) + " " + std::to_string(num_edges) + "\n";
            compare("PACE .gr", {header, ""}, plain_pace);
            // This loop takes the labels as integers, which spares it some of the library's work.
            compare("edge list of numbers", {"", ""}, plain_edge_list<unsigned>);
            compare("edge list of names", {"", "n"}, plain_edge_list<std::string>);
            for (const spellings::spelling& how : spellings::all())
                measure_growth(how);
            measure_growth({"XDSL", boost::graph_file_format::xdsl, {"n", 0}, "", "", "", "", "",
                spellings::write_xdsl, false});
        });
}
