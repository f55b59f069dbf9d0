# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.
#
# gnuplot -c search.gnuplot COSTS > search.svg, where COSTS is the output of search_bench.

set terminal svg size 720,400 font "sans-serif,13" background "white" noenhanced
set logscale x
set xrange [0.01:*]
set yrange [0.7:1.0]
set rmargin 5
set grid linecolor "#cccccc"
set xlabel "seconds, on one thread"
set ylabel "cost over the peer's, geometric mean"
curve(name) = "< grep '^curve " . name . "' " . ARG1
plot curve("width") using 3:4 title "width, over FlowCutter's after 10 s" with lines lc "#1f5fa8" lw 2, \
     curve("fill") using 3:4 title "fill, over AMD's" with lines lc "#c2571a" lw 2 dt 2
