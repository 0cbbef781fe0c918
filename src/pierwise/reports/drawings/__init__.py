"""Structures drawn to scale, as SVG."""
