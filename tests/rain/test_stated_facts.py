"""What a table states wins over what its values suggest: its codes, its units, and the rows of its header."""

from datetime import UTC, datetime

import pytest

from rainslope import InputError, design_storm


def rows(form, values):
    return "".join(form.format(day=day, value=value) + "\n" for day, value in enumerate(values, 1))


FRANCE = "NUM_POSTE;NOM_USUEL;LAT;LON;ALTI;{};Q;HTN;DRR\n"
CANADA = '"Station Name","Date/Time","Total Rain (mm)","Total Rain Flag","Total Snow (cm)","Total Precip (mm)"\n'
TENTHS, MM = [50, 999, 120], [5, 99.9, 12]


@pytest.mark.parametrize(
    ("text", "start"),
    [
        (rows("KSM00099901,2022080{day},PRCP,{value},,,S,", TENTHS), datetime(2022, 8, 1)),
        ("# STN,YYYYMMDD,RH\n" + rows("380,2022080{day},{value}", TENTHS), datetime(2022, 8, 1, tzinfo=UTC)),
        ("date,rain (0.1 mm)\n" + rows("2022-08-0{day},{value}", TENTHS), datetime(2022, 8, 1)),
        (
            "PRECTOTCORR MERRA-2 Precipitation Corrected (in/day)\nYEAR,MO,DY,PRECTOTCORR\n"
            + rows("2022,8,{day},{value}", [mm / 25.4 for mm in MM]),
            datetime(2022, 8, 1),
        ),
        (
            FRANCE.format("AAAAMMJJHH;RR1") + rows("20004002;AJACCIO;41.9;8.8;5;202208010{day};{value};1;512;9", MM),
            datetime(2022, 8, 1, tzinfo=UTC),
        ),
        (CANADA + rows('"COVE","2022-08-0{day}","","","","{value}"', MM), datetime(2022, 8, 1)),
        (CANADA + rows('"COVE","2022-08-0{day}","{value}","","3","200"', MM), datetime(2022, 8, 1)),
        (
            "station_abbr;reference_timestamp;pp0qffh0;rre150h0\n" + rows("ABC;01.08.2022 0{day}:00;1012;{value}", MM),
            datetime(2022, 8, 1, tzinfo=UTC),
        ),
        (
            "station_abbr;reference_timestamp;rka150d0;rre150d0\n" + rows("ABC;0{day}.08.2022 00:00;1;{value}", MM),
            datetime(2022, 8, 1, 6, tzinfo=UTC),
        ),
    ],
    ids=["ghcn", "knmi", "tenths", "power", "france", "canada", "canada's snow", "swiss hours", "swiss days"],
)
def test_layouts(read, text, start):
    rain = read(text)
    assert rain.rain_mm.tolist() == pytest.approx(MM)
    assert rain.start == start


def test_a_run_of_999_is_a_code(read):
    assert read("date,rain (0.1 mm)\n" + rows("2022-08-0{day},{value}", [50, 999, 999, 120])).total_mm == 17


def test_a_department_of_meteo_france(read, asked):
    text = FRANCE.format("AAAAMMJJ;RR") + rows("6990001;VALBERT;44.1;7.2;640;2022080{day};{value};1;512;9", MM)
    text += rows("6990002;LE PONT;44.2;7.2;640;2022080{day};{value};1;512;9", [1, 2, 0])
    assert asked(text) == ("station", ("VALBERT", "LE PONT"))
    rain = read(text, station="valbert")
    assert rain.rain_mm.tolist() == MM
    assert rain.start == datetime(2022, 8, 1, 6, tzinfo=UTC)
    assert read(text, station="06990002").total_mm == 3


def test_airports_abroad_report_no_amounts(read):
    def reports(station, weather):
        return "station,valid,p01i,wxcodes\n" + rows(f"{station},2022-08-01 0{{day}}:53,0.00,{weather}", range(4))

    for text in (reports("RKSS", "M"), reports("XX1", "+TSRA BR")):
        with pytest.raises(InputError, match="no rain amounts"):
            read(text)
    assert read(reports("DSM", "-RA")).total_mm == 0


@pytest.mark.parametrize("time", ["경과시간(분)", "経過時間（分）", "경과시간(min)", "时间(分钟)", "time, minute(s)"])
def test_the_unit_of_elapsed_time(read, time):
    assert read(f'"{time}",rain (mm)\n10,2\n20,5\n30,12\n').duration_h == 0.5


@pytest.mark.parametrize("wrong", ["cp1252", "latin-1", "gbk", "cp950", "cp932"])
@pytest.mark.parametrize("header", ["일시,증발량(mm),강수량", "일시,적설(mm),강수량(mm)", "일시,기온,강수량"])
def test_garbled_headers_lead_to_a_question(asked, header, wrong):
    text = header.encode("cp949").decode(wrong, "replace") + "\n" + rows("2022-08-0{day},{day},{value}", MM)
    setting, answers = asked(text)
    assert setting == "column"
    assert len(answers) == 2


@pytest.mark.parametrize("wrong", ["latin-1", "gbk"])
def test_a_lone_garbled_column_is_confirmed_with_its_unit(asked, wrong):
    text = "일시,강수량(0.1㎜)".encode("cp949").decode(wrong, "replace") + "\n" + rows("2022-08-0{day},{value}", MM)
    assert asked(text)[0] == "column"
    assert asked(text, column="2")[0] == "units"


def idf(folder, header, minutes=1, factor=lambda minutes: 1, **keys):
    depths = {10: (12, 26), 60: (30, 66), 1440: (85, 188)}
    lines = [f"{t / minutes:.5g},{low * factor(t):.6g},{high * factor(t):.6g}\n" for t, (low, high) in depths.items()]
    (folder / "idf.csv").write_text(header + "\n" + "".join(lines), encoding="utf-8")
    return design_storm(idf=folder / "idf.csv", return_period_y=100, duration_h=24, **keys).total_mm


@pytest.mark.parametrize(
    ("header", "minutes"),
    [
        ("지속시간(분),2년,100년", 1),
        ("継続時間(min),2年,100年", 1),
        ("지속시간(시간),2년,100년", 60),
        ("Dauer D [min],2 a,100 a", 1),
        ("return period (a),2,100\nfrequency (1/a),0.5,0.01\nduration (min),,", 1),
        ("duration (min),,\nreturn period (a),2,100\nfrequency (1/a),0.5,0.01", 1),
        ("frequency (1/a),0.5,0.01\nduration (min),mm,mm", 1),
        ("Duration (hour),Return period (years),\n0,2,100", 60),
        ("Duration (hour),Return period (years),\n,2,100", 60),
    ],
)
def test_headers_of_an_idf_table(tmp_path, header, minutes):
    assert idf(tmp_path, header, minutes, units="mm") == pytest.approx(188)


@pytest.mark.parametrize("corner", ["지속시간", "継続時間(分)".encode("cp932").decode("latin-1")])
def test_a_duration_without_a_unit_is_not_taken_as_hours(tmp_path, corner):
    with pytest.raises(InputError, match="gives no unit"):
        idf(tmp_path, f"{corner},2,100", units="mm")


@pytest.mark.parametrize("unit", ["l/s/ha", "l/(s·ha)", "L s-1 ha-1"])
def test_litres_per_second_and_hectare(tmp_path, unit):
    total = idf(tmp_path, f"duration (min),2 a [{unit}],100 a [{unit}]", factor=lambda minutes: 1e4 / 60 / minutes)
    assert total == pytest.approx(188, rel=1e-4)


def test_a_formula_of_depths_is_offered_as_an_intensity():
    with pytest.raises(InputError, match="intensity rises") as caught:
        design_storm(idf_formula="h = 48*t_h^0.35", duration_h=6)
    [answer] = caught.value.questions[0].answers
    assert design_storm(idf_formula=answer, duration_h=6).total_mm == pytest.approx(48 * 6**0.35)


def test_a_pattern_is_chosen_by_its_table_and_column(tmp_path):
    table = "{} quartile\nhours,90%,50%\n0,0,0\n1,{},{}\n2,100,100\n\n"
    (tmp_path / "p.csv").write_text("Patterns\n\n" + table.format("First", 60, 80) + table.format("Fourth", 10, 30))
    keys = {"curve": tmp_path / "p.csv", "depth_mm": 100, "duration_h": 2, "step_min": 60}
    with pytest.raises(InputError) as caught:
        design_storm(**keys)
    answers = [*caught.value.questions[0].answers, "fourth 90"]
    assert [design_storm(**keys, column=each).rain_mm[0] for each in answers] == pytest.approx([60, 80, 10, 30, 10])
