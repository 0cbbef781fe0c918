"""Runs `pierwise` or `pierwise-server` without paying for its imports in every test.

A helper process imports the command and does nothing else. Each run is a fork of that helper, so it is
still a process of its own, with its own folder, environment, streams and exit status.
"""

import functools
import gc
import importlib
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

_PACKAGES = {"pierwise": "pierwise", "pierwise-server": "pierwise_services"}
_STREAMS = {1: "stdout", 2: "stderr"}
_helper_in_use = threading.Lock()


def run_command(words, **options):
    """Like `subprocess.run`, with the output captured as text. It forks whenever it can."""
    words = list(map(str, words))
    return _forked(words, **options) or subprocess.run(
        words, capture_output=True, text=True, **options
    )


def _seen_by_imports(environment):
    """Returns the variables that may be read while importing, which a fork is too late to change."""
    late = "PIERWISE_", "RAY_", "AWS_", "PG", "PYTEST_", "TMPDIR"
    return {
        name: value
        for name, value in environment.items()
        if name == "PIERWISE_CACHE_DIR" or not name.startswith(late)
    }


@functools.cache
def _helper(package):
    """Returns the helper and its environment. It ends with the tests, when its input closes."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    environment = _seen_by_imports(os.environ)
    words = [sys.executable, "-P", __file__, package]
    return subprocess.Popen(words, env=environment, **pipes), environment


def _forked(words, cwd=".", env=None, timeout=0, **other_options):
    """Returns None if this run needs a fresh process."""
    if other_options or sys.platform != "linux" or not _helper_in_use.acquire(blocking=False):
        return None
    helper, imported_with = _helper(_PACKAGES[Path(words[0]).name])
    environment, done = dict(os.environ if env is None else env), None
    if _seen_by_imports(environment) == imported_with:
        with tempfile.TemporaryDirectory() as folder:
            request = [words, str(Path(cwd).absolute()), environment, timeout, folder]
            print(json.dumps(request), file=helper.stdin, flush=True)
            status = int(helper.stdout.readline())
            said = (Path(folder, name).read_text() for name in _STREAMS.values())
            done = subprocess.CompletedProcess(words, status, *said)
    # After an exception the lock stays held, so that no later run reads this run's status.
    _helper_in_use.release()
    if done and timeout and done.returncode == -signal.SIGALRM:
        raise subprocess.TimeoutExpired(words, timeout, done.stdout, done.stderr)
    return done


def _next_request():
    """Forks for each request, and returns that request in the child. The helper never returns."""
    while line := sys.stdin.readline():
        if not (child := os.fork()):
            return json.loads(line)
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
    sys.exit()


def _become_the_command(words, cwd, environment, timeout, folder):
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    for descriptor, name in _STREAMS.items():
        os.dup2(os.open(Path(folder, name), os.O_WRONLY | os.O_CREAT), descriptor)
    os.chdir(cwd)
    os.environ.update(environment)
    sys.argv, tempfile.tempdir = words, None
    signal.setitimer(signal.ITIMER_REAL, timeout or 0)


if __name__ == "__main__":
    importlib.import_module(f"{sys.argv[1]}.cli")
    main = importlib.import_module(f"{sys.argv[1]}.__main__").main
    gc.freeze()  # A collection in the child would otherwise copy all of the helper's memory.
    _become_the_command(*_next_request())
    main()
