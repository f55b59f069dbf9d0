# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Long calls: other threads, Ctrl-C, progress and stopping. No search here would end by itself."""

import signal
import subprocess
import sys
import threading

import boost_graph_chordal as bgc
import networkx as nx
import pytest

HARD = nx.random_regular_graph(5, 200, seed=1)
DAY = 86400


def test_other_threads_run_meanwhile():
    started, seen = threading.Event(), []

    def watch(progress):
        started.set()
        return seen and progress.cost is not None

    worker = threading.Thread(target=bgc.treewidth, args=[HARD], kwargs={"progress": watch})
    worker.start()
    started.wait()
    seen.append(bgc.triangulate(HARD))
    worker.join()
    assert bgc.is_tree_decomposition(HARD, seen[0])


def test_ctrl_c_keeps_the_best_tree():
    def press(progress):
        if progress.cost is not None:
            signal.raise_signal(signal.SIGINT)

    with pytest.raises(KeyboardInterrupt) as raised:
        bgc.triangulate(HARD, "width", time_limit=DAY, progress=press)
    assert bgc.is_minimal_triangulation(HARD, raised.value.best)
    with pytest.raises(KeyboardInterrupt) as raised:
        bgc.treewidth(HARD, progress=press)
    assert not raised.value.best.exact


def test_ctrl_c_ends_a_call_that_has_no_callback():
    cycle = bgc.Graph(nx.cycle_graph(100_000))
    # The timer's thread runs only if the call has released the interpreter.
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt) as raised:
        bgc.minimal_separators(cycle)
    assert raised.value.best is None


def test_a_callback_stops_the_work():
    reports = []
    tree = bgc.triangulate(
        HARD, "width", time_limit=DAY, progress=lambda p: reports.append(p) or p.cost is not None
    )
    assert tree.width <= reports[-1].cost and all(p.done <= p.total for p in reports)
    with pytest.raises(bgc.Stopped):
        bgc.order(HARD, progress=lambda progress: True)
    with pytest.raises(ZeroDivisionError):
        bgc.order(HARD, progress=lambda progress: 1 / 0)


def test_the_bar(capsys):
    tree = bgc.triangulate(HARD, "width", progress=True)
    shown = capsys.readouterr()
    assert shown.out == "" and shown.err.endswith("\n") and f"best {tree.width}" in shown.err


def test_numpy_is_the_only_dependency():
    program = """
import sys
sys.modules.update(dict.fromkeys(["networkx", "scipy", "opt_einsum", "typing_extensions"]))
import boost_graph_chordal as bgc
assert bgc.treewidth([(1, 2), (2, 3), (3, 1)]).upper == 2
assert bgc.PathOptimizer()([{"a"}, {"a"}], set(), {"a": 2}) == [(0, 1)]
"""
    subprocess.run([sys.executable, "-c", program], check=True)
