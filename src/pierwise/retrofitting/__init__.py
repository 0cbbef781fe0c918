"""What would make a failing structure pass, and which retrofits a budget should buy."""
