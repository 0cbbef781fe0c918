"""Ground motions: reading records, their spectra, and generating synthetic ones."""
