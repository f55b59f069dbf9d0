# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Sparse matrix orders, tree decompositions, treewidth and tensor contraction paths.

A graph is a NetworkX graph, a SciPy sparse matrix or array, or pairs of nodes. Results carry the
caller's own nodes. Start with `order`, `triangulate`, `treewidth` or `contraction`.
"""

from typing import TYPE_CHECKING

from . import _core
from ._call import Limits
from ._chordal import (
    chordal_clique_cover,
    chordal_coloring,
    chordal_maximum_clique,
    chordal_maximum_independent_set,
    chordal_minimal_separators,
    chordal_two_pairs,
    clique_minimal_separators,
    find_chordless_cycle,
    is_chordal,
    is_perfect_elimination_ordering,
    minimal_separators,
)
from ._contraction import Plan, contraction
from ._derived_graphs import (
    generate_random_chordal_graph,
    generate_random_k_tree,
    maximum_spanning_tree_union,
    moral_graph,
)
from ._einsum import einsum_path
from ._errors import NotAcyclicError, NotChordalError, ReadError, Stopped
from ._graph import Graph, SparsePattern
from ._hypergraph import (
    HyperedgeNode,
    assign_hyperedges,
    incidence_graph_of,
    is_alpha_acyclic,
    join_tree,
    two_section_graph,
    weighted_line_graph,
)
from ._orders import (
    EliminationAnalysis,
    analyze_column_elimination,
    analyze_elimination,
    approximate_minimum_degree_ordering,
    approximate_minimum_fill_ordering,
    column_order,
    constrained_best_ordering,
    constrained_minimum_degree_ordering,
    constrained_minimum_fill_ordering,
    fill_reducing_ordering,
    lex_bfs_ordering,
    lex_m_ordering,
    maximum_cardinality_ordering,
    mcs_m_ordering,
    minimum_fill_ordering,
    minimum_weight_ordering,
    nested_dissection_ordering,
    order,
    shallow_ordering,
    vertex_separator,
)
from ._progress import Progress
from ._reading import (
    Hypergraph,
    ReadOptions,
    TensorNetwork,
    read_graph,
    read_hypergraph,
    read_matrix,
    read_tensor_network,
    read_tree,
    read_vertex_list,
)
from ._tree import Tree
from ._tree_checks import (
    Defect,
    bag_subgraph,
    count_fill_edges,
    fill_edges,
    find_minimal_triangulation_defect,
    find_tree_decomposition_defect,
    is_minimal_triangulation,
    is_tree_decomposition,
    total_table_size,
)
from ._tree_steps import (
    atom_graph,
    count_join_trees,
    count_union_join_edges,
    merge_bags,
    minimize_diameter,
    nice_tree_decomposition,
    reroot,
    separators,
    union_join_edges,
    union_join_graph,
)
from ._triangulation import (
    Treewidth,
    atoms,
    best_triangulation,
    clique_tree,
    improve_triangulation,
    lb_treedec,
    lb_treedec_online,
    lb_triang,
    minimal_triangulation,
    minimum_diameter_clique_tree,
    treewidth,
    treewidth_lower_bound,
    triangulate,
)

if TYPE_CHECKING:
    from ._path_optimizer import PathOptimizer

__version__ = _core.version
__all__ = [
    "Defect",
    "EliminationAnalysis",
    "Graph",
    "HyperedgeNode",
    "Hypergraph",
    "Limits",
    "NotAcyclicError",
    "NotChordalError",
    "PathOptimizer",
    "Plan",
    "Progress",
    "ReadError",
    "ReadOptions",
    "SparsePattern",
    "Stopped",
    "TensorNetwork",
    "Tree",
    "Treewidth",
    "analyze_column_elimination",
    "analyze_elimination",
    "approximate_minimum_degree_ordering",
    "approximate_minimum_fill_ordering",
    "assign_hyperedges",
    "atom_graph",
    "atoms",
    "bag_subgraph",
    "best_triangulation",
    "chordal_clique_cover",
    "chordal_coloring",
    "chordal_maximum_clique",
    "chordal_maximum_independent_set",
    "chordal_minimal_separators",
    "chordal_two_pairs",
    "clique_minimal_separators",
    "clique_tree",
    "column_order",
    "constrained_best_ordering",
    "constrained_minimum_degree_ordering",
    "constrained_minimum_fill_ordering",
    "contraction",
    "count_fill_edges",
    "count_join_trees",
    "count_union_join_edges",
    "einsum_path",
    "fill_edges",
    "fill_reducing_ordering",
    "find_chordless_cycle",
    "find_minimal_triangulation_defect",
    "find_tree_decomposition_defect",
    "generate_random_chordal_graph",
    "generate_random_k_tree",
    "improve_triangulation",
    "incidence_graph_of",
    "is_alpha_acyclic",
    "is_chordal",
    "is_minimal_triangulation",
    "is_perfect_elimination_ordering",
    "is_tree_decomposition",
    "join_tree",
    "lb_treedec",
    "lb_treedec_online",
    "lb_triang",
    "lex_bfs_ordering",
    "lex_m_ordering",
    "maximum_cardinality_ordering",
    "maximum_spanning_tree_union",
    "mcs_m_ordering",
    "merge_bags",
    "minimal_separators",
    "minimal_triangulation",
    "minimize_diameter",
    "minimum_diameter_clique_tree",
    "minimum_fill_ordering",
    "minimum_weight_ordering",
    "moral_graph",
    "nested_dissection_ordering",
    "nice_tree_decomposition",
    "order",
    "read_graph",
    "read_hypergraph",
    "read_matrix",
    "read_tensor_network",
    "read_tree",
    "read_vertex_list",
    "reroot",
    "separators",
    "shallow_ordering",
    "total_table_size",
    "treewidth",
    "treewidth_lower_bound",
    "triangulate",
    "two_section_graph",
    "union_join_edges",
    "union_join_graph",
    "vertex_separator",
    "weighted_line_graph",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name != "PathOptimizer":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from ._path_optimizer import PathOptimizer

        return PathOptimizer

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
