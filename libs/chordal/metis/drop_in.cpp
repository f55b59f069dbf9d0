// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// METIS's ordering functions, on the C library. CHORDAL_METIS_WIDTH is the width of METIS's idx_t.

#include <boost/graph/chordal.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <new>
#include <numeric>
#include <vector>

namespace chordal_metis
{
namespace
{

#if CHORDAL_METIS_WIDTH == 64
using idx_t = std::int64_t;
constexpr auto order_of = bgc_constrained_order_i64;
constexpr auto separator_of = bgc_vertex_separator_i64;
#else
using idx_t = std::int32_t;
constexpr auto order_of = bgc_constrained_order_i32;
constexpr auto separator_of = bgc_vertex_separator_i32;
#endif
using numbers = std::vector<idx_t>;

enum metis_status : int
{
    metis_ok = 1,
    metis_bad_input = -2,
    metis_no_memory = -3,
    metis_failed = -4
};

constexpr std::size_t option_count = 40;
constexpr idx_t default_option = -1;
constexpr std::size_t seed_option_of_5_1 = 8;
constexpr std::size_t seed_option_of_5_2 = 9;
constexpr idx_t in_separator = 2;

struct failure
{
    metis_status status;
    const char* cause;
};

void require(bool holds, const char* cause)
{
    if (!holds)
        throw failure{metis_bad_input, cause};
}

void check(int status)
{
    if (status != BGC_OK)
        throw failure{status == BGC_BAD_INPUT ? metis_bad_input
                : status == BGC_NO_MEMORY     ? metis_no_memory
                                              : metis_failed,
            bgc_error_message()};
}

/// An empty variable counts as unset.
const char* environment(const char* name, const char* otherwise)
{
    const char* const value = std::getenv(name);
    return value == nullptr || *value == '\0' ? otherwise : value;
}

/// The caller cannot know of the environment, so its user is told directly.
void require_setting(bool holds, const char* cause)
{
    if (!holds)
        std::fprintf(stderr, "libchordal_metis: %s\n", cause);
    require(holds, cause);
}

bgc_options options_from(const idx_t* metis_options)
{
    bgc_options options;
    check(bgc_options_init(&options, sizeof options));

    const char* const order = environment("CHORDAL_METIS_ORDER", "shallow");
    const bool is_shallow = std::strcmp(order, "shallow") == 0;
    require_setting(is_shallow || std::strcmp(order, "operations") == 0,
        "CHORDAL_METIS_ORDER must be 'shallow' or 'operations'.");
    options.method = is_shallow ? BGC_SHALLOW : BGC_FILL_REDUCING;

    char* end = nullptr;
    const long threads = std::strtol(environment("CHORDAL_METIS_THREADS", "1"), &end, 10);
    require_setting(*end == '\0' && threads >= 0 && threads <= 1024,
        "CHORDAL_METIS_THREADS must be a number from 0 to 1024.");
    options.threads = static_cast<std::int32_t>(threads);

    // Nothing tells which header the caller had. In each version the other's place for the seed
    // holds an option that does not apply here, so both go into the seed. The defaults give 0.
    if (metis_options != nullptr)
        options.seed = (static_cast<std::uint64_t>(metis_options[seed_option_of_5_1]) + 1)
            + ((static_cast<std::uint64_t>(metis_options[seed_option_of_5_2]) + 1) << 32U);
    return options;
}

/// The arguments that the functions share.
struct problem
{
    problem(idx_t count, const idx_t* xadj, const idx_t* adjncy, const idx_t* vwgt,
        const idx_t* metis_options)
        : n(count), offsets(xadj), indices(adjncy), given_weights(vwgt),
          options(options_from(metis_options))
    {
        require(n >= 0, "The number of vertices is negative.");
        // The two versions keep the numbering option in different places, but xadj shows it.
        options.base = xadj != nullptr && xadj[0] == 1 ? 1 : 0;
        if (vwgt == nullptr)
            return;
        // METIS allows a weight of 0, and the library does not.
        positive_weights.assign(vwgt, vwgt + n);
        std::replace(positive_weights.begin(), positive_weights.end(), idx_t{0}, idx_t{1});
    }

    std::size_t size() const { return static_cast<std::size_t>(n); }
    const idx_t* weights() const { return given_weights ? positive_weights.data() : nullptr; }
    idx_t weight(idx_t v) const { return given_weights ? given_weights[v] : 1; }

    idx_t n;
    const idx_t* offsets;
    const idx_t* indices;
    const idx_t* given_weights;
    numbers positive_weights;
    bgc_options options;
};

/// `perm` lists the vertices in the order of elimination, and `iperm` is its inverse.
void write_order(const problem& p, const idx_t* classes, idx_t* perm, idx_t* iperm)
{
    require(p.n == 0 || (perm != nullptr && iperm != nullptr), "perm or iperm is null.");
    check(order_of(p.n, p.offsets, p.indices, p.weights(), classes, &p.options, perm));
    for (idx_t position = 0; position < p.n; ++position)
        iperm[perm[position] - p.options.base] = position + p.options.base;
}

numbers sides_of(const problem& p)
{
    numbers sides(p.size());
    check(separator_of(p.n, p.offsets, p.indices, p.weights(), &p.options, sides.data(), nullptr));
    return sides;
}

/// The top of the dissection that METIS_NodeNDP promises: a binary tree in heap order, with one
/// leaf for each process and a separator at each other node.
class separator_heap
{
public:
    separator_heap(const problem& whole, idx_t leaves)
        : m_whole(whole), m_members(2 * static_cast<std::size_t>(leaves) - 1),
          m_local(whole.size(), none)
    {
        m_members[0].resize(whole.size());
        std::iota(m_members[0].begin(), m_members[0].end(), 0);
        for (std::size_t node = 0; !is_leaf(node); ++node)
        {
            // The library checks the arrays in the first call, before they are read here.
            const numbers sides = node == 0 ? sides_of(whole) : sides_within(m_members[node]);
            numbers members;
            members.swap(m_members[node]);
            for (std::size_t i = 0; i < members.size(); ++i)
                m_members[sides[i] == in_separator ? node : child(node, sides[i])].push_back(
                    members[i]);
        }
    }

    /// Classes that put side 0 before side 1, and their separator after both.
    numbers classes() const
    {
        numbers class_of(m_whole.size());
        idx_t next = static_cast<idx_t>(m_members.size());
        for (std::vector<std::size_t> pending{0}; !pending.empty(); --next)
        {
            const std::size_t node = pending.back();
            pending.pop_back();
            for (const idx_t v : m_members[node])
                class_of[static_cast<std::size_t>(v)] = next;
            if (!is_leaf(node))
                pending.insert(pending.end(), {child(node, 0), child(node, 1)});
        }
        return class_of;
    }

    /// The weight of each node, the root last.
    void write_sizes(idx_t* sizes) const
    {
        for (auto node = m_members.rbegin(); node != m_members.rend(); ++node)
            *sizes++ = std::accumulate(node->begin(), node->end(), idx_t{0},
                [this](idx_t sum, idx_t v) { return sum + m_whole.weight(v); });
    }

private:
    enum : idx_t
    {
        none = -1
    };

    static std::size_t child(std::size_t node, idx_t side)
    {
        return 2 * node + (side == 0 ? 2 : 1);
    }
    bool is_leaf(std::size_t node) const { return child(node, 0) >= m_members.size(); }
    idx_t& local(idx_t v) { return m_local[static_cast<std::size_t>(v)]; }

    numbers sides_within(const numbers& members)
    {
        idx_t count = 0;
        for (const idx_t v : members)
            local(v) = count++;
        const idx_t base = m_whole.options.base;
        numbers offsets{0};
        numbers indices;
        numbers weights;
        for (const idx_t v : members)
        {
            for (idx_t at = m_whole.offsets[v]; at < m_whole.offsets[v + 1]; ++at)
                if (local(m_whole.indices[at - base] - base) != none)
                    indices.push_back(local(m_whole.indices[at - base] - base));
            offsets.push_back(static_cast<idx_t>(indices.size()));
            weights.push_back(m_whole.weight(v));
        }
        for (const idx_t v : members)
            local(v) = none;
        problem part(count, offsets.data(), indices.data(),
            m_whole.given_weights ? weights.data() : nullptr, nullptr);
        part.options.seed = m_whole.options.seed;
        return sides_of(part);
    }

    const problem& m_whole;
    std::vector<numbers> m_members;
    /// A vertex's number in the part that is being split, or `none`.
    numbers m_local;
};

template <class Work>
int guarded(const char* function, const idx_t* n, Work work)
{
    failure outcome{metis_ok, "Done."};
    try
    {
        require(n != nullptr, "The pointer to the number of vertices is null.");
        work();
    }
    catch (const failure& thrown)
    {
        outcome = thrown;
    }
    catch (const std::exception&)
    {
        // Only the vectors throw these.
        outcome = {metis_no_memory, "There is not enough memory."};
    }
    if (std::strcmp(environment("CHORDAL_METIS_VERBOSE", "0"), "0") != 0)
        std::fprintf(stderr, "libchordal_metis: %s on %lld vertices. %s\n", function,
            static_cast<long long>(n == nullptr ? 0 : *n), outcome.cause);
    return outcome.status;
}

int set_default_options(idx_t* options)
{
    if (options == nullptr)
        return metis_bad_input;
    std::fill_n(options, option_count, default_option);
    return metis_ok;
}

int node_nd(const idx_t* n, const idx_t* xadj, const idx_t* adjncy, const idx_t* vwgt,
    const idx_t* options, idx_t* perm, idx_t* iperm)
{
    return guarded("METIS_NodeND", n,
        [&] { write_order(problem(*n, xadj, adjncy, vwgt, options), nullptr, perm, iperm); });
}

int node_ndp(const idx_t* n, const idx_t* xadj, const idx_t* adjncy, const idx_t* vwgt,
    const idx_t* npes, const idx_t* options, idx_t* perm, idx_t* iperm, idx_t* sizes)
{
    return guarded("METIS_NodeNDP", n,
        [&]
        {
            require(npes != nullptr && *npes >= 1, "npes is below 1.");
            require(sizes != nullptr, "sizes is null.");
            const problem p(*n, xadj, adjncy, vwgt, options);
            const separator_heap top(p, *npes);
            write_order(p, top.classes().data(), perm, iperm);
            top.write_sizes(sizes);
        });
}

int vertex_separator(const idx_t* n, const idx_t* xadj, const idx_t* adjncy, const idx_t* vwgt,
    const idx_t* options, idx_t* sepsize, idx_t* part)
{
    return guarded("METIS_ComputeVertexSeparator", n,
        [&]
        {
            require(sepsize != nullptr && (part != nullptr || *n == 0), "sepsize or part is null.");
            const problem p(*n, xadj, adjncy, vwgt, options);
            const numbers sides = sides_of(p);
            std::copy(sides.begin(), sides.end(), part);
            *sepsize = 0;
            for (idx_t v = 0; v < p.n; ++v)
                *sepsize += part[v] == in_separator ? p.weight(v) : 0;
        });
}

} // namespace

// Fortran compilers spell a name in one of four ways, and pass each argument by its address.
#define CHORDAL_METIS_FORTRAN(upper, lower, parameters, call)                                      \
    extern "C" int upper parameters                                                                \
    {                                                                                              \
        return call;                                                                               \
    }                                                                                              \
    extern "C" int lower parameters                                                                \
    {                                                                                              \
        return call;                                                                               \
    }                                                                                              \
    extern "C" int lower##_ parameters                                                             \
    {                                                                                              \
        return call;                                                                               \
    }                                                                                              \
    extern "C" int lower##__ parameters                                                            \
    {                                                                                              \
        return call;                                                                               \
    }

extern "C" int METIS_SetDefaultOptions(idx_t* options)
{
    return set_default_options(options);
}

extern "C" int METIS_NodeND(
    idx_t* n, idx_t* xadj, idx_t* adjncy, idx_t* vwgt, idx_t* options, idx_t* perm, idx_t* iperm)
{
    return node_nd(n, xadj, adjncy, vwgt, options, perm, iperm);
}

extern "C" int METIS_NodeNDP(idx_t n, idx_t* xadj, idx_t* adjncy, idx_t* vwgt, idx_t npes,
    idx_t* options, idx_t* perm, idx_t* iperm, idx_t* sizes)
{
    return node_ndp(&n, xadj, adjncy, vwgt, &npes, options, perm, iperm, sizes);
}

extern "C" int METIS_ComputeVertexSeparator(
    idx_t* n, idx_t* xadj, idx_t* adjncy, idx_t* vwgt, idx_t* options, idx_t* sepsize, idx_t* part)
{
    return vertex_separator(n, xadj, adjncy, vwgt, options, sepsize, part);
}

using array = idx_t*;

CHORDAL_METIS_FORTRAN(
    METIS_SETDEFAULTOPTIONS, metis_setdefaultoptions, (array options), set_default_options(options))

CHORDAL_METIS_FORTRAN(METIS_NODEND, metis_nodend,
    (array n, array xadj, array adjncy, array vwgt, array options, array perm, array iperm),
    node_nd(n, xadj, adjncy, vwgt, options, perm, iperm))

CHORDAL_METIS_FORTRAN(METIS_NODENDP, metis_nodendp,
    (array n, array xadj, array adjncy, array vwgt, array npes, array options, array perm,
        array iperm, array sizes),
    node_ndp(n, xadj, adjncy, vwgt, npes, options, perm, iperm, sizes))

CHORDAL_METIS_FORTRAN(METIS_COMPUTEVERTEXSEPARATOR, metis_computevertexseparator,
    (array n, array xadj, array adjncy, array vwgt, array options, array sepsize, array part),
    vertex_separator(n, xadj, adjncy, vwgt, options, sepsize, part))

} // namespace chordal_metis
