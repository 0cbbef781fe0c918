"""The product as it is installed, away from this checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.screening.lists import listed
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


def installed(requirement, folder):
    """Gives the folder of its commands."""
    call(UV, "venv", "--python", sys.executable, folder / "env")
    pinned = "-c", ROOT / "requirements.lock"
    call(UV, "pip", "install", "--python", folder / "env", *pinned, requirement, cwd=folder)
    return folder / "env/bin"


def away_in(folder):
    return {"cwd": folder, "env": os.environ | {"PIERWISE_CACHE_DIR": str(folder / "cache")}}


@pytest.mark.thorough
def test_a_wheel_compiles_once_and_has_all_its_files(repository, tmp_path):
    call(UV, "build", "--out-dir", tmp_path, repository)
    commands, away = installed(*tmp_path.glob("*.whl"), tmp_path), away_in(tmp_path)
    assess = [commands / "pierwise", "assess", "study.yaml", "--out", "out"]
    call(commands / "pierwise", "init", **away)
    assert call(*assess, "--language", "ja", **away).stderr.count("Compiling") == 1
    assert len(read_rows(tmp_path / "out/cases.csv")) == 6
    assert "<img" in (tmp_path / "out/report.html").read_text(encoding="utf-8")
    assert "Compiling" not in call(*assess[:-1], "again", "--no-report", **away).stderr
    assert " agree, and 0 fail" in call(commands / "pierwise", "verify", **away).stdout
    call(commands / "pierwise", "screen", listed(tmp_path), "--samples", 6, **away)
    assert read_rows(tmp_path / "screening/screening.csv")[0]["hazus_class"].startswith("HWB")

    (tmp_path / "a.mseed").write_bytes(b"000001D " + bytes(500))
    without_obspy = subprocess.run(
        [commands / "pierwise", "motion", "info", "a.mseed"], capture_output=True, **away
    )
    assert b"needs ObsPy" in without_obspy.stderr
    assert "The schema is at" in call(commands / "pierwise-server", "migrate", **away).stdout
    openapi = "from pierwise_services.gateway.openapi import openapi_document as d; print(d())"
    assert "/v1/structures" in call(commands / "python", "-c", openapi, **away).stdout


@pytest.mark.thorough
def test_a_copy_from_git_runs_even_with_nowhere_to_keep_its_kernels(repository, tmp_path):
    commands, away = installed(f"git+{repository.as_uri()}", tmp_path), away_in(tmp_path)
    (tmp_path / "cache").touch()
    call(commands / "pierwise", "init", **away)
    done = call(commands / "pierwise", "validate", "study.yaml", **away)
    assert ("Cases: 6." in done.stdout, "Compiling" in done.stderr) == (True, True)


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
