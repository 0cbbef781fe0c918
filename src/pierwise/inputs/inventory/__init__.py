"""Structures from tables: an owner's own list of piers, or a national export of bridges."""
