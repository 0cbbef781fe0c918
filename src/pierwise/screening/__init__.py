"""From a row of a list to a family of models, and from their responses to curves of damage."""
