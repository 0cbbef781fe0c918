"""Reduces histories to the little that any check needs."""
