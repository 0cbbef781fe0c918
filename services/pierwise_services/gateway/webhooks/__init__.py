"""Webhooks: where events may go, who wants them, and their delivery from the outbox."""
