// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "run.hpp"

#include <boost/graph/chordal/exception.hpp>

#include <new>

namespace chordal_python
{

chordal_front::watcher::callback run::make_callback()
{
    using clock = std::chrono::steady_clock;
    // Taking the interpreter from a busy thread costs 5 ms, so signals alone are not worth it
    // more often.
    const auto interval = std::chrono::milliseconds(callback.is_none() ? 50 : 0);
    return [this, interval, due = clock::now() + interval](
               const chordal_front::progress_report& report) mutable
    {
        if (clock::now() < due)
            return false;
        const bool stop = asks_to_stop(report);
        due = clock::now() + interval;
        return stop;
    };
}

bool run::asks_to_stop(const chordal_front::progress_report& report)
{
    const nb::gil_scoped_acquire locked;
    try
    {
        if (PyErr_CheckSignals() != 0)
            throw nb::python_error();
        return !callback.is_none()
            && nb::cast<bool>(
                callback(report.phase, report.done, report.total, report.cost, report.lower_bound));
    }
    catch (const nb::python_error& raised)
    {
        error = nb::borrow(raised.value());
        return true;
    }
}

nb::object to_integer(const std::string& digits)
{
    // Python refuses to parse a long string of digits at once.
    constexpr std::size_t step = 18;
    nb::object number = nb::int_(0);
    for (std::size_t at = 0; at < digits.size(); at += step)
    {
        const std::string part = digits.substr(at, step);
        number = number * nb::int_(std::stoull("1" + std::string(part.size(), '0')))
            + nb::int_(std::stoull(part));
    }
    return number;
}

namespace
{

void bind_run(nb::module_& m)
{
    nb::class_<run>(m, "Run")
        .def(
            "__init__",
            [](run* self, std::optional<double> seconds, std::optional<double> effort,
                std::int64_t threads, std::uint64_t seed, std::optional<double> megabytes,
                std::uint64_t memory_limit, nb::object callback)
            {
                boost::triangulation_limits limits;
                limits.threads(threads).seed(seed);
                if (seconds)
                    limits.seconds(*seconds);
                if (effort)
                    limits.effort(*effort);
                if (megabytes)
                    limits.megabytes(*megabytes);
                new (self) run{limits, memory_limit, std::move(callback)};
            },
            nb::arg().none(), nb::arg().none(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg(),
            nb::arg().none())
        .def("take_error", [](run& self) { return std::exchange(self.error, nb::none()); });
}

void raise_own(const char* name, const std::exception& error)
{
    const nb::object type = nb::module_::import_("boost_graph_chordal._errors").attr(name);
    PyErr_SetString(type.ptr(), error.what());
}

/// nanobind itself turns the standard exceptions into Python's.
void translate(const std::exception_ptr& thrown, void* /*payload*/)
{
    try
    {
        std::rethrow_exception(thrown);
    }
    catch (const chordal_front::stopped& error)
    {
        raise_own("Stopped", error);
    }
    catch (const boost::not_chordal& error)
    {
        raise_own("NotChordalError", error);
    }
    catch (const boost::not_acyclic& error)
    {
        raise_own("NotAcyclicError", error);
    }
}

} // namespace
} // namespace chordal_python

NB_MODULE(_core, m)
{
    using namespace chordal_python;
    // A thread that is still at work when the interpreter ends is no fault of the package's.
    nb::set_leak_warnings(false);
    nb::register_exception_translator(translate);
    m.attr("version") = CHORDAL_VERSION;
    bind_run(m);
    bind_patterns(m);
    bind_trees(m);
    bind_orders(m);
    bind_chordal_graphs(m);
    bind_triangulations(m);
    bind_derived_graphs(m);
    bind_contraction(m);
    bind_readers(m);
}
