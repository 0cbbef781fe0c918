"""SciPy never frees a factorisation that is dropped by another thread than the one that made it."""

import weakref
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pierwise
from pierwise.engine.elastic import elastic_frame
from pierwise.structures import build_model
from tests.support import pier


def test_one_thread_does_not_push_out_the_factorisations_of_another():
    frame = build_model(pierwise.load_study({"structures": [pier()]}).structures[0]).frame()
    own = weakref.ref(elastic_frame(frame))
    with ThreadPoolExecutor(1) as pool:
        pool.submit(lambda: all(elastic_frame(replace(frame)) for _ in range(100))).result()
    assert own() is elastic_frame(frame)
