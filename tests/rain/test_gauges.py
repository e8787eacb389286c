"""Rain files as people have them."""

import re
from datetime import datetime, timedelta
from importlib.util import find_spec

import charset_normalizer
import numpy as np
import pytest
from support import damaged, read_csv

import rainslope
from rainslope.core.files.tabular import tables, workbooks

START = datetime(2022, 8, 13, 20)
DEPTHS = [0.5, 12.5, 3.25, 0.0, 41.0, 7.5]
TIMES = [START + timedelta(hours=hour + 1) for hour in range(len(DEPTHS))]


def rows(form="{t:%Y-%m-%d %H:%M},{mm}", depths=DEPTHS):
    lines = []
    for time, depth, total in zip(TIMES, depths, np.cumsum(depths).tolist(), strict=True):
        day = time - timedelta(hours=1)
        lines.append(
            form.format(
                t=time,
                day=day,
                h24=day.hour + 1,
                mm=depth,
                comma=str(depth).replace(".", ","),
                total=total,
                inch=depth / 25.4,
            )
        )
    return "\n".join(lines) + "\n"


def assert_clean(rain):
    assert rain.start.replace(tzinfo=None) == START
    assert rain.times_h.tolist() == [1, 2, 3, 4, 5, 6]
    assert rain.rain_mm == pytest.approx(DEPTHS)


@pytest.mark.parametrize(
    ("header", "form", "encoding"),
    [
        *(
            ("time,rain_mm", "{t:%Y-%m-%dT%H:%M},{mm}", encoding)
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")
        ),
        ("TIME\tRAIN_MM", "{t:%Y-%m-%d %H:%M:%S}\t{mm}", "utf-16"),
        ("sep=|\nTime|Rain (mm)", "{t:%Y/%m/%d %H:%M}|{mm}", "utf-8"),
        ("date time rain (mm)", "{t:%Y-%m-%d %H:%M}   {mm}", "utf-8"),
        ("time rain_mm", "{t:%Y-%m-%d %H:%M} {comma}", "utf-8"),
        ("Rainfall, hourly data\n\nDate,Rain\n,mm\n", '"{t:%d/%m/%Y %H:%M}","{comma}"\n', "utf-8"),
        ("# logger 5\n# time,precipitation [mm]", "{t:%m/%d/%Y %I:%M %p},{mm}", "utf-8"),
        ("Date,Time,Temp (°C),Rainfall (in)", "{t:%d-%b-%Y},{t:%H:%M},21.5,{inch}", "latin-1"),
        ("Date/Time,Precip. Amount (mm),Precip. Amount Flag", '"{t:%b %d, %Y %H:%M}",{mm},', "utf-8"),
        ("year,month,day,hour,rain (mm)", "{day:%Y,%m,%d},{h24},{mm}", "utf-8"),
        ("YYYY,MM,DD,HH,MI,RR (mm)", "{t:%Y,%m,%d,%H,%M},{mm}", "utf-8"),
        ("Year,DOY,HHMM,Rain_mm_Tot", "{day:%Y,%j},{h24}00,{mm}", "utf-8"),
        ("time,cumulative rain (mm)", "{t:%Y-%m-%d %H:%M},{total}", "utf-8"),
        ("time,rain intensity (in/h)", "{t:%Y-%m-%d %H:%M},{inch}", "utf-8"),
        ("start,end,rain (mm),rain total (mm/h)", "{day:%Y-%m-%d %H:%M},{t:%Y-%m-%d %H:%M},{mm},0", "utf-8"),
        ("지점,일시,기온(°C),강수량(mm),강수량 QC플래그", "108,{t:%Y-%m-%d %H:%M},25.1,{mm},0", "cp949"),
        ("년월일시,시간강우량(mm),누적강우량(mm)", "{day:%Y%m%d}{h24:02},{mm},{total}", "cp949"),
        ("날짜,시각,강수량(mm)", "{t:%Y}년 {t.month}월 {t.day}일,{t.hour}시,{mm}", "cp949"),
        (
            "ダウンロードした時刻：2022/09/01 10:00:00\n\n,東京,東京,東京\n"
            "年月日時,降水量(mm),降水量(mm),降水量(mm)\n,,品質情報,均質番号",
            "{t.year}/{t.month}/{t.day} {t.hour}:00:00,{mm},8,1",
            "cp932",
        ),
        pytest.param(
            "日時,雨量(㎜)",
            "{day.year}年{day.month}月{day.day}日{h24}時,{mm}",
            "cp932",
            marks=pytest.mark.xfail(
                charset_normalizer.__version__.startswith("3.0."),
                reason="Debian 12's charset-normalizer takes this for Korean, so the file is refused",
                raises=rainslope.InputError,
                strict=True,
            ),
        ),
        ("STATIONS_ID;MESS_DATUM;QN_8;  R1;RS_IND;WRTR;eor", "   44;{t:%Y%m%d%H};  3;  {mm};  1;-999;eor", "latin-1"),
        ("Datum;Uhrzeit;Niederschlagshöhe in mm", "{day:%d.%m.%Y};{h24}:00;{comma}", "latin-1"),
        ("Fecha y hora;Temperatura (ºC);Precipitación (mm)", "{t:%d/%m/%Y %H:%M};20,1;{comma}", "latin-1"),
        (
            "REGIAO:;SE\nLATITUDE:;-22,86\nDATA DE FUNDACAO:;07/05/00\nData;Hora UTC;PRECIPITAÇÃO TOTAL, HORÁRIO "
            "(mm);PRESSAO ATMOSFERICA AO NIVEL DA ESTACAO (mB);",
            "{t:%Y/%m/%d;%H%M} UTC;{comma};1013,{h24};",
            "latin-1",
        ),
        (
            '"TOA5","S","CR1000"\n"TIMESTAMP","RECORD","Rain_mm_Tot"\n"TS","RN","mm"\n"","","Tot"',
            '"{t:%Y-%m-%d %H:%M:%S}",{t.minute}{h24},{mm}',
            "utf-8",
        ),
        ("time,rain (mm),showers (mm)", "{t:%Y-%m-%dT%H:%M},0,{mm}", "utf-8"),
        ('date,Rain (")', "{t:%Y-%m-%d %H:%M},{inch}", "utf-8"),
        ("date,rain,unit", "{t:%Y-%m-%d %H:%M},{inch},in", "utf-8"),
        ("time,parameter,value", "{t:%Y-%m-%d %H:%M},temp,20\n{t:%Y-%m-%d %H:%M},rain,{mm}", "utf-8"),
        (
            "municipio;uf;nome;latitude;datahora;valorMedida",
            "PET;RJ;Geo;-22,5;{t:%Y-%m-%d %H:%M:%S}.0;{comma};",
            "utf-8",
        ),
        ("Aika;Sade", "{t:%d.%m.%Y %H.%M};{comma}", "utf-8"),
        ("", "{t:%Y-%m-%d %H:%M},{mm}", "utf-8"),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_one_storm_written_many_ways(read, header, form, encoding, newline):
    assert_clean(read((header + "\n" + rows(form)).replace("\n", newline), encoding))


@pytest.mark.parametrize("reader", ["openpyxl", "osgeo"] if find_spec("osgeo") else ["openpyxl"])
def test_a_workbook(tmp_path, monkeypatch, reader):
    import openpyxl

    book = openpyxl.Workbook()
    book.active.append(["Read me", "Exported for the survey"])
    sheet = book.create_sheet("Data")
    for line in (
        ["Hill gauge"],
        [],
        ["Date", "Time", "Rain (mm)"],
        *([time.date(), time.time(), depth] for time, depth in zip(TIMES, DEPTHS, strict=True)),
        ["Total", None, 64.75],
    ):
        sheet.append(line)
    book.save(tmp_path / "rain.xlsx")
    monkeypatch.setattr(workbooks, "find_spec", lambda name: reader == "openpyxl")
    assert_clean(rainslope.read_rain(tmp_path / "rain.xlsx"))
    book.copy_worksheet(sheet).title = "Other"
    book.save(tmp_path / "rain.xlsx")
    with pytest.raises(rainslope.InputError, match="sheets Data, Other"):
        rainslope.read_rain(tmp_path / "rain.xlsx")
    assert_clean(rainslope.read_rain(f"{tmp_path / 'rain.xlsx'}|layername=Other"))


def test_unsorted_and_repeated_rows(read):
    lines = rows().splitlines()
    assert_clean(read("\n".join(["time,rain_mm", *lines[::-1], "time,rain_mm", lines[2]])))
    with pytest.raises(rainslope.InputError, match="rows 4 and 8: 2022-08-13 23:00 appears twice"):
        read("\n".join(["time,rain_mm", *lines, lines[2] + "1"]))


def test_time_zones_and_the_end_of_summer_time(read):
    rain = read(
        "time,rain_mm\n2022-10-30T01:00+02:00,1\n2022-10-30T02:00+02:00,2\n2022-10-30T02:00+01:00,3\n"
        "2022-10-30T02:00Z,1\n"
    )
    assert rain.start.isoformat() == "2022-10-30T00:00:00+02:00"
    assert rain.times_h.tolist() == [1, 2, 3, 4]


def test_several_stations(read):
    text = "station,time,rain (mm)\n" + rows("Hill Top,{t:%Y-%m-%d %H:%M},{mm}") + rows("Valley,{t:%Y-%m-%d %H:%M},1")
    with pytest.raises(rainslope.InputError, match=r"several stations: Hill Top, Valley\. Choose one with the station"):
        read(text)
    assert_clean(read(text, station="hilltop"))
    wide = ",A,B\ntime,rain (mm),rain (mm)\n" + rows("{t:%Y-%m-%d %H:%M},1,{mm}")
    with pytest.raises(rainslope.InputError, match="several columns"):
        read(wide)
    assert_clean(read(wide, column="3"))
    assert_clean(read(wide, column="B rain (mm)"))


@pytest.mark.parametrize("code", ["", "-9999", "-999.0", "9999", "999.9", "NA", "NaN", "-", "///", "M"])
def test_a_missing_value_is_a_reported_gap(read, code):
    rain = read("time,rain_mm\n" + rows().replace("3.25", code))
    assert rain.total_mm == pytest.approx(sum(DEPTHS) - 3.25)
    assert "1, 1 h in all, the longest from 2022-08-13 22:00 to 2022-08-13 23:00" in rain.warnings[0]


def test_absent_rows_are_a_reported_gap_and_stretch_no_intensity(read):
    lines = rows().splitlines()
    rain = read("\n".join(["time,rain (mm/h)", *lines[:3], *lines[4:]]))
    assert_clean(rain)
    assert "has gaps" in rain.warnings[0]
    assert not read("\n".join(["time,rain (mm/h)", *lines[:3], *lines[4:]]), end="2022-08-13 23:00").warnings


def test_uneven_steps_follow_the_plain_format(read):
    rain = read("time_h,rain_mm\n0.5,4\n2,1\n24,30\n")
    assert rain.times_h.tolist() == [0.5, 2, 24]
    assert rain.rain_mm.tolist() == [4, 1, 30]
    assert rain.start is None
    assert rain.warnings == ()


def test_rain_at_hour_zero_means_that_times_begin_their_intervals(read):
    rain = read("time_h,intensity_mm_h\n0,20\n6,50\n8,0\n")
    assert rain.times_h.tolist() == [6, 8, 10]
    assert rain.rain_mm.tolist() == [120, 100, 0]


def test_a_unit_in_the_cells_and_a_clock_of_something_else(read):
    rain = read("fecha;tmed;prec;horatmin\n2022-08-13;20,1;0,5 in;05:10\n2022-08-14;20,1;0,25 in;06:40\n")
    assert rain.start == datetime(2022, 8, 13)
    assert rain.times_h.tolist() == [24, 48]
    assert rain.rain_mm.tolist() == [12.7, 6.35]


def test_daily_totals_cover_their_day(read):
    rain = read(
        "date,cumulative rain (mm)\n"
        + "".join(f"2011-06-{22 + day},{total}\n" for day, total in enumerate([2.5, 3, 3.1, 55.1, 154.1]))
    )
    assert rain.start == datetime(2011, 6, 22)
    assert rain.duration_h == 120
    assert rain.rain_mm == pytest.approx([2.5, 0.5, 0.1, 52, 99])


def test_a_running_total_with_a_baseline_and_a_reset(read):
    totals = [812, 812, 815, 820, 821, 830, 830, 2, 6]
    rain = read(
        "time,accumulated rain (mm)\n"
        + "".join(f"2022-08-13 {hour + 1}:00,{total}\n" for hour, total in enumerate(totals))
    )
    assert rain.rain_mm.tolist() == [0, 0, 3, 5, 1, 9, 0, 2, 4]


def test_a_log_of_tips(read):
    text = "timestamp\n2022-08-13 21:03:11\n2022-08-13 21:04:50\n2022-08-13 21:04:50\n2022-08-13 23:31:02\n"
    with pytest.raises(rainslope.InputError, match="tip_mm"):
        read(text)
    rain = read(text, tip_mm=0.2)
    assert rain.times_h * 60 == pytest.approx([10, 150, 160])
    assert rain.rain_mm == pytest.approx([0.6, 0, 0.2])


@pytest.mark.parametrize(
    ("text", "words", "option", "total"),
    [
        (
            "time,rain_mm\n01/02/2024 01:00,1\n01/02/2024 02:00,2\n",
            "may be 2024-02-01 or 2024-01-02. Set date_order",
            {"date_order": "mdy"},
            3,
        ),
        (
            "time,rain (mm)\n" + rows("{t:%Y-%m-%d %H:%M},{total}", [1, 2, 3, 4, 5, 6]),
            "running total. Set cumulative",
            {"cumulative": True},
            21,
        ),
        (
            "time,rain\n" + rows(depths=[0.01, 0.12, 0, 0.37, 0.5, 0]),
            "may be in inches. Set units",
            {"units": "in"},
            25.4,
        ),
        ("DATE,HPCP\n" + rows(depths=[0, 0.1, 1.2, 0.4, 0, 0.3]), "may be in inches", {"units": "in"}, 50.8),
        ("time,rain rate\n" + rows(), "does not say per what. Set units", {"units": "mm/h"}, 64.75),
        (
            "time,a,b\n" + rows("{t:%Y-%m-%d %H:%M},1,{mm}"),
            "Choose one with the column setting",
            {"column": "B"},
            64.75,
        ),
        ("time,rain 24h sum (mm)\n" + rows(), "sums over 24 h", {"units": "mm"}, 64.75),
    ],
)
def test_an_ambiguous_file_names_the_setting_that_settles_it(read, text, words, option, total):
    with pytest.raises(rainslope.InputError, match=re.escape(words)):
        read(text)
    assert read(text, **option).total_mm == pytest.approx(total)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "is empty"),
        ("time_h,rain_mm\n", "no rows of numbers"),
        (
            "time_h,rain_mm\n1,12,5\n2,3,25\n",
            "row 2 has more values than the header has names. The cause may be a decimal comma",
        ),
        ('time_h,rain_mm\n1,"1,250"\n', "decimal comma or a thousands separator"),
        ("time_h,rain_mm\n1,2\n2,heavy\n", 'row 3: the rain is "heavy"'),
        ("time,rain_mm\n2022-02-28 01:00,2\n2022-02-30 01:00,2\n", 'row 3: cannot read the time "2022-02-30 01:00"'),
        ("time_h,rain_mm\n1,2\n,5\n3,1\n", "row 3: the time is blank"),
        ("time,rain_mm\n10,2\n20,5\n", "Name it time_h or time_min"),
        ("time_h,rain_mm\n1,2\n2,800\n", "more than has ever been measured"),
        ("time_h,rain_mm\n1,1e-5\n2,1e-5\n", "Is it in m/s"),
        ('time_h,rain_mm,note\n1,2,"wet\n2,5,\n3,9,\n', "quotation mark"),
    ],
)
def test_a_faulty_file_names_the_cause(read, text, words):
    with pytest.raises(rainslope.InputError, match=re.escape(words)):
        read(text)


def test_start_and_end_cut_a_storm(read):
    text = "time,rain_mm\n" + rows()
    rain = read(text, start="2022-08-13 21:30", end=datetime(2022, 8, 14, 1))
    assert rain.start == datetime(2022, 8, 13, 21, 30)
    assert rain.times_h.tolist() == [0.5, 1.5, 2.5, 3.5]
    assert rain.rain_mm.tolist() == [6.25, 3.25, 0, 41]
    assert read(text, end="2022-08-13").total_mm == 16.25
    assert read(rain.to_csv()).total_mm == rain.total_mm
    assert read("time_h,rain_mm\n24,48\n", start=6, end="12").total_mm == 12
    with pytest.raises(
        rainslope.InputError, match="runs from 2022-08-13 20:00 to 2022-08-14 02:00; start and end leave none"
    ):
        read(text, start="2023-01-01")


def test_limits(read, tmp_path, monkeypatch):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(3 << 30)
    with pytest.raises(rainslope.InputError, match="the limit is 200 MB"):
        rainslope.read_rain(tmp_path / "large.csv")
    monkeypatch.delattr(tables, "decode")
    with pytest.raises(rainslope.InputError, match="the limit is 2,000,000"):
        read("1,1\n" * 2_000_001)


@pytest.mark.parametrize(
    ("name", "options", "total", "peak"),
    [
        ("kma_asos_cheongju.csv", [], 1272.4, "42.7 mm in the 1 h to 2022-08-10 21:00"),
        ("kma_aws_seocho.xlsx", [], 1928.5, "92 mm in the 1 h to 2022-08-08 21:00"),
        ("campbell_toa5.dat", [], 209.3, "8.64 mm in the 5 min"),
        ("hobo_tips.csv", ["--tip-mm", "0.254"], 201.2, ""),
    ],
)
@pytest.mark.slow
def test_real_exports(shared, cli, name, options, total, peak):
    status, out, err = cli("rain", shared / "gauges" / name, *options)
    assert status == 0
    assert out.partition("\n")[0] == "time,rain_mm"
    assert read_csv(out)["rain_mm"].sum() == pytest.approx(total, abs=0.05)
    assert f"Total: {total} mm. Peak: {peak}" in err
    assert all(word in err.lower() for word in ("column", "period", "gaps"))


@pytest.mark.parametrize(
    "text",
    [
        "time,rain_mm\n" + rows(),
        "time_h;cumulative rain (mm)\n1;2,5\n2;4\n3;4\n5;9\n",
        "station,year,month,day,hour,rain (mm/h)\n" + rows("A,{day:%Y,%m,%d},{h24},{mm}"),
        "Date Time Events\n" + rows("{t:%d-%b-%y %I:%M}:{h24} {t:%p} {h24}"),
    ],
)
@pytest.mark.slow
def test_a_damaged_file_gives_rain_or_an_input_error(tmp_path, text):
    read_well = 0
    for seed in range(500):
        (tmp_path / "rain.csv").write_bytes(damaged(text, seed))
        try:
            rain = rainslope.read_rain(tmp_path / "rain.csv", tip_mm=0.2)
        except rainslope.InputError as error:
            assert "rain.csv" in str(error)  # noqa: PT017
            continue
        read_well += 1
        assert np.all(np.diff(rain.times_h, prepend=0) > 0)
        assert np.all((rain.rain_mm >= 0) & np.isfinite(rain.rain_mm))
        assert rain.to_csv().count("\n") > len(rain.times_h) - rain.gaps_in_rain.sum()
    assert read_well > 20


def test_days_under_time_and_rain_mm_end_at_their_stamps_whatever_stands_beside_them(tmp_path):
    (tmp_path / "weather.csv").write_text("time,rain_mm,pet_mm\n2006-01-02 00:00,5,1\n2006-01-03 00:00,0,2\n")
    rain = rainslope.read_rain(tmp_path / "weather.csv")
    assert rain.start.isoformat() == "2006-01-01T00:00:00"
    assert rain.rain_mm.tolist() == [5, 0]
