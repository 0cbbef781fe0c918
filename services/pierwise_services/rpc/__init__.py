"""What every service does with a call: guards it, pages and filters its lists, and serves it."""
