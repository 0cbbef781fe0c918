"""Runs the families of a screening, and says what follows for each bridge."""
