// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_PROBLEM_LINE_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_PROBLEM_LINE_HPP

#include <boost/graph/chordal/io/detail/line_scanner.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>

// What PACE and DIMACS share: a line "p WORD VERTICES EDGES" below comments that start with 'c'.

namespace boost
{
namespace chordal_detail
{
namespace io
{

struct problem_line
{
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    bool lists_vertices = false;
};

inline problem_line read_problem_line(
    line_scanner& in, const char* form, const read_options& options)
{
    if (!in.seek_data())
        refuse(in.last_line(), std::string("the file ends before ") + form);
    if (lower_case(in.peek_word()) != "p")
        in.refuse_word(form);
    in.word();
    const std::string problem =
        !in.line_done() && is_letter(in.peek()) ? lower_case(in.word()) : "";
    if (string_view(problem).ends_with("nf") || is_one_of(problem, {"htd", "hs"}))
        refuse(in.line(), "a " + excerpt("p " + problem) + " file does not hold a plain graph");
    problem_line header;
    header.vertices = read_vertex_count(in, options);
    // "p ocr" counts two sides, and numbers the second on from the first.
    if (problem == "ocr")
    {
        header.vertices += in.count("the number of vertices on the second side");
        check_declared_vertices(header.vertices, in.bytes_left(), in.line(), options);
    }
    header.edges = in.count("the number of edges");
    header.lists_vertices = problem == "ocr" && !in.data_done();
    in.finish_numbers();
    return header;
}

/// Passes "p WORD" and returns the word, which is one of `problems`.
inline std::string read_problem_word(
    line_scanner& in, const char* form, std::initializer_list<const char*> problems)
{
    const line_scanner start = in.require(form);
    const bool has_mark = lower_case(in.word()) == "p";
    std::string problem = lower_case(in.word());
    if (!has_mark || !is_one_of(problem, problems))
        refuse(start.line(),
            std::string("expected ") + form + ", but found " + excerpt(start.rest_of_line()));
    return problem;
}

/// Notices the first edge past the declared count, and judges the count at the end.
class edge_count_check
{
public:
    explicit edge_count_check(std::uint64_t declared) : m_declared(declared) { }

    void before_edge(const graph_file& file, const line_scanner& in)
    {
        if (file.edges.size() == m_declared)
            m_surplus_line = in.line();
    }

    /// A file may list more edges than it declares only by repeating them.
    void at_end(const graph_file& file, const line_scanner& in) const
    {
        if (file.edges.size() < m_declared)
            refuse_early_end(in.last_line(), file.edges.size(), m_declared, "edges");
        if (file.edges.size() > m_declared && !counts_distinct_edges(file, m_declared))
            refuse_surplus(m_surplus_line, m_declared, "edges");
    }

private:
    std::uint64_t m_declared;
    std::size_t m_surplus_line = 0;
};

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_PROBLEM_LINE_HPP
