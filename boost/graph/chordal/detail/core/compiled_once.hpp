// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_COMPILED_ONCE_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_COMPILED_ONCE_HPP

/// Follows a function template that is the way into a kernel, and names one instance of it. Under
/// separate compilation only the file that defines BOOST_GRAPH_CHORDAL_SOURCE compiles that
/// instance, and all that it calls. The function must be neither inline nor overloaded.
#if defined(BOOST_GRAPH_CHORDAL_SOURCE)
#define BOOST_GRAPH_CHORDAL_COMPILED_ONCE(...) template decltype(__VA_ARGS__) __VA_ARGS__
#elif defined(BOOST_GRAPH_CHORDAL_SEPARATE_COMPILATION)
#define BOOST_GRAPH_CHORDAL_COMPILED_ONCE(...) extern template decltype(__VA_ARGS__) __VA_ARGS__
#else
#define BOOST_GRAPH_CHORDAL_COMPILED_ONCE(...) static_assert(true, "")
#endif

// The CMake target of the compiled kernels defines this. Nothing in a kernel's layout depends on
// NDEBUG or the language standard. What it does depend on is in the name of a function that each
// file calls, so that a mismatch fails to link.
#ifdef BOOST_GRAPH_CHORDAL_COMPILED

// The public headers then read only the `entry.hpp` of the large rooms, and not their kernels.
#ifndef BOOST_GRAPH_CHORDAL_SOURCE
#define BOOST_GRAPH_CHORDAL_DECLARATIONS_ONLY
#endif

#include <boost/config.hpp>
#include <boost/version.hpp>

#include <string>
#include <vector>

namespace boost
{
namespace chordal_detail
{

template <class Container>
struct standard_library_of;
template <int Version>
struct boost_version;
#ifdef BOOST_NO_EXCEPTIONS
using exception_setting = struct without_exceptions;
#else
using exception_setting = struct with_exceptions;
#endif

template <class StandardLibrary = standard_library_of<std::vector<std::string>>,
    class Boost = boost_version<BOOST_VERSION>, class Exceptions = exception_setting>
bool kernels_compiled_for();

#ifdef BOOST_GRAPH_CHORDAL_SOURCE
template <class StandardLibrary, class Boost, class Exceptions>
bool kernels_compiled_for()
{
    return true;
}
template bool kernels_compiled_for<>();
#else
BOOST_ATTRIBUTE_UNUSED static const bool kernels_match = kernels_compiled_for<>();
#endif

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_COMPILED

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_COMPILED_ONCE_HPP
