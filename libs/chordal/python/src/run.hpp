// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_PYTHON_RUN_HPP
#define BOOST_GRAPH_CHORDAL_PYTHON_RUN_HPP

#include "../../front/watcher.hpp"
#include "binding.hpp"

#include <boost/graph/chordal/triangulation_limits.hpp>

#include <chrono>
#include <optional>

namespace chordal_python
{

using parameters = chordal_front::watcher::parameters;

/// The limits of one call, and the way back to Python while it works.
class run
{
public:
    boost::triangulation_limits limits;
    std::uint64_t memory_limit = 0;
    /// None, or a function of the members of a `progress_report` that returns true to stop.
    nb::object callback = nb::none();
    /// None, or what a signal handler or the callback raised. The caller must raise it.
    nb::object error = nb::none();

    /// Gives `work(params)`, with the interpreter free for other threads meanwhile.
    template <class Work>
    auto operator()(Work work)
    {
        chordal_front::watcher watcher(make_callback());
        const nb::gil_scoped_release unlocked;
        return work(watcher.params(memory_limit));
    }

private:
    chordal_front::watcher::callback make_callback();
    bool asks_to_stop(const chordal_front::progress_report& report);
};

/// A Python integer with the decimal digits `digits`, however many.
nb::object to_integer(const std::string& digits);

} // namespace chordal_python

#endif // BOOST_GRAPH_CHORDAL_PYTHON_RUN_HPP
