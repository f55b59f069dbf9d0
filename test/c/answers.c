/* Copyright 2026 The Boost.Graph Chordal authors.
 * Distributed under the Boost Software License, Version 1.0. See LICENSE. */

/* The C library's answers, against their definitions. */

#include "small_graphs.h"

#include <boost/graph/chordal.h>

typedef WIDE(bgc_tree) tree;

#define PATTERN(g) (g).n, (g).offsets, (g).indices
#define OK(call) CHECK((call) == BGC_OK)

static graph g;
static bgc_options options;

static void use_base(number base, int both_triangles)
{
    compress(&g, base, both_triangles);
    OK(bgc_options_init(&options, sizeof options));
    options.base = (int32_t)base;
}

static void check_orders(void)
{
    number weights[MOST], classes[MOST], order[MOST], again[MOST];
    for (number v = 0; v < g.n; ++v)
    {
        weights[v] = 1 + v % 3;
        classes[v] = v % 4 == 0 ? 7 : -(v % 2);
    }
    for (int method = BGC_FILL_REDUCING; method <= BGC_MAXIMUM_CARDINALITY; ++method)
    {
        const number* given =
            method <= BGC_SHALLOW || method == BGC_MINIMUM_WEIGHT ? weights : NULL;
        use_base(0, 1);
        options.method = method;
        OK(WIDE(bgc_constrained_order)(PATTERN(g), given, NULL, &options, order));
        CHECK(is_order(&g, order));

        use_base(1, 0);
        options.method = method;
        OK(WIDE(bgc_constrained_order)(PATTERN(g), given, NULL, &options, again));
        for (number i = 0; i < g.n; ++i)
            CHECK(again[i] == order[i] + 1);

        OK(WIDE(bgc_constrained_order)(PATTERN(g), given, classes, &options, order));
        CHECK(is_order(&g, order));
        for (number i = 1; i < g.n; ++i)
            CHECK(classes[order[i - 1] - 1] <= classes[order[i] - 1]);
    }
    OK(WIDE(bgc_best_order)(PATTERN(g), BGC_LEAST_OPERATIONS, NULL, classes, &options, order));
    CHECK(is_order(&g, order));
    for (number i = 1; i < g.n; ++i)
        CHECK(classes[order[i - 1] - 1] <= classes[order[i] - 1]);

    number size = -1;
    OK(WIDE(bgc_vertex_separator)(PATTERN(g), weights, &options, again, &size));
    CHECK(size == separator_weight(&g, again, weights));
}

static void check_analysis(const graph* filled, const number* order, const number* parents,
    const number* counts, bgc_factor_size size)
{
    number true_parents[MOST], true_counts[MOST];
    uint64_t operations = 0;
    CHECK(size.nonzeros == (uint64_t)eliminate(filled, order, true_parents, true_counts));
    for (number i = 0; i < filled->n; ++i)
    {
        CHECK(parents[i] == true_parents[i] && counts[i] == true_counts[i]);
        operations += (uint64_t)(counts[i] * counts[i]);
    }
    CHECK(size.operations == operations);
}

static void check_analyses(void)
{
    static graph product;
    number order[MOST], parents[MOST], counts[MOST], starts[MOST];
    bgc_factor_size size;
    OK(WIDE(bgc_order)(PATTERN(g), &options, order));
    OK(WIDE(bgc_analyze)(PATTERN(g), order, &options, parents, counts, starts, &size));
    check_analysis(&g, order, parents, counts, size);
    for (number i = 0; i < g.n; ++i)
        CHECK(starts[i] == i + g.base
            || (starts[i] == starts[i - 1] && counts[i] == counts[i - 1] - 1));

    /* The first columns of the adjacency matrix are a rectangular A. */
    product.n = g.n / 2;
    product.base = g.base;
    for (number a = 0; a < product.n; ++a)
        for (number b = 0; b < product.n; ++b)
        {
            product.adjacent[a][b] = 0;
            for (number row = 0; row < g.n; ++row)
                if (g.adjacent[a][row] && g.adjacent[b][row])
                    product.adjacent[a][b] = 1;
        }
    OK(WIDE(bgc_column_order)(g.n, product.n, g.offsets, g.indices, &options, order));
    CHECK(is_order(&product, order));
    OK(WIDE(bgc_analyze_columns)(
        g.n, product.n, g.offsets, g.indices, order, &options, parents, counts, NULL, &size));
    check_analysis(&product, order, parents, counts, size);
}

static number bag_size(const tree* t, number b)
{
    return t->offsets[b + 1] - t->offsets[b];
}

static int holds(const tree* t, number b, number v)
{
    for (number at = t->offsets[b]; at < t->offsets[b + 1]; ++at)
        if (t->vertices[at - g.base] == v)
            return 1;
    return 0;
}

/* Each vertex has one topmost bag, each edge a bag, and each separator is what the parent shares.
 */
static void check_tree(const tree* t)
{
    static graph uncovered;
    number tops[MOST] = {0}, largest = 0;
    char* const passed = calloc((size_t)t->num_bags + 1, 1);
    uncovered = g;
    CHECK(t->offsets[0] == g.base);
    for (number i = 0; i < t->num_bags; ++i)
    {
        const number b = t->postorder[i] - g.base, parent = t->parents[b] - g.base;
        const number* const bag = t->vertices + (t->offsets[b] - g.base);
        CHECK(!passed[b]++ && (parent == -1 || !passed[parent]));
        largest = bag_size(t, b) > largest ? bag_size(t, b) : largest;
        for (number k = 0; k < bag_size(t, b); ++k)
        {
            const int shared = parent != -1 && holds(t, parent, bag[k]);
            CHECK(shared == (k >= bag_size(t, b) - t->separator_sizes[b]));
            tops[bag[k] - g.base] += !shared;
            for (number j = 0; j < bag_size(t, b); ++j)
                uncovered.adjacent[bag[k] - g.base][bag[j] - g.base] = 0;
        }
    }
    free(passed);
    CHECK(t->width == largest - 1);
    for (number v = 0; v < g.n; ++v)
        CHECK(tops[v] == 1 && memchr(uncovered.adjacent[v], 1, MOST) == NULL);
}

static number width_of(tree* t)
{
    const number width = t->width;
    check_tree(t);
    bgc_free_tree(t);
    return width;
}

static double flat_cost(size_t size, void* context)
{
    (void)size;
    return *(double*)context;
}

static void check_trees(void)
{
    number counts[MOST], order[MOST], lower = -2;
    tree *t = NULL, *other = NULL;
    for (number v = 0; v < g.n; ++v)
    {
        counts[v] = 2 + v % 3;
        order[v] = v + g.base;
    }
    OK(WIDE(bgc_treewidth)(PATTERN(g), &options, &lower, &t));
    CHECK(width_of(t) == lower);
    for (int objective = BGC_NO_SEARCH; objective <= BGC_LEAST_TABLE_SIZE; ++objective)
    {
        OK(WIDE(bgc_triangulate)(PATTERN(g), objective, counts, &options, &t));
        CHECK(t->kinds == NULL && width_of(t) >= lower);
    }
    OK(WIDE(bgc_atoms)(PATTERN(g), &options, &t));
    CHECK(width_of(t) >= lower);

    OK(WIDE(bgc_eliminate)(PATTERN(g), order, &options, &t));
    OK(WIDE(bgc_minimize_diameter)(t, NULL, &other));
    CHECK(other->num_bags == t->num_bags && width_of(other) == t->width);
    OK(WIDE(bgc_merge_bags)(t, NULL, NULL, NULL, &other));
    CHECK(other->num_bags <= t->num_bags && width_of(other) >= t->width);
    double one = 1;
    OK(WIDE(bgc_merge_bags)(t, flat_cost, &one, NULL, &other));
    for (number b = 0; b < other->num_bags; ++b)
        CHECK(other->parents[b] == g.base - 1);
    width_of(other);
    OK(WIDE(bgc_nice_tree)(t, NULL, &other));
    for (number b = 0; b < other->num_bags; ++b)
    {
        const number parent = other->parents[b] - g.base;
        if (parent == -1)
            continue;
        const number growth = bag_size(other, parent) - bag_size(other, b);
        CHECK(other->kinds[parent]
            == (growth == 1        ? BGC_INTRODUCE
                    : growth == -1 ? BGC_FORGET
                                   : BGC_JOIN));
    }
    CHECK(width_of(other) == t->width);
    width_of(t);
}

static void check_chordality(void)
{
    number cycle[MOST], length = -1;
    int chordal = -1, briefly = -1;
    tree* t = NULL;
    OK(WIDE(bgc_is_chordal)(PATTERN(g), &options, &chordal, cycle, &length));
    OK(WIDE(bgc_is_chordal)(PATTERN(g), &options, &briefly, NULL, NULL));
    CHECK(briefly == chordal && (chordal ? length == 0 : length >= 4));
    for (number i = 0; i < length; ++i)
        for (number j = 0; j < i; ++j)
            CHECK(g.adjacent[cycle[i] - g.base][cycle[j] - g.base]
                == (i - j == 1 || i - j == length - 1));
    CHECK(WIDE(bgc_clique_tree)(PATTERN(g), &options, &t) == (chordal ? BGC_OK : BGC_NOT_CHORDAL));
    if (!chordal)
        return;
    for (number b = 0; b < t->num_bags; ++b)
        for (number i = t->offsets[b] - g.base; i < t->offsets[b + 1] - g.base; ++i)
            for (number j = t->offsets[b] - g.base; j < i; ++j)
                CHECK(g.adjacent[t->vertices[i] - g.base][t->vertices[j] - g.base]);
    width_of(t);
}

static void check_known_values(void)
{
    number order[MOST], lower = 0;
    tree* t = NULL;
    make_grid(&g, 1, 100);
    OK(WIDE(bgc_order)(PATTERN(g), NULL, order));
    CHECK(nonzeros_of(&g, order) == 199);
    make_grid(&g, 4, 9);
    OK(WIDE(bgc_treewidth)(PATTERN(g), NULL, &lower, &t));
    CHECK(lower == 4 && width_of(t) == 4);
    OK(WIDE(bgc_order)(0, NULL, NULL, NULL, NULL));
    bgc_free_tree(NULL);
}

int main(void)
{
    for (uint32_t seed = 0; seed < 60; ++seed)
    {
        make_random(&g, (number)(seed % 15), 10 + seed % 7 * 10, seed);
        check_orders();
        use_base((number)(seed % 2), 1);
        check_analyses();
        check_trees();
        check_chordality();
    }
    check_known_values();
    return EXIT_SUCCESS;
}
