"""A whole bridge: decks on rows of bearings, which stand on piers, abutments and other decks."""
