// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_REFUSAL_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_REFUSAL_HPP

#include <boost/graph/chordal/detail/core/ids.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>
#include <boost/throw_exception.hpp>
#include <boost/utility/string_view.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Each level of DOT subgraphs hands its nodes up, so time is linear only at a bounded depth.
constexpr std::size_t max_nesting = 100;

[[noreturn]] inline void refuse(read_note cause)
{
    BOOST_THROW_EXCEPTION(read_error(std::move(cause)));
}

[[noreturn]] inline void refuse(
    std::size_t line, std::string cause, std::string option = {}, std::string value = {})
{
    refuse({line, std::move(cause), std::move(option), std::move(value)});
}

/// A piece of the file, as a message shows it.
inline std::string excerpt(string_view text)
{
    return "'" + printable_label(text, 40) + "'";
}

inline std::size_t line_at(string_view text, std::size_t offset)
{
    const string_view before = text.substr(0, offset);
    return 1 + static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n'));
}

inline void check_vertex_count(std::uint64_t count, std::size_t line, const read_options& options)
{
    if (count > max_id_count)
        refuse(line,
            std::to_string(count) + " vertices are over the fixed limit of "
                + std::to_string(max_id_count));
    if (count > options.max_vertices)
        refuse(line,
            std::to_string(count) + " vertices are over the limit of "
                + std::to_string(options.max_vertices),
            "max_vertices", "N");
}

/// For vertices that a text of `text_size` bytes declares, and that the reader takes memory for.
inline void check_stored_vertices(
    std::uint64_t count, std::size_t text_size, std::size_t line, const read_options& options)
{
    check_vertex_count(count, line, options);
    const std::uint64_t limit = options.max_implied_vertices.value_or(usual_implied_vertices);
    if (count > text_size && count - text_size > limit)
        refuse(line,
            "the file declares " + std::to_string(count)
                + " vertices but is too short to name them, and vertices that are only declared "
                  "are over the limit of "
                + std::to_string(limit),
            "max_implied_vertices", "N");
}

/// The same for vertices that cost the reader next to nothing.
inline void check_declared_vertices(
    std::uint64_t count, std::size_t text_size, std::size_t line, const read_options& options)
{
    if (options.max_implied_vertices)
        check_stored_vertices(count, text_size, line, options);
    else
        check_vertex_count(count, line, options);
}

inline void check_label_length(std::size_t length, std::size_t line, const read_options& options)
{
    if (length > options.max_label_length)
        refuse(line,
            "a label of " + std::to_string(length) + " bytes is over the limit of "
                + std::to_string(options.max_label_length),
            "max_label_length", "N");
}

inline void check_byte_count(std::uint64_t count, const char* what, const read_options& options)
{
    if (count > options.max_bytes)
        refuse(0,
            std::string(what) + " is over the limit of " + std::to_string(options.max_bytes)
                + " bytes",
            "max_bytes", "N");
}

inline void check_nesting(std::size_t depth, std::size_t line)
{
    if (depth > max_nesting)
        refuse(line, "nesting is over the limit of " + std::to_string(max_nesting) + " levels");
}

[[noreturn]] inline void refuse_early_end(
    std::size_t line, std::uint64_t found, std::uint64_t declared, const char* things)
{
    refuse(line,
        "the file ends after " + std::to_string(found) + " of its " + std::to_string(declared)
            + " declared " + things);
}

[[noreturn]] inline void refuse_surplus(
    std::size_t line, std::uint64_t declared, const char* things)
{
    refuse(
        line, "the file holds more than its " + std::to_string(declared) + " declared " + things);
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_REFUSAL_HPP
