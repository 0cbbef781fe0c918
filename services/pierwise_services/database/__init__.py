"""The catalogue and the state of jobs, in SQLite or PostgreSQL. All services share it."""
