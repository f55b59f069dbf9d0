// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_JSON_HPP
#define BOOST_GRAPH_CHORDAL_IO_JSON_HPP

#include <boost/graph/chordal/io/detail/text_writer.hpp>
#include <boost/graph/chordal/io/detail/unicode.hpp>
#include <boost/throw_exception.hpp>
#include <boost/utility/string_view.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <ostream>
#include <stdexcept>
#include <string>
#include <tuple>

namespace boost
{

/// Writes one JSON object, a member at a time, for results too large to build in memory first.
/// `label_of(v)` gives the text of vertex `v` in UTF-8. The object is complete after finish().
class json_object_writer
{
public:
    explicit json_object_writer(std::ostream& out) : m_text(out) { m_text << "{"; }

    template <class Integer>
    void number(string_view key, Integer value)
    {
        member(key) << std::to_string(value);
    }

    /// A whole number of any size, given in decimal. Throws std::invalid_argument for other text.
    void digits(string_view key, string_view value)
    {
        if (value.empty() || value.find_first_not_of("0123456789") != string_view::npos
            || (value[0] == '0' && value.size() > 1))
            BOOST_THROW_EXCEPTION(std::invalid_argument("a JSON number needs plain digits"));
        member(key) << value;
    }

    void boolean(string_view key, bool value) { member(key) << (value ? "true" : "false"); }

    void text(string_view key, string_view value)
    {
        member(key);
        write_string(value);
    }

    /// An array of `number_at(i)` for each i below `count`.
    template <class NumberAt>
    void numbers(string_view key, std::size_t count, NumberAt number_at)
    {
        member(key) << "[";
        for (std::size_t i = 0; i < count; ++i)
            m_text << (i == 0 ? "" : ",") << std::to_string(number_at(i));
        m_text << "]";
    }

    /// An array that holds the numbers of `set_at(i)` for each i below `count`.
    template <class SetAt>
    void number_sets(string_view key, std::size_t count, SetAt set_at)
    {
        member(key) << "[";
        for (std::size_t i = 0; i < count; ++i)
        {
            m_text << (i == 0 ? "[" : ",[");
            string_view comma;
            for (const auto value : set_at(i))
            {
                m_text << comma << std::to_string(value);
                comma = ",";
            }
            m_text << "]";
        }
        m_text << "]";
    }

    /// An array of pairs of numbers.
    template <class Pairs>
    void pairs(string_view key, const Pairs& values)
    {
        member(key) << "[";
        const char* opening = "[";
        for (const auto& pair : values)
        {
            m_text << opening << std::get<0>(pair) << "," << std::get<1>(pair) << "]";
            opening = ",[";
        }
        m_text << "]";
    }

    /// An array of the labels of `set`.
    template <class Range, class LabelOf>
    void labels(string_view key, const Range& set, LabelOf label_of)
    {
        member(key);
        write_labels(set, label_of);
    }

    /// An array that holds the labels of `set_at(i)` for each i below `count`.
    template <class SetAt, class LabelOf>
    void label_sets(string_view key, std::size_t count, SetAt set_at, LabelOf label_of)
    {
        member(key) << "[";
        for (std::size_t i = 0; i < count; ++i)
        {
            m_text << (i == 0 ? "\n    " : ",\n    ");
            write_labels(set_at(i), label_of);
        }
        m_text << (count == 0 ? "]" : "\n  ]");
    }

    /// Throws std::ios_base::failure if the stream has failed, as any other call may.
    void finish()
    {
        m_text << "\n}\n";
        m_text.flush();
    }

private:
    chordal_detail::io::text_writer& member(string_view key)
    {
        m_text << (m_is_empty ? "\n  " : ",\n  ");
        m_is_empty = false;
        write_string(key);
        return m_text << ": ";
    }

    template <class Range, class LabelOf>
    void write_labels(const Range& set, LabelOf& label_of)
    {
        m_text << "[";
        string_view comma;
        for (const auto& v : set)
        {
            m_text << comma;
            write_string(label_of(v));
            comma = ",";
        }
        m_text << "]";
    }

    void write_string(string_view value)
    {
        // With '<' escaped, the JSON can stand inside an HTML script element.
        const auto is_plain = [](char c)
        { return c >= ' ' && c <= '~' && c != '"' && c != '\\' && c != '<'; };
        if (std::all_of(value.begin(), value.end(), is_plain))
        {
            m_text << "\"" << value << "\"";
            return;
        }
        std::string escaped;
        chordal_detail::io::for_each_character(value,
            [&](char32_t code)
            {
                if (code == '"' || code == '\\')
                    escaped += '\\';
                if (code == '<' || chordal_detail::io::is_control(code))
                    chordal_detail::io::append_escape(escaped, code);
                else
                    chordal_detail::io::append_utf8(escaped, code);
            });
        m_text << "\"" << escaped << "\"";
    }

    chordal_detail::io::text_writer m_text;
    bool m_is_empty = true;
};

} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_JSON_HPP
