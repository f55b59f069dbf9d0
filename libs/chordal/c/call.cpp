// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "call.hpp"

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <new>

#ifdef __GLIBCXX__
#include <cxxabi.h>
#endif

namespace chordal_c
{
namespace
{

/// Of fixed size, so that a lack of memory can be told too.
thread_local char error_message[512];

int fail(bgc_status status, const char* cause)
{
    std::snprintf(error_message, sizeof error_message, "%s", cause);
    return status;
}

bgc_options default_options()
{
    bgc_options options{};
    options.size = sizeof options;
    options.threads = 1;
    options.seconds = options.effort = options.table_megabytes = -1;
    return options;
}

void require_options_size(std::size_t size)
{
    constexpr std::size_t first_size = offsetof(bgc_options, context) + sizeof(void*);
    constexpr std::size_t implausible_size = 4096;
    if (size < first_size || size > implausible_size)
        throw std::invalid_argument("The options have the size " + std::to_string(size)
            + ". Set them up with bgc_options_init(&options, sizeof options).");
}

/// The caller's options, with defaults for those that its release did not have.
bgc_options complete_options(const bgc_options* given)
{
    bgc_options options = default_options();
    if (given == nullptr)
        return options;
    require_options_size(given->size);
    const std::size_t known = std::min(given->size, sizeof options);
    std::memcpy(&options, given, known);
    const auto* const bytes = reinterpret_cast<const unsigned char*>(given);
    if (options.reserved != 0
        || std::any_of(bytes + known, bytes + given->size, [](unsigned char b) { return b != 0; }))
        throw std::invalid_argument("An option is set that this release of the library lacks.");
    if (options.base != 0 && options.base != 1)
        throw std::invalid_argument(
            "The base is " + std::to_string(options.base) + ", but must be 0 or 1.");
    return options;
}

chordal_front::watcher::callback callback_of(const bgc_options& options)
{
    if (options.progress == nullptr)
        return {};
    return [&options](const chordal_front::progress_report& report)
    {
        const bgc_progress progress{
            report.phase, report.done, report.total, report.cost, report.lower_bound};
        return options.progress(&progress, options.context) != 0;
    };
}

} // namespace

int status_of_exception()
{
    try
    {
        throw;
    }
    catch (const chordal_front::stopped& error)
    {
        return fail(BGC_STOPPED, error.what());
    }
    catch (const boost::not_chordal& error)
    {
        return fail(BGC_NOT_CHORDAL, error.what());
    }
    catch (const boost::triangulation_too_large& error)
    {
        return fail(BGC_NO_MEMORY, error.what());
    }
    catch (const std::bad_alloc&)
    {
        return fail(BGC_NO_MEMORY, "There is not enough memory.");
    }
    catch (const std::overflow_error& error)
    {
        return fail(BGC_OVERFLOW, error.what());
    }
    catch (const std::length_error& error)
    {
        return fail(BGC_OVERFLOW, error.what());
    }
    catch (const std::invalid_argument& error)
    {
        return fail(BGC_BAD_INPUT, error.what());
    }
    catch (const std::exception& error)
    {
        return fail(BGC_FAILED, error.what());
    }
#ifdef __GLIBCXX__
    // A cancelled thread unwinds by this, and the process aborts if it is stopped.
    catch (const abi::__forced_unwind&)
    {
        throw;
    }
#endif
    catch (...)
    {
        return fail(BGC_FAILED, "A callback threw an exception.");
    }
}

void require_pointer(const void* pointer, std::size_t count, const char* name)
{
    if (pointer == nullptr && count > 0)
        throw std::invalid_argument(std::string("The pointer '") + name + "' is null.");
}

call::call(const bgc_options* given)
    : m_options(complete_options(given)), m_watcher(callback_of(m_options))
{
    m_limits.threads(m_options.threads).seed(m_options.seed);
    // A value that is not a number goes on to the setter, which refuses it.
    if (!(m_options.seconds < 0))
        m_limits.seconds(m_options.seconds);
    if (!(m_options.effort < 0))
        m_limits.effort(m_options.effort);
    if (!(m_options.table_megabytes < 0))
        m_limits.megabytes(m_options.table_megabytes);
}

chordal_front::order_method call::method() const
{
    using chordal_front::order_method;
    static_assert(BGC_MAXIMUM_CARDINALITY == static_cast<int>(order_method::maximum_cardinality),
        "The two lists of methods must agree.");
    if (m_options.method < 0 || m_options.method > BGC_MAXIMUM_CARDINALITY)
        throw std::invalid_argument(
            "The method " + std::to_string(m_options.method) + " is no bgc_method.");
    return static_cast<order_method>(m_options.method);
}

chordal_front::objective objective_of(int number)
{
    static_assert(BGC_LEAST_TABLE_SIZE == static_cast<int>(chordal_front::objective::table_size),
        "The two lists of objectives must agree.");
    if (number < 0 || number > BGC_LEAST_TABLE_SIZE)
        throw std::invalid_argument(
            "The objective " + std::to_string(number) + " is none that a search can have.");
    return static_cast<chordal_front::objective>(number);
}

} // namespace chordal_c

const char* bgc_error_message(void)
{
    return chordal_c::error_message;
}

int bgc_options_init(bgc_options* options, size_t size)
{
    return chordal_c::guarded(nullptr,
        [&](chordal_c::call& /*current*/)
        {
            chordal_c::require_pointer(options, 1, "options");
            chordal_c::require_options_size(size);
            const bgc_options defaults = chordal_c::default_options();
            std::memset(options, 0, size);
            std::memcpy(options, &defaults, std::min(size, sizeof defaults));
            options->size = size;
        });
}
