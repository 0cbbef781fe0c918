"""What an operator does to the stores themselves: backing up, restoring and examining."""
