c vertex 1 is Gare du Nord
c vertex 2 is 007
c vertex 3 is 7
c vertex 4 is Zürich
c vertex 5 is a "quoted", label
c vertex 6 is <tail>
c vertex 7 is island
c vertex 8 is shore
s td 4 4 8
b 1 1 2 4
b 2 2 3 4
b 3 3 4 5 6
b 4 7 8
2 1
3 2
3 4
