# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

import bz2
import copy
import gzip
import inspect
import io
import itertools
import lzma
import pickle
from xml.etree import ElementTree

import boost_graph_chordal as bgc
import definitions as d
import networkx as nx
import numpy as np
import pytest
from scipy import sparse

GRID = nx.convert_node_labels_to_integers(nx.grid_2d_graph(5, 6))
MATRIX = nx.to_scipy_sparse_array(GRID, dtype=float)


@pytest.mark.parametrize("kind", ["array", "matrix"])
@pytest.mark.parametrize("form", ["csr", "csc", "coo", "lil", "dok", "dia", "bsr"])
def test_each_scipy_format_gives_the_same_array(form, kind):
    order = bgc.order(getattr(sparse, f"{form}_{kind}")(sparse.triu(MATRIX)))
    assert isinstance(order, np.ndarray) and order.tolist() == bgc.order(GRID)


def test_index_widths_and_dense_arrays():
    for outer, inner in itertools.product((np.int32, np.int64), repeat=2):
        a = MATRIX.copy()
        a.indptr, a.indices = a.indptr.astype(outer), a.indices.astype(inner)
        a.indices.flags.writeable = False
        assert bgc.order(a).tolist() == bgc.order(GRID)
    assert bgc.order(MATRIX.toarray()).tolist() == bgc.order(GRID)
    assert bgc.order(sparse.csr_array((0, 0))).tolist() == bgc.order([]) == []


def test_columns_of_a_rectangular_matrix():
    a = sparse.csr_array(np.random.default_rng(1).random((30, 20)) < 0.1).astype(int)
    order = bgc.column_order(a)
    assert (
        order.tolist()
        == bgc.column_order(a.tocsc()).tolist()
        == bgc.column_order(a.toarray()).tolist()
    )
    product = nx.from_scipy_sparse_array(a.T @ a)
    product.remove_edges_from(list(nx.selfloop_edges(product)))
    counts = [len(bag) for bag in d.eliminate(product, order.tolist())]
    assert bgc.analyze_column_elimination(a, order).column_count.tolist() == counts


def test_each_form_of_graph():
    g = list(d.random_graphs())[19]
    g.remove_nodes_from(list(nx.isolates(g)))
    pairs = list(g.edges)
    multi = nx.MultiDiGraph([*pairs, *pairs, (pairs[0][0], pairs[0][0])])
    larger = nx.Graph([*pairs, ("out", pairs[0][0])])
    for form in (
        nx.DiGraph(pairs),
        multi,
        multi.reverse(copy=False),
        multi.to_undirected(as_view=True),
        larger.subgraph(g),
        pairs,
        iter(pairs),
        set(pairs),
        g.edges,
        g.edges(data=True),
        multi.edges,
        g.adj,
        nx.to_dict_of_lists(g),
        bgc.Graph(g),
        pickle.loads(pickle.dumps(bgc.Graph(g))),
    ):
        assert d.edge_set(bgc.Graph(form).edges) == d.edge_set(pairs)
    assert bgc.Graph(np.array([[5, 7], [7, 9], [9, 5]])).nodes == [5, 7, 9]


def test_nodes_come_back_as_themselves():
    nodes = [object(), 1.0, ("t",), None]
    returned = bgc.order(itertools.pairwise(nodes))
    assert sorted(map(id, returned)) == sorted(map(id, nodes))


def test_trees_pickle_print_and_draw():
    g = nx.relabel_nodes(nx.cycle_graph(6), {0: "<b>&\x00", 1: (1, "x")})
    tree = bgc.reroot(bgc.triangulate(g), 2)
    for again in (pickle.loads(pickle.dumps(tree)), copy.deepcopy(tree)):
        assert again == tree and again.separators == tree.separators
        assert bgc.count_fill_edges(g, again) == 3
        d.assert_decomposes(g, bgc.nice_tree_decomposition(again))
    assert pickle.loads(pickle.dumps(bgc.treewidth(g))).upper == 2
    assert repr(tree) == "<Tree of 4 bags, width 2>"
    assert "<b>&" in "".join(ElementTree.fromstring(tree._repr_svg_()).itertext())
    assert bgc.triangulate(nx.path_graph(500))._repr_svg_() is None


def broken(**arrays):
    a = MATRIX.copy()
    vars(a).update(arrays)
    return a


@pytest.mark.parametrize(
    ("error", "cause", "work"),
    [
        (TypeError, "not int", lambda: bgc.order(3)),
        (TypeError, "read_graph", lambda: bgc.order("graph.mtx")),
        (TypeError, "Edge 1 is no pair", lambda: bgc.order([(1, 2), (1, 2, 3)])),
        (TypeError, "Edge 0 is no pair", lambda: bgc.order(["ab"])),
        (TypeError, "unhashable", lambda: bgc.order([([], 1)])),
        (ValueError, "2 by 2", lambda: bgc.order(np.eye(2))),
        (ValueError, "3 by 30", lambda: bgc.order(MATRIX[:3])),
        (ValueError, "indices is -1", lambda: bgc.order(broken(indices=MATRIX.indices - 1))),
        (ValueError, "indices is 30", lambda: bgc.column_order(broken(indices=MATRIX.indices + 1))),
        (ValueError, "past the indices", lambda: bgc.order(broken(indices=MATRIX.indices[:5]))),
        (ValueError, "indptr has 5", lambda: bgc.order(broken(indptr=MATRIX.indptr[:5]))),
        (ValueError, "size of 0 is 0", lambda: bgc.order(MATRIX, sizes=np.arange(30))),
        (TypeError, "integers", lambda: bgc.order(MATRIX, sizes=np.ones(30))),
        (ValueError, "but 2 are given", lambda: bgc.order(MATRIX, classes=[0, 1])),
        (ValueError, "'x', which is not in", lambda: bgc.order(GRID, classes={"x": 1})),
        (ValueError, "no objective 'size'", lambda: bgc.triangulate(GRID, "size")),
        (ValueError, "state count", lambda: bgc.triangulate(GRID, "table_size")),
        (ValueError, "node 1 has no state", lambda: bgc.triangulate(GRID, state_counts={0: 2})),
        (ValueError, "attribute 'n'", lambda: bgc.triangulate(GRID, state_counts="n")),
        (TypeError, "state count of 0", lambda: bgc.triangulate(GRID, state_counts={0: 2.5})),
        (ValueError, "permutation", lambda: bgc.analyze_elimination(MATRIX, [-1] * 30)),
        (ValueError, "permutation", lambda: bgc.triangulate(GRID, order=[0, 1])),
        (ValueError, "negative", lambda: bgc.treewidth(GRID, time_limit=-1)),
        (TypeError, "time_limit", lambda: bgc.treewidth(GRID, time_limit="1")),
        (ValueError, "threads", lambda: bgc.treewidth(GRID, threads=-1)),
        (TypeError, "'timeout'", lambda: bgc.treewidth(GRID, timeout=1)),
        (ValueError, "no bag 1", lambda: bgc.reroot(bgc.Tree(["a"], []), 1)),
        (ValueError, "negative", lambda: bgc.Tree(["a", "a"], [(0, -1)])),
        (TypeError, "Tree is needed", lambda: bgc.fill_edges(GRID, [])),
        (TypeError, "directed", lambda: bgc.moral_graph(GRID)),
        (ZeroDivisionError, "zero", lambda: bgc.merge_bags(bgc.triangulate(GRID), lambda s: s / 0)),
        (
            MemoryError,
            "memory",
            lambda: bgc.triangulate(
                nx.grid_2d_graph(40, 40), order=nx.grid_2d_graph(40, 40), memory_limit=100
            ),
        ),
    ],
)
def test_bad_input_names_its_cause(error, cause, work):
    with pytest.raises(error, match=cause):
        work()


def test_a_kept_view_is_refused():
    kept = []
    bgc.lb_treedec_online(GRID, lambda left, neighbors: kept.append(neighbors) or left[0])
    with pytest.raises(ValueError, match="only during"):
        kept[0](0)


def test_reading(tmp_path):
    text = "from,to\n007,é\né,c\n".encode()
    for name, pack in (
        ("csv", bytes),
        ("gz", gzip.compress),
        ("bz2", bz2.compress),
        ("xz", lzma.compress),
    ):
        path = tmp_path / f"edges.{name}"
        path.write_bytes(pack(text))
        graph = bgc.read_graph(path)
        assert graph.edges == [("007", "é"), ("é", "c")]
    assert bgc.read_graph(
        io.StringIO("a;b;c\nd;e;f\n"), separator=";", columns=(1, 3), header_rows=0
    ).edges == [("a", "c"), ("d", "f")]
    assert bgc.read_vertex_list(io.StringIO("c 007"), graph) == ["c", "007"]
    tree = bgc.read_tree(io.StringIO("s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n"), graph)
    assert tree.bags == [{"007", "é"}, {"é", "c"}]

    model = bgc.read_graph(io.StringIO("MARKOV\n2\n2 5\n1\n2 0 1\n10\n" + "1 " * 10))
    assert bgc.total_table_size(bgc.triangulate(model, "table_size"), model.state_counts) == 10
    assert list(bgc.read_hypergraph(io.StringIO("R(a,b),\nS(b,c).\n"))) == [["a", "b"], ["b", "c"]]
    matrix = bgc.read_matrix(
        io.StringIO("%%MatrixMarket matrix coordinate pattern general\n3 2 2\n3 1\n1 2\n")
    )
    assert (matrix.shape, matrix.indices.tolist()) == ((3, 2), [2, 0])
    assert sorted(bgc.column_order(matrix)) == [0, 1]
    network = bgc.read_tensor_network(io.StringIO("ab,bc->ac"), sizes={"a": 2, "b": 3, "c": 5})
    assert bgc.contraction(*network).operations == 30

    with pytest.raises(bgc.ReadError, match="line 2") as raised:
        bgc.read_graph(io.StringIO("p tw 2 1\n1 3\n"))
    assert pickle.loads(pickle.dumps(raised.value)).line == 2
    with pytest.raises(bgc.ReadError, match="cut short"):
        bgc.read_graph(io.BytesIO(gzip.compress(text)[:-9]))
    with pytest.raises(bgc.ReadError, match="max_bytes"):
        bgc.read_graph(io.BytesIO(gzip.compress(b"a b\n" * 1000)), max_bytes=100)


def test_each_public_name_has_a_docstring():
    for name in bgc.__all__:
        public = getattr(bgc, name)
        assert public.__doc__, name
        for member, value in vars(public).items() if inspect.isclass(public) else ():
            if not member.startswith("_") and hasattr(value, "__get__"):
                assert value.__doc__, (name, member)
