"""Assessments as the database holds them. Assessments, Checker and Scheduler share this."""
