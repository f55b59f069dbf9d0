// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// On a large graph, much of a run goes to page faults and address translation. So on Linux the tool
// asks for huge pages for its large arrays. That is a hint, and changes no result.

#ifdef __linux__

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <new>

#include <sys/mman.h>

namespace
{

constexpr std::size_t huge_page_size = std::size_t{2} << 20U;

void advise_huge_pages(void* block, std::size_t size)
{
    if (std::align(huge_page_size, huge_page_size, block, size) != nullptr)
        madvise(block, size - size % huge_page_size, MADV_HUGEPAGE);
}

} // namespace

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept
{
    void* const block = std::malloc(size == 0 ? 1 : size);
    if (block != nullptr)
        advise_huge_pages(block, size);
    return block;
}

void* operator new(std::size_t size)
{
    void* const block = operator new(size, std::nothrow);
    if (block == nullptr)
        throw std::bad_alloc();
    return block;
}

void operator delete(void* block) noexcept
{
    std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept
{
    std::free(block);
}

#endif
