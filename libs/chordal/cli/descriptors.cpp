// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "descriptors.hpp"

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <ios>
#include <system_error>
#include <utility>

#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace cli
{
namespace
{

/// After a read or a write that failed: whether to try again. It waits until that can succeed.
bool becomes_ready(int descriptor, short event)
{
    if (errno != EAGAIN)
        return errno == EINTR;
    pollfd wanted{descriptor, event, 0};
    return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

/// Returns false, and sets errno, on failure.
bool write_all(int descriptor, const char* data, std::size_t size)
{
    for (std::size_t done = 0; done < size;)
    {
        const ssize_t written = write(descriptor, data + done, size - done);
        if (written >= 0)
            done += static_cast<std::size_t>(written);
        else if (!becomes_ready(descriptor, POLLOUT))
            return false;
    }
    return true;
}

[[noreturn]] void throw_stream_failure()
{
    const std::error_code cause(errno, std::generic_category());
    throw std::ios_base::failure("a file descriptor failed", cause);
}

} // namespace

bool descriptor_owner::close()
{
    return m_descriptor < 0 || ::close(std::exchange(m_descriptor, -1)) == 0;
}

std::streamsize descriptor_buffer::showmanyc()
{
    struct stat status = {};
    if (fstat(m_descriptor, &status) != 0 || !S_ISREG(status.st_mode))
        return 0;
    return std::max<std::streamsize>(status.st_size - lseek(m_descriptor, 0, SEEK_CUR), 0);
}

std::streamsize descriptor_buffer::read_some(char* data, std::streamsize size)
{
    while (!m_is_at_end)
    {
        const ssize_t got = read(m_descriptor, data, static_cast<std::size_t>(size));
        if (got > 0)
            return got;
        m_is_at_end = got == 0;
        if (got < 0 && !becomes_ready(m_descriptor, POLLIN))
            throw_stream_failure();
    }
    return 0;
}

descriptor_buffer::int_type descriptor_buffer::underflow()
{
    char* const first = m_ahead.data();
    setg(first, first, first + read_some(first, static_cast<std::streamsize>(m_ahead.size())));
    return gptr() == egptr() ? traits_type::eof() : traits_type::to_int_type(*first);
}

std::streamsize descriptor_buffer::xsgetn(char* data, std::streamsize size)
{
    std::streamsize done = std::min<std::streamsize>(egptr() - gptr(), size);
    std::copy_n(gptr(), done, data);
    gbump(static_cast<int>(done));
    while (done < size && !m_is_at_end)
        done += read_some(data + done, size - done);
    return done;
}

descriptor_buffer::int_type descriptor_buffer::overflow(int_type c)
{
    const char single = traits_type::to_char_type(c);
    if (c != traits_type::eof())
        xsputn(&single, 1);
    return traits_type::not_eof(c);
}

std::streamsize descriptor_buffer::xsputn(const char* data, std::streamsize size)
{
    if (!write_all(m_descriptor, data, static_cast<std::size_t>(size)))
        throw_stream_failure();
    return size;
}

void write_message(const std::string& text)
{
    write_all(STDERR_FILENO, text.data(), text.size());
}

} // namespace cli
