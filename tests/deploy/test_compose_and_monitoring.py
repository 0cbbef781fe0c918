import os
import re
import shutil
import subprocess

import pytest
import yaml

from pierwise_services.settings import Settings, variable
from tests.conftest import unavailable
from tests.deploy.manifests import DOCKERFILE, QUERIES, RULES, check_that_ray_is_quiet, output
from tests.services.stack import BIN, SERVICES
from tests.support import ROOT

DEPLOY = ROOT / "deploy"
COMPOSE = yaml.safe_load((DEPLOY / "compose.yaml").read_text())


@pytest.fixture(scope="module")
def promtool():
    return shutil.which("promtool", path=f"{BIN}{os.pathsep}{os.environ['PATH']}") or unavailable(
        "promtool is not installed"
    )


def test_the_dockerfile_passes_hadolint_and_does_not_run_as_root():
    output(BIN / "hadolint", "--failure-threshold=style", DEPLOY / "Dockerfile")
    assert [line for line in DOCKERFILE if line.startswith("USER")] == ["USER 10001:10001"]


def test_compose_has_no_default_secret_and_publishes_only_to_loopback():
    made = dict(line.split("=") for line in output(DEPLOY / "make-secrets", "compose").splitlines())
    assert len(set(made.values())) == len(made)
    required = set(re.findall(r"\$\{(\w+):\?", (DEPLOY / "compose.yaml").read_text()))
    assert required == {*made, "MINIO_IMAGE"}
    for name, service in COMPOSE["services"].items():
        for key, value in service.get("environment", {}).items():
            assert ":?" in value or not key.endswith(
                ("TOKEN", "SECRET", "SECRET_KEY", "PASSWORD", "DATABASE_URL")
            )
            assert key in map(variable, Settings.model_fields) or not key.startswith("PIERWISE_")
        assert all(port.startswith("127.0.0.1:") for port in service.get("ports", []))
        assert service["networks"] == ["private"] or name in (*SERVICES, "grafana")


def test_the_ray_of_compose_keeps_from_calling_out(tmp_path):
    head, worker = (COMPOSE["services"][name] for name in ("ray-head", "ray-worker"))
    mounts = [volume.split(":")[:2] for volume in head["volumes"] if volume.startswith("./")]
    files = {target: (DEPLOY / source).read_text() for source, target in mounts}
    check_that_ray_is_quiet(head["environment"], files, worker["environment"], tmp_path)


def test_compose_accepts_its_file_only_with_secrets(tmp_path):
    if (
        not shutil.which("docker")
        or subprocess.run(["docker", "compose", "version"], capture_output=True).returncode
    ):
        pytest.skip("the Compose client is not installed")
    (secrets := tmp_path / "env").write_text("MINIO_IMAGE=minio\n")
    words = [
        "docker",
        "compose",
        "--file",
        DEPLOY / "compose.yaml",
        "--env-file",
        secrets,
        "config",
        "--quiet",
    ]
    assert b"make-secrets" in subprocess.run(words, capture_output=True).stderr
    secrets.write_text("MINIO_IMAGE=minio\n" + output(DEPLOY / "make-secrets", "compose"))
    output(*words)


def test_each_alert_fires_when_it_should_and_has_a_runbook_entry(promtool):
    output(promtool, "check", "config", "--syntax-only", DEPLOY / "prometheus/prometheus.yml")
    output(promtool, "test", "rules", tests := DEPLOY / "prometheus/alerts.test.yml")
    alerts = {rule["alert"] for rule in RULES}
    assert set(re.findall(r'alertname="(\w+)"', tests.read_text())) == alerts
    assert (
        set(
            re.findall(
                r"^\| `(Pierwise\w+)`",
                (ROOT / "docs/operators/operations.md").read_text(),
                re.MULTILINE,
            )
        )
        == alerts
    )


def test_every_query_of_the_dashboard_parses(promtool, tmp_path):
    rules = [{"record": f"query:{i}", "expr": query} for i, query in enumerate(QUERIES)]
    (tmp_path / "rules.yml").write_text(
        yaml.safe_dump({"groups": [{"name": "all", "rules": rules}]})
    )
    assert f"{len(rules)} rules" in output(promtool, "check", "rules", tmp_path / "rules.yml")
