"""The layouts of providers, and the ordinary shapes of tables."""

import calendar
import gzip
import zipfile
from datetime import UTC, datetime, timedelta

import numpy as np
import pytest

import rainslope
from rainslope.core.files.tabular import tables

DAYS = [0, 12.5, 40, 0, 3]
FIRST = datetime(2021, 4, 13)


def days(form, factor=1):
    return "".join(
        form.format(t=FIRST + timedelta(days=day), mm=f"{mm * factor:g}") + "\n" for day, mm in enumerate(DAYS)
    )


def hours(form, factor=1, first_h=1):
    return "".join(
        form.format(t=FIRST + timedelta(hours=first_h + i), mm=f"{mm * factor:.9g}") + "\n" for i, mm in enumerate(DAYS)
    )


IDEAM = "CodigoEstacion,FechaInstalacion,IdParametro,Fecha,Valor\n"
KNMI = "BRON: KNMI\n# RH : Etmaalsom van de neerslag (in 0.1 mm)\n# STN,YYYYMMDD,   DR,   RH,  RHX\n#\n"
NWIS = "# USGS\nagency_cd\tsite_no\tdatetime\t1_00060\t2_00045_00006\t2_00045_cd\n5s\t15s\t20d\t14n\t14n\t10s\n"


@pytest.mark.parametrize(
    ("text", "layout", "start"),
    [
        (IDEAM + days("21,15/03/1984 00:00,PRECIPITACION,{t:%Y-%m-%d} 00:00,{mm}"), "IDEAM", FIRST),
        (
            "CodigoEstacion,Variable,Parametro,Fecha,Unidad,Valor\n"
            + days("21,PRECIPITACION,Día pluviométrico,{t:%Y-%m-%d} 07:00,mm,{mm}"),
            "IDEAM",
            FIRST + timedelta(hours=7),
        ),
        (
            KNMI + days("  260,{t:%Y%m%d},   12,  {mm},    3", 10).replace("  0,", " -1,"),
            "KNMI",
            FIRST.replace(tzinfo=UTC),
        ),
        (
            "# STN,YYYYMMDD,   HH,   RH,    R\n" + hours("  260,{t:%Y%m%d},    {t.hour},  {mm},  1", 10),
            "KNMI",
            FIRST.replace(tzinfo=UTC),
        ),
        (
            "STN,YYYYMMDD,   RD,   SX,\n" + days("550,{t:%Y%m%d},  {mm},    0,", 10),
            "KNMI",
            datetime(2021, 4, 12, 8, tzinfo=UTC),
        ),
        (
            "Product code,Station,Year,Month,Day,Rainfall amount (millimetres)\n"
            + days("IDCJAC0009,7,{t:%Y,%m,%d},{mm}"),
            "Bureau of Meteorology",
            datetime(2021, 4, 12, 9),
        ),
        (
            "TANGGAL,TN,RR\n" + days("{t:%d-%m-%Y},21,{mm}").replace(",0\n", ",8888\n") + "8888: tidak terukur\n",
            "BMKG",
            FIRST,
        ),
        (
            "Total Rainfall (mm)\n年/Year,月/Month,日/Day,數值/Value,數據完整性/data Completeness\n"
            + days("{t:%Y,%m,%d},{mm},C"),
            "Hong Kong",
            FIRST,
        ),
        (
            "Data Medicao;Hora Medicao;PRECIPITACAO TOTAL, HORARIO(mm);UMIDADE REL. MIN. (%)\n"
            + hours("{t:%Y-%m-%d;%H%M};{mm};45"),
            "INMET",
            FIRST.replace(tzinfo=UTC),
        ),
        (NWIS + days("USGS\t01\t{t:%Y-%m-%d}\t310\t{mm}\tA", 1 / 25.4), "USGS", FIRST),
        ("station,network,valid,precip_in\n" + hours("ABC,IA_ASOS,{t},{mm}", 1 / 25.4, 0), "Mesonet", FIRST),
        (days("ASN00099901,{t:%Y%m%d},TMAX,200,,,a,\nASN00099901,{t:%Y%m%d},PRCP,{mm},,,a,0900", 10), "GHCN", FIRST),
        (
            "valid_time,t2m,tp\n" + hours("{t},290,{mm}", 1e-3).replace(",0\n", ",-2e-9\n"),
            "ERA5",
            FIRST.replace(tzinfo=UTC),
        ),
        (
            "time, mean_GPM_3IMERGHH_06_precipitationCal\n" + hours("{t},{mm}", first_h=0),
            "Giovanni",
            FIRST.replace(tzinfo=UTC),
        ),
        (
            "Title:,Area-averaged inch/day\n\ntime, mean_GPM_3IMERGDF_07_precipitation\n" + days("{t},{mm}", 1 / 25.4),
            "Giovanni",
            FIRST.replace(tzinfo=UTC),
        ),
        (
            "PRECTOTCORR     MERRA-2 Precipitation Corrected (mm/day)\n-END HEADER-\nYEAR,MO,DY,HR,PRECTOTCORR\n"
            + hours("{t:%Y,%m,%d,%H},{mm}", 24, first_h=0),
            "POWER",
            FIRST,
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_a_known_layout_is_named_and_read_by_its_conventions(read, text, layout, start):
    rain = read(text)
    assert rain.start == start
    assert rain.warnings == ()
    assert rain.rain_mm == pytest.approx(DAYS, rel=1e-5)
    assert rain.notes[1].startswith("Layout: ")
    assert layout in rain.notes[1]


@pytest.mark.parametrize(
    "text",
    [
        IDEAM + days("21,15/03/1984 00:00,NIVEL,{t:%Y-%m-%d} 00:00,{mm}"),
        IDEAM + days("21,15/03/1984 00:00,NUBOSIDAD,{t:%Y-%m-%d} 00:00,{mm}"),
        KNMI.replace("   RH,", "   TG,") + days("  260,{t:%Y%m%d},   12,  {mm},    3"),
        NWIS.replace("00045", "00065") + days("USGS\t01\t{t:%Y-%m-%d}\t310\t{mm}\tA"),
        "Mean Cloud (%)\n年/Year,月/Month,日/Day,數值/Value,數據完整性/data Completeness\n"
        + days("{t:%Y,%m,%d},{mm},C"),
    ],
    ids=range(5),
)
def test_a_known_layout_without_rain_is_refused(read, text):
    with pytest.raises(rainslope.InputError, match="Fetch the precipitation instead"):
        read(text)


def airport_reports(routine_minutes, between):
    """Inches since the last routine report, an hour for each of those minutes. Also each hour's mm."""
    inches = np.random.default_rng(3).integers(0, 40, len(routine_minutes)) / 100
    rows = []
    for hour, (minute, depth) in enumerate(zip(routine_minutes, inches, strict=True)):
        end = FIRST + timedelta(hours=hour, minutes=minute)
        rows += [(end - timedelta(minutes=before), round(depth * (1 - before / 60), 2)) for before in (*between, 0)]
    return rows, inches * 25.4


@pytest.mark.parametrize(
    ("minutes", "between"),
    [([51] * 30, (33, 12)), ([56] * 30, range(56, 0, -5)), ([55] * 30, (40, 20)), ([0] * 25 + [53] * 96, ())],
)
def test_airport_reports(read, minutes, between):
    rows, depths = airport_reports(minutes, between)
    rain = read(
        "#DEBUG: Format Typ -> comma\nstation,valid,p01i\n" + "".join(f"ABC,{time},{inch}\n" for time, inch in rows)
    )
    assert rain.rain_mm[rain.rain_mm > 0] == pytest.approx(depths[depths > 0])


def test_an_hour_without_its_routine_report_keeps_what_the_others_saw(read):
    rows, depths = airport_reports([53] * 12, (30,))
    del rows[9]
    rain = read("station,valid,p01i\n" + "".join(f"ABC,{time},{inch}\n" for time, inch in rows))
    assert rain.rain_mm == pytest.approx([*depths[:4], rows[8][1] * 25.4, *depths[5:]])


@pytest.mark.parametrize(
    ("names", "station", "size"),
    [("", "72999099999", 1), ("LATITUDE,NAME,", "72999099999", 1), ("LATITUDE,NAME,", "USW00099999", 25.4)],
)
def test_both_versions_of_local_climatological_data(read, names, station, size):
    rows, depths = airport_reports([53] * 12, (30,))
    digits = 2 if size == 1 else 1
    place = "40.1,Airport," if names else ""
    lines = [
        f"{station},{time.isoformat()},{place}FM-{15 if time.minute == 53 else 16},{inch * size:.{digits}f}\n"
        for time, inch in rows
    ]
    lines.append(f"{station},2021-04-13T23:59:00,{place}SOD,{size * 2}\n")
    rain = read(f"STATION,DATE,{names}REPORT_TYPE,HourlyPrecipitation\n" + "".join(lines))
    assert rain.rain_mm == pytest.approx(depths, abs=0.051)


def test_a_private_station_in_inches_asks(read, asked):
    text = "obsTimeLocal,precipRate,precipTotal\n" + "".join(
        f"2021-04-13 {hour:02}:59:00,0.3,{total}\n" for hour, total in enumerate([0, 0.01, 2.5, 6.12, 6.12])
    )
    assert asked(text) == ("units", ("in", "mm"))
    assert read(text, units="in").total_mm == pytest.approx(6.12 * 25.4)


def test_era5_for_some_hours_of_the_day(read, asked):
    text = "valid_time,tp\n" + "".join(
        f"{FIRST + timedelta(hours=6 * i)},{mm / 1000}\n" for i, mm in enumerate([0, 4, 1, 2, 0, 1])
    )
    assert asked(text) == ("units", ("m/h", "m"))
    assert read(text, units="m/h").total_mm == pytest.approx(48)


def test_ghcn_with_a_total_of_several_days_and_a_failed_check(read):
    def line(element, values):
        cells = (values.get(day, "-9999   ") for day in range(1, 32))
        return f"USC00999901202104{element}{''.join(cells)}\n"

    rain = read(
        line("PRCP", {1: "   25  7", 5: "    0T 7", 6: " 9000 X7", 7: "   10  7"})
        + line("MDPR", {4: "  300  7"})
        + line("DAPR", {4: "    3  7"})
    )
    assert rain.start == datetime(2021, 4, 1)
    assert rain.gaps.nonzero()[0].tolist() == [5]
    assert rain.rain_mm == pytest.approx([2.5, 10, 10, 10, 0, 0, 1])


def test_usgs_sites_each_with_their_own_columns(read, asked):
    other = "agency_cd\tsite_no\tdatetime\t9_00045_00006\n5s\t15s\t20d\t14n\n" + days(
        "USGS\t02\t{t:%Y-%m-%d}\t{mm}", 0.1
    )
    text = NWIS + days("USGS\t01\t{t:%Y-%m-%d}\t310\tEqp\tA").replace("Eqp", "1", 1) + other
    assert asked(text) == ("station", ("01", "02"))
    assert read(text, station="2").total_mm == pytest.approx(2.54 * sum(DAYS))
    assert read(text, station="1").total_mm == 25.4


def depth(year, month, day):
    return (year + 7 * month + 3 * day) % 11 * (day % 3 > 0) * 1.5


def month_cells(year, month, blank=""):
    return [
        f"{depth(year, month, day)}" if day <= calendar.monthrange(year, month)[1] else blank for day in range(1, 32)
    ]


def assert_years(rain, *years):
    expected = [float(cell) for year in years for month in range(1, 13) for cell in month_cells(year, month) if cell]
    assert rain.start == datetime(years[0], 1, 1)
    assert rain.rain_mm.tolist() == expected
    assert not rain.gaps.any()


def yearbook(year, names, join=";".join, blank=""):
    columns = [month_cells(year, month, blank) for month in range(1, 13)]
    rows = [names, *([str(day), *cells] for day, cells in enumerate(zip(*columns, strict=True), 1))]
    return [join(row) for row in rows]


@pytest.mark.parametrize(
    "months",
    [
        "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
        "janv. févr. mars avril mai juin juil. août sept. oct. nov. déc.",
        "I II III IV V VI VII VIII IX X XI XII",
        " ".join(f"{month}월" for month in range(1, 13)),
        " ".join(map(str, range(1, 13))),
    ],
)
@pytest.mark.parametrize("join", [",".join, lambda row: "".join(f"{cell:>7}" for cell in row)], ids=["commas", "fixed"])
def test_years_of_days_by_month_below_each_other(read, months, join):
    lines = []
    for year in (2019, 2020):
        lines += [f"Daily rainfall (mm) in {year}", *yearbook(year, ["Day", *months.split()], join)]
        lines.append(join(["Total", *["1999"] * 12]))
    assert_years(read("\n".join(lines)), 2019, 2020)


@pytest.mark.parametrize("form", ["%b-%y", "%Y-%m-%d", "%d/%m/%Y"])
def test_years_of_days_by_month_side_by_side(read, form):
    years = [
        yearbook(year, ["Dia", *(f"{datetime(year, month, 1):{form}}" for month in range(1, 13))], blank="-")
        for year in (2019, 2020)
    ]
    assert_years(read("\n".join(map(";".join, zip(*years, strict=True)))), 2019, 2020)


def test_a_yearbook_that_cannot_be_placed(read):
    names = ["Day", *calendar.month_abbr[1:]]
    with pytest.raises(rainslope.InputError, match="names months but no year"):
        read("\n".join(yearbook(2019, names)))
    with pytest.raises(rainslope.InputError, match="names months but no year"):
        read("Water year 2019\n" + "\n".join(yearbook(2019, ["Day", *names[10:], *names[1:10]])))
    with pytest.raises(rainslope.InputError, match="row 31 lacks values, and its spaces do not show which"):
        read("2019\n" + "\n".join(" ".join(line.split(";")) for line in yearbook(2019, names)))


@pytest.mark.parametrize(
    ("names", "form"),
    [("Year,Month", "{0:%Y},{0.month}"), ("Year,Month", "{0:%Y,%b}"), ("Station,Date", "Marilia,{0:%Y-%m}")],
)
def test_a_row_for_each_month(read, names, form):
    header = f"Rain (mm)\n{names},{','.join(f'D{day}' for day in range(1, 32))},Total\n"
    rows = (
        f"{form.format(datetime(2020, month, 1))},{','.join(month_cells(2020, month, '-99'))},99\n"
        for month in range(1, 13)
    )
    assert_years(read(header + "".join(rows)), 2020)


def test_hidroweb_prefers_the_checked_months(read):
    header = "EstacaoCodigo;NivelConsistencia;Data;Total;" + ";".join(
        f"Chuva{day:02}{kind}" for kind in ("", "Status") for day in range(1, 32)
    )
    rows = [f"7;2;01/{month:02}/2020;9;{';'.join(month_cells(2020, month) + ['1'] * 31)}" for month in range(12, 0, -1)]
    text = "\n".join([header, *rows, "7;1;01/03/2020;9;" + ";".join(["5"] * 62)])
    assert_years(read(text), 2020)
    with pytest.raises(rainslope.InputError, match="but no rain"):
        read(text.replace("Chuva", "Vazao"))


@pytest.mark.parametrize(
    "names",
    [
        [f"{hour}" for hour in range(24)],
        [f"{hour}-{hour + 1} h" for hour in range(24)],
        [f"H{hour:02}" for hour in range(1, 25)],
        [f"{hour % 24:02}:00" for hour in range(1, 25)],
    ],
)
def test_a_row_for_each_day(read, names):
    values = [hour % 5 * 0.5 for hour in range(24)]
    cells = ",".join(map(str, values))
    rain = read(f"Rain (mm)\nDate,Total,{','.join(names)}\n2021-04-14,9,1,2\n2021-04-13,99,{cells}\n")
    assert rain.start == FIRST
    assert rain.rain_mm.tolist() == [*values, 1, 2]
    assert rain.warnings == ()


def test_flags_between_the_hours(read):
    names = ",".join(f"HR{hour:02}Val,HR{hour:02}MF" for hour in range(24))
    rain = read(f"Station,Date,Element,{names}\n7,2021-04-13,HPCP,{'5,Z,0,,' * 12}\n", units="0.01 in")
    assert rain.start == FIRST
    assert rain.rain_mm == pytest.approx([1.27, 0] * 12)


def test_total_precipitation_is_not_always_era5(read, asked):
    assert read("Date,Total precipitation\n" + days("{t:%Y-%m-%d},{mm}")).rain_mm.tolist() == DAYS
    assert asked("Date,Total precipitation\n" + days("{t:%Y-%m-%d},{mm}", 0.02))[0] == "units"


def test_a_matrix_of_tips_needs_their_size(read, asked):
    body = f"Date {' '.join(map(str, range(24)))}\n13-APR-2021 {'2 0 ' * 12}\n"
    assert read("Each tip is 0.2 mm.\n" + body).total_mm == pytest.approx(4.8)
    assert asked("Counts of tips\n" + body)[0] == "tip_mm"


@pytest.mark.parametrize(
    "text",
    [
        hours("{t:%Y %m %d %H} {mm}"),
        hours("{t:%Y,%m,%d,%H,%M},{mm}"),
        hours("47108\t{t:%Y\t%m\t%d\t%H}\t{mm}"),
        days("{t:%Y;%m;%d};{mm}"),
        days("{t:%d %m %Y} {mm}"),
        days("{t:%Y %j} {mm}"),
        "Hill gauge,,,\n" + days("{t:%Y,%m,%d},{mm}"),
    ],
    ids=range(7),
)
def test_no_header(read, text):
    rain = read(text)
    assert rain.start == FIRST
    assert rain.rain_mm.tolist() == DAYS


def test_no_header_and_perhaps_inches(asked):
    assert asked(hours("{t:%Y %m %d %H} {mm}", 0.02)) == ("units", ("mm", "in"))


def test_a_blank_in_columns_of_fixed_width_moves_no_other(read):
    rain = read(
        "date        tmax  rain_mm  wind\n"
        "2021-04-13  21.5      4.0     7\n"
        "2021-04-14           12.5     9\n"
        "2021-04-15  19.0             11\n"
    )
    assert rain.rain_mm.tolist() == [4, 12.5, 0]
    assert rain.gaps.tolist() == [False, False, True]


def test_a_legend_and_a_day_that_no_calendar_has(read):
    text = "year,month,day,rain (mm)\n2021,2,28,4\n2021,2,29,{}\n2021,3,1,Trace\n*** no data\n0.0 means under 0.05 mm\n"
    assert read(text.format("***")).rain_mm.tolist() == [4, 0]
    with pytest.raises(rainslope.InputError, match="row 3: cannot read the time"):
        read(text.format(7))


@pytest.mark.parametrize(
    ("header", "encoding"),
    [("日期,降水量", "gbk"), ("时间,雨量(毫米)", "gbk"), ("日期,雨量", "cp950"), ("觀測時間,降水量(mm)", "cp950"),
     ("일시,강수량", "cp949"), ("날짜,우량(㎜)", "cp949"), ("日付,雨量", "cp932"), ("Date,Rain (mm) at 0°C", "cp1252")],
)  # fmt: skip
def test_code_pages(read, header, encoding):
    text = f"{header}\n{days('{t:%Y-%m-%d},{mm}')}"
    # So few Chinese characters also read as Korean ones, and then the column and its unit are asked for.
    answers = {"column": "2", "units": "mm"} if encoding in ("gbk", "cp950") else {}
    assert read(text, encoding, **answers).rain_mm.tolist() == DAYS


def test_packed_files(tmp_path, monkeypatch):
    text = "date,rain (mm)\n" + days("{t:%Y-%m-%d},{mm}")
    (tmp_path / "rain.csv.gz").write_bytes(gzip.compress(text.encode()))
    path = tmp_path / "rain.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in {
            "data/a.csv": text,
            "Note.txt": "Notes on the data",
            "__MACOSX/data/._a.csv": text,
        }.items():
            archive.writestr(name, content)
    for each in (path, tmp_path / "rain.csv.gz"):
        assert rainslope.read_rain(each).rain_mm.tolist() == DAYS
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("data/b.csv", text.replace("40", "41"))
    with pytest.raises(rainslope.InputError, match=r"has data in the files data/a\.csv, data/b\.csv"):
        rainslope.read_rain(path)
    assert rainslope.read_rain(f"{path}|layername=b.csv").total_mm == sum(DAYS) + 1
    path.write_bytes(path.read_bytes()[:200])
    with pytest.raises(rainslope.InputError, match="cannot be unpacked"):
        rainslope.read_rain(path)
    (tmp_path / "rain.csv.gz").write_bytes(gzip.compress(text.encode() * 100))
    monkeypatch.setattr(tables, "MOST_TABLE_BYTES", 1000)
    with pytest.raises(rainslope.InputError, match="unpacks to more than the limit"):
        rainslope.read_rain(tmp_path / "rain.csv.gz")


@pytest.mark.parametrize(
    "text",
    [
        "Design Rainfall Depth (mm)\n,,Annual Exceedance Probability (AEP)\n"
        "Duration,Duration in min,2EY,50%#,0.2EY,1%,1 in 200\n1 hour,60,9,20,30,55,60\n6 hour,360,20,45,70,120,130\n",
        "Estimates (millimeters)\nby duration for AEP:, '1/2,'1/100\n60-min:, 20,55\n6-hr:, 45,120\n\n"
        "AT UPPER BOUND\nby duration for AEP:, '1/2,'1/100\n60-min:, 25,65\n6-hr:, 55,140\n",
        "Rainfall intensities (mm/hr) :: Historical Data\nARI,AEP,60m,6h\n2,0.500,20,7.5\n100,0.010,55,20\n"
        "Rainfall intensities (mm/hr) :: RCP8.5\nARI,AEP,60m,6h\n2,0.500,30,9\n100,0.010,70,25\n",
        "Depths (mm)\nAEP (%),1 h,6 h\n50,20,45\n1,55,120\n",
    ],
    ids=range(4),
)
def test_the_idf_tables_of_agencies(site, text):
    storm = rainslope.design_storm(idf=site.folder / site.text("idf.csv", text), return_period_y=100, duration_h=6)
    assert (storm.total_mm, storm.rain_mm.max()) == pytest.approx((120, 55))
