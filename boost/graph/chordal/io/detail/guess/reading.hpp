// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_READING_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_READING_HPP

#include <boost/graph/chordal/io/detail/refusal.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>
#include <boost/optional/optional.hpp>

#include <string>
#include <utility>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// How well one format explains a text that has no mark of any.
struct reading
{
    enum class verdict
    {
        ruled_out,
        /// It explains the text, but an edge list is much likelier. That gets the `remark` as a
        /// note.
        possible,
        /// It is as likely as an edge list, or the text is a damaged file of this format. Unless
        /// another reading is proved, the text is refused with the `remark`.
        doubtful,
        /// It explains every cell, and passes a check that another format would pass only by
        /// chance.
        proved
    };

    static reading possible(read_note note) { return {verdict::possible, std::move(note), {}}; }

    static reading doubtful(read_note cause) { return {verdict::doubtful, std::move(cause), {}}; }

    /// An `assumption` becomes a note that names the way to have the text read as edges.
    static reading proved(
        graph_file graph, std::size_t line = 0, const std::string& assumption = {})
    {
        if (!assumption.empty())
            graph.report.notes.push_back({line, assumption, "format", "edges"});
        return {verdict::proved, {}, std::move(graph)};
    }

    verdict found = verdict::ruled_out;
    read_note remark;
    graph_file graph;
};

/// The result of `parse`, or nothing if it refuses the text.
template <class Parse>
auto try_format(Parse parse, string_view text, const read_options& options)
    -> optional<decltype(parse(text, options))>
{
    try
    {
        return parse(text, options);
    }
    catch (const read_error&)
    {
        return {};
    }
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_READING_HPP
