// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_TEST_IO_READING_HPP
#define BOOST_GRAPH_CHORDAL_TEST_IO_READING_HPP

#include <cstddef>
#include <sstream>
#include <string>

#include <boost/graph/chordal/io/graph_file.hpp>
#include <boost/test/unit_test.hpp>

// Tests state a file and what it must give as two strings. A graph is "VERTICES: a-b c-d", with the
// edges in the file's order, and a hypergraph is "VERTICES: name(a b) name(c)". Each note follows
// as " !LINE".

namespace reading
{

inline std::string notes_of(const boost::file_report& report)
{
    std::string text;
    for (const boost::read_note& note : report.notes)
        text += " !" + std::to_string(note.line);
    return text;
}

inline std::string spell(const boost::graph_file& file)
{
    std::string text = std::to_string(file.labels.size()) + ":";
    for (const boost::file_edge& e : file.edges)
        text += " " + file.labels[e.first] + "-" + file.labels[e.second];
    return text + notes_of(file.report);
}

inline std::string spell(const boost::hypergraph_file& file)
{
    std::string text = std::to_string(file.labels.size()) + ":";
    for (std::size_t i = 0; i < file.hyperedges.size(); ++i)
    {
        std::string members;
        for (const boost::file_vertex v : file.hyperedges[i])
            members += (members.empty() ? "" : " ") + file.labels[v];
        text += " " + file.hyperedge_names[i] + "(" + members + ")";
    }
    return text + notes_of(file.report);
}

template <typename File>
struct reader
{
    File (*read)(std::istream&, const boost::read_options&);
    boost::read_options options;

    File operator()(const std::string& bytes) const
    {
        std::istringstream in(bytes);
        return read(in, options);
    }

    void gives(const std::string& bytes, const std::string& expected) const
    {
        std::string found;
        try
        {
            found = spell((*this)(bytes));
        }
        catch (const boost::read_error& error)
        {
            found = error.what();
        }
        report(found == expected, bytes, found);
    }

    /// `cause` is a part of the message.
    void refuses(const std::string& bytes, std::size_t line, const std::string& cause) const
    {
        try
        {
            (*this)(bytes);
            report(false, bytes, "no refusal");
        }
        catch (const boost::read_error& error)
        {
            const std::string found = error.what();
            report(
                error.cause().line == line && found.find(cause) != std::string::npos, bytes, found);
        }
    }

private:
    static void report(bool is_right, const std::string& bytes, const std::string& found)
    {
        BOOST_CHECK_MESSAGE(
            is_right, boost::printable_label(bytes, 200) << " gave " << found.substr(0, 300));
    }
};

template <typename File>
reader<File> with(File (*read)(std::istream&, const boost::read_options&))
{
    return {read, {}};
}

inline std::string repeated(const std::string& text, std::size_t times)
{
    std::string all;
    while (times-- > 0)
        all += text;
    return all;
}

} // namespace reading

#endif // BOOST_GRAPH_CHORDAL_TEST_IO_READING_HPP
