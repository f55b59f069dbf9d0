// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include <boost/graph/chordal/detail/core/system_limits.hpp>
#include <boost/graph/chordal/detail/core/thread_team.hpp>

#include <boost/test/unit_test.hpp>

#include <fstream>
#include <system_error>

#ifdef __linux__
#include <sys/stat.h>
#endif

BOOST_AUTO_TEST_SUITE(limits_of_the_system)

namespace detail = boost::chordal_detail;

/// A system that starts no thread once it has run out of them.
class scarce_thread : public std::thread
{
public:
    template <class Body, class = decltype(std::declval<Body>()())>
    explicit scarce_thread(Body body) : std::thread(granted(body))
    {
    }

    static int& left()
    {
        static int count = 0;
        return count;
    }

private:
    template <class Body>
    static Body granted(Body body)
    {
        if (left()-- <= 0)
            throw std::system_error(
                std::make_error_code(std::errc::resource_unavailable_try_again));
        return body;
    }
};

BOOST_AUTO_TEST_CASE(a_team_goes_on_with_the_threads_that_start)
{
    for (int granted = 0; granted < 3; ++granted)
    {
        scarce_thread::left() = granted;
        detail::stop_signal stop;
        std::vector<int> times(100, 0);
        detail::thread_team::of_size<scarce_thread>(6).for_each(
            times.size(), stop, [&](std::size_t task, detail::worker_id) { ++times[task]; });
        BOOST_CHECK(times == std::vector<int>(100, 1));
        BOOST_CHECK(scarce_thread::left() == -1 && !stop.raised());
    }
}

#ifdef __linux__

constexpr std::uint64_t mebibyte = 1U << 20U;

/// A temporary folder that stands for `/`, on a machine with 8,000 MiB free of which the process
/// has 10.
class made_up_system
{
public:
    made_up_system()
    {
        BOOST_REQUIRE(mkdtemp(&m_root[0]) != nullptr);
        m_made.push_back(m_root);
        write("/proc/meminfo", "MemTotal: 9 kB\nMemAvailable:    7168000 kB\nSwapFree: 1024000 kB");
        write("/proc/self/status", "Name:\tx\nVmSize:\t  102400 kB\nRssAnon:\t   10240 kB");
    }
    made_up_system(const made_up_system&) = delete;
    made_up_system& operator=(const made_up_system&) = delete;
    ~made_up_system()
    {
        for (; !m_made.empty(); m_made.pop_back())
            std::remove(m_made.back().c_str());
    }

    void write(const std::string& path, const std::string& text)
    {
        for (std::size_t end = path.find('/', 1); end != std::string::npos;
             end = path.find('/', end + 1))
            if (mkdir((m_root + path.substr(0, end)).c_str(), 0700) == 0)
                m_made.push_back(m_root + path.substr(0, end));
        m_made.push_back(m_root + path);
        std::ofstream(m_root + path) << text << '\n';
    }
    static std::string bytes(std::uint64_t mebibytes)
    {
        return std::to_string(mebibytes * mebibyte);
    }

    detail::system_limits<> limits() const { return detail::system_limits<>(m_root); }
    std::uint64_t free_mebibytes() const { return limits().available_memory() / mebibyte; }

private:
    std::string m_root = "/tmp/chordal-system-XXXXXX";
    std::vector<std::string> m_made;
};

BOOST_FIXTURE_TEST_CASE(the_machine_and_the_process_set_limits, made_up_system)
{
    BOOST_CHECK_EQUAL(free_mebibytes(), 8000U);
    BOOST_CHECK_EQUAL(limits().processor_quota(), detail::no_system_limit);
    BOOST_CHECK_EQUAL(detail::usable_threads(500, limits()), 500U);
    write("/proc/self/limits",
        "Max data size     unlimited  unlimited  bytes\nMax address space     " + bytes(600)
            + "  unlimited  bytes");
    BOOST_CHECK_EQUAL(free_mebibytes(), 500U);
    BOOST_CHECK_EQUAL(detail::usable_threads(500, limits()), 5U);
    BOOST_CHECK_EQUAL(
        detail::system_limits<>("/no/such/root").available_memory(), detail::no_system_limit);
}

BOOST_FIXTURE_TEST_CASE(the_tightest_ancestor_counts_in_version_2, made_up_system)
{
    write("/proc/self/mountinfo",
        "25 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
        "30 25 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate");
    write("/proc/self/cgroup", "0::/slurm/job:7/step");
    const std::string job = "/sys/fs/cgroup/slurm/job:7";
    write("/sys/fs/cgroup/slurm/job:8/memory.max", bytes(1));
    write(job + "/step/memory.max", "max");
    write(job + "/step/cpu.max", "max 100000");
    BOOST_CHECK_EQUAL(free_mebibytes(), 8000U);
    BOOST_CHECK_EQUAL(limits().processor_quota(), detail::no_system_limit);

    write(job + "/memory.max", bytes(1000));
    BOOST_CHECK_EQUAL(free_mebibytes(), 990U);
    // The job's other tasks have their share, but its cached files do not.
    write(job + "/memory.stat",
        "anon_thp 5\nanon " + bytes(300) + "\nfile " + bytes(600) + "\nshmem " + bytes(50));
    BOOST_CHECK_EQUAL(free_mebibytes(), 650U);
    write(job + "/step/memory.max", bytes(110));
    BOOST_CHECK_EQUAL(free_mebibytes(), 100U);
    write("/sys/fs/cgroup/memory.max", bytes(5));
    BOOST_CHECK_EQUAL(limits().available_memory(), 0U);

    write("/sys/fs/cgroup/slurm/cpu.max", "250000 100000");
    BOOST_CHECK_EQUAL(limits().processor_quota(), 3U);
    write(job + "/cpu.max", "5000 100000");
    BOOST_CHECK_EQUAL(detail::usable_threads(0, limits()), 1U);
    BOOST_CHECK_EQUAL(detail::usable_threads(4, limits()), 4U);
}

BOOST_FIXTURE_TEST_CASE(each_controller_has_its_own_group_in_version_1, made_up_system)
{
    write("/proc/self/mountinfo",
        "31 25 0:27 / /cg/cpuset rw - cgroup cgroup rw,cpuset\n"
        "32 25 0:28 / /cg/cpu,cpuacct rw - cgroup cgroup rw,cpu,cpuacct\n"
        "33 25 0:29 / /cg/the\\040memory rw - cgroup cgroup rw,memory\n"
        "34 25 0:30 / /cg/unified rw - cgroup2 cgroup2 rw");
    write("/proc/self/cgroup", "5:cpuset:/other\n4:memory:/user/job\n3:cpu,cpuacct:/batch\n0::/");
    write("/cg/the memory/memory.limit_in_bytes", "9223372036854771712");
    write("/cg/the memory/user/memory.limit_in_bytes", bytes(400));
    write("/cg/the memory/user/memory.stat", "rss 0\ntotal_rss " + bytes(100));
    BOOST_CHECK_EQUAL(free_mebibytes(), 300U);

    write("/cg/cpu,cpuacct/cpu.cfs_quota_us", "-1");
    write("/cg/cpu,cpuacct/cpu.cfs_period_us", "100000");
    BOOST_CHECK_EQUAL(limits().processor_quota(), detail::no_system_limit);
    write("/cg/cpu,cpuacct/batch/cpu.cfs_quota_us", "100000");
    write("/cg/cpu,cpuacct/batch/cpu.cfs_period_us", "50000");
    BOOST_CHECK_EQUAL(limits().processor_quota(), 2U);
}

BOOST_FIXTURE_TEST_CASE(a_container_mounts_its_own_group_as_the_top, made_up_system)
{
    write("/proc/self/mountinfo", "33 25 0:29 /docker/ab /cg ro - cgroup cgroup rw,memory");
    write("/cg/memory.limit_in_bytes", bytes(210));
    write("/cg/inner/memory.limit_in_bytes", bytes(110));
    write("/proc/self/cgroup", "4:memory:/docker/ab");
    BOOST_CHECK_EQUAL(free_mebibytes(), 200U);
    write("/proc/self/cgroup", "4:memory:/docker/ab/inner");
    BOOST_CHECK_EQUAL(free_mebibytes(), 100U);
    write("/proc/self/cgroup", "4:memory:/docker/abc");
    BOOST_CHECK_EQUAL(free_mebibytes(), 8000U);
}

BOOST_AUTO_TEST_CASE(the_default_threads_keep_to_the_affinity_mask)
{
    unsigned size = 0;
    std::thread(
        [&size]
        {
            cpu_set_t one;
            CPU_ZERO(&one);
            CPU_SET(static_cast<std::size_t>(sched_getcpu()), &one);
            if (sched_setaffinity(0, sizeof one, &one) == 0)
                size = detail::thread_team::of_size(0).size();
        })
        .join();
    BOOST_CHECK_EQUAL(size, 1U);
}

#endif

BOOST_AUTO_TEST_SUITE_END()
