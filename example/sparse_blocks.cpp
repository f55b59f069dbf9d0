// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Finds the dense blocks of a sparse matrix's Cholesky factor, as a multifrontal solver does.
// Usage: sparse_blocks [built-in | amd | metis]. The last two need SuiteSparse or METIS.

#include <boost/graph/chordal.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#ifdef CHORDAL_HAVE_AMD
#include <amd.h>
#endif
#ifdef CHORDAL_HAVE_METIS
#include <metis.h>
#endif

#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace
{

using graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property,
    boost::no_property, boost::no_property, unsigned, unsigned>;

/// Where a symmetric matrix has entries off its diagonal, in compressed rows.
struct pattern
{
    std::vector<int> row_starts{0};
    std::vector<int> columns;

    std::size_t size() const { return row_starts.size() - 1; }
};

/// The five-point Laplacian on a square mesh.
pattern laplacian(int side)
{
    pattern matrix;
    for (int row = 0; row < side * side; ++row)
    {
        if (row >= side)
            matrix.columns.push_back(row - side);
        if (row % side > 0)
            matrix.columns.push_back(row - 1);
        if (row % side < side - 1)
            matrix.columns.push_back(row + 1);
        if (row < side * (side - 1))
            matrix.columns.push_back(row + side);
        matrix.row_starts.push_back(static_cast<int>(matrix.columns.size()));
    }
    return matrix;
}

graph graph_of(const pattern& matrix)
{
    std::vector<std::pair<unsigned, unsigned>> entries;
    for (unsigned row = 0; row < matrix.size(); ++row)
        for (int k = matrix.row_starts[row]; k < matrix.row_starts[row + 1]; ++k)
            entries.emplace_back(row, matrix.columns[static_cast<std::size_t>(k)]);
    return {boost::edges_are_sorted, entries.begin(), entries.end(),
        static_cast<unsigned>(matrix.size())};
}

/// The rows, first eliminated first. The permutations of AMD and METIS are orders as they come.
std::vector<int> order_by(const std::string& method, const pattern& matrix, const graph& g)
{
    std::vector<int> order(matrix.size());
#ifdef CHORDAL_HAVE_AMD
    if (method == "amd")
    {
        const int status = amd_order(static_cast<int>(matrix.size()), matrix.row_starts.data(),
            matrix.columns.data(), order.data(), nullptr, nullptr);
        if (status != AMD_OK)
            throw std::runtime_error("amd_order failed.");
        return order;
    }
#endif
#ifdef CHORDAL_HAVE_METIS
    if (method == "metis")
    {
        auto size = static_cast<idx_t>(matrix.size());
        std::vector<idx_t> starts(matrix.row_starts.begin(), matrix.row_starts.end());
        std::vector<idx_t> columns(matrix.columns.begin(), matrix.columns.end());
        std::vector<idx_t> rows(matrix.size());
        std::vector<idx_t> positions(matrix.size());
        const int status = METIS_NodeND(
            &size, starts.data(), columns.data(), nullptr, nullptr, rows.data(), positions.data());
        if (status != METIS_OK)
            throw std::runtime_error("METIS_NodeND failed.");
        return {rows.begin(), rows.end()};
    }
#endif
    if (method != "built-in")
        throw std::invalid_argument("This build has no order called '" + method + "'.");
    std::vector<unsigned> vertices;
    boost::approximate_minimum_degree_ordering(g, std::back_inserter(vertices));
    order.assign(vertices.begin(), vertices.end());
    return order;
}

void report(const std::string& name, const graph& g, const std::vector<int>& order)
{
    // A bag is a block: its residual gives the columns, and the whole bag the rows.
    const auto blocks = boost::triangulate(g, order);
    std::size_t entries = 0;
    for (const std::size_t b : blocks.postorder())
    {
        const std::size_t columns = blocks.residual(b).size();
        entries += columns * (columns + 1) / 2 + columns * blocks.separator(b).size();
    }
    std::cout << name << " order: " << blocks.num_bags() << " blocks of up to "
              << blocks.width() + 1 << " rows; " << entries << " entries in the factor, "
              << boost::count_fill_edges(g, blocks) << " of them fill\n";
}

} // namespace

int main(int argc, char** argv)
try
{
    const std::string method = argc > 1 ? argv[1] : "built-in";
    const pattern matrix = laplacian(50);
    const graph g = graph_of(matrix);
    const std::vector<int> order = order_by(method, matrix, g);

    std::cout << "A matrix of " << matrix.size() << " rows\n";
    report("natural", g, {vertices(g).first, vertices(g).second});
    report(method, g, order);
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return EXIT_FAILURE;
}
