"""Finite elements, a module each."""
