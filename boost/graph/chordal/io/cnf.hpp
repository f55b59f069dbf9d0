// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_CNF_HPP
#define BOOST_GRAPH_CHORDAL_IO_CNF_HPP

#include <boost/graph/chordal/io/detail/file_name.hpp>
#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/problem_line.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// Reads literals, on as many lines as they take, up to the closing 0. False if there is none.
inline bool read_clause(line_scanner& in, std::uint64_t variables, std::vector<file_vertex>& clause)
{
    while (in.seek_data())
    {
        if (!in.skip('-'))
            in.skip('+');
        const std::uint64_t number = in.count("a literal");
        if (number == 0)
            return true;
        if (number > variables)
            in.refuse_vertex(number, 1, variables);
        clause.push_back(static_cast<file_vertex>(number - 1));
    }
    return false;
}

/// Moves to the next clause. Quantifiers, projections and the weights of literals do not change the
/// hypergraph.
inline bool seek_clause(line_scanner& in)
{
    while (in.seek_data() && is_letter(in.peek())
        && is_one_of(in.peek_word(), {"a", "e", "r", "d", "w", "vp", "vm"}))
        in.next_line();
    return !in.at_end();
}

/// Whether the clauses below "p wcnf VARIABLES CLAUSES" start with a weight. They do in MaxSAT, and
/// do not in model counting, where literals have weights on lines of their own.
inline bool has_clause_weights(line_scanner in, std::uint64_t variables, file_report& report)
{
    bool is_sure = false;
    for (bool starts_clause = true; in.seek_data(); in.next_line())
    {
        string_view word = in.word();
        if (is_one_of(word, {"w", "vp"}) || (starts_clause && word.starts_with('-')))
            return false;
        is_sure = is_sure || (starts_clause && (!is_count(word) || to_count(word) > variables));
        while (!in.data_done())
            word = in.word();
        starts_clause = word == "0";
    }
    if (!is_sure)
        report.notes.push_back(
            {0, "the first number of each clause is taken as its weight, as in MaxSAT", {}, {}});
    return true;
}

/// Whether the text is in MaxSAT's form since 2022: no header, and on each line 'h' or a weight,
/// then literals, then 0. A table of numbers shows neither an 'h' nor a negative second column.
inline bool is_headerless_wcnf(string_view text, const std::string& extension)
{
    bool is_marked = extension == "wcnf";
    bool has_clause = false;
    for (line_scanner in(text, 'c'); in.seek_data(); in.next_line())
    {
        const string_view weight = in.word();
        string_view literal = in.word();
        if (weight != "h" && (!is_real(weight) || weight.starts_with('-')))
            return false;
        is_marked = is_marked || (weight == "h" && literal != "0") || literal.starts_with('-');
        while (is_integer(literal) && literal != "0")
            literal = in.word();
        if (literal != "0" || !in.data_done())
            return false;
        has_clause = true;
        // With an 'h' in sight, the reader can report a later fault.
        if (is_marked && weight == "h" && in.line() > 100)
            break;
    }
    return is_marked && has_clause;
}

/// Adds the clause at `in`, whose variables are at most `variables`.
inline void add_clause(line_scanner& in, bool has_weight, std::uint64_t variables,
    std::vector<file_vertex>& clause, hypergraph_file& file)
{
    // An 'x' marks an exclusive or, and an 'h' stands for the weight of a hard clause.
    if (!in.skip(has_weight ? 'h' : 'x') && has_weight)
        in.real("the weight of the clause");
    clause.clear();
    if (!read_clause(in, variables, clause))
        file.report.notes.push_back({in.last_line(),
            "the last clause has no closing 0, so the file may be cut short", {}, {}});
    file.hyperedges.push_back(clause);
}

/// Returns the number of variables, which is the largest that a clause has.
inline std::uint64_t read_headerless_clauses(
    line_scanner in, const read_options& options, hypergraph_file& file)
{
    const std::size_t text_size = in.bytes_left();
    std::uint64_t variables = 0;
    for (std::vector<file_vertex> clause; in.seek_data();)
    {
        const std::size_t line = in.line();
        add_clause(in, true, max_id_count, clause, file);
        for (const file_vertex v : clause)
            variables = std::max<std::uint64_t>(variables, v + 1);
        check_declared_vertices(variables, text_size, line, options);
    }
    return variables;
}

/// Returns the number of variables.
inline std::uint64_t read_declared_clauses(
    line_scanner in, const read_options& options, hypergraph_file& file)
{
    const std::string problem = read_problem_word(
        in, "the line 'p cnf VARIABLES CLAUSES'", {"cnf", "wcnf", "pcnf", "wpcnf", "pwcnf"});
    const std::uint64_t variables = read_vertex_count(in, options);
    const std::uint64_t clauses = in.count("the number of clauses");
    // A third number is the weight of MaxSAT's hard clauses, or the size of a projection.
    const bool has_third = !in.data_done();
    if (has_third)
        in.real("a number or the end of the line");
    if (problem == "pwcnf" && !in.data_done())
        refuse(in.line(), "a MaxSAT formula whose clauses are in partitions is not read");
    in.finish_numbers();
    const bool has_weights =
        problem == "wcnf" && (has_third || has_clause_weights(in, variables, file.report));

    for (std::vector<file_vertex> clause; file.hyperedges.size() < clauses;)
    {
        if (!seek_clause(in))
            refuse_early_end(in.last_line(), file.hyperedges.size(), clauses, "clauses");
        add_clause(in, has_weights, variables, clause, file);
    }
    // SATLIB's files end with a line "%" and a line "0".
    if (seek_clause(in) && in.peek_word() == "0")
        in.word();
    if (seek_clause(in))
        refuse_surplus(in.line(), clauses, "clauses");
    return variables;
}

inline hypergraph_file parse_cnf(string_view text, const read_options& options)
{
    hypergraph_file file;
    file.report.format = graph_file_format::cnf;
    line_scanner in(text, 'c');
    const bool starts_hard = in.seek_data() && in.peek_word() == "h";
    const std::uint64_t variables =
        starts_hard || is_headerless_wcnf(text, extension_of(options.file_name))
        ? read_headerless_clauses(in, options, file)
        : read_declared_clauses(in, options, file);
    file.labels = label_list::numbered(static_cast<std::size_t>(variables), 1);
    file.hyperedge_names = label_list::numbered(file.hyperedges.size(), 1);
    remove_repeated_members(file);
    return file;
}

} // namespace io
} // namespace chordal_detail

/// Reads a formula in DIMACS CNF, or in its dialects for quantifiers, MaxSAT and model counting: a
/// hyperedge for the variables of each clause. Variables and clauses are numbered from 1. Throws
/// read_error.
inline hypergraph_file read_cnf_hypergraph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_cnf, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_CNF_HPP
