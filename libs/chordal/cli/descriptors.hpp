// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_DESCRIPTORS_HPP
#define BOOST_GRAPH_CHORDAL_CLI_DESCRIPTORS_HPP

#include <array>
#include <streambuf>
#include <string>

// Reading and writing file descriptors. One that was inherited as non-blocking is waited for, and
// is left so, since another process shares that setting.

namespace cli
{

/// Closes a descriptor, unless it is negative.
class descriptor_owner
{
public:
    explicit descriptor_owner(int descriptor) : m_descriptor(descriptor) { }
    descriptor_owner(const descriptor_owner&) = delete;
    descriptor_owner& operator=(const descriptor_owner&) = delete;
    ~descriptor_owner() { close(); }

    int get() const { return m_descriptor; }
    /// Returns false, and sets errno, if the last of the data could not be written.
    bool close();

private:
    int m_descriptor;
};

/// Throws `std::ios_base::failure`, with the cause as its code, where a standard file buffer may
/// take an error for the end of the file. It buffers little: readers and writers use large blocks.
class descriptor_buffer : public std::streambuf
{
public:
    explicit descriptor_buffer(int descriptor) : m_descriptor(descriptor) { }

protected:
    std::streamsize showmanyc() override;
    int_type underflow() override;
    std::streamsize xsgetn(char* data, std::streamsize size) override;
    int_type overflow(int_type c) override;
    std::streamsize xsputn(const char* data, std::streamsize size) override;

private:
    std::streamsize read_some(char* data, std::streamsize size);

    int m_descriptor;
    /// A terminal gives its end only once.
    bool m_is_at_end = false;
    std::array<char, 256> m_ahead{};
};

/// Writes to standard error. A failure is passed over, since there is nowhere to report it.
void write_message(const std::string& text);

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_DESCRIPTORS_HPP
