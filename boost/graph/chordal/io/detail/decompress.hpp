// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_DECOMPRESS_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_DECOMPRESS_HPP

#include <boost/graph/chordal/io/detail/text.hpp>
#include <boost/iostreams/device/array.hpp>
#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>

#include <cstddef>
#include <cstdint>
#include <ios>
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

/// Reads the members of a gzip archive in turn. Like gzip itself, and unlike Boost's filter, it
/// takes the zeros with which a tape or a block device pads the last. False if a member is cut
/// short.
template <class Take>
bool for_each_gzip_chunk(string_view archive, Take take)
{
    // With 16 added to the bits of its window, zlib checks gzip's header and trailer.
    iostreams::zlib_decompressor inflater(iostreams::zlib::default_window_bits + 16);
    std::vector<char> chunk(chunk_size);
    while (archive.find_first_not_of('\0') != string_view::npos)
    {
        for (bool has_more = true; has_more;)
        {
            const string_view piece = archive.substr(0, 16 * chunk_size);
            const char* from = piece.data();
            char* to = chunk.data();
            has_more = inflater.filter().filter(from, piece.end(), to, to + chunk.size(), false);
            if (to != chunk.data())
                take(string_view(chunk.data(), static_cast<std::size_t>(to - chunk.data())));
            else if (has_more && from == piece.data())
                return false;
            archive.remove_prefix(static_cast<std::size_t>(from - piece.data()));
        }
        inflater.filter().close();
    }
    return true;
}

template <class Decompressor, class Take>
void for_each_filtered_chunk(string_view archive, Take take)
{
    iostreams::filtering_istreambuf in;
    in.push(Decompressor(), chunk_size);
    in.push(iostreams::array_source(archive.data(), archive.size()));
    std::vector<char> chunk(chunk_size);
    for (std::streamsize got = 0; (got = in.sgetn(chunk.data(), chunk_size)) > 0;)
        take(string_view(chunk.data(), static_cast<std::size_t>(got)));
}

/// Passes the content of `archive` to `take`, a chunk at a time.
template <class Take>
void for_each_chunk(string_view archive, const std::string& compression, Take take)
{
    bool is_sound = true;
    try
    {
        if (compression == "gzip")
            is_sound = for_each_gzip_chunk(archive, take);
        else if (compression == "bzip2")
            for_each_filtered_chunk<iostreams::bzip2_decompressor>(archive, take);
        else
            for_each_filtered_chunk<iostreams::lzma_decompressor>(archive, take);
    }
    catch (const std::ios_base::failure&)
    {
        is_sound = false;
    }
    if (!is_sound)
        refuse(0, "the " + compression + " archive is broken or cut short");
}

inline std::string decompress(
    string_view archive, const std::string& compression, const read_options& options)
{
    // Graphs shrink to about a third. What grows far more is first measured without being kept,
    // so that an archive past the limit takes no memory.
    const std::uint64_t trusted_size = 20 * std::uint64_t{archive.size()} + 256 * chunk_size;
    std::string bytes;
    std::uint64_t size = 0;
    const auto keep = [&](string_view chunk) { bytes.append(chunk.data(), chunk.size()); };
    for_each_chunk(archive, compression,
        [&](string_view chunk)
        {
            if (size == 0 && chunk.find_first_not_of('\0') == string_view::npos)
                refuse(1, "the " + compression + " archive holds a binary file, not text");
            size += chunk.size();
            check_byte_count(size, "the size after decompression", options);
            if (size <= trusted_size)
                keep(chunk);
        });
    if (size > trusted_size)
    {
        bytes.clear();
        bytes.reserve(static_cast<std::size_t>(size) + 1);
        for_each_chunk(archive, compression, keep);
    }
    return bytes;
}

/// The text in `in`, which may be compressed.
inline std::string read_any_text(std::istream& in, const read_options& options, file_report& report)
{
    std::string bytes = read_bytes(in, options);
    report.compression = compression_of(bytes);
    if (!report.compression.empty())
        bytes = decompress(bytes, report.compression, options);
    return decode_text(std::move(bytes), report);
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_DECOMPRESS_HPP
