# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""What NetworkX reads at each import. It stands apart so that this loads nothing else."""


def backend_info() -> dict[str, object]:
    """Describe the backend "chordal"."""
    functions = (
        "chordal_graph_cliques",
        "chordal_graph_treewidth",
        "complete_to_chordal_graph",
        "is_chordal",
        "junction_tree",
        "treewidth_min_degree",
        "treewidth_min_fill_in",
    )
    return {
        "backend_name": "chordal",
        "project": "boost-graph-chordal",
        "package": "boost_graph_chordal",
        "short_summary": "Chordal graphs and tree decompositions in C++.",
        "functions": {name: {} for name in functions},
    }
