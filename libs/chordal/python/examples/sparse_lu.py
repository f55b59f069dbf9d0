# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Factor a matrix with SciPy's splu, in its own orders and in ours."""

from typing import Any

import boost_graph_chordal as bgc
import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

# The Laplacian of a 20 by 20 by 20 grid.
line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(20, 20))
a = sparse.kronsum(sparse.kronsum(line, line), line).tocsc()
b = np.ones(a.shape[0])


def factor(matrix: Any, order: str) -> Any:
    # The matrix is positive definite, so its diagonal will do for pivots.
    return splu(matrix, permc_spec=order, diag_pivot_thresh=0, options={"SymmetricMode": True})


p = bgc.order(a)
ours = factor(a[p][:, p], "NATURAL")
x = np.empty_like(b)
x[p] = ours.solve(b[p])
assert np.allclose(a @ x, b)

print(f"{ours.nnz:8} non-zeros with bgc.order")
for name in ("COLAMD", "MMD_AT_PLUS_A"):
    theirs = factor(a, name)
    print(f"{theirs.nnz:8} non-zeros with SciPy's {name}")
    assert ours.nnz < theirs.nnz
