"""Alembic runs these by their paths."""
