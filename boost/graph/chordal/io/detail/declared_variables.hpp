// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_DECLARED_VARIABLES_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_DECLARED_VARIABLES_HPP

#include <boost/graph/chordal/io/detail/label_table.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

enum class variable_kind
{
    chance,
    /// It has states, but needs no table.
    decision,
    /// It holds a number for each case of its parents, and so has one state.
    utility,
    continuous
};

/// The variables of a Bayesian network or an influence diagram, and its families: a variable and
/// then its parents. A family may stand above the variables that it names.
class declared_variables
{
public:
    declared_variables(graph_file_format format, std::size_t text_size, const read_options& options)
        : m_names(text_size, options)
    {
        m_file.report.format = format;
    }

    bool contains(string_view name) const { return m_names.contains(name); }

    void declare(string_view name, variable_kind kind, std::uint64_t states, std::size_t line)
    {
        if (name.empty())
            refuse(line, "this variable has no name");
        if (m_names.insert(name, line) < m_file.state_counts.size())
            refuse(line, "the variable " + excerpt(name) + " is declared twice");
        const bool has_states = kind == variable_kind::chance || kind == variable_kind::decision;
        if (has_states && states == 0)
            refuse(line, "the variable " + excerpt(name) + " has no states");
        if (kind == variable_kind::continuous && !std::exchange(m_has_continuous, true))
            note(line,
                "the variable " + excerpt(name)
                    + " is continuous; each such counts as having one state");
        m_file.state_counts.push_back(has_states ? states : 1);
        m_needs_family.push_back(kind != variable_kind::decision);
    }

    /// Does nothing if `most` is 0, or the variable is yet to be declared.
    void limit_states(string_view name, std::uint64_t most)
    {
        const file_vertex v = m_names.find(name);
        if (v != no_file_vertex && most > 0)
            m_file.state_counts[v] = (std::min)(m_file.state_counts[v], most);
    }

    /// The family gets at least one member before the next is opened.
    void open_family() { m_file.hyperedges.emplace_back(); }

    void add_member(string_view name, std::size_t line)
    {
        std::vector<file_vertex>& family = m_file.hyperedges.back();
        if (family.empty())
            m_file.hyperedge_names.push_back(name);
        family.push_back(m_names.find(name));
        if (family.back() == no_file_vertex)
            m_early_members.push_back(
                {name.to_string(), m_file.hyperedges.size() - 1, family.size() - 1, line});
    }

    void note(std::size_t line, std::string text)
    {
        m_file.report.notes.push_back({line, std::move(text), {}, {}});
    }

    hypergraph_file finish()
    {
        for (const early_member& member : m_early_members)
        {
            file_vertex& v = m_file.hyperedges[member.family][member.place];
            v = m_names.find(member.name);
            if (v == no_file_vertex)
                refuse(member.line, "the variable " + excerpt(member.name) + " is not declared");
        }
        m_file.labels = m_names.release();
        note_missing_family();
        remove_repeated_members(m_file);
        return std::move(m_file);
    }

private:
    struct early_member
    {
        std::string name;
        std::size_t family;
        std::size_t place;
        std::size_t line;
    };

    void note_missing_family()
    {
        for (const std::vector<file_vertex>& family : m_file.hyperedges)
            m_needs_family[family.front()] = false;
        const auto missing = std::find(m_needs_family.begin(), m_needs_family.end(), true);
        if (missing != m_needs_family.end())
            note(0,
                "the variable "
                    + excerpt(
                        m_file.labels[static_cast<std::size_t>(missing - m_needs_family.begin())])
                    + " has no probability and so no parents; the file may be cut short");
    }

    label_table m_names;
    std::vector<bool> m_needs_family;
    std::vector<early_member> m_early_members;
    bool m_has_continuous = false;
    hypergraph_file m_file;
};

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_DECLARED_VARIABLES_HPP
