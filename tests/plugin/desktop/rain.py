"""The panel's rain: the preview of every source, and the answers to a question."""

import re

import numpy as np
from driving import no_error_in_a_slot, pick, project, run, wait_for  # noqa: F401
from qgis.core import QgsRasterLayer
from support import NORTH, WEST, centre

import rainslope
from rainslope import read_rain
from rainslope.plugin import translation
from rainslope.plugin.panel.watch.places import hotspots_of

HOURS = [f"2024-07-01T{hour:02}:00" for hour in range(1, 5)]
WET = [10, 30, 20, 0]


def open_site(dock, form, site):
    dock.set_up.open_scenario(site.path)
    wait_for(lambda: not form.busy)


def choose(form, key, answer):
    assert form.answers[key].isVisibleTo(form)
    pick(form.answers[key].combo, answer)
    wait_for(lambda: not form.busy)


def with_grid(site, unit):
    place = WEST, 200, 0, NORTH, 0, -200
    name = site.raster("radar.tif", np.reshape(WET, (4, 1, 1)).astype(float), place=place, names=HOURS, unit=unit)
    return site.set(rain={"file": None, "grid": name})


def test_a_question_about_a_gauge_is_answered_beside_its_message(dock, form, site):
    site.text("rain.csv", "date,rain (mm)\n2024-07-13 00:00,5\n2024-07-14 00:00,40\n2024-07-15 00:00,0\n")
    open_site(dock, form, site)
    assert "may start or end the day" in form.fields["file"].problem.text()
    choose(form, "file", "Start")
    assert form.draft().values["time_marks"] == "start"
    assert "40 mm in the 24 h to 2024-07-15 00:00" in form.rain.text.text()
    assert not form.answers["file"].isVisibleTo(form)
    other = site.text("other.csv", "time,rain_mm\n2024-07-13 01:00,5\n2024-07-13 02:00,7\n")
    form.fields["file"].file.setFilePath(str(site.folder / other))
    assert "time_marks" not in form.draft().values


def test_a_grid_is_previewed_once_its_question_is_answered(dock, form, site):
    open_site(dock, form, with_grid(site, None))
    assert "gives no unit" in form.fields["grid"].problem.text()
    choose(form, "grid", "mm/h")
    assert form.rain.chart.isVisibleTo(form)
    assert "Total: 60.0 mm. Peak: 30 mm" in form.rain.text.text()
    assert "Peak: 30 mm" in form.rain.text.text()
    assert form.fields["event"].combo.itemText(1).startswith("1: 2024-07-01, 60 mm")
    assert not form.fields["grid"].problem.text()


def test_the_preview_follows_the_dem(dock, form, site):
    open_site(dock, form, with_grid(site, "mm").set(terrain={"dem": None}))
    assert form.rain.hint.text() == "Choose a DEM to see this rain."
    form.use({"dem": project.addMapLayer(QgsRasterLayer(str(site.folder / "dem.tif"), "Terrain"))})
    wait_for(lambda: not form.busy)
    assert "Total: 60.0 mm" in form.rain.text.text()


def test_the_engines_sentences_about_a_gauge_and_a_hotspot_come_in_korean(site, monkeypatch):
    monkeypatch.setattr(translation, "language", lambda: "ko")
    rows = "".join(f"2024-07-01 {hour:02}:00,{'' if hour == 3 else 5}\n" for hour in range(1, 9))
    rain = read_rain(site.folder / site.text("g.csv", "time,강수량(mm)\n" + rows))
    site.document = {"terrain": {"dem": "dem.tif"}, "rain": {"depth_mm": 300, "duration_h": 6}}
    rainslope.screen(site.path, site.folder / "out", engine="numpy")
    hotspot = hotspots_of(rainslope.open_result(site.folder / "out"))[0]["why"]
    assert "has gaps" in rain.warnings[0]
    for text in (rain.warnings[0], rain.notes[0], hotspot):
        assert re.findall("[a-z]{4,}", translation.tr_message(text)) == []


def test_gauges_are_previewed(dock, form, site):
    rows = "".join(f"{time},{mm},{mm / 2}\n" for time, mm in zip(HOURS, WET, strict=True))
    site.text("rain.csv", "time,west (mm),east (mm)\n" + rows)
    points = "x,y,column\n{},{},west\n{},{},east\n".format(*centre(5, 0), *centre(5, 19))
    open_site(dock, form, site.set(rain={"gauges": site.text("gauges.csv", points), "spread": "nearest"}))
    assert "west 60.0, east 30.0" in form.rain.text.text()
    assert "Total: 45.0 mm" in form.rain.text.text()


def test_a_question_comes_back_from_a_run_with_its_answers(dock, form, site):
    open_site(dock, form, with_grid(site, None))
    form.show_problems({})
    assert run(dock) is None
    assert [form.answers["grid"].combo.itemText(index) for index in (1, 2)] == ["mm", "mm/h"]
    choose(form, "grid", "mm")
    assert "Total: 60.0 mm" in form.rain.text.text()
