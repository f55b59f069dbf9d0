// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_END_COLUMNS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_END_COLUMNS_HPP

#include <boost/graph/chordal/io/detail/guess/table_header.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

// An edge list reads two columns and passes over the rest, so any table would do for one. This
// finds the two, and then asks what shows that they are ends: the less does, the less may be passed
// over.

namespace boost
{
namespace chordal_detail
{
namespace io
{

struct column_choice
{
    column_pair ends;
    /// The columns before this one number the rows, or date them.
    std::size_t first = 0;
    /// Two other columns that are sound as ends too, and whether they are as likely.
    optional<column_pair> rival{};
    bool is_tied = false;
};

/// An index or an id, by its heading. But in "id,parent,depth" the id is an end.
inline bool is_headed_index(
    const column_profile& table, const table_header& header, std::size_t c, column_pair next)
{
    if (!header.heads_index(c) || (header[c].empty() && table[c].kind == cell_kind::whole))
        return header.heads_index(c);
    const pair_facts rest = table.pair(next);
    const bool has_other_ends = rest.loops == 0
        && (rest.meet || rest.is_dense || header.pairs(next) || header.has_roles(next));
    return !table[c].has_repeats()
        && (has_other_ends || !table.pair({c, next.source}).meet_without_loops());
}

/// "date,gene_a,gene_b" has its ends behind the first two columns, but "user,friend,age1,age2" has
/// not.
inline bool wins_by_headings(
    const column_profile& table, const table_header& header, column_pair ends, column_pair other)
{
    if (other.source > ends.target)
        return header.pairs(other) && !table.pair(ends).meet
            && (header.means_ends(other) || (!header.has_roles(ends) && table.pair(other).meet));
    const bool follows_index =
        table[ends.source].is_serial() && !names_vertices(header[ends.source]);
    return header.pairs(other)
        || (header.has_roles(other) && (other.target == ends.target || follows_index));
}

/// Whether two columns of one kind make a graph with few loops and repeats.
inline bool are_sound_ends(const column_profile& table, column_pair two, const pair_facts& both)
{
    const cell_kind kind = table[two.source].kind;
    if (kind != table[two.target].kind || both.vertices < 3)
        return false;
    if (!both.meet)
        return both.is_simple() && both.has_sides;
    return both.is_telling()
        || (2 * both.repeats <= table.rows()
            && (kind == cell_kind::word || 50 * both.loops <= table.rows()));
}

/// Whether the labels speak for `other` and against `choice.ends`. Numbers meet by chance, as those
/// of items and of ratings do, so they must be telling, or take the place of an index, tags or
/// times.
inline bool wins_by_labels(const column_profile& table, column_choice& choice, column_pair other)
{
    const column_pair ends = choice.ends;
    const pair_facts first = table.pair(ends);
    const pair_facts both = table.pair(other);
    const std::size_t c = other.source == ends.source ? ends.target : ends.source;
    const column_facts& left_out = table[c];
    // Names of one form go together in "a binds b" and "0 v1 v2", although no two rows share any.
    const bool is_relation =
        left_out.kind == cell_kind::word && (left_out.is_tags() || table.rows() < 4);
    const bool is_index =
        (left_out.is_serial() || left_out.distinct == 1) && !table[other.source].has_lone_letters();
    if (both.have_one_form && both.is_simple() && !first.meet && other.source <= ends.target
        && left_out.form.empty() && (c > other.source ? is_relation : is_index))
        return true;
    if (!are_sound_ends(table, other, both))
        return false;
    const bool are_words = table[other.source].kind == cell_kind::word;
    if (other.source == ends.target && left_out.kind == cell_kind::whole && left_out.is_rising
        && table.rows() > 3)
    {
        // A rising column and two more of numbers are also a tree with weights.
        const bool is_tree = first.meet_without_loops();
        const bool is_graph = both.meet && (both.is_dense || (!is_tree && left_out.is_serial()));
        choice.is_tied = is_tree && is_graph && both.is_simple();
        choice.rival = make_optional(choice.is_tied || !is_tree, other);
        return (both.is_simple() && both.is_telling())
            || (!is_tree && (are_words || is_graph || first.loops > 0));
    }
    if (first.meet)
        return false;
    // Tags as in "drug treats disease" are no vertices, and no surnames that go with the source.
    const bool is_tag = left_out.is_tags() && !left_out.is_coded
        && (other.source <= ends.target || table[ends.target].has_repeats())
        && left_out.distinct < table[other.target].distinct
        && table.pair({c, other.target}).shared == 0
        && (left_out.distinct == 1
            || table.rows() - first.repeats
                > (std::min)(table[ends.source].distinct, table[ends.target].distinct));
    const bool has_many_repeats = 4 * first.repeats >= table.rows();
    if (!both.meet)
        return is_tag && has_many_repeats;
    const bool is_between = left_out.kind == cell_kind::word && c > other.source
        && (both.is_dense || table.rows() >= 30);
    const bool is_unix_time =
        left_out.least >= 1000000000 && table[other.target].largest < 1000000000;
    choice.rival = make_optional(table.rows() > 3, other);
    return are_words || both.is_telling() || (both.loops == 0 && (is_between || is_unix_time))
        || (is_tag && (has_many_repeats || left_out.distinct <= (table.rows() < 6 ? 1 : 2)));
}

/// The ends are the first two columns of labels, unless headings or labels speak for two others.
inline column_choice choose_ends(const column_profile& table, const table_header& header)
{
    column_choice choice;
    std::vector<std::size_t> columns;
    for (std::size_t c = 0; c < table.width(); ++c)
        if (table[c].holds_labels() && (c < 2 || 4 * table[c].filled > 3 * table.rows())
            && !names_measure(header[c]))
            columns.push_back(c);
    // Labels such as "2.1" and "10:30" look like measures, but stand in both columns.
    if (columns.size() < 2
        || (columns[0] > 1 && !names_measure(header[0])
            && (header.means_ends({}) || table.pair({}).meet)))
        return choice;
    while (
        columns.size() > 2 && is_headed_index(table, header, columns[0], {columns[1], columns[2]}))
    {
        choice.first = columns[0] + 1;
        columns.erase(columns.begin());
    }
    choice.ends = {columns[0], columns[1]};
    for (const bool by_headings : {true, false})
        for (std::size_t j = 1; j < columns.size(); ++j)
            for (std::size_t i = 0; i < j; ++i)
            {
                const column_pair other{columns[i], columns[j]};
                if (by_headings ? wins_by_headings(table, header, choice.ends, other)
                                : j > 1 && j < 6 && wins_by_labels(table, choice, other))
                    return {other,
                        i == 1
                                && (table[columns[0]].is_rising
                                    || table[columns[0]].kind == cell_kind::whole)
                            ? columns[1]
                            : choice.first};
            }
    // A first column that counts the rows, or says one word on all, may be no end either.
    const column_facts& source = table[columns[0]];
    const bool may_be_no_end = source.kind == cell_kind::whole
        ? source.is_serial() && source.least < 2
        : source.distinct == 1;
    if (!choice.rival && columns.size() > 2 && table.rows() > 3 && may_be_no_end
        && !names_vertices(header[columns[0]]) && !header.pairs(choice.ends)
        && !table.pair(choice.ends).meet_without_loops()
        && table[columns[1]].kind == table[columns[2]].kind
        && table.pair({columns[1], columns[2]}).is_simple())
        choice.rival = column_pair{columns[1], columns[2]};
    return choice;
}

/// The columns that are passed over, an index and empty ones apart.
struct passed_columns
{
    passed_columns(
        const column_profile& table, const table_header& header, const column_choice& choice)
    {
        const column_pair ends = choice.ends;
        const column_facts& target = table[ends.target];
        std::size_t like_ends = 0;
        pair_facts with_ends;
        for (std::size_t c = choice.first; c < table.width(); ++c)
        {
            const column_facts& column = table[c];
            if (c == ends.source || c == ends.target || column.kind == cell_kind::empty)
                continue;
            const bool is_words = column.kind == cell_kind::word;
            const bool is_id = column.is_coded && column.blanks == 0;
            ++count;
            has_third_end |=
                !column.form.empty() && column.form == target.form && !column.has_repeats();
            has_weights |= bare_name(header[c]) == "weight";
            words += is_words ? 1U : 0U;
            has_text |= is_words && !column.is_tags() && !names_tags(header[c]) && !is_id
                && column.filled == table.rows();
            part_ends |= c < ends.target
                && (is_words ? !column.holds_labels()
                             : column.kind != cell_kind::time && !column.is_rising);
            if (column.kind != target.kind)
                continue;
            const pair_facts left = table.pair({ends.source, c});
            const pair_facts right = table.pair({ends.target, c});
            const bool is_varied =
                3 * column.distinct >= (std::min)(table[ends.source].distinct, target.distinct);
            continues_target |= is_words && c == ends.target + 1 && target.distinct > 2
                && right.repeats > 2 && 10 * (column.filled - right.repeats) <= 11 * target.distinct
                && 3 * column.distinct > 2 * target.distinct;
            if (is_words ? !is_varied || 3 * (left.shared + right.shared) < column.distinct
                         : !left.overlap || !right.overlap)
                continue;
            // A weight may be a vertex's number too, but then it is sometimes that of its own end.
            with_ends.loops += left.loops + right.loops;
            with_ends.chance_loops += left.chance_loops + right.chance_loops;
            ++like_ends;
            if (is_words || with_ends.is_telling())
                with_vertices = c;
        }
        if (like_ends > 2 && like_ends + 1 >= count)
            with_vertices = table.width() - 1;
    }

    std::size_t count = 0;
    std::size_t words = 0;
    /// One has names in the form of the targets, and none twice.
    bool has_third_end = false;
    /// One is headed as the weights.
    bool has_weights = false;
    /// One has words that are neither tags nor ids.
    bool has_text = false;
    /// One before the target has a sign such as '=', or numbers that are neither times nor ids.
    bool part_ends = false;
    /// The same word stands behind each mention of a target.
    bool continues_target = false;
    optional<std::size_t> with_vertices;
};

/// Ends that share no label are the sides of a bipartite graph, a star, or edges that do not touch.
/// But so are the keys and the values of any table of records.
inline bool explains_separate_ends(const column_profile& table, const table_header& header,
    const column_choice& choice, const passed_columns& others)
{
    const column_pair ends = choice.ends;
    const column_facts& one = table[ends.source];
    const column_facts& other = table[ends.target];
    const pair_facts both = table.pair(ends);
    const bool are_coded = (one.is_coded && other.is_coded) || both.have_one_form;
    const bool are_one_set = both.have_one_form || (are_coded && both.fill_range);
    const bool are_alike = are_coded || (one.starts_with_letters() == other.starts_with_letters());
    const bool has_headings = has_letter(header[ends.target])
        && !is_numbered_heading(header[ends.target], ends.target - choice.first);
    const bool allows_text = both.has_sides ? header.has_roles(ends) || are_coded : are_one_set;
    if (others.part_ends || (others.has_third_end && both.have_one_form)
        || (others.has_text && !allows_text))
        return false;
    if (header.has_roles(ends) || (are_alike && names_relative(header[ends.target])))
        return both.has_sides || others.count <= 3;
    // Only numbers behind the first two columns are plainly weights.
    const bool is_bare = !has_headings && ends.source == choice.first;
    if (is_bare && others.words == 0)
        return (both.has_sides || are_alike || table.rows() < 3 || one.has_lone_letters()
                   || other.has_lone_letters())
            && (others.count < 3 || (both.is_simple() && table.rows() > 1));
    const bool may_repeat = !one.is_tags() && !other.is_tags() && !are_coded;
    const bool are_ids = are_one_set || (are_coded && !has_headings);
    return others.count <= (both.is_dense || are_one_set ? 4U : 3U)
        && 4 * (both.loops + both.repeats) <= (may_repeat ? table.rows() : 0)
        && (both.has_sides || are_ids
            || (are_alike && (is_bare || header.pairs(ends) || others.has_weights)));
}

/// Why the table is no edge list with the chosen ends, or nothing.
inline std::string objection_to_ends(const column_profile& table, const table_header& header,
    const column_choice& choice, char separator)
{
    const column_pair ends = choice.ends;
    const auto name = [&](std::size_t c)
    { return "column " + (has_letter(header[c]) ? excerpt(header[c]) : std::to_string(c + 1)); };
    for (const std::size_t c : {ends.source, ends.target})
        if (names_measure(header[c]))
            return name(c) + " holds no vertices";
    if (header.means_ends(ends))
        return {};
    const passed_columns others(table, header, choice);
    if (others.with_vertices)
        return name(*others.with_vertices)
            + " is like the ends, as in hyperedges, lists or a matrix";
    if (separator == ' ' && header.headings.empty()
        && (others.continues_target || (others.words > 1 && ends.target > ends.source + 1)))
        return "its labels seem to hold blanks, and need quotes";
    // Any two columns of small numbers meet, so in a wide table they must also make a simple graph.
    const pair_facts both = table.pair(ends);
    const bool is_chance = table[ends.source].kind != cell_kind::word && others.count > 1
        && (others.part_ends || (others.count > 2 && !both.is_simple() && !both.is_telling()));
    const bool meet = both.meet && !is_chance;
    for (const std::size_t c : {ends.source, ends.target})
    {
        const column_facts& column = table[c];
        const bool is_key = !both.has_sides && !header.has_roles(ends)
            && (header.heads_index(c) || column.blanks >= 3 * column.filled);
        const bool are_names = meet
            || (both.has_sides && both.is_simple() && column.distinct > 3 && others.count == 0)
            || !(is_key || 3 * column.syntax > column.filled);
        // Fractions and times must be used just as vertices are.
        const bool are_used = meet && both.loops == 0 && others.count < 2 && !header.pairs(ends);
        if (!(column.holds_labels() ? are_names : are_used))
            return name(c) + " holds no vertices";
    }
    if (meet || explains_separate_ends(table, header, choice, others))
        return {};
    return "nothing shows that " + name(ends.source) + " and " + name(ends.target)
        + " are the ends of edges";
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_GUESS_END_COLUMNS_HPP
