// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "signals.hpp"

#include <atomic>
#include <csignal>
#include <ctime>
#include <initializer_list>

#include <unistd.h>

namespace cli
{
namespace
{

// Global, because a signal handler can reach nothing else.
std::atomic<const char*> unfinished_file{nullptr};
std::atomic<bool> catches_interrupts{false};
/// In milliseconds on the steady clock, or -1.
std::atomic<long long> first_interrupt{-1};

/// `timeout` signals a program and then its group, so a quick repeat is the same request.
bool is_first_interrupt()
{
    timespec clock{};
    clock_gettime(CLOCK_MONOTONIC, &clock);
    const long long now = clock.tv_sec * 1000LL + clock.tv_nsec / 1000000;
    long long first = -1;
    return first_interrupt.compare_exchange_strong(first, now) || now - first < 1000;
}

extern "C" void handle_signal(int signal_number)
{
    if (catches_interrupts && signal_number != SIGHUP && is_first_interrupt())
        return;
    if (const char* const path = unfinished_file.load())
        unlink(path);
    std::signal(signal_number, SIG_DFL);
    std::raise(signal_number);
}

/// A signal that was inherited as ignored stays so: that is how a shell shields a background job.
void handle_unless_ignored(int signal_number)
{
    struct sigaction inherited = {};
    if (sigaction(signal_number, nullptr, &inherited) == 0 && inherited.sa_handler != SIG_IGN)
        std::signal(signal_number, handle_signal);
}

} // namespace

void catch_interrupts()
{
    catches_interrupts = true;
    for (const int signal_number : {SIGINT, SIGTERM})
        handle_unless_ignored(signal_number);
}

bool is_interrupted()
{
    return first_interrupt >= 0;
}

void remove_on_signal(const char* path)
{
    unfinished_file = path;
    if (path != nullptr)
        for (const int signal_number : {SIGINT, SIGTERM, SIGHUP})
            handle_unless_ignored(signal_number);
}

} // namespace cli
