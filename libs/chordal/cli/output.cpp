// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "output.hpp"

#include "descriptors.hpp"
#include "errors.hpp"
#include "signals.hpp"

#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ostream>

#include <boost/graph/chordal/io/labels.hpp>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace cli
{
namespace
{

using file_status = struct stat;

[[noreturn]] void refuse_to_write(const std::string& path, const std::string& cause)
{
    throw refusal((path == "-" ? "standard output" : boost::printable_label(path))
        + ": cannot be written: " + cause);
}

[[noreturn]] void refuse_to_write(const std::string& path, int error)
{
    refuse_to_write(path, std::strerror(error));
}

bool is_same_file(const file_status& a, const file_status& b)
{
    return a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/// With its closing slash.
std::string directory_of(const std::string& path)
{
    const std::size_t slash = path.rfind('/');
    return slash == std::string::npos ? "./" : path.substr(0, slash + 1);
}

/// Empty if there is no such path.
std::string real_path(const std::string& path)
{
    char resolved[PATH_MAX];
    return realpath(path.c_str(), resolved) == nullptr ? "" : resolved;
}

/// Where a path leads, and so how it is written.
struct destination
{
    /// One that the tool inherited, or -1. It is written as it is, and so keeps its place and mode.
    int descriptor = -1;
    /// After all symbolic links, which so survive.
    std::string target;
    bool exists = false;
    file_status status{};
    /// For a device, a pipe or another process's descriptor, which cannot be replaced.
    bool is_appended_to = false;
};

/// Follows the links of `place.target`, also to a file that is yet to be made. The entry for an
/// open file, such as /dev/fd/3, ends the way: what it leads to is a stream, not a name.
void follow_links(const std::string& path, destination& place)
{
    std::string link(PATH_MAX, '\0');
    for (int hops = 0; hops < 40; ++hops)
    {
        const std::string folder = real_path(directory_of(place.target));
        const std::string name = place.target.substr(place.target.rfind('/') + 1);
        if (!name.empty() && name.size() < 10
            && name.find_first_not_of("0123456789") == std::string::npos)
        {
            if (folder == "/dev/fd" || (!folder.empty() && folder == real_path("/proc/self/fd")))
                place.descriptor = std::stoi(name);
            place.is_appended_to = folder.compare(0, 6, "/proc/") == 0;
            if (place.descriptor >= 0 || place.is_appended_to)
                return;
        }
        const ssize_t size = readlink(place.target.c_str(), &link[0], link.size());
        if (size <= 0)
            return;
        place.target = (link[0] == '/' ? "" : directory_of(place.target))
            + link.substr(0, static_cast<std::size_t>(size));
    }
    refuse_to_write(path, ELOOP);
}

destination destination_of(const std::string& path)
{
    destination place;
    place.target = path;
    if (path == "-")
        place.descriptor = STDOUT_FILENO;
    else
        follow_links(path, place);
    place.exists = (place.descriptor >= 0 ? fstat(place.descriptor, &place.status)
                                          : stat(path.c_str(), &place.status))
        == 0;
    if (!place.exists && errno != ENOENT)
        refuse_to_write(path, errno);
    if (!place.exists || place.descriptor >= 0)
        return place;
    place.is_appended_to =
        place.is_appended_to || !(S_ISREG(place.status.st_mode) || S_ISDIR(place.status.st_mode));
    for (const int standard : {STDERR_FILENO, STDOUT_FILENO})
    {
        file_status open_file{};
        if (fstat(standard, &open_file) == 0 && is_same_file(open_file, place.status))
            place.descriptor = standard;
    }
    return place;
}

void write_to(
    int descriptor, const std::string& path, const std::function<void(std::ostream&)>& write)
{
    descriptor_buffer buffer(descriptor);
    std::ostream out(&buffer);
    out.exceptions(std::ios::badbit);
    try
    {
        write(out);
    }
    catch (const std::ios_base::failure& error)
    {
        refuse_to_write(path, error.code().message());
    }
}

std::string pattern_beside(const std::string& target)
{
    return directory_of(target) + ".chordal-XXXXXX";
}

/// Makes and removes a file beside `target`, and gives errno, or 0. Signals wait meanwhile, so none
/// leaves the file behind, and none is caught before the work begins.
int try_new_file(const std::string& target)
{
    std::string path = pattern_beside(target);
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const descriptor_owner file(mkstemp(&path[0]));
    const int error = file.get() < 0 ? errno : 0;
    if (error == 0)
        unlink(path.c_str());
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
    return error;
}

/// A new file beside a target, which vanishes unless it is complete.
class replacement_file
{
public:
    /// If it cannot be made, `descriptor` is negative and errno tells why.
    explicit replacement_file(const std::string& target)
        : m_target(target), m_path(pattern_beside(target)), m_file(mkstemp(&m_path[0])),
          m_is_unfinished(m_file.get() >= 0)
    {
        if (m_is_unfinished)
            remove_on_signal(m_path.c_str());
    }

    ~replacement_file()
    {
        if (m_is_unfinished)
            unlink(m_path.c_str());
        remove_on_signal(nullptr);
    }

    int descriptor() const { return m_file.get(); }

    /// Messages call the target `path`.
    void commit(const std::string& path, mode_t permissions)
    {
        // Some file systems have no permissions, which is no reason to fail.
        fchmod(m_file.get(), permissions);
        if ((fsync(m_file.get()) != 0 && errno != EINVAL) || !m_file.close())
            refuse_to_write(path, errno);
        m_is_unfinished = false;
        if (std::rename(m_path.c_str(), m_target.c_str()) == 0)
            return;
        const std::string cause = std::strerror(errno);
        refuse_to_write(path, cause + "; the result is kept in " + boost::printable_label(m_path));
    }

private:
    std::string m_target;
    std::string m_path;
    descriptor_owner m_file;
    bool m_is_unfinished;
};

mode_t usual_permissions()
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

int open_to_append(const std::string& path)
{
    const int descriptor = open(path.c_str(), O_WRONLY | O_APPEND | O_NOCTTY);
    if (descriptor < 0)
        refuse_to_write(path, errno);
    return descriptor;
}

/// Why another file cannot be renamed to one that exists and may be written. Null if it can.
const char* obstacle_to_replacing(const destination& place)
{
    file_status folder{};
    const uid_t user = geteuid();
    if (stat(directory_of(place.target).c_str(), &folder) == 0 && (folder.st_mode & S_ISVTX) != 0
        && user != 0 && user != folder.st_uid && user != place.status.st_uid)
        return "in its folder only the owner may replace it";
#ifdef STATX_ATTR_MOUNT_ROOT
    struct statx more = {};
    if (statx(AT_FDCWD, place.target.c_str(), 0, 0, &more) == 0
        && (more.stx_attributes & (STATX_ATTR_MOUNT_ROOT | STATX_ATTR_APPEND)) != 0)
        return "it is mounted by itself or append-only, so it cannot be replaced";
#endif
    return nullptr;
}

/// Tries the steps of `write_output` that change nothing.
void check_writable(const std::string& path, const destination& place)
{
    if (place.descriptor >= 0)
    {
        if ((fcntl(place.descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY)
            refuse_to_write(path, "it is open only for reading");
        return;
    }
    if (S_ISDIR(place.status.st_mode))
        refuse_to_write(path, EISDIR);
    if ((place.exists || place.is_appended_to) && access(path.c_str(), W_OK) != 0)
        refuse_to_write(path, errno);
    if (place.is_appended_to)
    {
        // A pipe's reader would take the closing for the end.
        if (!S_ISFIFO(place.status.st_mode))
            close(open_to_append(path));
        return;
    }
    const std::string advice = "; '> FILE' in place of -o writes into the file itself";
    if (const int error = try_new_file(place.target))
    {
        const std::string cause = std::strerror(error);
        refuse_to_write(path,
            place.exists ? "its folder takes no new file to replace it (" + cause + ")" + advice
                         : cause);
    }
    if (const char* const obstacle = place.exists ? obstacle_to_replacing(place) : nullptr)
        refuse_to_write(path, obstacle + advice);
}

} // namespace

void check_output(const std::string& path, const std::vector<std::string>& inputs)
{
    const destination place = destination_of(path);
    check_writable(path, place);
    if (path == "-" || !place.exists || !S_ISREG(place.status.st_mode))
        return;
    for (const std::string& name : inputs)
    {
        file_status input{};
        const bool exists =
            (name == "-" ? fstat(STDIN_FILENO, &input) : stat(name.c_str(), &input)) == 0;
        if (exists && is_same_file(input, place.status))
            throw usage_error("the output would replace the input " + boost::printable_label(path));
    }
}

void write_output(const std::string& path, const std::function<void(std::ostream&)>& write)
{
    // Makes a limit on file size an error like a full disk, not a kill.
    std::signal(SIGXFSZ, SIG_IGN);
    const destination place = destination_of(path);
    if (place.descriptor >= 0)
        write_to(place.descriptor, path, write);
    else if (place.is_appended_to)
        write_to(descriptor_owner(open_to_append(path)).get(), path, write);
    else
    {
        replacement_file file(place.target);
        if (file.descriptor() < 0)
            refuse_to_write(path, errno);
        write_to(file.descriptor(), path, write);
        file.commit(path, place.exists ? place.status.st_mode & 0777 : usual_permissions());
    }
}

} // namespace cli
