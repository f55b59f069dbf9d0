// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The readers, on bytes that Python has read and decompressed.

#include "../../front/td_numbering.hpp"
#include "binding.hpp"

#include <boost/graph/chordal/io/any_text.hpp>
#include <boost/graph/chordal/io/vertex_order.hpp>
#include <nanobind/stl/array.h>
#include <nanobind/stl/map.h>

#include <istream>
#include <streambuf>

namespace chordal_python
{
namespace
{

struct byte_buffer : std::streambuf
{
    explicit byte_buffer(const nb::bytes& content)
    {
        // The buffer only reads, but its interface has no const.
        char* const begin = const_cast<char*>(content.c_str());
        setg(begin, begin, begin + content.size());
    }
};

/// Gives `read(stream)`. A `read_error` is raised in Python's terms.
template <class Read>
auto read_from(const nb::bytes& content, Read read)
{
    byte_buffer buffer(content);
    std::istream in(&buffer);
    try
    {
        const nb::gil_scoped_release unlocked;
        return read(in);
    }
    catch (const boost::read_error& error)
    {
        const boost::read_note& cause = error.cause();
        const nb::object type =
            nb::module_::import_("boost_graph_chordal._errors").attr("ReadError");
        const nb::object raised = type(cause.line, boost::printable_label(cause.text), cause.option,
            boost::printable_label(cause.value));
        PyErr_SetObject(type.ptr(), raised.ptr());
        throw nb::python_error();
    }
}

nb::list to_list(const boost::label_list& labels)
{
    nb::list list;
    for (std::size_t v = 0; v < labels.size(); ++v)
        list.append(labels[v]);
    return list;
}

boost::label_list to_labels(const std::vector<std::string>& texts)
{
    boost::label_list labels;
    for (const std::string& text : texts)
        labels.push_back(text);
    return labels;
}

nb::list notes_of(const boost::file_report& report)
{
    nb::list notes;
    for (const boost::read_note& note : report.notes)
        notes.append(nb::make_tuple(note.line, boost::printable_label(note.text), note.option,
            boost::printable_label(note.value)));
    return notes;
}

nb::tuple graph_from(const nb::bytes& content, const boost::read_options& options)
{
    const auto file = read_from(
        content, [&](std::istream& in) { return boost::read_any_text_graph(in, options); });
    return nb::make_tuple(pattern_of_edges(file.labels.size(), file.edges), to_list(file.labels),
        file.state_counts, notes_of(file.report));
}

nb::tuple hypergraph_from(const nb::bytes& content, const boost::read_options& options)
{
    const auto file = read_from(
        content, [&](std::istream& in) { return boost::read_any_text_hypergraph(in, options); });
    return nb::make_tuple(file.hyperedges, to_list(file.labels), to_list(file.hyperedge_names),
        file.state_counts, notes_of(file.report));
}

nb::tuple matrix_from(const nb::bytes& content, const boost::read_options& options)
{
    auto file = read_from(
        content, [&](std::istream& in) { return boost::read_any_text_matrix(in, options); });
    return nb::make_tuple(file.rows, to_array(std::move(file.offsets)),
        to_array(std::move(file.indices)), notes_of(file.report));
}

nb::tuple network_from(const nb::bytes& content, const boost::read_options& options)
{
    const auto file = read_from(content,
        [&](std::istream& in) { return boost::read_any_text_tensor_network(in, options); });
    return nb::make_tuple(
        file.tensors, file.output, to_list(file.labels), file.sizes, notes_of(file.report));
}

/// The bags and links of a .td file, on the vertices whose labels are `texts`.
nb::tuple tree_from(const nb::bytes& content, const std::vector<std::string>& texts)
{
    auto file = read_from(content, [](std::istream& in) { return boost::read_pace_td(in); });
    if (file.num_vertices != texts.size())
        throw std::invalid_argument("The tree is of " + std::to_string(file.num_vertices)
            + " vertices, and the graph has " + std::to_string(texts.size()) + ".");
    const chordal_front::td_numbering numbering(to_labels(texts));
    std::vector<boost::file_vertex> vertex_at(texts.size());
    for (boost::file_vertex v = 0; v < texts.size(); ++v)
        vertex_at[numbering.index[v]] = v;
    for (auto& bag : file.bags)
        for (boost::file_vertex& member : bag)
            member = vertex_at.at(member);
    return nb::make_tuple(file.bags, file.links);
}

auto vertices_from(const nb::bytes& content, const std::vector<std::string>& texts)
{
    return read_from(
        content, [&](std::istream& in) { return boost::read_vertex_list(in, to_labels(texts)); });
}

void set_format(boost::read_options& options, const std::string& word)
{
    const auto format = boost::graph_file_format_named(word);
    if (!format)
        throw std::invalid_argument("There is no format '" + word + "'.");
    options.format = *format;
}

} // namespace

void bind_readers(nb::module_& m)
{
    using options = boost::read_options;
    nb::class_<options>(m, "ReadOptions")
        .def(nb::init<>())
        .def_prop_rw(
            "format",
            [](const options& self) { return boost::graph_file_format_word(self.format); },
            set_format)
        .def_prop_rw(
            "header_rows", [](const options& self) { return self.header_rows.value_or(0); },
            [](options& self, std::size_t rows) { self.header_rows = rows; })
        .def_prop_rw(
            "max_implied_vertices",
            [](const options& self)
            { return self.max_implied_vertices.value_or(boost::usual_implied_vertices); },
            [](options& self, std::uint64_t most) { self.max_implied_vertices = most; })
        .def_rw("file_name", &options::file_name)
        .def_rw("separator", &options::separator)
        .def_rw("columns", &options::columns)
        .def_rw("two_section", &options::two_section)
        .def_rw("incidence", &options::incidence)
        .def_rw("sizes", &options::sizes)
        .def_rw("max_vertices", &options::max_vertices)
        .def_rw("max_label_length", &options::max_label_length)
        .def_rw("max_bytes", &options::max_bytes)
        .def_rw("max_implied_edges", &options::max_implied_edges);
    m.def("read_graph", graph_from);
    m.def("read_hypergraph", hypergraph_from);
    m.def("read_matrix", matrix_from);
    m.def("read_tensor_network", network_from);
    m.def("read_tree", tree_from);
    m.def("read_vertices", vertices_from);
}

} // namespace chordal_python
