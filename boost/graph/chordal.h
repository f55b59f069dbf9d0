/* Copyright 2026 The Boost.Graph Chordal authors.
 * Distributed under the Boost Software License, Version 1.0. See LICENSE. */

/* The C library: orders for sparse solvers, triangulations and tree decompositions.
 *
 * A graph is the pattern of an n by n matrix in compressed form, by rows or by columns: `offsets`
 * has n + 1 entries, and vertex v's neighbours are the `indices` from offsets[v] up to but without
 * offsets[v + 1]. One triangle or both will do; order, repeats and the diagonal do not matter.
 * Offsets, vertices, positions and bags count from `base` in the options: 0, or 1 as in Fortran.
 * `base - 1` stands for "none". An order lists the vertices, the first to be eliminated first.
 *
 * Each function has a form for int32_t and one for int64_t, and returns a status. Unless that is
 * BGC_OK it has written nothing. `options` may be null. Any threads may call at once. */

#ifndef BOOST_GRAPH_CHORDAL_H
#define BOOST_GRAPH_CHORDAL_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
#define BGC_API extern "C"
#else
#define BGC_API
#endif

/* ---- Statuses and options ---- */

enum bgc_status
{
    BGC_OK = 0,
    BGC_BAD_INPUT = 1,
    BGC_NO_MEMORY = 2,
    BGC_STOPPED = 3, /* by the progress callback */
    BGC_NOT_CHORDAL = 4,
    BGC_OVERFLOW = 5, /* the answer does not fit in its type */
    BGC_FAILED = 6 /* for any other cause */
};

/* The cause of this thread's latest failure, valid until its next. Never null. */
BGC_API const char* bgc_error_message(void);

enum bgc_method
{
    BGC_FILL_REDUCING = 0, /* the fewest operations, in postorder; takes block sizes */
    BGC_SHALLOW = 1, /* a low elimination tree, in postorder; takes block sizes */
    BGC_MINIMUM_DEGREE = 2,
    BGC_APPROXIMATE_FILL = 3,
    BGC_NESTED_DISSECTION = 4,
    BGC_MINIMUM_FILL = 5,
    BGC_MINIMUM_WEIGHT = 6, /* needs state counts */
    BGC_LEX_M = 7,
    BGC_MCS_M = 8,
    BGC_LEX_BFS = 9,
    BGC_MAXIMUM_CARDINALITY = 10
};

typedef struct bgc_progress
{
    const char* phase;
    uint64_t done, total; /* of this phase */
    double cost; /* of a search's best answer; negative until it has one */
    double lower_bound; /* on the treewidth; negative until one is proved */
} bgc_progress;

/* Called now and then, on the caller's thread. A result other than 0 stops the work: a search
 * that has an answer returns it with BGC_OK, and any other call gives BGC_STOPPED. */
typedef int (*bgc_progress_callback)(const bgc_progress* progress, void* context);

/* Later releases add members at the end, and `size` tells them which a program knows. */
typedef struct bgc_options
{
    size_t size;
    int32_t base; /* 0 */
    int32_t method; /* BGC_FILL_REDUCING: which order the bgc_*order functions give */
    int32_t threads; /* 1; 0 takes each core */
    int32_t reserved; /* 0 */
    uint64_t seed; /* 0 */
    double seconds; /* negative: no time limit */
    double effort; /* negative: the default; otherwise a multiple of it */
    double table_megabytes; /* negative: 2048, for the tables of bgc_treewidth */
    uint64_t memory_limit; /* 0: ask the system. A tree of more bytes is refused beforehand */
    bgc_progress_callback progress; /* null */
    void* context; /* null; passed to `progress` */
} bgc_options;

/* Sets the defaults above. Call it as bgc_options_init(&options, sizeof options). */
BGC_API int bgc_options_init(bgc_options* options, size_t size);

/* ---- Orders ---- */

/* The order that `method` names: by default the one call for a Cholesky or LDL' factor. */
BGC_API int bgc_order_i32(int32_t n, const int32_t* offsets, const int32_t* indices,
    const bgc_options* options, int32_t* order);
BGC_API int bgc_order_i64(int64_t n, const int64_t* offsets, const int64_t* indices,
    const bgc_options* options, int64_t* order);

/* The same with a weight of at least 1 for each vertex, and with lower classes first. Either
 * array may be null. */
BGC_API int bgc_constrained_order_i32(int32_t n, const int32_t* offsets, const int32_t* indices,
    const int32_t* weights, const int32_t* classes, const bgc_options* options, int32_t* order);
BGC_API int bgc_constrained_order_i64(int64_t n, const int64_t* offsets, const int64_t* indices,
    const int64_t* weights, const int64_t* classes, const bgc_options* options, int64_t* order);

/* An order of the columns of A, given by columns, for the factor of A'A, and so for QR and LU.
 */
BGC_API int bgc_column_order_i32(int32_t rows, int32_t columns, const int32_t* offsets,
    const int32_t* indices, const bgc_options* options, int32_t* order);
BGC_API int bgc_column_order_i64(int64_t rows, int64_t columns, const int64_t* offsets,
    const int64_t* indices, const bgc_options* options, int64_t* order);

/* A small balanced separator: each vertex gets side 0 or 1, or 2 if it is in the separator.
 * `weights` may be null. `size` gets the separator's weight, and may be null. */
BGC_API int bgc_vertex_separator_i32(int32_t n, const int32_t* offsets, const int32_t* indices,
    const int32_t* weights, const bgc_options* options, int32_t* sides, int32_t* size);
BGC_API int bgc_vertex_separator_i64(int64_t n, const int64_t* offsets, const int64_t* indices,
    const int64_t* weights, const bgc_options* options, int64_t* sides, int64_t* size);

/* ---- What an order costs ---- */

typedef struct bgc_factor_size
{
    uint64_t nonzeros; /* diagonal included */
    uint64_t operations; /* the sum of the squared column counts; it stops at UINT64_MAX */
    uint64_t height; /* the most columns on a path of the elimination tree */
} bgc_factor_size;

/* For each of the factor's n columns, by position in `order`: its parent in the elimination
 * tree, its non-zeros, and the first column of its supernode. Any of the four outputs may be
 * null. */
BGC_API int bgc_analyze_i32(int32_t n, const int32_t* offsets, const int32_t* indices,
    const int32_t* order, const bgc_options* options, int32_t* parents, int32_t* column_counts,
    int32_t* supernode_starts, bgc_factor_size* size);
BGC_API int bgc_analyze_i64(int64_t n, const int64_t* offsets, const int64_t* indices,
    const int64_t* order, const bgc_options* options, int64_t* parents, int64_t* column_counts,
    int64_t* supernode_starts, bgc_factor_size* size);

/* The same for A'A, which is not formed. */
BGC_API int bgc_analyze_columns_i32(int32_t rows, int32_t columns, const int32_t* offsets,
    const int32_t* indices, const int32_t* order, const bgc_options* options, int32_t* parents,
    int32_t* column_counts, int32_t* supernode_starts, bgc_factor_size* size);
BGC_API int bgc_analyze_columns_i64(int64_t rows, int64_t columns, const int64_t* offsets,
    const int64_t* indices, const int64_t* order, const bgc_options* options, int64_t* parents,
    int64_t* column_counts, int64_t* supernode_starts, bgc_factor_size* size);

/* ---- Chordality ---- */

/* `chordal` gets 1 or 0. Unless they are null, `cycle` (room for n) gets the vertices around a
 * cycle that has no chord, and `length` their number, which is 0 for a chordal graph. */
BGC_API int bgc_is_chordal_i32(int32_t n, const int32_t* offsets, const int32_t* indices,
    const bgc_options* options, int* chordal, int32_t* cycle, int32_t* length);
BGC_API int bgc_is_chordal_i64(int64_t n, const int64_t* offsets, const int64_t* indices,
    const bgc_options* options, int* chordal, int64_t* cycle, int64_t* length);

/* ---- Trees of bags ---- */

enum bgc_bag_kind
{
    BGC_LEAF = 0,
    BGC_INTRODUCE = 1,
    BGC_FORGET = 2,
    BGC_JOIN = 3
};

/* A rooted forest, which the library makes and bgc_free_tree frees. A bag lists its own
 * vertices first, and then its separator, which it shares with its parent. */
typedef struct bgc_tree_i32
{
    void* internal;
    int32_t num_bags, width;
    const int32_t* offsets; /* num_bags + 1 places in `vertices`, as for a graph */
    const int32_t* vertices;
    const int32_t* separator_sizes;
    const int32_t* parents; /* none at a root */
    const int32_t* postorder; /* the bags, children first */
    const int32_t* kinds; /* in a nice tree, each bag's bgc_bag_kind; otherwise null */
} bgc_tree_i32;

typedef struct bgc_tree_i64
{
    void* internal;
    int64_t num_bags, width;
    const int64_t *offsets, *vertices, *separator_sizes, *parents, *postorder, *kinds;
} bgc_tree_i64;

/* Takes a tree of either width, or null. */
BGC_API void bgc_free_tree(void* tree);

/* The maximal cliques of a chordal graph. Any other gives BGC_NOT_CHORDAL. */
BGC_API int bgc_clique_tree_i32(int32_t n, const int32_t* offsets, const int32_t* indices,
    const bgc_options* options, bgc_tree_i32** tree);
BGC_API int bgc_clique_tree_i64(int64_t n, const int64_t* offsets, const int64_t* indices,
    const bgc_options* options, bgc_tree_i64** tree);

enum bgc_objective
{
    BGC_NO_SEARCH = -1, /* any minimal triangulation, in close to linear time */
    BGC_LEAST_WIDTH = 0,
    BGC_LEAST_FILL = 1,
    BGC_LEAST_OPERATIONS = 2,
    BGC_LEAST_TABLE_SIZE = 3 /* the only one that reads `state_counts` */
};

/* The cliques of the best minimal triangulation that a search finds within the limits. */
BGC_API int bgc_triangulate_i32(int32_t n, const int32_t* offsets, const int32_t* indices,
    int objective, const int32_t* state_counts, const bgc_options* options, bgc_tree_i32** tree);
BGC_API int bgc_triangulate_i64(int64_t n, const int64_t* offsets, const int64_t* indices,
    int objective, const int64_t* state_counts, const bgc_options* options, bgc_tree_i64** tree);

/* The same search, as an order with lower classes first. `classes` may be null. */
BGC_API int bgc_best_order_i32(int32_t n, const int32_t* offsets, const int32_t* indices,
    int objective, const int32_t* state_counts, const int32_t* classes, const bgc_options* options,
    int32_t* order);
BGC_API int bgc_best_order_i64(int64_t n, const int64_t* offsets, const int64_t* indices,
    int objective, const int64_t* state_counts, const int64_t* classes, const bgc_options* options,
    int64_t* order);

/* The cliques of the graph that eliminating in `order` fills. */
BGC_API int bgc_eliminate_i32(int32_t n, const int32_t* offsets, const int32_t* indices,
    const int32_t* order, const bgc_options* options, bgc_tree_i32** tree);
BGC_API int bgc_eliminate_i64(int64_t n, const int64_t* offsets, const int64_t* indices,
    const int64_t* order, const bgc_options* options, bgc_tree_i64** tree);

/* The atoms: the pieces left when the graph is cut wherever a clique separates it. */
BGC_API int bgc_atoms_i32(int32_t n, const int32_t* offsets, const int32_t* indices,
    const bgc_options* options, bgc_tree_i32** tree);
BGC_API int bgc_atoms_i64(int64_t n, const int64_t* offsets, const int64_t* indices,
    const bgc_options* options, bgc_tree_i64** tree);

/* The treewidth is from `lower` to the tree's width. They are equal unless a limit ran out. */
BGC_API int bgc_treewidth_i32(int32_t n, const int32_t* offsets, const int32_t* indices,
    const bgc_options* options, int32_t* lower, bgc_tree_i32** tree);
BGC_API int bgc_treewidth_i64(int64_t n, const int64_t* offsets, const int64_t* indices,
    const bgc_options* options, int64_t* lower, bgc_tree_i64** tree);

/* These make a new tree, with the base of `from`, which stays as it is. */

/* The same bags, linked for the least diameter and rooted at the centre. */
BGC_API int bgc_minimize_diameter_i32(
    const bgc_tree_i32* from, const bgc_options* options, bgc_tree_i32** tree);
BGC_API int bgc_minimize_diameter_i64(
    const bgc_tree_i64* from, const bgc_options* options, bgc_tree_i64** tree);

/* Merges bags while that lowers the sum of their costs. A null `cost` is the cube of the size.
 */
typedef double (*bgc_bag_cost)(size_t size, void* context);
BGC_API int bgc_merge_bags_i32(const bgc_tree_i32* from, bgc_bag_cost cost, void* context,
    const bgc_options* options, bgc_tree_i32** tree);
BGC_API int bgc_merge_bags_i64(const bgc_tree_i64* from, bgc_bag_cost cost, void* context,
    const bgc_options* options, bgc_tree_i64** tree);

/* A nice tree decomposition of the same width. */
BGC_API int bgc_nice_tree_i32(
    const bgc_tree_i32* from, const bgc_options* options, bgc_tree_i32** tree);
BGC_API int bgc_nice_tree_i64(
    const bgc_tree_i64* from, const bgc_options* options, bgc_tree_i64** tree);

#endif /* BOOST_GRAPH_CHORDAL_H */
