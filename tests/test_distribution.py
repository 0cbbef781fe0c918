"""The product as it is installed, away from this checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, read_rows

UV = Path(sys.executable).parent / "uv"


def call(*words, **options):
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a repository of its own, so that what is not yet committed is tested too."""
    folder = tmp_path_factory.mktemp("repository")
    for name in ("src", "services", "examples"):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    call("git", "init", cwd=folder)
    call("git", "add", ".", cwd=folder)
    call(
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "commit",
        "-m",
        "all",
        cwd=folder,
    )
    return folder


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_compiles_and_assesses(repository, tmp_path, source):
    requirement = f"git+{repository.as_uri()}"
    if source == "wheel":
        call(UV, "build", "--out-dir", tmp_path, repository)
        (requirement,) = tmp_path.glob("*.whl")
    call(UV, "venv", "--python", sys.executable, tmp_path / "env")
    call(
        UV,
        "pip",
        "install",
        "--python",
        tmp_path / "env",
        "-c",
        ROOT / "requirements.lock",
        requirement,
        cwd=tmp_path,
    )

    # For git, a cache that cannot be made: the run must do without.
    cache = tmp_path / "cache"
    if source == "git":
        cache.touch()
    away = {"cwd": tmp_path, "env": os.environ | {"PIERWISE_CACHE_DIR": str(cache)}}
    command = [tmp_path / "env/bin/pierwise", "assess", "study.yaml", "--out"]
    call(command[0], "init", **away)
    assert call(*command, "out", **away).stderr.count("Compiling") == 1
    assert len(read_rows(tmp_path / "out/cases.csv")) == 6
    assert "<img" in (tmp_path / "out/report.html").read_text(encoding="utf-8")
    (tmp_path / "a.mseed").write_bytes(b"000001D " + bytes(500))
    without_obspy = subprocess.run(
        [command[0], "motion", "info", "a.mseed"], capture_output=True, **away
    )
    assert b"needs ObsPy" in without_obspy.stderr
    assert (
        "The schema is at" in call(tmp_path / "env/bin/pierwise-server", "migrate", **away).stdout
    )
    openapi = "from pierwise_services.gateway.openapi import openapi_document as d; print(d())"
    assert "/v1/structures" in call(tmp_path / "env/bin/python", "-c", openapi, **away).stdout
    if source == "wheel":
        assert " agree, and 0 fail" in call(command[0], "verify", **away).stdout
        call(*command, "ja", "--language", "ja", **away)
        assert "Compiling" not in call(*command, "again", "--no-report", **away).stderr


def test_the_generated_code_is_fresh(tmp_path):
    call(ROOT / "scripts/generate-protos", tmp_path)

    def generated(folder):
        paths = (
            path
            for pattern in ("*_pb2*.py*", "*.binpb")
            for path in folder.glob(f"pierwise/v1/{pattern}")
        )
        return {path.name: path.read_bytes() for path in paths}

    assert generated(tmp_path) == generated(ROOT / "src"), "Run `make protos`."
