c vertex 1 is Gare du Nord
c vertex 2 is 007
c vertex 3 is 7
c vertex 4 is Zürich
c vertex 5 is a "quoted", label
c vertex 6 is <tail>
c vertex 7 is island
c vertex 8 is shore
s td 23 3 8
b 1
b 2 8
b 3 8 7
b 4 7
b 5
b 6
b 7 6
b 8 6 3
b 9 3
b 10
b 11 5
b 12 5 3
b 13 5 3 4
b 14 3 4
b 15 3 4
b 16 3 4
b 17 3 4 2
b 18 4 2
b 19 4 2 1
b 20 2 1
b 21 1
b 22
b 23
2 1
3 2
4 3
5 4
23 5
7 6
8 7
9 8
15 9
11 10
12 11
13 12
14 13
16 14
16 15
17 16
18 17
19 18
20 19
21 20
22 21
23 22
