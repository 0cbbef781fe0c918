"""Where responses and results are kept. Every stored format carries a version."""
