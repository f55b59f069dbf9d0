// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Reads files of ten million edges with the library, and with a plain `ifstream >>` loop that
// gives the same result.

#include "harness.hpp"

#include <boost/graph/chordal/io/any_format.hpp>

#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <random>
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
        });
}
