// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_IO_DETAIL_FILE_NAME_HPP
#define BOOST_GRAPH_CHORDAL_IO_DETAIL_FILE_NAME_HPP

#include <boost/graph/chordal/io/detail/words.hpp>
#include <boost/utility/string_view.hpp>

#include <cstddef>
#include <string>

namespace boost
{
namespace chordal_detail
{
namespace io
{

/// The extension in lower case, beneath that of a compression.
inline std::string extension_of(const std::string& file_name)
{
    const std::string lower = lower_case(file_name);
    string_view name = string_view(lower).substr(lower.find_last_of("/\\") + 1);
    for (const string_view packed : {".gz", ".bz2", ".xz"})
        if (name.ends_with(packed))
            name.remove_suffix(packed.size());
    const std::size_t dot = name.rfind('.');
    return dot == string_view::npos ? std::string() : name.substr(dot + 1).to_string();
}

} // namespace io
} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_IO_DETAIL_FILE_NAME_HPP
