"""The report's charts, as SVG. Matplotlib would take longer to draw them than all the rest of a report."""
