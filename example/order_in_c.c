/* Copyright 2026 The Boost.Graph Chordal authors.
 * Distributed under the Boost Software License, Version 1.0. See LICENSE. */

/* Orders a sparse matrix from C, and tells what that saves. */

#include <boost/graph/chordal.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
    /* The lower triangle, by columns, of a matrix whose first row and column are full. */
    enum
    {
        n = 6
    };
    const int32_t offsets[n + 1] = {0, 6, 7, 8, 9, 10, 11};
    const int32_t indices[] = {0, 1, 2, 3, 4, 5, 1, 2, 3, 4, 5};
    const int32_t natural[n] = {0, 1, 2, 3, 4, 5};

    int32_t order[n];
    bgc_factor_size before, after;
    if (bgc_order_i32(n, offsets, indices, NULL, order) != BGC_OK
        || bgc_analyze_i32(n, offsets, indices, natural, NULL, NULL, NULL, NULL, &before) != BGC_OK
        || bgc_analyze_i32(n, offsets, indices, order, NULL, NULL, NULL, NULL, &after) != BGC_OK)
    {
        fprintf(stderr, "%s\n", bgc_error_message());
        return EXIT_FAILURE;
    }
    printf("non-zeros of the factor: %" PRIu64 " as given, %" PRIu64 " in order\n", before.nonzeros,
        after.nonzeros);
    return EXIT_SUCCESS;
}
