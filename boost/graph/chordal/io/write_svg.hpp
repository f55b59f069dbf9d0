// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_WRITE_SVG_HPP
#define BOOST_GRAPH_CHORDAL_IO_WRITE_SVG_HPP

#include <boost/graph/chordal/detail/bgl/column_intake.hpp>
#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/elimination_analysis.hpp>
#include <boost/graph/chordal/io/detail/factor_picture.hpp>
#include <boost/graph/chordal/io/detail/text_writer.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <ostream>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline void require_analysis_of(std::size_t columns, const elimination_analysis& analysis)
{
    if (analysis.rank.size() != columns || analysis.parent.size() != columns)
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("The analysis is of " + std::to_string(analysis.rank.size())
                + " columns, but the matrix has " + std::to_string(columns) + "."));
}

/// As 1,234,567.
inline std::string with_commas(std::uint64_t number)
{
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3)
        digits.insert(end - 3, 1, ',');
    return digits;
}

/// One path for each row of cells, with a stroke for each run of them.
template <class CellsOf>
void write_cells(
    text_writer& text, const char* name, const char* colour, std::size_t side, CellsOf cells_of)
{
    text << "<g id=\"" << name << "\" stroke=\"" << colour << "\">\n";
    for (std::size_t y = 0; y < side; ++y)
    {
        const factor_picture::cell_row cells = cells_of(y);
        if (cells.none())
            continue;
        text << "<path d=\"M0 " << y << ".5";
        for (std::size_t x = 0, pen = 0; x < side; ++x)
        {
            const std::size_t start = x;
            while (x < side && cells[x])
                ++x;
            if (x == start)
                continue;
            text << "m" << start - pen << " 0h" << x - start;
            pen = x;
        }
        text << "\"/>\n";
    }
    text << "</g>\n";
}

/// `matrix` is what the key calls the matrix.
inline void write_picture(std::ostream& out, factor_picture& picture, const char* matrix,
    const elimination_analysis& analysis)
{
    constexpr const char* matrix_colour = "#16325c";
    constexpr const char* fill_colour = "#f2a541";
    picture.find_factor(analysis.parent);
    const std::size_t side = picture.side();
    const std::size_t columns = analysis.rank.size();
    text_writer text(out);
    text << R"(<svg xmlns="http://www.w3.org/2000/svg" width="840" height="890" )"
         << R"(viewBox="0 0 840 890" font-family="sans-serif" font-size="14">)"
         << "\n<title>A permuted matrix and the fill of its Cholesky factor</title>\n"
         << R"(<rect width="840" height="890" fill="white"/>)"
         << "\n"
         << R"(<rect x="19.5" y="19.5" width="801" height="801" fill="none" stroke="#999"/>)"
         << "\n";
    if (side != 0)
    {
        text << R"(<svg x="20" y="20" width="800" height="800" viewBox="0 0 )" << side << " "
             << side << R"(" fill="none" shape-rendering="crispEdges">)"
             << "\n";
        write_cells(
            text, "fill", fill_colour, side, [&](std::size_t y) { return picture.fill_cells(y); });
        write_cells(text, "matrix", matrix_colour, side,
            [&](std::size_t y) { return picture.matrix_cells(y); });
        text << "</svg>\n";
    }
    const auto write_key = [&text](std::size_t x, const char* colour, const char* meaning)
    {
        text << "<rect x=\"" << x << R"(" y="835" width="12" height="12" fill=")" << colour
             << "\"/><text x=\"" << x + 18 << R"(" y="846">)" << meaning << "</text>\n";
    };
    write_key(20, matrix_colour, matrix);
    write_key(110, fill_colour, picture.is_coarse() ? "Factor, with its fill" : "Fill");
    text << R"(<text x="820" y="846" text-anchor="end">)" << with_commas(columns) << " by "
         << with_commas(columns);
    if (picture.is_coarse())
        text << ", in " << side << " by " << side << " cells";
    text << "</text>\n"
         << R"(<text x="20" y="872">Factor: )" << with_commas(analysis.nonzeros) << " non-zeros, "
         << with_commas(analysis.operations) << " operations, tree height "
         << with_commas(analysis.height) << "</text>\n</svg>\n";
    text.flush();
}

} // namespace io
} // namespace chordal_detail

/// Draws the symmetric matrix with the pattern `g`, permuted as in `analysis`, and its fill. A
/// large matrix is shown in 400 by 400 cells, so the text stays under 1 MB, with the matrix above
/// the diagonal and the factor below. Throws `std::invalid_argument` if `analysis` has another
/// size, and `std::ios_base::failure` if the stream fails.
template <class Graph, class Parameters = no_named_parameters>
void write_svg_factor(std::ostream& out, const Graph& g, const elimination_analysis& analysis,
    const Parameters& params = Parameters())
{
    namespace io = chordal_detail::io;
    using chordal_detail::to_id;
    using chordal_detail::vertex_id;
    const chordal_detail::graph_call<Graph, Parameters> call(g, params);
    const auto& graph = call.graph();
    io::require_analysis_of(graph.vertex_count(), analysis);
    io::factor_picture picture(graph.vertex_count());
    for (vertex_id v = 0; v < graph.vertex_count(); ++v)
    {
        for (const vertex_id w : graph.neighbors(v))
        {
            const vertex_id ends[] = {to_id(analysis.rank[v]), to_id(analysis.rank[w])};
            if (v < w)
                picture.add_clique({ends, ends + 2});
        }
    }
    io::write_picture(out, picture, "Matrix", analysis);
}

/// The same for A'A, which is not formed, from what `analyze_column_elimination` took and gave.
template <class Rows, class Columns, class Offset, class Index>
void write_svg_column_factor(std::ostream& out, Rows rows, Columns columns, const Offset* offsets,
    const Index* indices, const elimination_analysis& analysis)
{
    namespace io = chordal_detail::io;
    const auto pattern = chordal_detail::import_columns(rows, columns, offsets, indices);
    io::require_analysis_of(pattern.columns.size(), analysis);
    auto by_row = chordal_detail::transposed(pattern.columns, pattern.row_count);
    for (auto& column : by_row.ids)
        column = chordal_detail::to_id(analysis.rank[column]);
    io::factor_picture picture(pattern.columns.size());
    for (std::size_t row = 0; row < by_row.size(); ++row)
        picture.add_clique(by_row[row]);
    io::write_picture(out, picture, "A'A", analysis);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_WRITE_SVG_HPP
