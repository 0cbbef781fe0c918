"""Condenses each straight run of beams that has no mass, such as a steel pier, onto its two end nodes.

Statics gives every force along such a chain from the force at one end. So one sweep along it does the
work of all its nodes' equations, and the model is the same as without condensing.

A chain's own axes pair each rotation with the sway that it causes: they are its beams' x, −z and y for
translations, and their x, y and z for rotations. A sweep goes from its last beam back to its first,
because a pier yields at its start, and what has not changed is not swept again.
"""
