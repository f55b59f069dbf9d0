// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Lets a test in C fail one allocation of the library's.

#include "../support/replace_new.hpp"

#include <cstdlib>

extern "C" std::size_t allocation_countdown;

void* chordal_test::allocate(std::size_t size) noexcept
{
    if (allocation_countdown > 0 && --allocation_countdown == 0)
        return nullptr;
    return std::malloc(size == 0 ? 1 : size);
}

void chordal_test::release(void* block) noexcept
{
    std::free(block);
}
