"""Laboratory sheets with several samples, two branches, or more than the measurements."""

import json

import numpy as np
import pytest

import rainslope
from rainslope.core.files.paths import Source
from rainslope.core.scenario.soil_table import read_soil_table

SUCTION = [0.1, 0.4, 0.8, 1.5, 2.5, 4, 8, 20, 100, 1500]
# theta_s, theta_r, air entry in kPa, n
CLAY, SAND, WETTED_SAND = (0.6, 0.25, 6, 1.5), (0.4, 0.03, 2.1, 4), (0.4, 0.03, 0.8, 3)
HEADER = "suction (kPa),theta"


def theta(soil, suction):
    wet, dry, air_entry, n = soil
    return round(dry + (wet - dry) * (1 + (suction / air_entry) ** n) ** (1 / n - 1), 5)


def rows(soil, *names, suctions=SUCTION):
    return [(*names, suction, theta(soil, suction)) for suction in suctions]


@pytest.fixture
def sheet(tmp_path):
    def write(header, lines, name="lab.csv"):
        (tmp_path / name).write_text("\n".join([header, *(",".join(map(str, line)) for line in lines)]), "utf-8")
        return tmp_path / name

    return write


def fits(file, soil, **options):
    (fit,) = rainslope.fit_soil(file, model="vg", **options)
    return list(fit.values.values())[1:5] == pytest.approx(soil, rel=0.02)


def asked(file, **options):
    with pytest.raises(rainslope.InputError) as caught:
        rainslope.fit_soil(file, **options)
    (question,) = caught.value.questions
    return question.setting, *question.answers


def first_only(lines):
    return [lines[0], *(("", *line[1:]) for line in lines[1:])]


@pytest.mark.parametrize(
    ("header", "lines", "names"),
    [
        ("profile,group,", rows(CLAY, 100, "x") + rows(SAND, 101, "x"), ["100", "101"]),
        ("Bohrung,", rows(CLAY, "B1") + rows(SAND, "B2"), ["B1", "B2"]),
        ("Bohrung,", sorted(rows(CLAY, "B1") + rows(SAND, "B2"), key=lambda line: line[1]), ["B1", "B2"]),
        ("sample,", first_only(rows(CLAY, "A")) + first_only(rows(SAND, "B")), ["A", "B"]),
        ("site,depth,", rows(CLAY, "N", 1) + rows(CLAY, "N", 2) + rows(SAND, "S", 1), ["N / 1", "N / 2", "S"]),
        ("", rows(CLAY) + rows(CLAY) + rows(SAND), ["1", "2", "3"]),
        ("", rows(CLAY)[::-1] + rows(SAND)[::-1], ["1", "2"]),
        ("", sorted(rows(CLAY) * 2) + sorted(rows(SAND) * 2), ["1", "2"]),
        ("", [*rows(CLAY), ("Second soil",), HEADER.split(","), *rows(SAND, suctions=SUCTION[1:-1])], ["1", "2"]),
    ],
)
def test_samples_one_below_the_other(sheet, header, lines, names):
    file = sheet(header + HEADER, lines)
    assert asked(file) == asked(file, sample="absent") == ("sample", *names, "all")
    assert fits(file, CLAY, sample=names[0])
    assert fits(file, SAND, sample=names[-1])


def test_samples_side_by_side(sheet):
    both = [(*clay, sand[1]) for clay, sand in zip(rows(CLAY), rows(SAND), strict=True)]
    assert asked(file := sheet("suction (kPa),theta A,theta B", both)) == ("sample", "theta A", "theta B")
    assert fits(file, SAND, sample="theta B")
    assert asked(file := sheet("suction (kPa),A,B", both), sample="B")[0] == "water"
    assert fits(file, SAND, sample="B", water="volumetric")
    blocks = [(*clay, "", *sand) for clay, sand in zip(rows(CLAY), rows(SAND)[::-1], strict=True)]
    file = sheet(f"{HEADER},,{HEADER}", blocks)
    assert fits(file, SAND, sample=asked(file)[2])


@pytest.mark.parametrize(
    ("header", "lines"),
    [
        ("", rows(SAND) + rows(WETTED_SAND)[-2::-1]),
        ("", rows(WETTED_SAND)[::-1] + rows(SAND)),
        ("", [(-suction, water) for suction, water in rows(SAND) + rows(WETTED_SAND)[::-1]]),
        ("path,", rows(WETTED_SAND, "Wetting") + rows(SAND, "Main drying")),
    ],
)
def test_branches(sheet, header, lines):
    file = sheet(header + HEADER, lines)
    assert asked(file) == ("branch", "drying", "wetting")
    assert fits(file, SAND, branch="drying")
    assert fits(file, WETTED_SAND, branch="wetting")


def test_a_sample_and_then_its_branch_on_the_command_line(sheet, cli):
    file = sheet("id," + HEADER, rows(CLAY, "A") + rows(SAND, "B") + rows(WETTED_SAND, "B")[::-1])
    assert "--sample" in cli("soil", "fit", file)[2]
    assert "--branch" in cli("soil", "fit", file, "--sample", "B")[2]
    found = json.loads(cli("soil", "fit", file, "--sample", "b", "--branch", "wetting")[1])
    assert found["sample"] == "B"
    assert found["branch"] == "wetting"
    assert found["air_entry_kpa"] == pytest.approx(0.8, 0.01)


@pytest.mark.parametrize(
    ("header", "lines"),
    [
        ("", [rows(CLAY)[i] for i in np.random.default_rng(0).permutation(10)]),
        ("", rows(CLAY)[5:] + rows(CLAY)[:5]),
        ("", rows(CLAY) * 3),
        ("method,", rows(CLAY, "column")[:6] + rows(CLAY, "plate")[4:]),
        ("id,soil,", [(i, *line) for i, line in enumerate(rows(CLAY, "clay"))]),
        ("suction (hPa),", [(10 * line[0], *line) for line in rows(CLAY)]),
    ],
)
def test_one_curve_needs_no_answer(sheet, header, lines):
    assert fits(sheet(header + HEADER, lines), CLAY)


def test_soils_that_cannot_be_told_apart_get_a_warning(sheet):
    best = rainslope.fit_soil(sheet(HEADER, sorted(rows(CLAY) + rows(SAND))), porosity=0.4)[0]
    assert all(words in " ".join(best.warnings) for words in ("several soils", "above the porosity"))


def test_each_sample_has_its_own_conductivities(sheet):
    def flow(name, ks):
        return [(name, suction, ks * np.exp(-suction / 5)) for suction in SUCTION[:8]]

    lines = flow("A", 1e-5) + flow("B", 1e-7)
    water = [(name, suction, 0.1 + 0.3 * np.exp(-suction / 5), k) for name, suction, k in lines]
    apart = {"conductivity": sheet("sample,suction (kPa),K (m/s)", lines, "k.csv")}
    for options in ({}, apart):
        (fit,) = rainslope.fit_soil(sheet(f"sample,{HEADER},K (m/s)", water), model="gardner", sample="B", **options)
        assert fit.values["ks_m_s"] == pytest.approx(1e-7, rel=0.01)


def test_a_solvers_workbook(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    book.active.append(["|h| (hPa)", "theta (cm3 cm-3)", "thetap (cm3 cm-3)", "(obs-pred)2", None, "Parameters"])
    beside = {1: [None, "thetas", 0.4, "cm3 cm-3"], 2: [None, "n", 4]}
    for index, suction in enumerate(SUCTION):
        book.active.append([10 * suction, theta(CLAY, suction), theta(SAND, suction), 0.01, *beside.get(index, [])])
    book.active["S24"] = "Notes"
    book.save(tmp_path / "solver.xlsx")
    assert fits(tmp_path / "solver.xlsx", CLAY)


def test_a_family_keeps_the_drying_branches(sheet):
    soils = {ratio: (ratio / (1 + ratio), 0.03, 3 / ratio, 3) for ratio in (0.6, 0.8, 1.0)}
    drying = {ratio: rows(soil, ratio) for ratio, soil in soils.items()}
    loops = [drying[ratio] + rows((*soil[:2], 1, 3), ratio)[::-1] for ratio, soil in soils.items()]
    plain, looped = (
        rainslope.derive_family(sheet("void_ratio," + HEADER, [line for part in parts for line in part]), "mine")
        for parts in (drying.values(), loops)
    )
    assert looped.section == plain.section
    assert "wetting branch is left out" in looped.warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        '"GROUP","SHBG"\n"HEADING","LOCA_ID","SHBG_PCOH","SHBG_PHI"\n"UNIT","","kPa","deg"\n"DATA","BH1","4","31"\n',
        '"**SHBG"\n"*SHBG_PCOH","*SHBG_PHI"\n"<UNITS>","deg"\n"4","31"\n',
    ],
)
def test_an_ags_file_is_named_for_what_it_is(tmp_path, text):

    (file := tmp_path / "ground.ags").write_text(text)
    for read in (rainslope.fit_soil, read_soil_table):
        with pytest.raises(rainslope.InputError, match=r"is an AGS file.*SHBG_PHI as friction_deg"):
            read(Source.parse(file) if read is read_soil_table else file)
