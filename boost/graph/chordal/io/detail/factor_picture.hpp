// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_FACTOR_PICTURE_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_FACTOR_PICTURE_HPP

#include <boost/assert.hpp>
#include <boost/graph/chordal/detail/core/id_rows.hpp>
#include <boost/graph/chordal/detail/core/ids.hpp>

#include <algorithm>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Which cells of a coarse grid hold an entry of a symmetric matrix, and which hold one of its
/// Cholesky factor. The columns, and so the rows, are cut into `side()` bands of about equal width.
/// The factor is never formed.
class factor_picture
{
public:
    static constexpr std::size_t most_bands = 400;
    using cell_row = std::bitset<most_bands>;

    explicit factor_picture(std::size_t columns)
        : m_columns(columns), m_matrix((std::min)(columns, std::size_t{most_bands})),
          m_factor(side()), m_starts(side())
    {
        for (std::size_t band = 0; band < side(); ++band)
            m_matrix[band].set(band);
    }

    std::size_t side() const { return m_matrix.size(); }
    std::size_t band_of(std::size_t column) const
    {
        BOOST_ASSERT(column < m_columns);
        return static_cast<std::size_t>(std::uint64_t{column} * side() / m_columns);
    }

    /// The matrix has an entry for each two of `columns`.
    void add_clique(id_span columns)
    {
        cell_row bands;
        vertex_id first = none;
        for (const vertex_id j : columns)
        {
            bands.set(band_of(j));
            first = (std::min)(first, j);
        }
        // Eliminating the first joins the others, so its entries imply the rest of the factor.
        for (const vertex_id j : columns)
        {
            m_matrix[band_of(j)] |= bands;
            if (band_of(j) != band_of(first))
                m_starts[band_of(j)].push_back(first);
        }
    }

    /// Row i of the factor is the union of the paths in the elimination tree from its entries up
    /// to i. A path is followed a band at a time, and once for all the rows of a band.
    void find_factor(const std::vector<std::size_t>& parents)
    {
        // For each column, its lowest ancestor in another band.
        std::vector<vertex_id> exits(m_columns, none);
        for (std::size_t j = m_columns; j-- > 0;)
            if (parents[j] < m_columns)
                exits[j] =
                    band_of(parents[j]) == band_of(j) ? exits[parents[j]] : to_id(parents[j]);
        std::vector<vertex_id> last_visit(m_columns, none);
        for (vertex_id band = 0; band < side(); ++band)
        {
            for (vertex_id j : m_starts[band])
            {
                for (; j != none && last_visit[j] != band && band_of(j) < band; j = exits[j])
                {
                    last_visit[j] = band;
                    m_factor[band].set(band_of(j));
                    m_factor[band_of(j)].set(band);
                }
            }
        }
    }

    /// Whether a cell stands for several entries. Nearly each that has fill then has an entry of
    /// the matrix too, which would hide it. So the matrix keeps to the upper triangle, and the
    /// whole factor is shown in the lower.
    bool is_coarse() const { return side() < m_columns; }

    cell_row matrix_cells(std::size_t band) const
    {
        return is_coarse() ? m_matrix[band] >> band << band : m_matrix[band];
    }

    /// The other cells that the factor, or in a fine picture its transpose, has an entry in.
    cell_row fill_cells(std::size_t band) const
    {
        return is_coarse() ? m_factor[band] & ~(~cell_row() << band)
                           : m_factor[band] & ~m_matrix[band];
    }

private:
    std::size_t m_columns;
    std::vector<cell_row> m_matrix;
    std::vector<cell_row> m_factor;
    /// For each band of rows, the columns in earlier bands at which their paths start.
    std::vector<std::vector<vertex_id>> m_starts;
};

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_FACTOR_PICTURE_HPP
