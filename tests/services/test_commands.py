"""The commands that talk to a server, in the order in which a user meets them."""

import json

import numpy as np
import pytest
from typer.testing import CliRunner

from pierwise.cli import app
from pierwise.errors import InputError
from tests.services.stack import free_port
from tests.services.support import fresh_motion
from tests.support import burst, pier, read_rows, run, saved, study


@pytest.fixture
def pierwise(laptop, tmp_path, monkeypatch):
    """In this process, since each start of the command takes a second."""
    monkeypatch.chdir(tmp_path)

    def invoke(line, *more, status=0):
        done = CliRunner().invoke(
            app, [*line.split(), *more], env=laptop.front.client_settings, catch_exceptions=False
        )
        assert done.exit_code == status, done.output
        return done.stdout.strip() if status == 0 else done.output

    return invoke


def test_a_day_with_the_commands(pierwise, tmp_path, receiver):
    saved(tmp_path, study([pier("day/1") | {"bridge_id": "day"}, pier("day/2", height=5)], []))
    assert "nothing was changed" in pierwise("inventory import study.yaml --dry-run")
    pierwise("inventory import study.yaml")
    for direction, seed in [("EW", 1), ("NS", 2)]:
        np.savetxt(tmp_path / f"r_{direction}.txt", burst(seed, peak=1))
    assert "revision 1" in pierwise("inventory upload r_EW.txt --id day --unit m/s2 --dt 0.01")
    assert (
        len(json.loads(pierwise("inventory show motions day --json"))["summary"]["components"]) == 2
    )
    assert "day/2" in pierwise("inventory list --filter id:day/")
    pierwise("inventory update bridges day external_ids.erp=7")
    assert "erp 7" in pierwise("inventory list bridges --filter external_ids.erp=7")
    assert "Period" in pierwise("inventory describe day/1")

    assert pierwise(
        f"webhooks create day {receiver.url}/hooks/day --event verdict_changed"
    ).startswith("whsec_")
    pierwise(
        "schedules create day --time-zone Asia/Tokyo --structures id:day/ --motions id=day --cron",
        "0 0 29 2 *",
    )
    assert "2 pass" in pierwise("schedules run day --wait")
    assert "revision 2" in pierwise(
        "inventory update structures day/1 column.pipe.corrosion_loss_mm=14 labels.a.b=c"
    )
    assert "corrosion_loss_mm: 14" in pierwise("inventory show structures day/1")
    assert "corrosion_loss_mm" not in pierwise("inventory show structures day/1 --revision 1")
    assert len(json.loads(pierwise("inventory revisions structures day/1 --json"))) == 2
    name = pierwise("schedules run day")
    assert "1 fail" in pierwise(f"assessments watch {name} --fail-on fail", status=1)
    assert "model" in pierwise(f"assessments changes {name}")
    assert "verdict_changed 1" in pierwise("schedules runs day")
    assert "day/2" not in pierwise(f"assessments results {name} --filter verdict=fail")
    assert "engine_version" in pierwise(f"assessments show {name}")
    assert name in pierwise("assessments list --filter series=schedules/day")
    pierwise(f"assessments download {name} --out out --report-details 0 --language ja")
    assert 'lang="ja"' in (tmp_path / "out/report.html").read_text(encoding="utf-8")
    assert len(read_rows(tmp_path / "out/cases.csv")) == 6
    (delivery,) = json.loads(pierwise("webhooks deliveries day --json"))
    assert "pending" in pierwise(f"webhooks retry {delivery['name']}")

    (tmp_path / "strict.yaml").write_text("safety_factor: 100\n")
    assert "revision 1" in pierwise("criteria save day strict.yaml")
    assert "safety_factor: 100" in pierwise("criteria show day")
    assert "0 computed" in pierwise(f"assessments recheck {name} --criteria day --wait")
    assert "2 fail" in pierwise(
        "assessments start --structures id:day/ --motions id=day --criteria strict.yaml --wait"
    )
    assert "succeeded" in pierwise(f"assessments cancel {name}")
    assert "paused" in pierwise("schedules pause day")
    assert "paused" in pierwise("schedules update day --time-zone UTC")
    assert "-02-29T00:00:00Z" in pierwise("schedules resume day")
    assert "UTC" in pierwise("schedules show day")
    assert pierwise("tokens create day --role reader --days 1").startswith("pw_")
    pierwise("tokens revoke day")
    for group in ("schedules", "criteria", "webhooks", "tokens"):
        assert "day" in pierwise(f"{group} list --limit 0")
    for line in (
        "schedules delete day",
        "criteria delete day",
        "webhooks delete day",
        f"assessments delete {name}",
        "inventory delete motions day",
    ):
        assert "Deleted" in pierwise(line)
        assert "does not exist" in pierwise(line, status=2)
    assert "DeleteMotion" in pierwise("audit --limit 1")
    assert "Would delete" in pierwise("clean-up --dry-run")
    (tmp_path / "strict.yaml").write_text("\nsafety_factor: 0.5\n")
    with pytest.raises(InputError, match=r"strict\.yaml, line 2, safety_factor"):
        pierwise("criteria save day strict.yaml")


def test_submit_explains_what_went_wrong(laptop, tmp_path):
    file, settings = (
        saved(tmp_path, study([pier()], [fresh_motion(tmp_path)])),
        laptop.front.client_settings,
    )
    for changed, status, words in [
        ({"PIERWISE_TOKEN": ""}, 3, "PIERWISE_TOKEN"),
        ({"PIERWISE_SERVER": f"127.0.0.1:{free_port()}"}, 3, "Check --server"),
        ({"PIERWISE_SERVER": "http://127.0.0.1"}, 2, "HOST:PORT"),
    ]:
        done = run("submit", file, "--wait", env=settings | changed)
        assert (done.returncode, words in done.stderr, "Traceback" in done.stderr) == (
            status,
            True,
            False,
        )
    assert run("submit", file, env=settings).stdout.startswith("assessments/")
    done = run("submit", saved(tmp_path, study([pier(diameter=1170)], [])), env=settings)
    assert (done.returncode, "line" in done.stderr) == (2, True)
