// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_TEXT_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_TEXT_HPP

#include <boost/graph/chordal/io/detail/bulk_reading.hpp>
#include <boost/graph/chordal/io/detail/encodings.hpp>
#include <boost/graph/chordal/io/detail/refusal.hpp>
#include <boost/graph/chordal/io/detail/unicode.hpp>
#include <boost/utility/string_view.hpp>

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <istream>
#include <string>
#include <system_error>
#include <utility>

// The one place where bytes become text. Parsers see UTF-8 with no NUL, in which every line, the
// last too, ends with '\n'.

namespace boost
{
namespace chordal_detail
{
namespace io
{

constexpr std::size_t chunk_size = std::size_t{1} << 16U;

/// Reads `chunk_size` bytes, or all that are left. Not through a stream, which would throw at the
/// end if the caller has set exceptions().
inline std::size_t read_chunk(std::streambuf& source, char* chunk)
{
    std::size_t size = 0;
    // The buffers of libc++, and those of std::cin, take a failure for the end and leave only
    // errno. A call that succeeds may set that too, so most errors count only if they come again.
    for (int last_error = 0; size < chunk_size;)
    {
        errno = 0;
        std::streamsize got = 0;
        try
        {
            got = source.sgetn(chunk + size, static_cast<std::streamsize>(chunk_size - size));
        }
        catch (const std::ios_base::failure& error)
        {
            refuse(0, "the input cannot be read: " + error.code().message());
        }
        const int error = errno;
        size += static_cast<std::size_t>(got);
        if (error == 0 || size == chunk_size)
            break;
        if (error == EIO || error == ECONNRESET
            || (got == 0 && error == last_error && error != EINTR))
            refuse(0, "the input cannot be read: " + std::generic_category().message(error));
        last_error = error;
    }
    return size;
}

inline std::string read_bytes(std::istream& in, const read_options& options)
{
    if (!in)
        refuse(0, "the input cannot be read");
    // Files and string streams know how much is left, which saves growing the buffer.
    const auto expected =
        static_cast<std::size_t>(std::max<std::streamsize>(in.rdbuf()->in_avail(), 0));
    check_byte_count(expected, "the input", options);
    std::string bytes;
    reserve_in_bulk(bytes, expected + 2 * chunk_size);
    for (bool more = true; more;)
    {
        const std::size_t size = bytes.size();
        bytes.resize(size + chunk_size);
        const std::size_t got = read_chunk(*in.rdbuf(), &bytes[size]);
        bytes.resize(size + got);
        check_byte_count(bytes.size(), "the input", options);
        more = got == chunk_size;
    }
    return bytes;
}

/// "gzip", "bzip2", "xz", or empty for anything else.
inline std::string compression_of(string_view bytes)
{
    if (bytes.starts_with("\x1F\x8B"))
        return "gzip";
    if (bytes.starts_with("\xFD\x37zXZ"))
        return "xz";
    // A label may start with "BZh9", so the mark of a block or of the end must follow.
    if (bytes.starts_with("BZh") && bytes.size() > 4
        && (bytes.substr(4, 6) == "1AY&SY" || bytes.substr(4, 3) == "\x17\x72\x45"))
        return "bzip2";
    return {};
}

inline void refuse_known_binaries(string_view bytes)
{
    const std::string compression = compression_of(bytes);
    if (!compression.empty())
        refuse(0, "this is binary " + compression + " data, not text: decompress it first");
    if (bytes.starts_with("PK\x03\x04"))
        refuse(0, "this is a binary zip archive or workbook: unpack it, or save it as CSV");
    if (bytes.starts_with("\x28\xB5\x2F\xFD"))
        refuse(0, "this is binary zstd data, not text: decompress it first");
    if (bytes.size() >= 512 && bytes[99] == 0 && bytes.substr(257, 5) == "ustar")
        refuse(0, "this is a binary tar archive: unpack it first");
}

inline void unify_line_ends(std::string& text)
{
    if (text.find('\r') == std::string::npos)
        return;
    const bool has_line_feeds = text.find('\n') != std::string::npos;
    bool in_quotes = false;
    std::size_t size = 0;
    for (std::size_t at = 0; at < text.size(); ++at)
    {
        char c = text[at];
        if (c == '\r')
        {
            // CR CR LF is what a second conversion to CRLF leaves.
            if (text[at + 1] == '\n' || (text[at + 1] == '\r' && text[at + 2] == '\n'))
                continue;
            if (!(in_quotes && has_line_feeds))
                c = '\n';
        }
        in_quotes = c != '\n' && in_quotes != (c == '"');
        text[size++] = c;
    }
    text.resize(size);
}

/// Removes byte-order marks from the start of each line, where joining files leaves them.
inline void remove_byte_order_marks(std::string& text)
{
    const char* const mark = "\xEF\xBB\xBF";
    std::size_t size = text.find(mark);
    if (size == std::string::npos)
        return;
    for (std::size_t at = size; at < text.size();)
    {
        if ((size == 0 || text[size - 1] == '\n') && text.compare(at, 3, mark) == 0)
            at += 3;
        else
            text[size++] = text[at++];
    }
    text.resize(size);
}

/// Whether `text` is ASCII with no NUL and no CR, which saves most files several passes.
inline bool is_plain_ascii(string_view text)
{
    // Blocks of a fixed size let the compiler use vector instructions.
    constexpr std::size_t block = 1024;
    const auto is_odd = [](char c)
    { return static_cast<unsigned char>((byte_of(c) - 1U > 0x7EU) | (c == '\r')); };
    unsigned char found = 0;
    for (; text.size() >= block && found == 0; text.remove_prefix(block))
        for (std::size_t i = 0; i < block; ++i)
            found |= is_odd(text[i]);
    return found == 0 && std::none_of(text.begin(), text.end(), is_odd);
}

inline void convert_to_plain_utf8(std::string& text, file_report& report)
{
    const wide_encoding wide = wide_encoding_of(text);
    if (wide.unit != 1)
    {
        text = narrow(text, wide);
        report.encoding = wide.unit == 2 ? "UTF-16" : "UTF-32";
    }
    unify_line_ends(text);
    const std::size_t nul = text.find('\0');
    if (nul != std::string::npos)
        refuse(line_at(text, nul), "this is a binary file, not text: it holds a NUL byte");
    remove_byte_order_marks(text);
    convert_code_page(text, report);
}

inline std::string decode_text(std::string text, file_report& report)
{
    refuse_known_binaries(text);
    report.encoding = "UTF-8";
    if (!is_plain_ascii(text))
        convert_to_plain_utf8(text, report);
    // DOS ends a file with Ctrl-Z.
    if (!text.empty() && text.back() == '\x1A')
        text.pop_back();
    if (!text.empty() && text.back() != '\n')
        text += '\n';
    return text;
}

inline std::string read_text(std::istream& in, const read_options& options, file_report& report)
{
    return decode_text(read_bytes(in, options), report);
}

/// Runs `parse(text, options)` on the text that `read` gets from `in`, and reports on both steps.
template <class Parse, class Read = decltype(&read_text)>
auto read_with(Parse parse, std::istream& in, const read_options& options, Read read = &read_text)
{
    file_report report;
    auto file = parse(read(in, options, report), options);
    file.report.compression = std::move(report.compression);
    file.report.encoding = std::move(report.encoding);
    file.report.notes.insert(file.report.notes.begin(), report.notes.begin(), report.notes.end());
    return file;
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_TEXT_HPP
