# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.
#
# gnuplot -c scaling.gnuplot TIMES > scaling.svg, where TIMES is the output of scaling_bench.

set terminal svg size 720,440 font "sans-serif,13" background "white" noenhanced
set logscale xy
set xrange [1000:1000000]
set rmargin 5
set grid linecolor "#cccccc"
set key top left reverse Left
set xlabel "vertices"
set ylabel "processor time in ms"
set format xy "%.7g"
plot ARG1 using 1:2 title "atom_tree, square grid" with linespoints lc "#1f5fa8" lw 2 pt 7, \
     "" using 1:3 title "amd_order, square grid" with linespoints lc "#1f5fa8" dt 2 pt 6, \
     "" using 1:4 title "atom_tree, partial 6-tree" with linespoints lc "#c2571a" lw 2 pt 5, \
     "" using 1:5 title "amd_order, partial 6-tree" with linespoints lc "#c2571a" dt 2 pt 4
