"""From responses and limits to ratios and verdicts. Nothing here analyses anything."""
