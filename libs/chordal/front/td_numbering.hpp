// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_FRONT_TD_NUMBERING_HPP
#define BOOST_GRAPH_CHORDAL_FRONT_TD_NUMBERING_HPP

#include <cstddef>
#include <cstdlib>
#include <numeric>
#include <string>
#include <vector>

#include <boost/graph/chordal/io/graph_file.hpp>

namespace chordal_front
{

/// A .td file numbers the vertices from 1 to n. Labels that are those numbers are kept, labels from
/// 0 to n - 1 go up by one, and any others are numbered in order of first appearance.
struct td_numbering
{
    enum class rule
    {
        kept,
        raised,
        by_appearance
    };

    explicit td_numbering(const boost::label_list& labels) : index(labels.size())
    {
        if (take_numbers(labels, 1))
            how = rule::kept;
        else if (take_numbers(labels, 0))
            how = rule::raised;
        else
            std::iota(index.begin(), index.end(), 0);
    }

    rule how = rule::by_appearance;
    /// The number of each vertex, less one.
    std::vector<boost::file_vertex> index;

private:
    bool take_numbers(const boost::label_list& labels, std::size_t first)
    {
        for (std::size_t v = 0; v < labels.size(); ++v)
        {
            const std::string label = labels[v];
            const auto number = std::strtoull(label.c_str(), nullptr, 10);
            if (number < first || number - first >= labels.size()
                || std::to_string(number) != label)
                return false;
            index[v] = static_cast<boost::file_vertex>(number - first);
        }
        return true;
    }
};

} // namespace chordal_front

#endif // BOOST_GRAPH_CHORDAL_FRONT_TD_NUMBERING_HPP
