"""The papers' comparisons, which `pierwise verify` runs: a module for each paper."""
