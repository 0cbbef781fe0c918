"""A page for each job that starts assessments."""
