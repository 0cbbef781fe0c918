"""Turns the files that people bring into checked messages."""
