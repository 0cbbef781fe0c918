"""Every Prometheus metric. docs/operators/server.md says what each means."""

from prometheus_client import Counter, Gauge, Histogram, disable_created_metrics

disable_created_metrics()  # type: ignore[no-untyped-call]

_SECONDS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30, 120)

CALLS = Counter("pierwise_rpcs", "Calls that have ended.", ["method", "code"])
CALL_SECONDS = Histogram(
    "pierwise_rpc_seconds",
    "Time to answer, for calls with no stream.",
    ["method"],
    buckets=_SECONDS,
)
HTTP_REQUESTS = Counter("pierwise_http_requests", "Requests to the JSON gateway.", ["status"])
DATABASE_UP = Gauge("pierwise_database_up", "Whether the database answers, and can be written.")
ABANDONED_TRANSACTIONS = Counter(
    "pierwise_abandoned_transactions", "Transactions of silent processes that this one has ended."
)

QUEUE_PARTS = Gauge("pierwise_queue_parts", "Parts of assessments that are not yet done.")
QUEUE_CASES = Gauge("pierwise_queue_cases", "Cases of unfinished assessments not yet checked.")
RAY_CPUS = Gauge("pierwise_ray_cpus", "The Ray cluster's CPUs; 0 while it is away.")
CASES = Counter("pierwise_cases", "Cases checked, by how their analysis ended.", ["outcome"])
CACHE_HITS = Counter("pierwise_cache_hits", "Cases whose response was already stored.")
CACHE_MISSES = Counter("pierwise_cache_misses", "Cases that were analysed.")
ASSESSMENTS = Counter("pierwise_assessments", "Assessments that have ended.", ["state"])
PART_RETRIES = Counter("pierwise_part_retries", "Parts put back after an outage or a fault.")
WORKER_CRASHES = Counter("pierwise_worker_crashes", "Tasks that failed or lost their worker.")
DAMAGED_RECORDS = Counter("pierwise_damaged_records", "Stored records found missing or damaged.")

SCHEDULE_LAG = Gauge("pierwise_schedule_lag_seconds", "How overdue the most overdue firing is.")
RUNS = Counter("pierwise_schedule_runs", "Runs of schedules.", ["result"])
DELIVERIES = Counter("pierwise_webhook_attempts", "Attempts to deliver an event.", ["result"])
OUTBOX_AGE = Gauge("pierwise_webhook_oldest_seconds", "The age of the oldest undelivered event.")

# A series that first appears at 1 shows no increase, so an alert would miss the first event.
for _counter, _values in [
    (CASES, "completed collapsed not_converged"),
    (ASSESSMENTS, "succeeded failed cancelled"),
    (RUNS, "started refused"),
    (DELIVERIES, "delivered failed"),
]:
    for _value in _values.split():
        _counter.labels(_value)
