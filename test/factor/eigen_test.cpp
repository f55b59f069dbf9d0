// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// build: only where Eigen is installed.

#include <boost/graph/chordal/eigen.hpp>
#include <boost/graph/chordal/elimination_analysis.hpp>

#include "support/errors.hpp"
#include "support/samples.hpp"

#include <Eigen/SparseCholesky>
#include <Eigen/SparseLU>
#include <Eigen/SparseQR>
#include <boost/test/unit_test.hpp>

#include <cstdint>
#include <iterator>
#include <stdexcept>
#include <vector>

// The inverse of a permutation is one too, and the solvers would still be right with it. Only the
// size of the factor tells, and on a grid that is numbered at random it tells by a wide margin.
BOOST_AUTO_TEST_SUITE(eigen_functors)

using namespace chordal_test;

namespace
{

using eigen_matrix = Eigen::SparseMatrix<double>;
using eigen_permutation = boost::eigen_ordering<int>::PermutationType;

eigen_matrix shuffled_grid(std::size_t side)
{
    random_source random(1);
    const plain_graph g = relabel(mesh_graph(side, side), random.permutation(side * side));
    std::vector<Eigen::Triplet<double>> entries;
    for (std::size_t v = 0; v < g.size(); ++v)
    {
        entries.emplace_back(static_cast<int>(v), static_cast<int>(v), 5);
        for (const std::size_t w : g.neighbors(v))
            entries.emplace_back(static_cast<int>(v), static_cast<int>(w), -1);
    }
    eigen_matrix a(static_cast<int>(g.size()), static_cast<int>(g.size()));
    a.setFromTriplets(entries.begin(), entries.end());
    return a;
}

template <class Solver>
void check_solution(const Solver& solver, const eigen_matrix& a)
{
    BOOST_REQUIRE(solver.info() == Eigen::Success);
    const Eigen::VectorXd x = Eigen::VectorXd::LinSpaced(a.cols(), 1, 2);
    const Eigen::VectorXd found = solver.solve(Eigen::VectorXd(a * x));
    BOOST_CHECK(found.isApprox(x, 1e-9));
}

/// The non-zeros of the factor of A'A in the order of `column_ordering`.
Eigen::Index predicted_for_columns(const eigen_matrix& a)
{
    vertex_list order;
    boost::column_ordering(
        a.rows(), a.cols(), a.outerIndexPtr(), a.innerIndexPtr(), std::back_inserter(order));
    const std::uint64_t nonzeros = boost::analyze_column_elimination(
        a.rows(), a.cols(), a.outerIndexPtr(), a.innerIndexPtr(), order)
                                       .nonzeros;
    const std::uint64_t inverted = boost::analyze_column_elimination(
        a.rows(), a.cols(), a.outerIndexPtr(), a.innerIndexPtr(), inverse(order))
                                       .nonzeros;
    BOOST_REQUIRE_GT(inverted, 2 * nonzeros);
    return static_cast<Eigen::Index>(nonzeros);
}

template <class Functor, class Matrix>
Eigen::VectorXi permutation_by(const Matrix& a)
{
    eigen_permutation permutation;
    Functor()(a, permutation);
    return permutation.indices();
}

} // namespace

BOOST_AUTO_TEST_CASE(cholesky_has_the_predicted_factor)
{
    const eigen_matrix a = shuffled_grid(20);
    const auto g = boost::make_sparse_pattern_graph(a.cols(), a.outerIndexPtr(), a.innerIndexPtr());
    vertex_list order;
    boost::fill_reducing_ordering(g, std::back_inserter(order));
    const Eigen::SimplicialLLT<eigen_matrix, Eigen::Upper, boost::eigen_ordering<int>> solver(a);
    check_solution(solver, a);
    BOOST_CHECK_EQUAL(static_cast<std::uint64_t>(solver.matrixL().nestedExpression().nonZeros()),
        boost::analyze_elimination(g, order).nonzeros);
}

BOOST_AUTO_TEST_CASE(lu_stays_within_the_predicted_factor)
{
    const eigen_matrix a = shuffled_grid(20);
    const Eigen::SparseLU<eigen_matrix, boost::eigen_column_ordering<int>> solver(a);
    check_solution(solver, a);
    BOOST_CHECK_LE(solver.nnzU(), predicted_for_columns(a));
}

BOOST_AUTO_TEST_CASE(qr_of_a_tall_matrix_stays_within_the_predicted_factor)
{
    const eigen_matrix a = shuffled_grid(18).leftCols(310);
    const Eigen::SparseQR<eigen_matrix, boost::eigen_column_ordering<int>> solver(a);
    check_solution(solver, a);
    // Eigen stores entries that are zero but for rounding.
    BOOST_CHECK_LE(
        (solver.matrixR().toDense().array().abs() > 1e-12).count(), predicted_for_columns(a));
}

BOOST_AUTO_TEST_CASE(the_storage_does_not_matter)
{
    using symmetric = boost::eigen_ordering<int>;
    using by_columns = boost::eigen_column_ordering<int>;
    eigen_matrix a = shuffled_grid(6);
    const Eigen::VectorXi order = permutation_by<symmetric>(a);
    BOOST_CHECK(permutation_by<symmetric>(a.selfadjointView<Eigen::Lower>()) == order);

    a = eigen_matrix(a.leftCols(30));
    const Eigen::VectorXi places = permutation_by<by_columns>(a);
    BOOST_CHECK(
        permutation_by<by_columns>(Eigen::SparseMatrix<double, Eigen::RowMajor>(a)) == places);
    a.reserve(Eigen::VectorXi::Constant(a.cols(), 3));
    BOOST_REQUIRE(!a.isCompressed());
    BOOST_CHECK(permutation_by<by_columns>(a) == places);

    BOOST_CHECK_EQUAL(permutation_by<symmetric>(eigen_matrix()).size(), 0);
    BOOST_CHECK_EQUAL(permutation_by<by_columns>(eigen_matrix(0, 3)).size(), 3);
}

BOOST_AUTO_TEST_CASE(bad_input_names_its_cause)
{
    BOOST_CHECK_EXCEPTION(permutation_by<boost::eigen_ordering<int>>(eigen_matrix(3, 2)),
        std::invalid_argument, says("3 by 2"));
    boost::eigen_column_ordering<short>::PermutationType narrow;
    BOOST_CHECK_EXCEPTION(boost::eigen_column_ordering<short>()(eigen_matrix(1, 40000), narrow),
        std::length_error, says("40000 columns"));
}

BOOST_AUTO_TEST_SUITE_END()
