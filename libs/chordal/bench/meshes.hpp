// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_BENCH_MESHES_HPP
#define BOOST_GRAPH_CHORDAL_BENCH_MESHES_HPP

#include "graphs.hpp"

#include <boost/graph/chordal/detail/core/random_source.hpp>
#include <boost/polygon/voronoi.hpp>

#include <array>
#include <cmath>
#include <cstdlib>
#include <string>
#include <vector>

namespace bench
{

/// Which points of the cube around a grid point are its neighbours.
enum class stencil
{
    /// Those along an axis: five points in the plane, seven in space.
    axes,
    /// Those of triangles or tetrahedra that all share the direction of one diagonal.
    simplices,
    /// All: nine points in the plane, 27 in space.
    cube
};

using grid_size = std::array<int, 3>;

/// Calls `visit(u, v, step)` for the points of a grid that differ by at most 1 along each axis.
template <class Visit>
void for_each_near_pair(const grid_size& size, Visit visit)
{
    for (int u = 0; u < size[0] * size[1] * size[2]; ++u)
    {
        const grid_size at{{u % size[0], u / size[0] % size[1], u / (size[0] * size[1])}};
        for (int code = 13; code < 27; ++code)
        {
            const grid_size step{{code % 3 - 1, code / 3 % 3 - 1, code / 9 - 1}};
            bool inside = true;
            for (std::size_t axis = 0; axis < 3; ++axis)
                inside = inside && at[axis] + step[axis] >= 0 && at[axis] + step[axis] < size[axis];
            if (inside)
                visit(static_cast<vertex>(u),
                    static_cast<vertex>(u + step[0] + size[0] * (step[1] + size[1] * step[2])),
                    step);
        }
    }
}

inline csr_graph stencil_mesh(const grid_size& size, stencil kind)
{
    edge_list edges;
    for_each_near_pair(size,
        [&](vertex u, vertex v, const grid_size& step)
        {
            const bool along_axis = std::abs(step[0]) + std::abs(step[1]) + step[2] == 1;
            const bool forward = step[0] >= 0 && step[1] >= 0;
            if (kind == stencil::cube || (kind == stencil::axes ? along_axis : forward))
                edges.emplace_back(u, v);
        });
    return make_csr(static_cast<vertex>(size[0] * size[1] * size[2]), edges);
}

/// The Delaunay triangulation of random points in a square, numbered as they were drawn.
inline csr_graph delaunay_mesh(vertex count)
{
    boost::chordal_detail::random_source random(1);
    const auto coordinate = [&] { return static_cast<int>(random.below(1U << 28U)); };
    std::vector<boost::polygon::point_data<int>> points;
    while (points.size() < count)
        points.push_back({coordinate(), coordinate()});
    boost::polygon::voronoi_diagram<double> diagram;
    boost::polygon::construct_voronoi(points.begin(), points.end(), &diagram);
    edge_list edges;
    for (const auto& border : diagram.edges())
        edges.emplace_back(static_cast<vertex>(border.cell()->source_index()),
            static_cast<vertex>(border.twin()->cell()->source_index()));
    return make_csr(count, edges);
}

/// One random point in each cell of a cubic grid, joined to the near ones in the cells around it.
inline csr_graph particle_mesh(int side)
{
    boost::chordal_detail::random_source random(1);
    std::vector<std::array<double, 3>> offsets(static_cast<std::size_t>(side * side * side));
    for (std::array<double, 3>& offset : offsets)
        offset = {{random.fraction(), random.fraction(), random.fraction()}};
    edge_list edges;
    for_each_near_pair({{side, side, side}},
        [&](vertex u, vertex v, const grid_size& step)
        {
            double square = 0;
            for (std::size_t axis = 0; axis < 3; ++axis)
                square += std::pow(step[axis] + offsets[v][axis] - offsets[u][axis], 2);
            if (square < 2.25)
                edges.emplace_back(u, v);
        });
    return make_csr(static_cast<vertex>(offsets.size()), edges);
}

/// Each vertex becomes a clique of `unknowns`, as in elasticity.
inline csr_graph with_unknowns(const csr_graph& g, vertex unknowns)
{
    edge_list edges;
    for (vertex u = 0; u < num_vertices(g) * unknowns; ++u)
    {
        for (vertex k = 0; k < unknowns; ++k)
        {
            edges.emplace_back(u, u / unknowns * unknowns + k);
            for (const vertex v : boost::make_iterator_range(adjacent_vertices(u / unknowns, g)))
                edges.emplace_back(u, v * unknowns + k);
        }
    }
    return make_csr(num_vertices(g) * unknowns, edges);
}

struct mesh
{
    std::string name;
    csr_graph graph;
};

inline std::vector<mesh> plane_meshes()
{
    return {
        {"5 points, 400 x 400", stencil_mesh({{400, 400, 1}}, stencil::axes)},
        {"9 points, 300 x 300", stencil_mesh({{300, 300, 1}}, stencil::cube)},
        {"triangles, 500 x 200", stencil_mesh({{500, 200, 1}}, stencil::simplices)},
        {"Delaunay, 100,000", delaunay_mesh(100000)},
    };
}

inline std::vector<mesh> solid_meshes()
{
    return {
        {"7 points, 40 x 40 x 40", stencil_mesh({{40, 40, 40}}, stencil::axes)},
        {"27 points, 32 x 32 x 32", stencil_mesh({{32, 32, 32}}, stencil::cube)},
        {"tetrahedra, 120 x 25 x 20", stencil_mesh({{120, 25, 20}}, stencil::simplices)},
        {"particles, 36 x 36 x 36", particle_mesh(36)},
        {"elasticity, 3 x 20 x 20 x 20",
            with_unknowns(stencil_mesh({{20, 20, 20}}, stencil::cube), 3)},
    };
}

} // namespace bench

#endif // BOOST_GRAPH_CHORDAL_BENCH_MESHES_HPP
