// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_HEADINGS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_HEADINGS_HPP

#include <boost/graph/chordal/io/detail/table/row_reader.hpp>
#include <boost/graph/chordal/io/detail/words.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

// What the words at the top of a column say of it.

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// The two columns that hold the ends of the edges, counted from 0.
struct column_pair
{
    std::size_t source = 0;
    std::size_t target = 1;

    bool is_first_two() const { return source == 0 && target == 1; }

    std::size_t last() const { return (std::max)(source, target); }

    /// As read_options::columns takes them.
    std::string spelt() const
    {
        return std::to_string(source + 1) + "," + std::to_string(target + 1);
    }
};

/// Whether `name` is one of the words of `list`, each of which has a blank on both sides.
inline bool is_listed(const std::string& name, string_view list)
{
    return list.find(" " + name + " ") != string_view::npos;
}

/// Lower case, without the words and signs that dress a column name: "From Node Id" gives "from".
inline std::string bare_column_name(string_view field)
{
    std::string name = bare_name(field);
    for (const string_view affix : {"id", "name", "label", "index", "node", "vertex"})
    {
        if (name.size() > affix.size() + 1 && string_view(name).ends_with(affix))
            name.resize(name.size() - affix.size());
        else if (name.size() > affix.size() + 1 && string_view(name).starts_with(affix))
            name.erase(0, affix.size());
    }
    return name;
}

inline optional<column_pair> find_columns(
    const table_row& row, string_view sources, string_view targets)
{
    const auto column_of = [&](string_view names)
    {
        std::size_t column = 0;
        while (column < row.fields.size()
            && !(has_letter(row[column]) && is_listed(bare_column_name(row[column]), names)))
            ++column;
        return column;
    };
    const column_pair ends{column_of(sources), column_of(targets)};
    return make_optional(ends.last() < row.fields.size(), ends);
}

inline bool is_arrow(string_view cell)
{
    return is_one_of(cell, {"-", "--", "->", "<->", "<-", "=>"});
}

inline bool names_row_numbers(string_view heading)
{
    const std::string name = bare_name(heading);
    return heading == "#" || string_view(name).starts_with("unnamed")
        || is_listed(name,
            " id index idx no nr num number row rowid rownum rowname rownames line key pk serial "
            "uuid edge edgeid edgeno edgeindex edgekey eid link linkid relid ");
}

inline bool names_measure(string_view heading)
{
    return is_listed(bare_name(heading),
        " weight weights score cost distance dist length capacity count rating strength time "
        "timestamp date year month day age price amount value total salary income sales quantity "
        "height width size temperature population lat lon latitude longitude ");
}

inline bool names_tags(string_view heading)
{
    return is_listed(bare_name(heading), " type kind label relation interaction category ");
}

/// Words for another of the same kind, so that "name" and "friend" head two ends.
inline bool names_relative(string_view heading)
{
    return is_listed(bare_column_name(heading),
        " friend follower partner neighbor neighbour coauthor predecessor successor ");
}

/// Words that head a column of vertices more often than they name one.
inline bool names_vertices(string_view heading)
{
    std::string name = bare_column_name(heading);
    if (name.size() > 3 && name.back() == 's' && name != "class")
        name.pop_back();
    return is_listed(name,
        " node vertex id name label endpoint col column var field user person people friend "
        "follower followee followed member contact"
        " partner neighbor neighbour adjacent other ego alter actor movie character author "
        "coauthor paper citing cited"
        " gene protein interactor regulator bait prey drug disease specie predator compound item "
        "product customer"
        " employee manager student teacher player team winner loser buyer seller caller callee "
        "package module dependency"
        " dependson task predecessor successor cause effect city town country station airport "
        "place location site page host"
        " word term entity left right first second who whom source target from to src dst origin "
        "destination parent child ");
}

/// Those of them that name a kind of thing, such as "actor" and "movie".
inline bool names_role(string_view heading)
{
    return names_vertices(heading)
        && !is_listed(bare_column_name(heading), " id name label first word term field ");
}

/// The part that two headings such as "gene_a" and "gene_b", or "from_city" and "to_city", share.
inline optional<std::string> stem_of_pair(string_view one, string_view other)
{
    const std::pair<string_view, string_view> marks[] = {{"1", "2"}, {"0", "1"}, {"a", "b"},
        {"u", "v"}, {"i", "j"}, {"x", "y"}, {"from", "to"}, {"source", "target"}, {"src", "dst"},
        {"src", "dest"}, {"src", "tgt"}, {"origin", "destination"}, {"origin", "dest"},
        {"start", "end"}, {"left", "right"}, {"first", "second"}, {"one", "two"}, {"row", "col"},
        {"row", "column"}, {"parent", "child"}, {"out", "in"}, {"in", "out"}, {"pre", "post"},
        {"home", "away"}};
    if (!has_letter(one))
        return {};
    const std::string first = bare_name(one);
    const std::string second = bare_name(other);
    const auto differs = std::mismatch(first.begin(), first.end(), second.begin(), second.end());
    const auto common = static_cast<std::size_t>(differs.first - first.begin());
    for (const auto& mark : marks)
    {
        // The marks may start alike, as "in" and "i" do not, but "src" and "source" might.
        for (const std::size_t at : {common, std::size_t{0}})
        {
            const string_view a = string_view(first).substr(at);
            const string_view b = string_view(second).substr(at);
            if (!a.starts_with(mark.first) || !b.starts_with(mark.second)
                || a.substr(mark.first.size()) != b.substr(mark.second.size()))
                continue;
            // A lone letter within a word is no mark: "cat" and "cbt" are no pair.
            const string_view tail = a.substr(mark.first.size());
            if (mark.first.size() > 1 || is_digit(mark.first[0]) || tail.empty()
                || names_vertices(tail))
                return first.substr(0, at) + tail.to_string();
        }
    }
    return {};
}

/// Whether column `i` has the name that pandas, R or a spreadsheet gives to one that has none: its
/// number from 0 or from 1, behind letters such as "V".
inline bool is_numbered_heading(string_view heading, std::size_t i)
{
    const std::string name = bare_name(heading);
    const std::size_t digits = name.find_first_of("0123456789");
    return digits != std::string::npos
        && is_listed(name.substr(0, digits), "  v x c var col column field ")
        && (name.substr(digits) == std::to_string(i)
            || name.substr(digits) == std::to_string(i + 1));
}

inline bool has_numbered_headings(const table_row& row, std::size_t first = 0)
{
    for (std::size_t i = first; i < row.fields.size(); ++i)
        if (!is_numbered_heading(row[i], i - first) || (i > first && row[i] == row[i - 1]))
            return false;
    return row.fields.size() > first;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_TABLE_HEADINGS_HPP
