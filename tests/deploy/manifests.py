"""The rendered overlays, and the deployment's other files."""

import functools
import json
import re
import subprocess
from urllib.parse import urlsplit

import yaml

from pierwise_services.assessments.ray_environment import quiet_ray
from tests.services.stack import BIN
from tests.support import ROOT

OVERLAYS = ("dev", "production")
ALERTS = yaml.safe_load((ROOT / "deploy/prometheus/alerts.yml").read_text())
RULES = [rule for group in ALERTS["groups"] for rule in group["rules"]]
PANELS = json.loads((ROOT / "deploy/grafana/dashboard.json").read_text())["panels"]
QUERIES = [each["expr"] for each in [*RULES, *(target for p in PANELS for target in p["targets"])]]
# One instruction a line, with its continuations.
DOCKERFILE = re.sub(r"\\\n", " ", (ROOT / "deploy/Dockerfile").read_text()).splitlines()
IMAGE_ENVIRONMENT = dict(
    word.split("=") for line in DOCKERFILE if line.startswith("ENV ") for word in line.split()[1:]
)


def output(*words, **options):
    done = subprocess.run(words, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@functools.cache
def rendered(overlay):
    return list(
        yaml.safe_load_all(output(BIN / "kubectl", "kustomize", ROOT / "k8s/overlays" / overlay))
    )


def of_kind(overlay, *kinds):
    return {each["metadata"]["name"]: each for each in rendered(overlay) if each["kind"] in kinds}


def pods(overlay):
    """Every template, by name. Ray's have the label that KubeRay gives them."""
    workloads = of_kind(overlay, "Deployment", "StatefulSet", "Job")
    found = {name: workload["spec"]["template"] for name, workload in workloads.items()}
    ray = of_kind(overlay, "RayCluster")["ray"]["spec"]
    for kind, group in [("head", ray["headGroupSpec"]), ("worker", ray["workerGroupSpecs"][0])]:
        labels = group["template"]["metadata"]["labels"] | {"ray.io/node-type": kind}
        found[f"ray-{kind}"] = group["template"] | {"metadata": {"labels": labels}}
    return found


def new_secrets():
    made = yaml.safe_load_all(output(ROOT / "deploy/make-secrets", "kubernetes"))
    return {secret["metadata"]["name"]: secret["stringData"] for secret in made}


def documented_database_urls(url):
    """Those for a public and for a private CA, filled in so as to lead where `url` does."""
    manual, ours = (
        (ROOT / "docs/operators/deployment.md").read_text(encoding="utf-8"),
        urlsplit(url),
    )
    return [
        documented.replace("USER", ours.username)
        .replace("HOST", f"{ours.hostname}:{ours.port}")
        .replace("/DATABASE", ours.path)
        for documented in re.findall(r"`(postgresql://.*?)`", manual)
    ]


def environment_of(overlay, container, secrets):
    """As the kubelet would put it together. A reference to nothing is a KeyError."""
    environment = {}
    for source in container.get("envFrom", []):
        if "secretRef" in source:
            environment |= secrets[source["secretRef"]["name"]]
        else:
            environment |= of_kind(overlay, "ConfigMap")[source["configMapRef"]["name"]]["data"]
    for variable in container.get("env", []):
        reference = variable.get("valueFrom", {}).get("secretKeyRef")
        environment[variable["name"]] = (
            secrets[reference["name"]][reference["key"]] if reference else variable["value"]
        )
    return environment


def mounted_files(overlay, pod, operators_maps=None):
    """What ConfigMaps put into a pod, by path. One that is absent and not optional is a KeyError."""
    maps = {name: each["data"] for name, each in of_kind(overlay, "ConfigMap").items()}
    maps |= operators_maps or {}
    spec, files = pods(overlay)[pod]["spec"], {}
    sources = {volume["name"]: volume.get("configMap") for volume in spec["volumes"]}
    for mount in spec["containers"][0]["volumeMounts"]:
        if source := sources[mount["name"]]:
            data = maps.get(source["name"], {}) if source.get("optional") else maps[source["name"]]
            if "subPath" in mount:
                files[mount["mountPath"]] = data[mount["subPath"]]
            else:
                files |= {f"{mount['mountPath']}/{key}": text for key, text in data.items()}
    return files


def check_that_ray_is_quiet(head_environment, head_files, worker_environment, folder):
    """A cluster has what the embedded Ray has, but for the switch that would keep it on loopback."""
    switches = {name: value for name, value in quiet_ray(folder).items() if "ENABLE" in name}
    del switches[(loopback := "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER")]
    for environment in (head_environment, worker_environment):
        assert switches.items() <= environment.items()
        assert loopback not in environment
    (bootstrap,) = folder.iterdir()
    home = (IMAGE_ENVIRONMENT | head_environment)["HOME"]
    assert yaml.safe_load(head_files[f"{home}/{bootstrap.name}"]) == {}


def selects(selector, labels):
    listed = selector.get("matchExpressions", [])
    assert all(expression["operator"] == "In" for expression in listed)
    matches = selector.get("matchLabels", {}).items() <= labels.items()
    return matches and all(labels.get(each["key"]) in each["values"] for each in listed)
