"""Record formats, a module each, with `recognises(lines)` and `read(lines, request)`."""
