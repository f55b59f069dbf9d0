// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Solves sparse systems with Eigen. Each solver differs from Eigen's default in one argument.

#include <boost/graph/chordal/eigen.hpp>

#include <Eigen/SparseCholesky>
#include <Eigen/SparseLU>

#include <cstdlib>
#include <exception>
#include <iostream>
#include <vector>

namespace
{

using matrix = Eigen::SparseMatrix<double>;

/// Heat in a cube, by the seven-point stencil. A wind makes the matrix unsymmetric.
matrix heat_equation(int side, double wind)
{
    const int size = side * side * side;
    std::vector<Eigen::Triplet<double>> entries;
    for (int row = 0; row < size; ++row)
    {
        entries.emplace_back(row, row, 6);
        for (const int step : {1, side, side * side})
        {
            if (row / step % side == 0)
                continue;
            entries.emplace_back(row, row - step, -1 - wind);
            entries.emplace_back(row - step, row, -1 + wind);
        }
    }
    matrix a(size, size);
    a.setFromTriplets(entries.begin(), entries.end());
    return a;
}

template <class Solver>
bool solves(const char* name, const matrix& a)
{
    const Eigen::VectorXd b = Eigen::VectorXd::Ones(a.rows());
    const Solver solver(a);
    const bool solved = solver.info() == Eigen::Success && (a * solver.solve(b)).isApprox(b, 1e-9);
    std::cout << name << (solved ? " solved " : " failed on ") << a.rows() << " equations\n";
    return solved;
}

} // namespace

int main()
try
{
    using cholesky = Eigen::SimplicialLDLT<matrix, Eigen::Lower, boost::eigen_ordering<int>>;
    using lu = Eigen::SparseLU<matrix, boost::eigen_column_ordering<int>>;
    const bool solved = solves<cholesky>("SimplicialLDLT", heat_equation(10, 0))
        && solves<lu>("SparseLU", heat_equation(10, 0.3));
    return solved ? EXIT_SUCCESS : EXIT_FAILURE;
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return EXIT_FAILURE;
}
