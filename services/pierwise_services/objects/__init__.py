"""The object store. All that is in it can be computed again from the database."""
