"""Scenario files and soil tables."""

import re

import numpy as np
import pytest
from support import EXAMPLE, damaged

import rainslope
from rainslope.core.files.paths import Source
from rainslope.core.files.tabular.tables import csv_text
from rainslope.core.files.toml import parse_toml, toml_text
from rainslope.core.scenario.soil_table import read_soil_table

SOILS = {
    "A": {"family": "granite", "ks_m_s": 1e-5, "cohesion_kpa": 4.5, "friction_deg": 33},
    "B 2": {"family": "sandy", "ks_m_s": 3e-5, "cohesion_kpa": 2, "friction_deg": 35.5},
}


def table(site, text, encoding="utf-8"):
    return read_soil_table(Source(site.folder / site.text("soils.csv", text, encoding)))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("zone,family,ks_m_s,cohesion_kpa,friction_deg\nA,granite,1e-5,4.5,33\nB 2,sandy,3e-5,2,35.5\n", "utf-8-sig"),
        (
            "Soils of the site\r\n\r\nZONE;Family;KS_M_S;Cohesion_kPa;Friction_deg;;\r\n"
            "A;Granite;1,00E-05;4,5;33;;\r\n;;;\r\nB 2; SANDY ;0,00003;2;35,5\r\n",
            "utf-16",
        ),
        (
            "family\tks (cm/s)\tc (Pa)\tphi (°)\tZone\tNotes\ngranite\t0.001\t4500\t33\tA\tsüdlich\n"
            "sandy\t0.003\t2000\t35.5\tB 2\t\n",
            "latin-1",
        ),
        (
            "zone,family,Ksat,c',φ',설명\n,,mm/h,kN/m2,deg,\nA,granite,36,4.5,33,화강암\nB 2,sandy,108,2,35.5,모래\n",
            "cp949",
        ),
        ("zone;family;ks [m/d];c_pa;friction angle\nA;granite;0,864;4.500;33\nB 2;sandy;2,592;2.000;35,5\n", "utf-8"),
        ('zone family ks_m_s cohesion_kpa friction_deg\nA granite 1e-5 4.5 33\n"B 2" sandy 3e-5 2 35.5\n', "utf-8"),
    ],
)
def test_one_table_written_many_ways(site, text, encoding):
    found = table(site, text, encoding)
    assert found.zones == {name: [values] for name, values in SOILS.items()}
    assert found.warnings == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "zone,cohesion_kpa\n1,4\n2,4000\n",
            "soils.csv, row 3: cohesion_kpa is 4000; it must be 0 to 200 kPa. Is it in Pa?",
        ),
        ("zone,surchage_kpa\n1,4\n", "Did you mean surcharge_kpa?"),
        ("zone,ks\n1,0.001\n", "column ks gives no unit"),
        ("zone,ks (darcy)\n1,0.001\n", "not a unit known for ks_m_s"),
        ("zone,cohesion_kpa\n1,4\n1.0,5\n", "zone 1 has other values in row 2"),
        ("zone,cohesion_kpa,friction_deg\n1,4,5,33\n", "decimal comma"),
        ("zone,cohesion_kpa,c (Pa)\n1,4,4000\n", "both give cohesion_kpa"),
        ("soil,cohesion_kpa\n1,4\n", "no column named zone"),
        ("zone,preset\n1,sandy lome\n", "Did you mean sandy_loam?"),
        ("zone,friction_deg\n1,about 30\n", 'friction_deg is "about 30", which is not a number'),
    ],
)
def test_a_faulty_table_names_the_cause(site, text, words):
    with pytest.raises(rainslope.InputError, match=re.escape(words)):
        table(site, text)


def test_the_scenario_wins_over_the_table_and_says_so(site):
    result = site.zoned(site.raster("zones.tif", np.tile([1, 3], (20, 10))), cohesion_kpa=4).run()
    assert result.read("fs_min") == pytest.approx(np.full((20, 20), 1.116), abs=1e-3)
    assert result.warnings == ["The scenario's cohesion_kpa wins over the values in soils.csv."]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"terrain": {"dem": "dem.tiff"}}, "dem.tiff. Did you mean dem.tif?"),
        ({"rain": {"file": "none.csv"}}, "There is no file"),
        ({"soil": {"cohesion_kpa": None, "cohesion": 4}}, "[soil]: cohesion is not a key. Did you mean cohesion_kpa?"),
        ({"soil": {"soil_depth_m": 2}}, "soil_depth_m belongs under [terrain]"),
        ({"soils": {"n": 2}}, "Did you mean soil?"),
        ({"soil": {"n": 0.9}}, "n is 0.9; it must be 1.01 to 20"),
        ({"soil": {"n": float("nan")}}, "n is nan"),
        ({"soil": {"n": True}}, "it must be a number or a raster's path"),
        ({"soil": {"cohesion_kpa": "4,5"}}, "Write a number with a decimal point and no quotes"),
        ({"soil": {"theta_r": 0.5}}, "theta_r (0.5) must be at least 0.01 below theta_s (0.42)"),
        ({"soil": {"n": 5, "pore_connectivity": -2.5}}, "it must be at least -1.50"),
        ({"soil": {"friction_deg": None}}, "friction_deg is missing"),
        ({"soil": {"n": None, "air_entry_kpa": None, "theta_r": None}}, "needs family and void_ratio"),
        (
            {"water": {"water_table_m": None}},
            "no way out, so there is no steady state to start from. Give water_table_m",
        ),
        ({"water": {"water_table_m": None, "base": "free", "antecedent_mm_day": 0}}, "Give water_table_m"),
        ({"water": {"base": "rock"}}, "Did you mean bedrock?"),
        ({"terrain": {"soil_depth_m": {"gentle": 2}}}, "needs a number for each of gentle, steep, from_deg, to_deg"),
        ({"terrain": {"crs": "Korea"}}, "names no coordinate system"),
        ({"solver": {"nodes": 20.5}}, "a whole number"),
    ],
)
def test_a_fault_gives_one_message_and_status_2_and_writes_nothing(site, cli, change, words):
    status, out, err = cli("run", site.set(**change).path, "--out", site.folder / "new" / "out")
    assert status == 2
    assert out == ""
    assert not (site.folder / "new").exists()
    assert words in err.splitlines()[-1]
    assert err.count("Error: ") == 1
    assert "problems:" not in err


def test_too_many_maps(site):
    assert "makes 12,001 maps; the limit is 10,000" in site.rain([1], 12_000).refusal()


def test_check_lists_every_problem_at_once(site, cli):
    site.zoned(
        site.raster("zones.tif", np.tile([1, 5], (20, 10))),
        frction_deg=3,
        n=site.raster("n.tif", np.full((20, 20), 50.0)),
    )
    site.set(output={"every_h": -1}, soil={"frction_deg": None}, water={"bass": "free"}).text(
        "rain.csv", "time_h,rain_mm\n1,wet\n2,1\n"
    )
    status, _, err = cli("check", site.path)
    assert status == 2
    assert err.splitlines()[0] == "Error: 5 problems:"
    assert all(
        words in err
        for words in ("bass is not a key", "every_h is -1", '"wet"', "not in soils.csv: 5", "n is out of range")
    )


def test_check_says_what_it_understood(cli):
    status, out, err = cli("check", EXAMPLE / "scenario.toml")
    assert status == 0
    assert [line.partition("°")[0] for line in err.splitlines()] == ["Warning: 1,064 cells are steeper than 60"]
    assert all(
        words in out
        for words in (
            "400 x 300 cells of 5 m",
            "Zone 1: theta_s 0.4681",
            "Total: 249.8 mm",
            "Expected time",
            "Disk space",
        )
    )


@pytest.mark.parametrize(
    "path",
    [r'"terrain\new dem.tif"', r'"terrain\\new dem.tif"', r"'terrain\new dem.tif'", r'".\terrain\new dem.tif" # mine'],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp949"])
def test_a_scenario_saved_by_notepad(site, path, encoding):
    (site.folder / "terrain").mkdir()
    (site.folder / "dem.tif").rename(site.folder / "terrain" / "new dem.tif")
    text = "# 산사태\n" + site.path.read_text().replace('"dem.tif"', path)
    scenario = rainslope.load_scenario(site.folder / site.text("notepad.toml", text.replace("\n", "\r\n"), encoding))
    assert scenario.to_dict()["terrain"]["dem"] == (site.folder / "terrain" / "new dem.tif").as_posix()


@pytest.mark.parametrize(
    ("line", "words"),
    [("n = 1,6", "decimal point"), ("family = granite", "quotation marks"), (r'x = { a = "C:\Users" }', "backslash")],
)
def test_broken_toml_is_explained(site, line, words):
    with pytest.raises(rainslope.InputError, match=words):
        rainslope.load_scenario(site.folder / site.text("bad.toml", f"[soil]\n{line}\n"))


def test_a_newer_format_is_refused():
    with pytest.raises(rainslope.InputError, match="Upgrade RainSlope"):
        rainslope.Scenario({"format": 2})


def test_a_saved_scenario_reads_back_from_another_folder(site):
    scenario = rainslope.load_scenario(site.set(rain={"start": 0, "column": 'a "b" \\n'}).path)
    (site.folder / "copy").mkdir()
    scenario.save(site.folder / "copy" / "again.toml")
    assert 'dem = "../dem.tif"' in (site.folder / "copy" / "again.toml").read_text()
    assert rainslope.load_scenario(site.folder / "copy" / "again.toml").to_dict() == scenario.to_dict()


def test_users_text_stays_text():
    document = {"a b": {'k"\n': ['\\t"\n\x7f', {"x": 1.5e-7}], "path": "C:\\new"}}
    assert parse_toml(toml_text(document), "") == document
    assert csv_text(["zone"], [["=1+1"], ["@a"], ["-3"], [-3.0]]) == "zone\n'=1+1\n'@a\n-3\n-3\n"


@pytest.mark.parametrize("name", ["scenario.toml", "soils.csv"])
@pytest.mark.slow
def test_a_damaged_file_gives_a_column_or_an_input_error(site, name):
    site.set(
        soil={
            "table": site.text("soils.csv", "zone,family,c (kPa),void_ratio,base\n1,sandy,4.5,0.9,free\n"),
            "cohesion_kpa": None,
        }
    )
    path = site.set(
        terrain={"slope_deg": 30, "dem": None, "soil_depth_m": {"gentle": 2, "steep": 1, "from_deg": 5, "to_deg": 50}}
    ).path
    text, outcomes = (site.folder / name).read_text(), set()
    for seed in range(600):
        (site.folder / name).write_bytes(damaged(text, seed))
        try:
            outcomes.add(bool(rainslope.check(path).notes))
        except rainslope.InputError as error:
            outcomes.add("refused" if error.problems else "refused in silence")
    assert outcomes == {True, "refused"}
