"""Runs services in a process: listening, health, and shutting down."""
