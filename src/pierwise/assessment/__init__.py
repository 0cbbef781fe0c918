"""Plans a study's cases, analyses those that are missing, and judges them all."""
