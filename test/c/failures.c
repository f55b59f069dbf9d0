/* Copyright 2026 The Boost.Graph Chordal authors.
 * Distributed under the Boost Software License, Version 1.0. See LICENSE. */

/* The C library under bad input, a callback that stops it, a lack of memory, and several threads.
 */

#include "small_graphs.h"

#include <boost/graph/chordal.h>

#include <pthread.h>

/* The allocation that brings this from 1 to 0 fails. */
size_t allocation_countdown = 0;

typedef WIDE(bgc_tree) tree;

typedef struct outputs
{
    number first[MOST], second[MOST], third[MOST], size;
    bgc_factor_size factor;
    int chordal;
    tree* made;
} outputs;

enum
{
    CALLS_ON_GRAPHS = 14,
    CALLS = 17
};

static graph g;
static number ones[MOST], classes[MOST], natural[MOST];
static tree* start;

static int make_call(int which, const bgc_options* o, outputs* out)
{
#define G g.n, g.offsets, g.indices
    switch (which)
    {
    case 0:
        return WIDE(bgc_order)(G, o, out->first);
    case 1:
        return WIDE(bgc_constrained_order)(G, ones, classes, o, out->first);
    case 2:
        return WIDE(bgc_column_order)(g.n, G, o, out->first);
    case 3:
        return WIDE(bgc_vertex_separator)(G, ones, o, out->first, &out->size);
    case 4:
        return WIDE(bgc_analyze)(G, natural, o, out->first, out->second, out->third, &out->factor);
    case 5:
        return WIDE(bgc_analyze_columns)(
            g.n, G, natural, o, out->first, out->second, out->third, &out->factor);
    case 6:
        return WIDE(bgc_is_chordal)(G, o, &out->chordal, out->first, &out->size);
    case 7:
        return WIDE(bgc_triangulate)(G, BGC_NO_SEARCH, NULL, o, &out->made);
    case 8:
        return WIDE(bgc_triangulate)(G, BGC_LEAST_TABLE_SIZE, ones, o, &out->made);
    case 9:
        return WIDE(bgc_best_order)(G, BGC_LEAST_FILL, NULL, classes, o, out->first);
    case 10:
        return WIDE(bgc_eliminate)(G, natural, o, &out->made);
    case 11:
        return WIDE(bgc_atoms)(G, o, &out->made);
    case 12:
        return WIDE(bgc_treewidth)(G, o, &out->size, &out->made);
    case 13:
        return WIDE(bgc_clique_tree)(G, o, &out->made);
    case 14:
        return WIDE(bgc_minimize_diameter)(start, o, &out->made);
    case 15:
        return WIDE(bgc_merge_bags)(start, NULL, NULL, o, &out->made);
    default:
        return WIDE(bgc_nice_tree)(start, o, &out->made);
    }
}

/* Checks that a failure writes nothing, and sums up the outputs in `digest`. */
static int attempt(int which, const bgc_options* options, uint64_t* digest)
{
    outputs out, before;
    memset(&out, 0x5A, sizeof out);
    out.made = NULL;
    memcpy(&before, &out, sizeof out);
    const int status = make_call(which, options, &out);
    CHECK((status == BGC_OK) == (memcmp(&out, &before, sizeof out) != 0));
    *digest = 0;
    for (number i = 0; out.made != NULL && i < out.made->offsets[out.made->num_bags]; ++i)
        *digest = *digest * 31 + (uint64_t)out.made->vertices[i];
    bgc_free_tree(out.made);
    out.made = NULL;
    for (size_t i = 0; i < sizeof out; ++i)
        *digest = *digest * 31 + ((const unsigned char*)&out)[i];
    return status;
}

static void refuses(int which, const bgc_options* options, const char* cause)
{
    uint64_t digest = 0;
    CHECK(attempt(which, options, &digest) == BGC_BAD_INPUT);
    if (strstr(bgc_error_message(), cause) == NULL)
        give_up(bgc_error_message(), which, cause);
}

static void refuses_entry(number* entry, number value, int first, int end, const char* cause)
{
    const number right = *entry;
    *entry = value;
    for (int which = first; which < end; ++which)
        refuses(which, NULL, cause);
    *entry = right;
}

static bgc_options defaults(void)
{
    bgc_options options;
    CHECK(bgc_options_init(&options, sizeof options) == BGC_OK);
    return options;
}

static void check_bad_input(void)
{
    refuses_entry(&g.n, -1, 0, CALLS_ON_GRAPHS, "is -1");
    refuses_entry(&g.offsets[0], 1, 0, CALLS_ON_GRAPHS, "the base is 0");
    refuses_entry(&g.offsets[3], 1, 0, CALLS_ON_GRAPHS, "entry 3 of the offsets is 1");
    refuses_entry(&g.indices[5], -7, 0, CALLS_ON_GRAPHS, "entry 5 of the indices is -7");
    refuses_entry(&g.indices[5], g.n, 0, CALLS_ON_GRAPHS, "entry 5 of the indices");
    refuses_entry(&ones[2], 0, 1, 2, "Vertex 2 has the weight 0");
    refuses_entry(&natural[2], 1, 4, 6, "no permutation");
    refuses_entry(&natural[2], -1, 10, 11, "no permutation");
#if BITS == 64
    refuses_entry(&g.indices[5], (number)1 << 32, 0, CALLS_ON_GRAPHS, "4294967296");
    refuses_entry(&g.n, (number)1 << 32, 0, CALLS_ON_GRAPHS, "4294967296");
#endif
    number order[MOST];
    tree* t = NULL;
    CHECK(WIDE(bgc_order)(g.n, NULL, g.indices, NULL, order) == BGC_BAD_INPUT);
    CHECK(WIDE(bgc_order)(g.n, g.offsets, NULL, NULL, order) == BGC_BAD_INPUT);
    CHECK(WIDE(bgc_order)(G, NULL, NULL) == BGC_BAD_INPUT);
    CHECK(WIDE(bgc_atoms)(G, NULL, NULL) == BGC_BAD_INPUT);
    CHECK(WIDE(bgc_nice_tree)(NULL, NULL, &t) == BGC_BAD_INPUT);
    CHECK(WIDE(bgc_triangulate)(G, 9, NULL, NULL, &t) == BGC_BAD_INPUT);
    CHECK(WIDE(bgc_triangulate)(G, BGC_LEAST_TABLE_SIZE, NULL, NULL, &t) == BGC_BAD_INPUT);
    CHECK(t == NULL && strstr(bgc_error_message(), "state count") != NULL);
}

static void check_options(void)
{
    bgc_options options = defaults();
    options.base = 2;
    refuses(0, &options, "The base is 2");
    options = defaults();
    options.method = 99;
    refuses(0, &options, "99");
    options.method = BGC_MINIMUM_DEGREE;
    refuses(1, &options, "no weights");
    options.threads = -1;
    refuses(0, &options, "threads");
    memset(&options, 0, sizeof options);
    refuses(0, &options, "bgc_options_init");

    struct
    {
        bgc_options known;
        int64_t from_a_later_release;
    } grown;
    uint64_t digest = 0;
    CHECK(bgc_options_init(&grown.known, sizeof grown) == BGC_OK);
    CHECK(attempt(0, &grown.known, &digest) == BGC_OK);
    grown.from_a_later_release = 1;
    refuses(0, &grown.known, "this release");
}

static int stop_at_once(const bgc_progress* progress, void* context)
{
    CHECK(progress->phase != NULL && progress->done <= progress->total);
    return ++*(int*)context;
}

static int stop_with_an_answer(const bgc_progress* progress, void* context)
{
    *(double*)context = progress->cost;
    return progress->cost >= 0;
}

static void check_stopping(void)
{
    bgc_options options = defaults();
    uint64_t digest = 0;
    int calls = 0;
    options.progress = stop_at_once;
    options.context = &calls;
    CHECK(attempt(0, &options, &digest) == BGC_STOPPED && calls == 1);
    CHECK(attempt(7, &options, &digest) == BGC_STOPPED && calls == 2);

    /* Neither of these would end within a day. */
    double cost = -1;
    tree* t = NULL;
    number lower = 0;
    options.progress = stop_with_an_answer;
    options.context = &cost;
    options.seconds = 1e5;
    CHECK(WIDE(bgc_triangulate)(G, BGC_LEAST_WIDTH, NULL, &options, &t) == BGC_OK);
    CHECK(t->width <= (number)cost);
    bgc_free_tree(t);
    CHECK(WIDE(bgc_treewidth)(G, &options, &lower, &t) == BGC_OK && lower < t->width);
    bgc_free_tree(t);
}

static void check_each_allocation_failing(void)
{
    /* The time grows with the square of the allocations, so the searches are short. */
    bgc_options options = defaults();
    options.effort = 0.002;
    for (int which = 0; which < CALLS; ++which)
    {
        uint64_t expected = 0, digest = 0;
        const int usual = attempt(which, &options, &expected);
        size_t failing = 0;
        do
        {
            allocation_countdown = ++failing;
            const int status = attempt(which, &options, &digest);
            /* The standard library does without some buffers. */
            if (status == BGC_NO_MEMORY)
                CHECK(allocation_countdown == 0 && strstr(bgc_error_message(), "memory") != NULL);
            else
                CHECK(status == usual && digest == expected);
        } while (allocation_countdown == 0);
        allocation_countdown = 0;
        CHECK(failing > 2);
    }
}

static void* make_every_call(void* digests)
{
    CHECK(strcmp(bgc_error_message(), "") == 0);
    for (int which = 0; which < CALLS; ++which)
        attempt(which, NULL, (uint64_t*)digests + which);
    return NULL;
}

static void check_threads(void)
{
    uint64_t digests[4][CALLS];
    pthread_t threads[4];
    for (int i = 0; i < 4; ++i)
        CHECK(pthread_create(&threads[i], NULL, make_every_call, digests[i]) == 0);
    for (int i = 0; i < 4; ++i)
        CHECK(pthread_join(threads[i], NULL) == 0);
    for (int which = 0; which < CALLS; ++which)
    {
        uint64_t alone = 0;
        attempt(which, NULL, &alone);
        for (int i = 0; i < 4; ++i)
            CHECK(digests[i][which] == alone);
    }
}

/* With the argument "threads", only that is checked. */
int main(int argc, char** argv)
{
    for (number v = 0; v < MOST; ++v)
    {
        ones[v] = 1;
        classes[v] = v % 2;
        natural[v] = v;
    }
    make_grid(&g, 4, 12);
    CHECK(WIDE(bgc_eliminate)(G, natural, NULL, &start) == BGC_OK);
    check_threads();
    if (argc < 2 || strcmp(argv[1], "threads") != 0)
    {
        make_grid(&g, 3, 3);
        check_bad_input();
        check_options();
        check_each_allocation_failing();
        make_random(&g, MOST, 10, 1);
        check_stopping();
    }
    bgc_free_tree(start);
    return EXIT_SUCCESS;
}
