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

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_COMPILED_ONCE_HPP
