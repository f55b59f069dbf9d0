// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_LB_TRIANGULATION_HPP
#define BOOST_GRAPH_CHORDAL_LB_TRIANGULATION_HPP

#include <boost/graph/chordal/detail/bgl/graph_call.hpp>
#include <boost/graph/chordal/detail/bgl/vertex_range.hpp>
#include <boost/graph/chordal/detail/ordering/entry.hpp>
#include <boost/graph/chordal/detail/triangulation/entry.hpp>
#include <boost/graph/chordal/detail/triangulation/lb_online.hpp>
#include <boost/graph/chordal/detail/triangulation/lb_treedec.hpp>
#include <boost/graph/chordal/tree_decomposition.hpp>

#ifndef BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#include <boost/graph/chordal/detail/ordering/minimum_degree.hpp>
#include <boost/graph/chordal/detail/triangulation/lb_triang.hpp>
#endif

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
struct lb_view_access;
} // namespace chordal_detail

/// The clique tree of a minimal triangulation inside the fill of `order`, by LB-treedec, in O(nm)
/// time. Throws `std::invalid_argument` if `order` is no permutation of the vertices.
template <class Graph, class Order, class Parameters = no_named_parameters,
    chordal_detail::if_not_parameters<Order> = 0>
chordal_detail::tree_of<Graph> lb_treedec(
    const Graph& g, const Order& order, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    return call.publish_triangulation(
        chordal_detail::lb_treedec_forest(call.graph(), call.import_order(order), call.events()));
}

/// The same, in approximate minimum degree order.
template <class Graph, class Parameters = no_named_parameters,
    chordal_detail::if_parameters<Parameters> = 0>
chordal_detail::tree_of<Graph> lb_treedec(const Graph& g, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    const auto order = chordal_detail::minimum_degree_order(call.graph(), call.root(), {});
    return call.publish_triangulation(
        chordal_detail::lb_treedec_forest(call.graph(), order, call.events()));
}

/// The triangulation of `lb_treedec(g, order)` by the plain LB-Triang, which stores its f fill
/// edges and takes O(n(m + f)) time.
template <class Graph, class Order, class Parameters = no_named_parameters,
    chordal_detail::if_not_parameters<Order> = 0>
chordal_detail::tree_of<Graph> lb_triang(
    const Graph& g, const Order& order, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    return call.publish_triangulation(
        chordal_detail::lb_triang_forest(call.graph(), call.import_order(order), call.events()));
}

/// The same, in approximate minimum degree order.
template <class Graph, class Parameters = no_named_parameters,
    chordal_detail::if_parameters<Parameters> = 0>
chordal_detail::tree_of<Graph> lb_triang(const Graph& g, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    const auto order = chordal_detail::minimum_degree_order(call.graph(), call.root(), {});
    return call.publish_triangulation(
        chordal_detail::lb_triang_forest(call.graph(), order, call.events()));
}

/// What the chooser of `lb_treedec_online` sees: the graph as filled so far, and which vertices
/// have yet to have their step. It is valid during that call of the chooser, on its thread.
/// Members throw `std::invalid_argument` for a vertex that is not in the graph.
template <class Vertex>
class lb_treedec_view
{
public:
    using vertex_type = Vertex;

    /// The number of vertices chosen so far.
    std::size_t step() const { return m_vertices.size() - m_run.remaining().size(); }

    /// The vertices not yet chosen: a sized random-access range, never empty, in no set order.
    chordal_detail::vertex_range<Vertex> remaining() const
    {
        return chordal_detail::vertices_of(m_run.remaining(), m_vertices);
    }

    bool is_remaining(const Vertex& v) const { return m_run.is_remaining(m_id_of(v)); }

    /// By edges of the graph or by fill so far, chosen ones included. Takes O(m) time at most.
    std::vector<Vertex> neighbors(const Vertex& v) const
    {
        const auto found = chordal_detail::vertices_of(m_run.neighbors(m_id_of(v)), m_vertices);
        return std::vector<Vertex>(found.begin(), found.end());
    }

    /// The number of `neighbors(v)`.
    std::size_t degree(const Vertex& v) const { return m_run.neighbors(m_id_of(v)).size(); }

    /// The number of `neighbors(v)` that are remaining.
    std::size_t remaining_degree(const Vertex& v) const
    {
        return m_run.remaining_degree(m_id_of(v));
    }

    /// Of the remaining vertices of least `remaining_degree`, the one of least index. This looks
    /// only at those whose degree can be the least.
    Vertex least_degree_vertex() const { return m_vertices[m_run.least_degree_vertex()]; }

private:
    friend struct chordal_detail::lb_view_access;

    template <class Call>
    lb_treedec_view(chordal_detail::lb_online_run& run, const Call& call)
        : m_run(run), m_vertices(call.vertices()),
          m_id_of(
              [&call](const Vertex& v) { return call.require_vertex(v, "The vertex asked about"); })
    {
    }

    chordal_detail::lb_online_run& m_run;
    const std::vector<Vertex>& m_vertices;
    std::function<chordal_detail::vertex_id(const Vertex&)> m_id_of;
};

namespace chordal_detail
{
struct lb_view_access
{
    template <class Call>
    static lb_treedec_view<typename Call::vertex> make(lb_online_run& run, const Call& call)
    {
        return {run, call};
    }
};
} // namespace chordal_detail

/// Chooses a vertex with the fewest remaining neighbours in the graph as filled so far.
struct least_degree_chooser
{
    template <class Vertex>
    Vertex operator()(const lb_treedec_view<Vertex>& view) const
    {
        return view.least_degree_vertex();
    }
};

/// LB-treedec in an order that is made up on the way: `choose_next(view)` gets an
/// `lb_treedec_view` and returns a remaining vertex, or else `std::invalid_argument` is thrown.
/// Takes O(nm) time beside the chooser's.
template <class Graph, class Chooser, class Parameters = no_named_parameters>
chordal_detail::tree_of<Graph> lb_treedec_online(
    const Graph& g, Chooser choose_next, const Parameters& params = Parameters())
{
    chordal_detail::graph_call<Graph, Parameters> call(g, params);
    chordal_detail::lb_online_run run(call.graph(), call.events());
    const auto view = chordal_detail::lb_view_access::make(run, call);
    while (!run.remaining().empty())
        run.take_up(call.require_vertex(choose_next(view), "The chosen vertex"));
    return call.publish_triangulation(run.to_forest());
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_LB_TRIANGULATION_HPP
