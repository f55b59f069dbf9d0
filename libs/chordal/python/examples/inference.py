# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

"""Exact inference on a pyAgrum network, by eliminating its variables in our order."""

import functools
import operator

import boost_graph_chordal as bgc
import numpy as np
import pyagrum as gum

gum.initRandom(1)
network = gum.randomBN(n=30, ratio_arc=1.6, domain_size=3)
families = [network.cpt(name).names for name in sorted(network.names())]
states = {name: network.variable(name).domainSize() for name in network.names()}
moral = bgc.two_section_graph(families)

engine = gum.LazyPropagation(network)
engine.makeInference()

for query in sorted(states)[:5]:
    # The order with the smallest tables, among those that keep the query for last.
    order = bgc.constrained_best_ordering(moral, {query: 1}, "table_size", states)
    factors = [network.cpt(name) for name in states]
    for name in order[:-1]:
        product = functools.reduce(operator.mul, [f for f in factors if name in f.names])
        factors = [f for f in factors if name not in f.names] + [product.sumOut(name)]
    marginal = functools.reduce(operator.mul, factors).toarray()
    print(query, marginal.round(4))
    assert np.allclose(marginal, engine.posterior(query).toarray())
