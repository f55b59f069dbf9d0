// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DOC_AS_SET_HPP
#define BOOST_GRAPH_CHORDAL_DOC_AS_SET_HPP

#include <iterator>
#include <set>
#include <sstream>
#include <string>
#include <type_traits>

/// The values of a range in increasing order, as "{1 2 3}".
template <class Range>
std::string as_set(const Range& range)
{
    using value = std::decay_t<decltype(*std::begin(range))>;
    std::ostringstream text;
    const char* space = "";
    for (const value& member : std::set<value>(std::begin(range), std::end(range)))
    {
        text << space << member;
        space = " ";
    }
    return "{" + text.str() + "}";
}

#endif // BOOST_GRAPH_CHORDAL_DOC_AS_SET_HPP
