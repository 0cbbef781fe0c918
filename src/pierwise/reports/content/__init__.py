"""What the report says, in order and in one language, with no thought of HTML or PDF."""
