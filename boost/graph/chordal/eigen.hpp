// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_EIGEN_HPP
#define BOOST_GRAPH_CHORDAL_EIGEN_HPP

#include <Eigen/SparseCore>
#include <boost/graph/chordal/column_ordering.hpp>
#include <boost/graph/chordal/fill_reducing_ordering.hpp>
#include <boost/graph/chordal/sparse_pattern_graph.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <iterator>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost
{

namespace chordal_detail
{

/// The pattern of an Eigen sparse matrix by columns, whatever its storage.
template <class Index>
struct eigen_pattern
{
    template <class Derived>
    explicit eigen_pattern(const Eigen::SparseMatrixBase<Derived>& matrix)
    {
        using by_columns = Eigen::SparseMatrix<typename Derived::Scalar, Eigen::ColMajor,
            typename Derived::StorageIndex>;
        // A matrix that is stored by columns already is not copied.
        const Eigen::Ref<const by_columns> stored(matrix.derived());
        require_numbers(stored.rows(), stored.cols());
        indices.reserve(static_cast<std::size_t>(stored.nonZeros()));
        for (Eigen::Index column = 0; column < stored.cols(); ++column)
        {
            for (typename Eigen::Ref<const by_columns>::InnerIterator entry(stored, column); entry;
                 ++entry)
                indices.push_back(static_cast<vertex_id>(entry.index()));
            offsets.push_back(indices.size());
        }
    }

    std::vector<std::size_t> offsets{0};
    std::vector<vertex_id> indices;

private:
    static void require_numbers(Eigen::Index rows, Eigen::Index columns)
    {
        import_extent(rows, "rows");
        if (static_cast<Eigen::Index>(static_cast<Index>(columns)) != columns)
            BOOST_THROW_EXCEPTION(std::length_error("The ordering's index type cannot number "
                + std::to_string(columns) + " columns."));
    }
};

} // namespace chordal_detail

/// `fill_reducing_ordering` as the ordering argument of Eigen's `SimplicialLLT` and
/// `SimplicialLDLT`. `Index` is the matrix's `StorageIndex`.
template <class Index>
class eigen_ordering
{
public:
    using PermutationType = Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, Index>;

    /// Sets entry k of `permutation` to the column that goes k-th. The matrix may hold one triangle
    /// or both. Throws `std::invalid_argument` unless it is square.
    template <class Derived>
    void operator()(
        const Eigen::SparseMatrixBase<Derived>& matrix, PermutationType& permutation) const
    {
        if (matrix.rows() != matrix.cols())
            BOOST_THROW_EXCEPTION(std::invalid_argument("The matrix is "
                + std::to_string(matrix.rows()) + " by " + std::to_string(matrix.cols())
                + ", and eigen_ordering needs a square one. Use eigen_column_ordering."));
        const chordal_detail::eigen_pattern<Index> pattern(matrix);
        std::vector<std::size_t> order;
        boost::fill_reducing_ordering(make_sparse_pattern_graph(matrix.cols(),
                                          pattern.offsets.data(), pattern.indices.data()),
            std::back_inserter(order));
        permutation.resize(matrix.cols());
        for (std::size_t k = 0; k < order.size(); ++k)
            permutation.indices().data()[k] = static_cast<Index>(order[k]);
    }

    template <class Matrix, unsigned Triangle>
    void operator()(const Eigen::SparseSelfAdjointView<Matrix, Triangle>& view,
        PermutationType& permutation) const
    {
        (*this)(view.matrix().template triangularView<static_cast<int>(Triangle)>(), permutation);
    }
};

/// `column_ordering` as the ordering argument of Eigen's `SparseLU` and `SparseQR`.
template <class Index>
class eigen_column_ordering
{
public:
    using PermutationType = Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, Index>;

    /// Sets entry j of `permutation` to the place of column j. These solvers want the inverse of
    /// what the Cholesky solvers do.
    template <class Derived>
    void operator()(
        const Eigen::SparseMatrixBase<Derived>& matrix, PermutationType& permutation) const
    {
        const chordal_detail::eigen_pattern<Index> pattern(matrix);
        std::vector<std::size_t> order;
        boost::column_ordering(matrix.rows(), matrix.cols(), pattern.offsets.data(),
            pattern.indices.data(), std::back_inserter(order));
        permutation.resize(matrix.cols());
        for (std::size_t k = 0; k < order.size(); ++k)
            permutation.indices().data()[order[k]] = static_cast<Index>(k);
    }
};

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_EIGEN_HPP
