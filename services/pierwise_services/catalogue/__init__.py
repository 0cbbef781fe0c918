"""Named things with immutable revisions: structures, bridges, motions and criteria."""
