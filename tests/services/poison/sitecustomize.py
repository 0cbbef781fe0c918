"""Makes the structure `poison`, under y_only at a scale of 1.25, kill whichever process analyses it."""

import importlib.machinery
import os
import signal
import sys


def _poisoned(analyse_batch):
    def analyse(cases):
        for case in cases:
            if (case.model.definition.id, case.scale, case.input) == ("poison", 1.25, 2):
                os.kill(os.getpid(), signal.SIGKILL)
        return analyse_batch(cases)

    return analyse


class _Finder:
    @staticmethod
    def find_spec(name, path, target=None):
        if name != "pierwise.assessment.analysis":
            return None
        spec = importlib.machinery.PathFinder.find_spec(name, path)
        execute = spec.loader.exec_module

        def execute_and_poison(module):
            execute(module)
            module.analyse_batch = _poisoned(module.analyse_batch)

        spec.loader.exec_module = execute_and_poison
        return spec


sys.meta_path.insert(0, _Finder)
