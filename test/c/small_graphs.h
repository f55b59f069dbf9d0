/* Copyright 2026 The Boost.Graph Chordal authors.
 * Distributed under the Boost Software License, Version 1.0. See LICENSE. */

/* Small graphs, and what their definitions say, for the tests in C. BITS is the index width. */

#ifndef BOOST_GRAPH_CHORDAL_TEST_C_SMALL_GRAPHS_H
#define BOOST_GRAPH_CHORDAL_TEST_C_SMALL_GRAPHS_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if BITS == 64
typedef int64_t number;
#define WIDE(name) name##_i64
#else
typedef int32_t number;
#define WIDE(name) name##_i32
#endif

#define CHECK(condition) ((condition) ? (void)0 : give_up(__FILE__, __LINE__, #condition))

static inline void give_up(const char* file, int line, const char* condition)
{
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    exit(EXIT_FAILURE);
}

enum
{
    MOST = 150
};

typedef struct graph
{
    number n;
    char adjacent[MOST][MOST];
    number base;
    number offsets[MOST + 1];
    number indices[MOST * MOST];
} graph;

static inline void compress(graph* g, number base, int both_triangles)
{
    number used = 0;
    g->base = base;
    for (number v = 0; v < g->n; ++v)
    {
        g->offsets[v] = used + base;
        for (number u = 0; u < (both_triangles ? g->n : v); ++u)
            if (g->adjacent[v][u])
                g->indices[used++] = u + base;
    }
    g->offsets[g->n] = used + base;
}

static inline void make_random(graph* g, number n, unsigned percent, uint32_t seed)
{
    memset(g, 0, sizeof *g);
    g->n = n;
    for (number v = 0; v < n; ++v)
        for (number u = 0; u < v; ++u)
        {
            seed = seed * 1664525U + 1013904223U;
            g->adjacent[u][v] = g->adjacent[v][u] = (seed >> 16) % 100 < percent;
        }
    compress(g, 0, 1);
}

static inline void make_grid(graph* g, number rows, number columns)
{
    memset(g, 0, sizeof *g);
    g->n = rows * columns;
    for (number v = 0; v < g->n; ++v)
    {
        if (v % columns > 0)
            g->adjacent[v][v - 1] = g->adjacent[v - 1][v] = 1;
        if (v >= columns)
            g->adjacent[v][v - columns] = g->adjacent[v - columns][v] = 1;
    }
    compress(g, 0, 1);
}

static inline int is_order(const graph* g, const number* order)
{
    char seen[MOST] = {0};
    for (number i = 0; i < g->n; ++i)
        if (order[i] < g->base || order[i] >= g->n + g->base || seen[order[i] - g->base]++)
            return 0;
    return 1;
}

/* The elimination game. It fills `parents` and `counts` by position, and gives the non-zeros. */
static inline number eliminate(const graph* g, const number* order, number* parents, number* counts)
{
    char filled[MOST][MOST];
    number total = 0;
    for (number i = 0; i < g->n; ++i)
        for (number j = 0; j < g->n; ++j)
            filled[i][j] = g->adjacent[order[i] - g->base][order[j] - g->base];
    for (number i = 0; i < g->n; ++i)
    {
        parents[i] = g->base - 1;
        counts[i] = 1;
        for (number j = g->n - 1; j > i; --j)
            if (filled[i][j])
            {
                parents[i] = j + g->base;
                ++counts[i];
                for (number k = j + 1; k < g->n; ++k)
                    filled[j][k] |= filled[i][k];
            }
        total += counts[i];
    }
    return total;
}

static inline number nonzeros_of(const graph* g, const number* order)
{
    number parents[MOST], counts[MOST];
    return eliminate(g, order, parents, counts);
}

/* Checks that no edge joins the two sides, and gives the weight of the separator. */
static inline number separator_weight(const graph* g, const number* sides, const number* weights)
{
    number total = 0;
    for (number v = 0; v < g->n; ++v)
    {
        CHECK(sides[v] >= 0 && sides[v] <= 2);
        if (sides[v] == 2)
            total += weights ? weights[v] : 1;
        for (number u = 0; u < v; ++u)
            CHECK(!g->adjacent[u][v] || sides[u] + sides[v] != 1);
    }
    return total;
}

#endif
