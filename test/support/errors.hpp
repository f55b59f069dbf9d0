// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TEST_ERRORS_HPP
#define BOOST_GRAPH_CHORDAL_TEST_ERRORS_HPP

#include <exception>
#include <string>

namespace chordal_test
{

// A predicate for BOOST_CHECK_EXCEPTION: the message names this cause.
class says
{
public:
    explicit says(const char* cause) : m_cause(cause) { }

    bool operator()(const std::exception& error) const
    {
        return std::string(error.what()).find(m_cause) != std::string::npos;
    }

private:
    const char* m_cause;
};

} // namespace chordal_test

#endif
