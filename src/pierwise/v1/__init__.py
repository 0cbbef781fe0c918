"""The schema: code generated from protos/ by `make protos`."""
