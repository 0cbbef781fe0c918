# One image for the services and for Ray, which must have the same Python and the same Pierwise.
#   docker build --file deploy/Dockerfile --tag pierwise:0.1.0 .

FROM python:3.11-slim-bookworm AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/pierwise \
    && /opt/pierwise/bin/pip install --no-cache-dir --constraint requirements.lock .

FROM python:3.11-slim-bookworm
COPY --from=build /opt/pierwise /opt/pierwise
RUN useradd --uid 10001 --user-group --home-dir /tmp --no-create-home pierwise \
    && install --directory --owner pierwise --group pierwise /var/cache/pierwise /var/lib/pierwise
# Kernels are compiled for the processor that runs them, so the cache cannot be filled here.
ENV PATH=/opt/pierwise/bin:$PATH \
    HOME=/tmp \
    PIERWISE_CACHE_DIR=/var/cache/pierwise \
    PIERWISE_DATA_DIR=/var/lib/pierwise \
    RAY_USAGE_STATS_ENABLED=0
USER 10001:10001
WORKDIR /tmp
EXPOSE 7400 7480
CMD ["pierwise-server", "all"]
