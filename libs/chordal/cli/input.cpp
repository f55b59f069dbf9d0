// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "input.hpp"

#include "descriptors.hpp"
#include "errors.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <istream>
#include <sstream>

#include <boost/graph/chordal/io/any_format.hpp>

#include <fcntl.h>
#include <unistd.h>

namespace cli
{
namespace
{

std::string advice(const boost::read_note& note)
{
    if (note.option.empty())
        return {};
    std::string option = note.option == "format" ? "--from" : "--" + note.option;
    std::replace(option.begin(), option.end(), '_', '-');
    if (note.option == "max_implied_edges" && note.text.find("hyperedge") != std::string::npos)
        return " (" + option + " raises it; --incidence needs no such edges)";
    if (note.value == "N")
        return " (" + option + " raises it)";
    if (note.value == "A,B")
        return " (" + option + " names the two that do)";
    if (note.option == "sizes")
        return " (--sizes A=N,... gives sizes)";
    if (note.value == "true")
        return " (see " + option + ")";
    const std::size_t bar = note.value.find('|');
    if (bar == std::string::npos)
        return " (" + option + " " + note.value + " overrides this)";
    return " (" + option + " " + note.value.substr(0, bar) + " or " + option + " "
        + note.value.substr(bar + 1) + " settles it)";
}

template <typename Read>
auto read_named(
    const std::string& path, std::streambuf& text, const boost::read_options& options, Read read)
{
    std::istream in(&text);
    try
    {
        return read(in, options);
    }
    catch (const boost::read_error& error)
    {
        throw refusal(describe(path, error.cause()));
    }
}

template <typename Read>
auto load(const std::string& path, boost::read_options options, Read read)
{
    const descriptor_owner file(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY));
    if (file.get() < 0)
    {
        const std::string cause = std::strerror(errno);
        throw refusal(shown_name(path) + ": cannot be opened: " + cause);
    }
    if (path != "-")
        options.file_name = path;
    descriptor_buffer buffer(file.get());
    return read_named(path, buffer, options, read);
}

/// Whether FILE is no file's name, but subscripts such as ab,bc->ac.
bool gives_subscripts(const request& asked)
{
    const boost::graph_file_format format = asked.reading.format;
    const bool is_einsum = format == boost::graph_file_format::einsum;
    const bool expects_einsum = is_einsum || asked.what->id == command_id::contract;
    const auto has = [&](const char* part) { return asked.file.find(part) != std::string::npos; };
    return (is_einsum || format == boost::graph_file_format::automatic) && !has("/")
        && (has("->") || (expects_einsum && has(",") && !has(".")))
        && access(asked.file.c_str(), F_OK) != 0;
}

template <typename Read>
auto load_input(const request& asked, Read read)
{
    if (!gives_subscripts(asked))
        return load(asked.file, asked.reading, read);
    boost::read_options options = asked.reading;
    options.format = boost::graph_file_format::einsum;
    std::stringbuf subscripts(asked.file);
    return read_named(asked.file, subscripts, options, read);
}

} // namespace

std::string shown_name(const std::string& path)
{
    return path == "-" ? "standard input" : boost::printable_label(path);
}

std::string describe(const std::string& path, const boost::read_note& note)
{
    const std::string place = note.line == 0 ? "" : "line " + std::to_string(note.line) + ": ";
    return shown_name(path) + ": " + place + note.text + advice(note);
}

boost::graph_or_matrix_file load_graph_or_matrix(const request& asked)
{
    if (asked.what->id == command_id::order && !asked.normal)
        return load_input(asked, boost::read_any_graph_or_matrix);
    boost::graph_or_matrix_file file;
    if (asked.normal)
        file.matrix = load_input(asked, boost::read_any_matrix);
    else
        file.graph = load_input(asked, boost::read_any_graph);
    return file;
}

boost::tensor_network_file load_tensor_network(const request& asked)
{
    return load_input(asked, boost::read_any_tensor_network);
}

boost::hypergraph_file load_hypergraph(const request& asked)
{
    return load_input(asked, boost::read_any_hypergraph);
}

boost::td_file load_td(const request& asked)
{
    return load(asked.td_file, asked.reading, boost::read_any_td);
}

std::vector<boost::file_vertex> load_order(const request& asked, const boost::label_list& labels)
{
    return load(asked.order_file, asked.reading,
        [&](std::istream& in, const boost::read_options& options)
        { return boost::read_any_vertex_order(in, labels, options); });
}

std::vector<boost::file_vertex> load_vertex_list(
    const request& asked, const std::string& path, const boost::label_list& labels)
{
    return load(path, asked.reading,
        [&](std::istream& in, const boost::read_options& options)
        { return boost::read_any_vertex_list(in, labels, options); });
}

void require_state_counts(const request& asked, const input_facts& input, const std::string& option)
{
    if (input.state_counts.size() != input.labels.size())
        throw refusal(shown_name(asked.file) + ": " + option
            + " needs state counts, which only probabilistic models (BIF, UAI and the like) and "
              "einsums have");
}

} // namespace cli
