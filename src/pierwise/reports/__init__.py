"""A result as people read it: tables, the terminal, and the HTML report."""
