"""A message keeps its code, its template and its values wherever it goes."""

import json
import pickle

import numpy as np
from support import plane

import rainslope
from rainslope.core.errors import ask
from rainslope.core.message import Message, code_of, from_json, placed, reworded, to_json

INNER = Message("{name} lacks {count:,} of {share:.0%}.", code="lacks", name="{x}.csv", count=np.int64(1200), share=0.5)


def test_it_reads_as_its_finished_text():
    assert placed("a.toml", INNER) + " Sorry." == "a.toml: {x}.csv lacks 1,200 of 50%. Sorry."
    assert code_of(placed("a.toml", INNER)) == "lacks"


def test_it_survives_json_and_pickling():
    for again in (from_json(json.loads(json.dumps(to_json(INNER)))), pickle.loads(pickle.dumps(INNER))):
        assert again == INNER
        assert again.code == "lacks"
        assert again.template == INNER.template
        assert again.values == INNER.values
    assert pickle.loads(pickle.dumps(ask(INNER, "units", ["mm"]))).questions[0].setting == "units"


def test_rewording_changes_templates_and_leaves_the_users_text():
    message = placed("lacks.toml", INNER)
    assert reworded(message, lambda text: text.replace("lacks", "misses")) == "lacks.toml: {x}.csv misses 1,200 of 50%."


def test_json_lines_and_results_carry_the_parts(site, cli):
    site.raster("dem.tif", plane(70))
    _, out, _ = cli("run", site.path, "--out", site.folder / "out", "--json")
    (event,) = (event for event in map(json.loads, out.splitlines()) if "steeper" in event.get("warning", ""))
    assert event["message"]["values"] == {"count": 400, "limit": 60}
    assert from_json(event["message"]) == event["warning"]
    assert rainslope.open_result(site.folder / "out").warnings[0].values == event["message"]["values"]
