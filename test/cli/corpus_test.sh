#!/usr/bin/env bash
# Copyright 2026 The Boost.Graph Chordal authors.
# Distributed under the Boost Software License, Version 1.0. See LICENSE.

# Reads every file of the corpus with no option, and compares with its tables.
# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"
needs_corpus

while IFS=$'\t' read -r file format vertices edges atoms largest separators links diameter _; do
    ends 0 atoms "$corpus/$file" --min-diameter
    equal "$file" \
        "$(row Vertices) $(row Edges) $(row Atoms) $(row 'Largest atom') $(row 'Clique minimal separators') $(row Diameter)" \
        "$vertices $edges $atoms $largest $separators $diameter"
    grep -qi "^Format:.*$format" out || fail "$file is not read as $format"
    ends 0 atom-graph - <"$corpus/$file"
    equal "atom graph of $file" "$(row 'Atom graph edges')" "$links"
    echo "$file" >>seen
done < <(tail -n +2 "$corpus/graphs.tsv")

while IFS=$'\t' read -r file vertices hyperedges acyclic links diameter; do
    if [[ $acyclic == yes ]]; then
        gives '[.vertices, .edges, .diameter]' "[$vertices,$hyperedges,$diameter]" \
            join-tree "$corpus/$file" --min-diameter
        gives '.links | length' "$links" union-join-graph "$corpus/$file"
    else
        refuses 1 "$vertices vertices and $hyperedges hyperedges is not acyclic" join-tree "$corpus/$file"
    fi
    echo "$file" >>seen
done < <(tail -n +2 "$corpus/hypergraphs.tsv")

while IFS=$'\t' read -r file vertices edges _; do
    ends 0 check "$corpus/$file"
    equal "$file" "$(row Vertices) $(row Edges)" "$vertices $edges"
    echo "$file" >>seen
done < <(tail -q -n +2 "$corpus"/{bayes,sdp,treewidth,widths}.tsv)

while IFS=$'\t' read -r file _ _ width _; do
    gives '[.width, .exact]' "[$width,true]" treewidth "$corpus/$file"
done < <(tail -n +2 "$corpus/bayes.tsv" && sed -n 2,11p "$corpus/treewidth.tsv")

while IFS=$'\t' read -r file vertices edges _; do
    gives '[.vertices, .edges, (.order | unique | length)]' "[$vertices,$edges,$vertices]" order "$corpus/$file"
    echo "$file" >>seen
done < <(tail -n +2 "$corpus/solver.tsv")

for matrix in "$corpus"/columns/*; do
    gives '[.normal, (.order | unique | length) == .vertices]' '[true,true]' order "$matrix" --effort 0
    echo "${matrix#"$corpus"/}" >>seen
done

while IFS=$'\t' read -r file tensors indices _; do
    gives '[.edges, .vertices, (.steps | length) + 1]' "[$tensors,$indices,$tensors]" \
        contract "$corpus/$file" --effort 0
    echo "$file" >>seen
done < <(tail -n +2 "$corpus/tensors.tsv")

# The README has a row "| `FILE` | VERTICES / EDGES | ..." for each graph that is in no table.
while read -r file vertices edges; do
    gives '[.vertices, .edges]' "[$vertices,$edges]" check "$corpus/$file"
    echo "$file" >>seen
done < <(awk '$5 == "/" && $4 + 0 { gsub(/`/, ""); print $2, $4, $6 }' "$corpus/README.md")

for td in "$corpus"/pace/*.td; do
    graph=${td%.td}.gr
    gives '[.valid, .width]' '[true,7]' verify "$graph" "$td"
    sed '$d' "$td" | ends 1 verify "$graph" -
    holds err 'not connected into one tree'
    awk '$1 == "b" { for (i = 3; i <= NF; i++) if ($i == 1) $i = "" } 1' "$td" | ends 1 verify "$graph" -
    ends 0 triangulate "$graph" --to td -o own.td
    gives '[.valid, .minimal]' '[true,true]' verify "$graph" own.td
    echo "${td#"$corpus"/}" >>seen
done

equal 'files that no check read' "$(cd "$corpus" && printf '%s\n' */* | grep -vxFf "$scratch/seen")" ''
finish
