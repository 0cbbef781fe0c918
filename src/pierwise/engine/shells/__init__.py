"""Thin walls that yield and buckle: shells under large displacements and strains, loaded statically.

Eight elements, not eight cases, share the lanes here. Nothing in this package is compiled until it is used.
"""
