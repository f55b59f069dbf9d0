c Each vertex has the number in the graph's file plus one.
s td 3 3 5
b 1 5 4
b 2 4 2 3
b 3 3 2 1
2 1
3 2
