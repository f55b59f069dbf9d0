// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The readers and writers compile after other libraries' macros. BGL's own readers and
// Boost.Iostreams do not, so they come first.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/graphml.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>

#include "../support/user_macros.hpp"

#include <boost/graph/chordal/io/adjacency_list.hpp>
#include <boost/graph/chordal/io/adjacency_matrix.hpp>
#include <boost/graph/chordal/io/any_format.hpp>
#include <boost/graph/chordal/io/any_text.hpp>
#include <boost/graph/chordal/io/bif.hpp>
#include <boost/graph/chordal/io/cnf.hpp>
#include <boost/graph/chordal/io/dimacs.hpp>
#include <boost/graph/chordal/io/dot.hpp>
#include <boost/graph/chordal/io/edge_list.hpp>
#include <boost/graph/chordal/io/gml.hpp>
#include <boost/graph/chordal/io/graph6.hpp>
#include <boost/graph/chordal/io/graph_file.hpp>
#include <boost/graph/chordal/io/graphml.hpp>
#include <boost/graph/chordal/io/hmetis.hpp>
#include <boost/graph/chordal/io/hyperbench.hpp>
#include <boost/graph/chordal/io/json.hpp>
#include <boost/graph/chordal/io/labels.hpp>
#include <boost/graph/chordal/io/make_graph.hpp>
#include <boost/graph/chordal/io/matrix_market.hpp>
#include <boost/graph/chordal/io/metis.hpp>
#include <boost/graph/chordal/io/pace.hpp>
#include <boost/graph/chordal/io/pace_hypergraph.hpp>
#include <boost/graph/chordal/io/pajek.hpp>
#include <boost/graph/chordal/io/read_options.hpp>
#include <boost/graph/chordal/io/sdpa.hpp>
#include <boost/graph/chordal/io/sif.hpp>
#include <boost/graph/chordal/io/tgf.hpp>
#include <boost/graph/chordal/io/two_section.hpp>
#include <boost/graph/chordal/io/uai.hpp>
#include <boost/graph/chordal/io/vertex_order.hpp>
#include <boost/graph/chordal/io/write_dot.hpp>
#include <boost/graph/chordal/io/write_edge_list.hpp>
