"""The board: every bridge with its official verdict, held in memory as arrays.

A manager's first screen counts, ranks and maps the whole inventory. In SQL each of those would group
all the structures again, so they are read once for each change to the inventory.
"""
