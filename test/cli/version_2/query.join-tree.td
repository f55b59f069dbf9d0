c vertex 1 is x
c vertex 2 is y
c vertex 3 is z
c vertex 4 is w
c vertex 5 is v
s td 4 2 5
b 1 1 2
b 2 3 2
b 3 4 2
b 4 5
3 1
3 2
3 4
