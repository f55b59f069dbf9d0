// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Choosing an order or an objective at run time, for the tool, the C library and Python.

#ifndef BOOST_GRAPH_CHORDAL_FRONT_METHODS_HPP
#define BOOST_GRAPH_CHORDAL_FRONT_METHODS_HPP

#include <boost/graph/chordal/approximate_minimum_fill.hpp>
#include <boost/graph/chordal/best_triangulation.hpp>
#include <boost/graph/chordal/constrained_ordering.hpp>
#include <boost/graph/chordal/fill_reducing_ordering.hpp>
#include <boost/graph/chordal/greedy_ordering.hpp>
#include <boost/graph/chordal/minimal_ordering.hpp>
#include <boost/graph/chordal/minimum_degree.hpp>
#include <boost/graph/chordal/nested_dissection.hpp>
#include <boost/graph/chordal/search_ordering.hpp>
#include <boost/graph/chordal/shallow_ordering.hpp>
#include <boost/graph/chordal/vertex_separator.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <stdexcept>
#include <string>
#include <vector>

namespace chordal_front
{

/// The C header gives these the same numbers, so new ones go last.
enum class order_method
{
    fill_reducing,
    shallow,
    minimum_degree,
    approximate_fill,
    nested_dissection,
    minimum_fill,
    minimum_weight,
    lex_m,
    mcs_m,
    lex_bfs,
    maximum_cardinality,
    natural
};

/// The same holds for these.
enum class objective
{
    width,
    fill,
    operations,
    table_size
};

/// By `order_method`.
inline std::vector<std::string> order_names()
{
    return {"fill-reducing", "shallow", "amd", "amf", "nested-dissection", "min-fill", "min-weight",
        "lex-m", "mcs-m", "lex-bfs", "mcs", "natural"};
}

/// By `objective`.
inline std::vector<std::string> objective_names()
{
    return {"width", "fill", "operations", "table-size"};
}

/// The choice whose name is `given`, in which '_' may stand for '-'. Throws
/// `std::invalid_argument` if there is none.
template <class Choice>
Choice choice_named(
    const std::string& given, const std::vector<std::string>& names, const char* what)
{
    std::string name = given;
    std::replace(name.begin(), name.end(), '_', '-');
    const auto found = std::find(names.begin(), names.end(), name);
    if (found != names.end())
        return static_cast<Choice>(found - names.begin());
    std::string message = std::string("There is no ") + what + " '" + given + "'. Choose from";
    for (const std::string& known : names)
        message += " " + known + (&known == &names.back() ? "." : ",");
    throw std::invalid_argument(message);
}

inline order_method order_named(const std::string& name)
{
    return choice_named<order_method>(name, order_names(), "order");
}

inline objective objective_named(const std::string& name)
{
    return choice_named<objective>(name, objective_names(), "objective");
}

/// One number for each vertex, or none at all: block sizes, or state counts.
using weight_list = std::vector<std::uint64_t>;

/// Gives `use(cost)` with the library's object for `chosen`. Only the table size has weights.
template <class Use>
auto with_objective(objective chosen, const weight_list& state_counts, std::size_t n, Use use)
{
    switch (chosen)
    {
    case objective::width:
        return use(boost::least_width());
    case objective::fill:
        return use(boost::least_fill());
    case objective::operations:
        return use(boost::least_operations());
    case objective::table_size:
        break;
    }
    if (state_counts.size() != n)
        throw std::invalid_argument("The table size needs a state count for each vertex.");
    return use(boost::least_table_size(state_counts.data()));
}

/// Writes to `out` the order of `g` by `method`. The vertices of `g` are numbers from 0. Throws
/// `std::invalid_argument` if the method has no use for `weights`, or lacks them.
template <class Graph, class Out, class Parameters>
Out write_order(const Graph& g, order_method method, const weight_list& weights, Out out,
    const boost::triangulation_limits& limits, const Parameters& params)
{
    const bool weighted = !weights.empty();
    if (weighted && method != order_method::fill_reducing && method != order_method::shallow
        && method != order_method::minimum_weight)
        throw std::invalid_argument("The order '" + order_names()[static_cast<std::size_t>(method)]
            + "' takes no weights. Only fill-reducing, shallow and min-weight do.");
    switch (method)
    {
    case order_method::fill_reducing:
        return weighted
            ? boost::weighted_fill_reducing_ordering(g, weights.data(), out, limits, params)
            : boost::fill_reducing_ordering(g, out, limits, params);
    case order_method::shallow:
        return weighted ? boost::weighted_shallow_ordering(g, weights.data(), out, limits, params)
                        : boost::shallow_ordering(g, out, limits, params);
    case order_method::minimum_degree:
        return boost::approximate_minimum_degree_ordering(g, out, params);
    case order_method::approximate_fill:
        return boost::approximate_minimum_fill_ordering(g, out, params);
    case order_method::nested_dissection:
        return boost::nested_dissection_ordering(g, out, limits, params);
    case order_method::minimum_fill:
        return boost::minimum_fill_ordering(g, out, params);
    case order_method::minimum_weight:
        if (weights.size() != num_vertices(g))
            throw std::invalid_argument("Minimum weight needs a state count for each vertex.");
        return boost::minimum_weight_ordering(g, weights.data(), out, params);
    case order_method::lex_m:
        return boost::lex_m_ordering(g, out, params);
    case order_method::mcs_m:
        return boost::mcs_m_ordering(g, out, params);
    case order_method::lex_bfs:
        return boost::lex_bfs_ordering(g, out, params);
    case order_method::maximum_cardinality:
        return boost::maximum_cardinality_ordering(g, out, params);
    case order_method::natural:
        break;
    }
    return std::copy(vertices(g).first, vertices(g).second, out);
}

/// The same, with the vertices of lower `classes` first.
template <class Graph, class Class, class Out, class Parameters>
Out write_constrained_order(const Graph& g, order_method method, const weight_list& weights,
    const Class* classes, Out out, const boost::triangulation_limits& limits,
    const Parameters& params)
{
    if (method == order_method::minimum_degree && weights.empty())
        return boost::constrained_minimum_degree_ordering(g, classes, out, params);
    if (method == order_method::approximate_fill && weights.empty())
        return boost::constrained_minimum_fill_ordering(g, classes, out, params);
    return boost::constrained_ordering(
        g, classes,
        [&](const auto& parts, const auto& originals, auto parts_out)
        {
            weight_list copied;
            if (!weights.empty())
                for (const auto v : originals)
                    copied.push_back(weights[v]);
            chordal_front::write_order(parts, method, copied, parts_out, limits, params);
        },
        out, params);
}

/// Fills `sides`, and returns the separator's weight.
template <class Graph, class Parameters>
std::uint64_t write_separator(const Graph& g, const weight_list& weights, unsigned char* sides,
    const boost::triangulation_limits& limits, const Parameters& params)
{
    if (weights.empty())
        return boost::vertex_separator(g, sides, limits, params);
    return boost::weighted_vertex_separator(g, weights.data(), sides, limits, params);
}

} // namespace chordal_front

#endif // BOOST_GRAPH_CHORDAL_FRONT_METHODS_HPP
