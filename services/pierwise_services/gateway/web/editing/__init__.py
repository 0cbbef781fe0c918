"""Forms that are made from the schema, and the editor of a structure."""
