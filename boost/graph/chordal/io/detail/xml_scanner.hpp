// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_XML_SCANNER_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_XML_SCANNER_HPP

#include <boost/graph/chordal/io/detail/character_references.hpp>
#include <boost/graph/chordal/io/detail/code_pages.hpp>
#include <boost/graph/chordal/io/detail/text_cursor.hpp>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace chordal_detail
{
namespace io
{

inline string_view without_xml_prefix(string_view name)
{
    return name.substr(name.find(':') + 1);
}

/// Reads XML an element at a time, and builds no document. It checks that the tags match, and opens
/// nothing that the text refers to.
class xml_scanner
{
public:
    explicit xml_scanner(string_view text) : m_in(text), m_encoding(declared_xml_encoding(text)) { }

    /// Moves to the next element inside the open one at `ancestor_depth`, where 0 stands for the
    /// document. False once that has ended.
    bool next_inside(std::size_t ancestor_depth)
    {
        while (depth() >= ancestor_depth)
        {
            const event next = step(nullptr);
            if (next != event::end_tag)
                return next == event::start_tag;
        }
        return false;
    }

    /// The same, but passes all that lies deeper than its children.
    bool next_child(std::size_t parent_depth)
    {
        while (next_inside(parent_depth))
            if (depth() == parent_depth + 1)
                return true;
        return false;
    }

    // These four are about the element just moved to. The root has depth 1.
    std::size_t depth() const { return m_open.size(); }
    std::size_t line() const { return m_open.back().line; }
    string_view name() const { return without_xml_prefix(m_open.back().name); }
    /// With its references still in it, and empty if it is missing.
    string_view raw_attribute(string_view attribute) const
    {
        for (auto pair = m_attributes.rbegin(); pair != m_attributes.rend(); ++pair)
            if (pair->first == attribute)
                return pair->second;
        return {};
    }

    /// The label that an attribute holds, which may live in `buffer`.
    string_view label_in(const char* attribute, std::string& buffer) const
    {
        const string_view raw = raw_attribute(attribute);
        if (raw.empty())
            refuse(line(),
                "the element " + excerpt(m_open.back().name) + " has no " + excerpt(attribute));
        check_encoding(raw, line());
        if (raw.find('&') == string_view::npos)
            return raw;
        buffer.clear();
        append_text(buffer, raw, line());
        return buffer;
    }

    /// Moves past the end of the element, and returns its text, with no space at either end.
    std::string take_text()
    {
        std::string text;
        const std::size_t first_line = line();
        for (const std::size_t own = depth(); depth() >= own;)
            step(&text);
        check_encoding(text, first_line);
        const char* const space = " \t\n\r";
        text.erase(text.find_last_not_of(space) + 1);
        return text.erase(0, text.find_first_not_of(space));
    }

    /// Where the scan has come to.
    std::size_t last_line() const { return m_in.line(); }

private:
    enum class event
    {
        start_tag,
        end_tag,
        end_of_text
    };

    struct open_element
    {
        string_view name;
        std::size_t line;
    };

    static void append_text(std::string& text, string_view raw, std::size_t line)
    {
        append_without_references(text, raw,
            [line](string_view reference)
            {
                const char32_t code = xml_character(reference);
                if (code == no_character && reference.starts_with('#'))
                    refuse(line, excerpt("&" + reference.to_string()) + " refers to no character");
                return code;
            });
    }

    void check_encoding(string_view label, std::size_t at_line) const
    {
        if (label.find("\xEF\xBF\xBD") != string_view::npos && is_code_page(m_encoding))
            refuse(at_line,
                "this id is in the declared encoding " + excerpt(m_encoding)
                    + ", which is not read: save the file as UTF-8");
    }

    /// Passes the next tag. What stands before it goes to `text`, unless that is null.
    event step(std::string* text)
    {
        if (std::exchange(m_is_empty, false))
        {
            m_open.pop_back();
            return event::end_tag;
        }
        if (!seek_tag(text))
        {
            if (!m_open.empty())
                refuse(m_in.line(),
                    "the file ends inside the element " + excerpt(m_open.back().name) + " of line "
                        + std::to_string(line()));
            return event::end_of_text;
        }
        if (m_in.skip("/"))
        {
            read_end_tag();
            return event::end_tag;
        }
        read_start_tag();
        return event::start_tag;
    }

    /// Moves past the next '<' that starts or ends an element. False at the end of the text.
    bool seek_tag(std::string* text)
    {
        while (true)
        {
            const std::size_t first_line = m_in.line();
            const string_view before = m_in.take(m_in.rest().find('<'));
            if (text != nullptr)
                append_text(*text, before, first_line);
            if (!m_in.skip("<"))
                return false;
            if (m_in.peek() != '!' && m_in.peek() != '?')
                return true;
            if (m_in.skip("!--"))
                m_in.take_until("-->", "a comment");
            else if (m_in.skip("![CDATA["))
            {
                const string_view data = m_in.take_until("]]>", "a CDATA section");
                if (text != nullptr)
                    text->append(data.data(), data.size());
            }
            else if (m_in.skip("?"))
                m_in.take_until("?>", "an XML declaration");
            else if (m_in.skip("!ENTITY"))
                refuse(m_in.line(), "XML entity declarations are not supported");
        }
    }

    string_view read_name()
    {
        const string_view found = m_in.take_while(
            [](char c) {
                return !is_space(c) && c != '<' && c != '>' && c != '/' && c != '=' && c != '"'
                    && c != '\'';
            });
        if (found.empty())
            m_in.refuse_next("an XML name");
        m_in.skip_space();
        return found;
    }

    void read_start_tag()
    {
        const std::size_t first_line = m_in.line();
        m_open.push_back({read_name(), first_line});
        m_attributes.clear();
        for (; !m_in.skip(">"); m_in.skip_space())
        {
            m_is_empty = m_in.skip("/>");
            if (m_is_empty)
                return;
            const string_view attribute = read_name();
            if (!m_in.skip("="))
                m_in.refuse_next("'=' and the value of the attribute");
            m_in.skip_space();
            if (m_in.peek() != '"' && m_in.peek() != '\'')
                m_in.refuse_next("a value in quotes");
            const string_view quote = m_in.take(1);
            m_attributes.emplace_back(attribute, m_in.take_until(quote, "an attribute"));
        }
        check_nesting(depth(), first_line);
    }

    void read_end_tag()
    {
        const string_view closed = read_name();
        if (m_open.empty() || m_open.back().name != closed)
            refuse(m_in.line(),
                "the end tag " + excerpt(closed) + " does not match "
                    + (m_open.empty() ? "any element" : excerpt(m_open.back().name)));
        if (!m_in.skip(">"))
            m_in.refuse_next("'>'");
        m_open.pop_back();
    }

    text_cursor m_in;
    string_view m_encoding;
    std::vector<open_element> m_open;
    /// Those of the latest start tag, and whether that closed itself.
    std::vector<std::pair<string_view, string_view>> m_attributes;
    bool m_is_empty = false;
};

/// Calls `read()` at the root element, whose name is `root` in any letter case, and checks the
/// rest.
template <class Read>
void read_xml_root(xml_scanner& in, const char* root, const char* format, Read read)
{
    if (!in.next_child(0))
        refuse(
            in.last_line(), std::string("the file holds no XML element, so it is not ") + format);
    if (lower_case(in.name()) != root)
        refuse(in.line(),
            std::string("this is XML but not ") + format + ": its root element is "
                + excerpt(in.name()));
    read();
    if (in.next_child(0))
        refuse(in.line(), "the file holds a second document; only files of one are read");
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_XML_SCANNER_HPP
