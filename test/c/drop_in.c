/* Copyright 2026 The Boost.Graph Chordal authors.
 * Distributed under the Boost Software License, Version 1.0. See LICENSE. */

/* The drop-in, against what METIS's manual promises its callers. */

#define _POSIX_C_SOURCE 200112L

#include "small_graphs.h"

int METIS_SetDefaultOptions(number*);
int METIS_NodeND(number*, number*, number*, number*, number*, number*, number*);
int metis_nodend_(number*, number*, number*, number*, number*, number*, number*);
int METIS_NodeNDP(number, number*, number*, number*, number, number*, number*, number*, number*);
int METIS_ComputeVertexSeparator(number*, number*, number*, number*, number*, number*, number*);

enum
{
    OK = 1,
    BAD_INPUT = -2
};

/* Where METIS 5.1 and 5.2 keep two options. */
static const int seed_option[] = {8, 9}, numbering_option[] = {17, 18};

static graph g;
static number options[41], perm[MOST], iperm[MOST];

static int order(number* weights, number* chosen)
{
    const int status = METIS_NodeND(&g.n, g.offsets, g.indices, weights, chosen, perm, iperm);
    CHECK(status != OK || is_order(&g, perm));
    for (number i = 0; status == OK && i < g.n; ++i)
        CHECK(iperm[perm[i] - g.base] == i + g.base);
    return status;
}

static number height_of_order(void)
{
    number parents[MOST], counts[MOST], depths[MOST], height = 0;
    eliminate(&g, perm, parents, counts);
    for (number i = g.n - 1; i >= 0; --i)
    {
        depths[i] = parents[i] < 0 ? 1 : depths[parents[i]] + 1;
        height = depths[i] > height ? depths[i] : height;
    }
    return height;
}

static void check_options(void)
{
    number plain[MOST];
    options[40] = 7;
    CHECK(METIS_SetDefaultOptions(options) == OK && options[40] == 7);
    for (int i = 0; i < 40; ++i)
        CHECK(options[i] == -1);
    make_grid(&g, 12, 12);
    CHECK(order(NULL, NULL) == OK);
    memcpy(plain, perm, sizeof perm);
    CHECK(order(NULL, options) == OK && memcmp(plain, perm, sizeof perm) == 0);

    for (int version = 0; version < 2; ++version)
    {
        METIS_SetDefaultOptions(options);
        options[numbering_option[version]] = 1;
        compress(&g, 1, 1);
        CHECK(metis_nodend_(&g.n, g.offsets, g.indices, NULL, options, perm, iperm) == OK);
        for (number i = 0; i < g.n; ++i)
            CHECK(perm[i] == plain[i] + 1 && iperm[plain[i]] == i + 1);
        CHECK(g.offsets[0] == 1);
    }

    number sides[MOST], size = 0;
    make_random(&g, MOST, 4, 1);
    METIS_ComputeVertexSeparator(&g.n, g.offsets, g.indices, NULL, NULL, &size, plain);
    for (int version = 0; version < 2; ++version)
    {
        int differs = 0;
        METIS_SetDefaultOptions(options);
        for (number seed = 1; seed <= 5; ++seed)
        {
            options[seed_option[version]] = seed;
            METIS_ComputeVertexSeparator(&g.n, g.offsets, g.indices, NULL, options, &size, sides);
            differs |= memcmp(plain, sides, sizeof sides) != 0;
        }
        CHECK(differs);
    }
}

static void check_environment(void)
{
    make_grid(&g, 1, 127);
    /* Twice the least height. With no fill it is 64. */
    CHECK(order(NULL, NULL) == OK && height_of_order() <= 14);
    setenv("CHORDAL_METIS_ORDER", "operations", 1);
    setenv("CHORDAL_METIS_THREADS", "2", 1);
    CHECK(order(NULL, NULL) == OK && nonzeros_of(&g, perm) == 2 * 127 - 1);
    setenv("CHORDAL_METIS_THREADS", "two", 1);
    CHECK(order(NULL, NULL) == BAD_INPUT);
    unsetenv("CHORDAL_METIS_THREADS");
    setenv("CHORDAL_METIS_ORDER", "fastest", 1);
    CHECK(order(NULL, NULL) == BAD_INPUT);
    unsetenv("CHORDAL_METIS_ORDER");
}

static void check_weights_and_errors(void)
{
    number weights[MOST], sides[MOST], size = -1;
    make_grid(&g, 5, 21);
    for (number v = 0; v < g.n; ++v)
        weights[v] = v % 21 == 9 ? v % 2 : 10;
    CHECK(order(weights, NULL) == OK);
    CHECK(METIS_ComputeVertexSeparator(&g.n, g.offsets, g.indices, weights, NULL, &size, sides)
        == OK);
    /* Only the light column weighs so little. */
    CHECK(size == separator_weight(&g, sides, weights) && size == 3);
    CHECK(METIS_ComputeVertexSeparator(&g.n, g.offsets, g.indices, NULL, NULL, &size, sides) == OK);
    CHECK(size == separator_weight(&g, sides, NULL) && size == 5);

    perm[0] = iperm[0] = -5;
    weights[3] = -1;
    CHECK(order(weights, NULL) == BAD_INPUT);
    g.indices[4] = g.n;
    CHECK(order(NULL, NULL) == BAD_INPUT && perm[0] == -5 && iperm[0] == -5);
    g.n = 0;
    CHECK(order(NULL, NULL) == OK);
}

/* The part at `node` starts at position `first`: two parts that no edge joins, and then their
 * separator. Gives the position after it. */
static number check_part(const number* sizes, number processes, number node, number first)
{
    const number own = sizes[2 * processes - 2 - node];
    if (node >= processes - 1)
        return first + own;
    const number middle = check_part(sizes, processes, 2 * node + 2, first);
    const number end = check_part(sizes, processes, 2 * node + 1, middle);
    for (number i = first; i < middle; ++i)
        for (number j = middle; j < end; ++j)
            CHECK(!g.adjacent[perm[i]][perm[j]]);
    return end + own;
}

static void check_top_separators(void)
{
    number sizes[31];
    for (uint32_t seed = 0; seed < 16; ++seed)
    {
        const number processes = (number)seed + 1;
        make_random(&g, (number)(seed * seed / 2), 3, seed);
        CHECK(METIS_NodeNDP(g.n, g.offsets, g.indices, NULL, processes, NULL, perm, iperm, sizes)
            == OK);
        CHECK(is_order(&g, perm) && check_part(sizes, processes, 0, 0) == g.n);
    }
    make_grid(&g, 12, 12);
    CHECK(METIS_NodeNDP(g.n, g.offsets, g.indices, NULL, 4, NULL, perm, iperm, sizes) == OK);
    CHECK(check_part(sizes, 4, 0, 0) == g.n && sizes[6] <= 12);
    for (int leaf = 0; leaf < 4; ++leaf)
        CHECK(sizes[leaf] >= 15);
}

int main(void)
{
    check_options();
    check_environment();
    check_weights_and_errors();
    check_top_separators();
    return EXIT_SUCCESS;
}
