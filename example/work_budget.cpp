// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Counts the work of a decomposition with a visitor, and cancels it when a budget runs out.

#include <boost/graph/chordal.hpp>
#include <boost/graph/grid_graph.hpp>

#include <cstddef>
#include <functional>
#include <iostream>
#include <stdexcept>

namespace
{

struct over_budget : std::runtime_error
{
    over_budget() : std::runtime_error("over budget") { }
};

/// Charges one unit for each vertex eliminated, and one for each separator tested.
class budget_visitor : public boost::default_chordal_visitor
{
public:
    explicit budget_visitor(std::size_t budget) : m_budget(budget) { }

    template <class Vertex, class Graph>
    void finish_vertex(const Vertex& /*v*/, const Graph& /*g*/)
    {
        charge(m_vertices);
    }

    template <class Range, class Graph>
    void examine_separator(const Range& /*separator*/, const Graph& /*g*/)
    {
        charge(m_separators);
    }

    void report() const
    {
        std::cout << " after " << m_vertices << " vertices and " << m_separators << " separators\n";
    }

private:
    void charge(std::size_t& account)
    {
        if (m_vertices + m_separators == m_budget)
            throw over_budget();
        ++account;
    }

    std::size_t m_budget;
    std::size_t m_vertices = 0;
    std::size_t m_separators = 0;
};

} // namespace

int main()
{
    const boost::grid_graph<2> ladder(boost::array<std::size_t, 2>{{2, 5000}});

    for (const std::size_t budget : {1000U, 15000U, 50000U})
    {
        std::cout << "Budget " << budget << ": ";
        // A visitor is copied, as everywhere in BGL, unless it is wrapped in std::ref.
        budget_visitor meter(budget);
        try
        {
            const auto atoms = boost::atom_tree(ladder, boost::visitor(std::ref(meter)));
            std::cout << atoms.num_bags() << " atoms";
        }
        catch (const over_budget&)
        {
            std::cout << "stopped";
        }
        meter.report();
    }
}
