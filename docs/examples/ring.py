"""Prints a made-up game for a size and a seed, as a CSV table.

The projects stand in a ring. Between each two lives a voter, who values both about equally.
"""

import random
import sys

size, seed = map(int, sys.argv[1:])
draw = random.Random(seed).random
print("voter,project,value")
for voter in range(size):
    for project in (voter, (voter + 1) % size):
        print(f"v{voter},p{project},{1000 + int(100 * draw())}")
