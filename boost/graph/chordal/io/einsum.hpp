// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_EINSUM_HPP
#define BOOST_GRAPH_CHORDAL_IO_EINSUM_HPP

#include <boost/graph/chordal/io/detail/json_scanner.hpp>
#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <istream>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// What the two spellings of an einsum share: the indices, and the checks on their sizes.
class network_builder
{
public:
    network_builder(std::size_t text_size, const read_options& options)
        : m_options(&options), m_indices(text_size, options)
    {
        m_file.report.format = graph_file_format::einsum;
    }

    void open_tensor() { m_file.tensors.emplace_back(); }

    void add_index(string_view label, std::size_t line)
    {
        if (label.empty())
            refuse(line, "an index has an empty name");
        m_file.tensors.back().push_back(m_indices.insert(label, line));
    }

    /// All tensors come before the output and the sizes.
    void add_output(string_view label, std::size_t line)
    {
        const file_vertex index = m_indices.find(label);
        if (index == no_file_vertex)
            refuse(line, "the output has the index " + excerpt(label) + ", which no tensor has");
        m_file.output.push_back(index);
    }

    /// NumPy's rule where the output is not given: the indices that appear once, in sorted order.
    void imply_output()
    {
        const label_list& labels = m_indices.labels();
        std::vector<std::size_t> uses(labels.size(), 0);
        for (const std::vector<file_vertex>& tensor : m_file.tensors)
            for (const file_vertex index : tensor)
                ++uses[index];
        for (file_vertex index = 0; index < uses.size(); ++index)
            if (uses[index] == 1)
                m_file.output.push_back(index);
        std::sort(m_file.output.begin(), m_file.output.end(),
            [&](file_vertex a, file_vertex b) { return labels[a] < labels[b]; });
    }

    /// False if no tensor has the index.
    bool set_size(string_view label, std::uint64_t size, std::size_t line)
    {
        m_file.sizes.resize(m_indices.labels().size(), 0);
        const file_vertex index = m_indices.find(label);
        if (index == no_file_vertex)
            return false;
        if (size == 0)
            refuse(line, "the index " + excerpt(label) + " has size 0");
        m_file.sizes[index] = size;
        return true;
    }

    void note(read_note assumption) { m_file.report.notes.push_back(std::move(assumption)); }

    tensor_network_file finish()
    {
        for (const auto& given : m_options->sizes)
            if (!set_size(given.first, given.second, 0))
                note({0, "a size is given for " + excerpt(given.first) + ", which no tensor has",
                    {}, {}});
        m_file.labels = m_indices.release();
        if (m_file.sizes.size() < m_file.labels.size())
        {
            m_file.sizes.assign(m_file.labels.size(), 2);
            note({0, "no sizes are given, so each index has size 2", "sizes", "INDEX=N,..."});
        }
        for (std::size_t index = 0; index < m_file.sizes.size(); ++index)
            if (m_file.sizes[index] == 0)
                refuse(0, "the index " + excerpt(m_file.labels[index]) + " has no size", "sizes",
                    "INDEX=N,...");
        return std::move(m_file);
    }

private:
    const read_options* m_options;
    label_table m_indices;
    /// A size is 0 until it is given, and there are none until one is.
    tensor_network_file m_file;
};

/// Calls `visit(character)` with the bytes of each character of `word`.
template <class Visit>
void for_each_letter(string_view word, Visit visit)
{
    while (!word.empty())
    {
        const std::size_t length = std::max<std::size_t>(decode_utf8(word, 0).length, 1);
        visit(word.substr(0, length));
        word.remove_prefix(length);
    }
}

/// opt_einsum goes on through Unicode once the letters are used up.
inline bool is_subscript(char c)
{
    return is_letter(c) || is_digit(c) || c == '_' || byte_of(c) >= 0x80;
}

/// A blank, or a bracket with which OMEinsum groups tensors.
inline bool is_subscript_gap(char c)
{
    return is_blank(c) || c == '(' || c == ')';
}

inline void skip_einsum_comments(text_cursor& in)
{
    for (in.skip_space(); in.skip("#"); in.skip_space())
        in.take_until("\n", "a comment");
}

/// The subscripts of one tensor, or of the output.
struct subscript_term
{
    /// Words, with gaps between them.
    string_view text;
    std::size_t line;
};

inline subscript_term read_subscript_term(text_cursor& in)
{
    skip_einsum_comments(in);
    const std::size_t line = in.line();
    const string_view text =
        in.take_while([](char c) { return is_subscript(c) || is_subscript_gap(c); });
    if (in.rest().starts_with("..."))
        refuse(line, "'...' stands for indices that only the arrays can tell: write them out");
    skip_einsum_comments(in);
    return {text, line};
}

struct subscript_list
{
    std::vector<subscript_term> tensors;
    optional<subscript_term> output;
};

/// Reads "ab,bc->ac", in quotes or not.
inline subscript_list read_subscripts(string_view text)
{
    text_cursor in(text);
    skip_einsum_comments(in);
    if (in.at_end())
        refuse(1, "the file holds no subscripts");
    const string_view quote = in.take(in.peek() == '"' || in.peek() == '\'' ? 1 : 0);
    subscript_list list;
    do
        list.tensors.push_back(read_subscript_term(in));
    while (in.skip(","));
    if (in.skip("->"))
        list.output = read_subscript_term(in);
    if (!in.skip(quote))
        in.refuse_next("the closing quote");
    skip_einsum_comments(in);
    if (!in.at_end())
        in.refuse_next(
            list.output ? "the end of the subscripts" : "',' or '->' between subscripts");
    return list;
}

template <class Visit>
void for_each_word(const subscript_term& term, Visit visit)
{
    text_cursor in(term.text);
    for (in.take_while(is_subscript_gap); !in.at_end(); in.take_while(is_subscript_gap))
        visit(in.take_while(is_subscript));
}

/// Whether each word is an index, as in "batch i, i j -> batch j". Otherwise each character is.
inline bool has_named_indices(const subscript_list& list)
{
    bool has_phrase = false;
    bool has_long_word = false;
    for (const subscript_term& term : list.tensors)
    {
        std::size_t words = 0;
        for_each_word(term,
            [&](string_view word)
            {
                has_phrase = has_phrase || ++words > 1;
                has_long_word = has_long_word || decode_utf8(word, 0).length < word.size();
            });
    }
    return has_phrase && has_long_word;
}

inline void parse_subscripts(string_view text, network_builder& network)
{
    const subscript_list list = read_subscripts(text);
    const bool has_names = has_named_indices(list);
    if (has_names)
        network.note(
            {0, "blanks part the subscripts of a tensor, so each word is one index", {}, {}});
    const auto for_each_index = [&](const subscript_term& term, auto visit)
    {
        for_each_word(term,
            [&](string_view word) { has_names ? visit(word) : for_each_letter(word, visit); });
    };
    for (const subscript_term& term : list.tensors)
    {
        network.open_tensor();
        for_each_index(term, [&](string_view label) { network.add_index(label, term.line); });
    }
    if (!list.output)
        return network.imply_output();
    for_each_index(
        *list.output, [&](string_view label) { network.add_output(label, list.output->line); });
}

/// Calls `take(label, line)` on each index of a list, or on each character of a string.
template <class Take>
void read_json_indices(json_scanner& in, Take take)
{
    std::string buffer;
    const std::size_t line = in.line();
    if (in.at_string())
        return for_each_letter(
            in.take_scalar("subscripts", buffer), [&](string_view label) { take(label, line); });
    in.for_each_element("a list of indices",
        [&] { take(in.take_scalar("an index: a string or a number", buffer), line); });
}

/// Where the three parts of an einsum stand in a JSON object, under cotengra's keys or OMEinsum's.
struct einsum_members
{
    optional<json_scanner> tensors, output, sizes;

    void note(string_view key, const json_scanner& value)
    {
        if (key == "inputs" || key == "ixs")
            tensors = value;
        else if (key == "output" || key == "iy")
            output = value;
        else if (key == "size_dict" || key == "size" || key == "sizes")
            sizes = value;
    }
};

inline einsum_members find_einsum_members(json_scanner in)
{
    einsum_members members;
    const auto note = [&](string_view key)
    {
        members.note(key, in);
        in.skip_value();
    };
    in.for_each_member("a JSON object",
        [&](string_view key)
        {
            if (key == "einsum" && in.at_object())
                in.for_each_member("an einsum", note);
            else
                note(key);
        });
    in.finish();
    if (!members.tensors || !members.output)
        refuse(0, "this JSON holds no einsum: it needs 'inputs' and 'output', or 'ixs' and 'iy'");
    return members;
}

inline void parse_json_einsum(const json_scanner& start, network_builder& network)
{
    const einsum_members members = find_einsum_members(start);
    json_scanner in = *members.tensors;
    in.for_each_element("a list of tensors",
        [&]
        {
            network.open_tensor();
            read_json_indices(
                in, [&](string_view label, std::size_t line) { network.add_index(label, line); });
        });
    in = *members.output;
    read_json_indices(
        in, [&](string_view label, std::size_t line) { network.add_output(label, line); });
    if (!members.sizes)
        return;
    in = *members.sizes;
    std::string buffer;
    in.for_each_member("an object with the size of each index",
        [&](string_view label)
        {
            const json_scanner before = in;
            const char* const what = "the size of an index: a whole number";
            string_view size = in.take_scalar(what, buffer);
            size.remove_suffix(size.ends_with(".0") ? 2 : 0);
            if (!is_count(size))
                before.refuse_next(what);
            network.set_size(label, to_count(size), before.line());
        });
}

inline tensor_network_file parse_einsum(string_view text, const read_options& options)
{
    network_builder network(text.size(), options);
    const json_scanner json(text);
    if (json.at_object())
        parse_json_einsum(json, network);
    else
        parse_subscripts(text, network);
    return network.finish();
}

inline hypergraph_file parse_einsum_hypergraph(string_view text, const read_options& options)
{
    tensor_network_file network = parse_einsum(text, options);
    const label_list names = label_list::numbered(network.tensors.size(), 0);
    hypergraph_file file{std::move(network.labels), std::move(network.tensors), names,
        std::move(network.report), std::move(network.sizes)};
    remove_repeated_members(file);
    return file;
}

/// A tensor for each hyperedge, and no output. `options.sizes` override the state counts.
inline tensor_network_file as_network(
    const hypergraph_file& file, std::size_t text_size, const read_options& options)
{
    network_builder builder(text_size, options);
    for (const std::vector<file_vertex>& members : file.hyperedges)
    {
        builder.open_tensor();
        for (const file_vertex v : members)
            builder.add_index(file.labels[v], 0);
    }
    for (std::size_t v = 0; v < file.state_counts.size(); ++v)
        builder.set_size(file.labels[v], file.state_counts[v], 0);
    for (const read_note& note : file.report.notes)
        builder.note(note);
    tensor_network_file network = builder.finish();
    network.report.format = file.report.format;
    return network;
}

} // namespace io
} // namespace chordal_detail

/// Reads an einsum: subscripts such as `ab,bc->ac`, whose sizes are `options.sizes`, or the JSON of
/// cotengra or of OMEinsum. Where no size is given at all, each is 2, with a note. Throws
/// read_error.
inline tensor_network_file read_einsum_network(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_einsum, in, options);
}

/// The same as a hypergraph: a hyperedge for each tensor, numbered from 0, with the sizes as state
/// counts. The output is no hyperedge.
inline hypergraph_file read_einsum_hypergraph(std::istream& in, const read_options& options = {})
{
    return chordal_detail::io::read_with(chordal_detail::io::parse_einsum_hypergraph, in, options);
}

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_EINSUM_HPP
