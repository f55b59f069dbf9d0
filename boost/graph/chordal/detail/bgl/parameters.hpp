// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_BGL_PARAMETERS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_BGL_PARAMETERS_HPP

#include <boost/core/ref.hpp>
#include <boost/graph/chordal/visitor.hpp>
#include <boost/graph/properties.hpp>
#include <boost/type_traits/make_void.hpp>

// This uses the name I, which <complex.h> makes a macro.
#pragma push_macro("I")
#undef I
#include <boost/graph/named_function_params.hpp>
#pragma pop_macro("I")

#include <functional>
#include <type_traits>
#include <utility>

// The only header that knows how named parameters are stored.

namespace boost
{

struct adj_list_tag;
template <class Graph, class EdgePredicate, class VertexPredicate>
class filtered_graph;
template <class Graph, class GraphReference>
class reverse_graph;

namespace chordal_detail
{

template <class T>
struct is_parameters : std::false_type
{
};

template <class T, class Tag, class Base>
struct is_parameters<bgl_named_params<T, Tag, Base>> : std::true_type
{
};

/// Tells `f(g, parameters)` from `f(g, order)`.
template <class T>
using if_parameters = std::enable_if_t<is_parameters<T>::value, int>;
template <class T>
using if_not_parameters = std::enable_if_t<!is_parameters<T>::value, int>;

/// The tag of `memory_limit`, the one named parameter that is not BGL's.
struct memory_limit_t
{
};

/// What a lookup gives for a parameter that was not passed.
struct absent
{
};

template <class Tag, class Parameters>
using parameter_type = typename lookup_named_param_def<Tag, Parameters, absent>::type;

template <class Tag, class Parameters>
parameter_type<Tag, Parameters> parameter(const Parameters& params)
{
    static_assert(is_parameters<Parameters>::value,
        "The last argument must be BGL named parameters, such as boost::visitor(v).rank_map(m).");
    return lookup_named_param_def<Tag, Parameters, absent>::get(params, absent());
}

template <class Use>
void use_if_present(absent /*value*/, Use /*use*/)
{
}

template <class Value, class Use>
void use_if_present(Value value, Use use)
{
    use(value);
}

/// Calls the generic lambda `use` with the parameter, if it was passed.
template <class Tag, class Parameters, class Use>
void with_parameter(const Parameters& params, Use use)
{
    use_if_present(parameter<Tag>(params), use);
}

template <class Tag, class Parameters>
constexpr bool has_parameter()
{
    return !std::is_same<parameter_type<Tag, Parameters>, absent>::value;
}

/// Holds the caller's visitor: a copy, as in BGL, unless it came in `std::ref` or `boost::ref`.
template <class Parameters>
class visitor_holder
{
public:
    explicit visitor_holder(const Parameters& params)
        : m_visitor(or_default(parameter<graph_visitor_t>(params)))
    {
    }

    auto& get() { return unwrapped(m_visitor); }

private:
    static default_chordal_visitor or_default(absent /*vis*/) { return {}; }
    template <class Visitor>
    static Visitor or_default(Visitor vis)
    {
        return vis;
    }

    template <class Visitor>
    static Visitor& unwrapped(Visitor& vis)
    {
        return vis;
    }
    template <class Visitor>
    static Visitor& unwrapped(std::reference_wrapper<Visitor>& vis)
    {
        return vis.get();
    }
    template <class Visitor>
    static Visitor& unwrapped(boost::reference_wrapper<Visitor>& vis)
    {
        return vis.get();
    }

    std::conditional_t<has_parameter<graph_visitor_t, Parameters>(),
        parameter_type<graph_visitor_t, Parameters>, default_chordal_visitor>
        m_visitor;
};

template <class Graph, class = void>
struct can_get_vertex_index : std::false_type
{
};

template <class Graph>
struct can_get_vertex_index<Graph,
    void_t<decltype(get(vertex_index, std::declval<const Graph&>()))>> : std::true_type
{
};

template <class Graph, class = void>
struct has_vertex_index : can_get_vertex_index<Graph>
{
};

// Asking a list-based `adjacency_list` for an index that it lacks is an error deep inside BGL, so
// its property list is read instead, through any adaptors.
template <class Graph>
struct has_vertex_index<Graph,
    std::enable_if_t<std::is_same<typename Graph::graph_tag, adj_list_tag>::value>>
    : std::integral_constant<bool,
          lookup_one_property<typename Graph::vertex_property_type, vertex_index_t>::found>
{
};

template <class Graph, class EdgePredicate, class VertexPredicate>
struct has_vertex_index<filtered_graph<Graph, EdgePredicate, VertexPredicate>>
    : has_vertex_index<std::remove_const_t<Graph>>
{
};

template <class Graph, class GraphReference>
struct has_vertex_index<reverse_graph<Graph, GraphReference>>
    : has_vertex_index<std::remove_const_t<Graph>>
{
};

template <class Graph, class IndexMap>
IndexMap index_map_or_own(const Graph& /*g*/, IndexMap given)
{
    return given;
}

template <class Graph>
auto index_map_or_own(const Graph& g, absent /*given*/)
{
    static_assert(has_vertex_index<Graph>::value,
        "This graph type has no vertex index. Pass boost::vertex_index_map(map) as the last "
        "argument, where map gives each vertex its own number from 0.");
    return get(vertex_index, g);
}

/// The `vertex_index_map` parameter, or else the graph's own.
template <class Graph, class Parameters>
auto index_map_of(const Graph& g, const Parameters& params)
{
    return index_map_or_own(g, parameter<vertex_index_t>(params));
}

template <class Graph, class WeightMap>
WeightMap weight_map_or_own(Graph& /*g*/, WeightMap given)
{
    return given;
}

template <class Graph>
auto weight_map_or_own(Graph& g, absent /*given*/)
{
    return get(edge_weight, g);
}

/// The `weight_map` parameter, or else the graph's own.
template <class Graph, class Parameters>
auto weight_map_of(Graph& g, const Parameters& params)
{
    return weight_map_or_own(g, parameter<edge_weight_t>(params));
}

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_BGL_PARAMETERS_HPP
