// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_CHARACTER_REFERENCES_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_CHARACTER_REFERENCES_HPP

#include <boost/graph/chordal/io/detail/unicode.hpp>
#include <boost/utility/string_view.hpp>

#include <cstddef>
#include <string>
#include <utility>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// The character for which XML's "&name;" stands, or `no_character`.
inline char32_t xml_character(string_view name)
{
    const std::pair<string_view, char32_t> named[] = {
        {"quot", U'"'}, {"amp", U'&'}, {"lt", U'<'}, {"gt", U'>'}, {"apos", U'\''}};
    for (const auto& entity : named)
        if (name == entity.first)
            return entity.second;
    if (!name.starts_with('#'))
        return no_character;
    const char32_t code = name.starts_with("#x") ? to_code_point(name.substr(2), 16)
                                                 : to_code_point(name.substr(1), 10);
    return code == 0 || is_surrogate(code) ? no_character : code;
}

/// The same, with HTML 4's names for letters and punctuation too.
inline char32_t html_character(string_view name)
{
    const char32_t code = xml_character(name);
    if (code != no_character)
        return code;
    // A character, and the names of it and those that follow it.
    static const std::pair<char32_t, const char*> runs[] = {
        {0xA0,
            "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg "
            "plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 "
            "iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml "
            "Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash "
            "Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring "
            "aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve "
            "oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml "},
        {0x152, "OElig oelig "}, {0x160, "Scaron scaron "}, {0x178, "Yuml "}, {0x192, "fnof "},
        {0x2C6, "circ "}, {0x2DC, "tilde "},
        {0x391,
            "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi "
            "Rho "},
        {0x3A3, "Sigma Tau Upsilon Phi Chi Psi Omega "},
        {0x3B1,
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi "
            "rho sigmaf sigma tau upsilon phi chi psi omega "},
        {0x3D1, "thetasym upsih "}, {0x3D6, "piv "}, {0x2002, "ensp emsp "}, {0x2009, "thinsp "},
        {0x200C, "zwnj zwj lrm rlm "}, {0x2013, "ndash mdash "}, {0x2018, "lsquo rsquo sbquo "},
        {0x201C, "ldquo rdquo bdquo "}, {0x2020, "dagger Dagger bull "}, {0x2026, "hellip "},
        {0x2030, "permil "}, {0x2032, "prime Prime "}, {0x2039, "lsaquo rsaquo "},
        {0x203E, "oline "}, {0x2044, "frasl "}, {0x20AC, "euro "}};
    for (const auto& run : runs)
    {
        char32_t next = run.first;
        for (string_view names = run.second; !names.empty(); ++next)
        {
            const std::size_t length = names.find(' ');
            if (names.substr(0, length) == name)
                return next;
            names.remove_prefix(length + 1);
        }
    }
    return no_character;
}

/// Appends `text` with the character `character_of(name)` for each "&name;" that has one.
template <class CharacterOf>
void append_without_references(std::string& plain, string_view text, CharacterOf character_of)
{
    constexpr std::size_t longest_reference = 12;
    for (std::size_t at = 0; at < text.size(); ++at)
    {
        const std::size_t end =
            text[at] == '&' ? text.substr(at, longest_reference).find(';') : string_view::npos;
        const char32_t code =
            end == string_view::npos ? no_character : character_of(text.substr(at + 1, end - 1));
        if (code == no_character)
            plain += text[at];
        else
        {
            append_utf8(plain, code);
            at += end;
        }
    }
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_CHARACTER_REFERENCES_HPP
