// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_DETAIL_CORE_SYSTEM_LIMITS_HPP
#define BOOST_GRAPH_CHORDAL_DETAIL_CORE_SYSTEM_LIMITS_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace boost
{
namespace chordal_detail
{

constexpr std::uint64_t no_system_limit = ~std::uint64_t{0};

/// The processors that the calling thread may run on, or 0 if the system does not tell.
inline unsigned processors_in_affinity_mask()
{
#if defined(__linux__) && defined(CPU_COUNT)
    cpu_set_t mask;
    if (sched_getaffinity(0, sizeof mask, &mask) == 0)
        return static_cast<unsigned>(CPU_COUNT(&mask));
#endif
    return 0;
}

/// What Linux's `/proc` and control groups allow this process. A file that is missing, as all are
/// on other systems, sets no limit.
template <class = void>
class system_limits
{
public:
    /// `root` is the folder that stands for `/`.
    explicit system_limits(std::string root = {}) : m_root(std::move(root)) { }

    /// The least CPU quota of the process's groups, in processors, rounded up.
    std::uint64_t processor_quota() const
    {
        std::uint64_t least = no_system_limit;
        for (const std::string& group : control_groups("cpu"))
        {
            std::vector<std::string> quota = split(read(group + "/cpu.max"), ' ');
            if (quota.size() != 2)
                quota = {read(group + "/cpu.cfs_quota_us"), read(group + "/cpu.cfs_period_us")};
            const std::uint64_t time = number_after(quota[0], "", 0);
            const std::uint64_t period = number_after(quota[1], "", 0);
            if (time != 0 && period != 0)
                least = (std::min)(least, (time - 1) / period + 1);
        }
        return least;
    }

    /// In bytes, as `ulimit -v` sets it.
    std::uint64_t address_space() const
    {
        return number_after(read("/proc/self/limits"), "Max address space", no_system_limit);
    }

    /// The bytes that the process can still get: the least that the machine, its groups and its
    /// own limits leave. Cached files count as free, since they make way.
    std::uint64_t available_memory() const
    {
        std::uint64_t least = no_system_limit;
        const auto allow = [&least](std::uint64_t limit, std::uint64_t used)
        {
            if (limit != no_system_limit)
                least = (std::min)(least, limit > used ? limit - used : 0);
        };
        const auto bytes = [](const std::string& text, const char* label)
        { return 1024 * number_after(text, label, 0); };
        const std::string machine = read("/proc/meminfo");
        const std::string own = read("/proc/self/status");
        if (bytes(machine, "MemAvailable:") != 0)
            allow(bytes(machine, "MemAvailable:") + bytes(machine, "SwapFree:"), 0);
        for (const std::string& group : control_groups("memory"))
        {
            const std::string use = read(group + "/memory.stat");
            const std::uint64_t used = (std::max)({bytes(own, "RssAnon:"),
                number_after(use, "anon ", 0) + number_after(use, "shmem ", 0),
                number_after(use, "total_rss ", 0) + number_after(use, "total_shmem ", 0)});
            for (const char* name : {"/memory.max", "/memory.limit_in_bytes"})
                allow(number_after(read(group + name), "", no_system_limit), used);
        }
        allow(address_space(), bytes(own, "VmSize:"));
        allow(number_after(read("/proc/self/limits"), "Max data size", no_system_limit),
            bytes(own, "VmData:"));
        return least;
    }

private:
    /// Empty for a file that cannot be read.
    std::string read(const std::string& path) const
    {
        std::string text;
#ifdef __linux__
        const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(
            std::fopen((m_root + path).c_str(), "re"), std::fclose);
        char block[1024];
        while (const std::size_t size = file ? std::fread(block, 1, sizeof block, file.get()) : 0)
            text.append(block, size);
#else
        static_cast<void>(path);
#endif
        return text;
    }

    static std::vector<std::string> split(const std::string& text, char separator)
    {
        std::vector<std::string> parts(1);
        for (const char c : text)
        {
            if (c == separator)
                parts.emplace_back();
            else
                parts.back() += c;
        }
        return parts;
    }

    static bool lists(const std::string& names, const std::string& name)
    {
        return (',' + names + ',').find(',' + name + ',') != std::string::npos;
    }

    /// The number after `label` on the first line that starts with it. Words such as `max`, and -1,
    /// give `otherwise`.
    static std::uint64_t number_after(
        const std::string& text, const std::string& label, std::uint64_t otherwise)
    {
        const std::size_t line = ('\n' + text).find('\n' + label);
        const std::size_t first =
            line == std::string::npos ? line : text.find_first_not_of(" \t", line + label.size());
        if (first == std::string::npos || text[first] < '0' || text[first] > '9')
            return otherwise;
        return std::strtoull(text.c_str() + first, nullptr, 10);
    }

    /// The table of mounts writes a blank as `\040`.
    static std::string unescaped(std::string path)
    {
        for (std::size_t i = 0; i + 3 < path.size(); ++i)
            if (path[i] == '\\')
                path.replace(i, 4, 1,
                    static_cast<char>(std::strtol(path.substr(i + 1, 3).c_str(), nullptr, 8)));
        return path;
    }

    /// The process's group, from the root of its hierarchy. Version 2's has no `controller`.
    std::string own_group(const std::string& controller) const
    {
        for (const std::string& line : split(read("/proc/self/cgroup"), '\n'))
        {
            // Number, controllers and path, which may hold a colon too.
            const std::vector<std::string> fields = split(line, ':');
            if (fields.size() >= 3 && lists(fields[1], controller))
                return line.substr(fields[0].size() + fields[1].size() + 2);
        }
        return {};
    }

    /// The folders of the process's own group and of its ancestors, in either version.
    std::vector<std::string> control_groups(const std::string& controller) const
    {
        std::vector<std::string> folders;
        for (const std::string& line : split(read("/proc/self/mountinfo"), '\n'))
        {
            if (line.find(" - cgroup") == std::string::npos)
                continue;
            // The fourth is the group that is mounted, and the fifth its folder. The last three
            // are the type, the source and the options.
            const std::vector<std::string> fields = split(line, ' ');
            const bool is_unified = line.find(" - cgroup2 ") != std::string::npos;
            if (fields.size() < 10 || !(is_unified || lists(fields.back(), controller)))
                continue;
            const std::string top = fields[3] == "/" ? "/" : unescaped(fields[3]) + '/';
            const std::string own = own_group(is_unified ? "" : controller) + '/';
            if (own.compare(0, top.size(), top) != 0 || own.compare(0, 4, "/../") == 0)
                continue;
            folders.push_back(unescaped(fields[4]));
            for (const std::string& name : split(own.substr(top.size()), '/'))
                if (!name.empty())
                    folders.push_back(folders.back() + '/' + name);
        }
        return folders;
    }

    std::string m_root;
};

} // namespace chordal_detail
} // namespace boost

#endif // BOOST_GRAPH_CHORDAL_DETAIL_CORE_SYSTEM_LIMITS_HPP
