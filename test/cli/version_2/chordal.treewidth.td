c vertex 1 is Gare du Nord
c vertex 2 is 007
c vertex 3 is 7
c vertex 4 is Zürich
c vertex 5 is a "quoted", label
c vertex 6 is <tail>
c vertex 7 is island
c vertex 8 is shore
s td 5 3 8
b 1 6 3
b 2 7 8
b 3 1 2 4
b 4 2 3 4
b 5 3 4 5
5 1
4 3
5 4
2 5
