/* Copyright 2026 The Boost.Graph Chordal authors.
 * Distributed under the Boost Software License, Version 1.0. See LICENSE. */

/* A program that knows only METIS. It prints the non-zeros that METIS_NodeND gives a path, after it
 * has checked that a partitioner still works. */

#include "small_graphs.h"

#include <metis.h>

int main(void)
{
    static graph g;
    idx_t options[METIS_NOPTIONS], perm[MOST], iperm[MOST], parts[MOST];
    idx_t constraints = 1, count = 2, cut = 0;
    make_grid(&g, 1, MOST);
    CHECK(METIS_SetDefaultOptions(options) == METIS_OK);
    CHECK(METIS_PartGraphRecursive(&g.n, &constraints, g.offsets, g.indices, NULL, NULL, NULL,
              &count, NULL, NULL, options, &cut, parts)
        == METIS_OK);
    CHECK(cut >= 1 && cut <= 3);
    options[METIS_OPTION_NUMBERING] = 1;
    compress(&g, 1, 1);
    CHECK(METIS_NodeND(&g.n, g.offsets, g.indices, NULL, options, perm, iperm) == METIS_OK);
    printf("%d non-zeros\n", (int)nonzeros_of(&g, perm));
    return EXIT_SUCCESS;
}
