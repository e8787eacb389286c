"""Reading sensors' tables: their depths, units and signs, and stopping where one is in doubt."""

import numpy as np
import pytest

import rainslope
from rainslope.core.files.paths import Source
from rainslope.core.sensors.reading import read_sensors

TOA5 = """"TOA5","Slope 3","CR1000","4711","CR1000.Std.32","CPU:soil_moisture.CR1","2210","Hourly"
"TIMESTAMP","RECORD","BattV_Min","VWC_20cm_Avg","T_20cm_Avg","SWP_40cm_Avg","AirPressure"
"TS","RN","Volts","m^3/m^3","Deg C","kPa","hPa"
"","","Min","Avg","Avg","Avg","Smp"
"2023-06-01 01:00:00",0,12.6,0.31,14.2,-8.5,1003
"2023-06-01 02:00:00",1,12.6,"NAN",14.1,-7999,1003
"2023-06-01 03:00:00",2,12.6,0.33,14.1,-6,1002
"""


def read(site, text):
    return read_sensors(Source(site.folder / site.text("sensors.csv", text)))


def hourly(header, values):
    rows = "".join(f"2023-06-{1 + row // 24:02} {row % 24:02}:00;{value}\n" for row, value in enumerate(values))
    return f"time;{header}\n{rows}"


@pytest.mark.parametrize(
    ("header", "value", "quantity", "depth_m", "expected"),
    [
        ("VWC_20cm", 0.3, "water_content", 0.2, 0.3),
        ("VWC_2_20cm", 30, "water_content", 0.2, 0.3),
        ("theta 0.2 m (%)", 30, "water_content", 0.2, 0.3),
        ("θ 0,25 m [cm³/cm³]", "0,3", "water_content", 0.25, 0.3),
        ("SoilMoisture_8in", 0.3, "water_content", 0.2032, 0.3),
        ("psi_40cm_hPa", -120, "pressure_kpa", 0.4, -12),
        ("Psi 40cm H Pa", -120, "pressure_kpa", 0.4, -12),
        ("suction_40cm_kPa", 12, "pressure_kpa", 0.4, -12),
        ("Tension 400 mm (cbar)", 12, "pressure_kpa", 0.4, -12),
        ("pressure head 0.4 m (cm)", -100, "pressure_kpa", 0.4, -9.81),
        ("pore_pressure_1.5m_psi", 1, "pressure_kpa", 1.5, 6.894757),
        ("pF_30cm", 2, "pressure_kpa", 0.3, -9.81),
        ("water_table_m", 1.2, "water_table_m", None, 1.2),
        ("Depth to water (cm)", 120, "water_table_m", None, 1.2),
        ("Water level (m bgl)", 1.2, "water_table_m", None, 1.2),
    ],
)
def test_a_header_gives_the_quantity_depth_unit_and_sign(site, header, value, quantity, depth_m, expected):
    (sensor,) = read(site, hourly(header, [value, -9999, "", value])).sensors
    assert sensor.quantity == quantity
    assert sensor.depth_m == depth_m
    assert np.diff(sensor.times_h).tolist() == [3]
    assert sensor.values == pytest.approx([expected] * 2)


@pytest.mark.parametrize(
    ("header", "value", "words"),
    [
        ("psi_40cm", -12, "does not give its unit"),
        ("psi_40cm_hPa", 120, "its sign is in doubt"),
        ("Negative pressure 2 m (kPa)", 12, "its sign is in doubt"),
        ("suction_40cm_kPa", -12, "mostly negative"),
        ("pressure_40cm_kPa", 35, "If these are suctions"),
        ("pressure_40cm_kPa (hPa)", -35, "names the units kpa and hpa"),
        ("suction_40cm (0.1 kPa)", 35, "a scaled unit"),
        ("pressure_40cm (-kPa)", 2, "a scaled unit"),
        ("VWC_20cm (%)", 0.3, "never passes 1"),
        ("VWC_20cm (m3/m3)", 30, "readings that cannot be"),
        ("VWC_20cm", 2300, "readings that cannot be"),
        ("moisture_20cm (g/g)", 0.2, "by volume"),
        ("VWC_0_2m", 0.3, "more than one depth"),
        ("VWC_10-30cm", 0.3, "more than one depth"),
        ("VWC_20", 0.3, "names no depth"),
        ("VWC_20cm", "wet", '"wet" is not a number'),
        ("water_table_m", -1.2, "positive depth below the ground"),
        ("water_level_m", 1.2, "does not count from the ground"),
        ("depth;water_content", "20;0.3", "Name it depth_m or depth_cm"),
        ("temperature_20cm", 12, "no column of a sensor's readings"),
    ],
)
def test_what_is_in_doubt_is_refused(site, header, value, words):
    with pytest.raises(rainslope.InputError, match=words):
        read(site, hourly(header, [value] * 3))


def test_a_campbell_logger(site):
    table = read(site, TOA5)
    found = [(sensor.title, sensor.values.tolist()) for sensor in table.sensors]
    assert found == [("Water content at 0.2 m", [0.31, 0.33]), ("Pressure at 0.4 m", [-8.5, -6])]
    assert "T_20cm_Avg" in table.notes[-1]


def test_a_code_is_a_reading_only_among_its_like(site):
    assert len(read(site, hourly("psi_40cm_hPa", [*range(-105, -90)])).sensors[0].values) == 15
    assert read(site, hourly("psi_40cm_hPa", [-20, -99, -25])).sensors[0].values.tolist() == [-2, -2.5]


def test_a_long_table_keeps_its_probes_apart(site):
    rows = [f"2023-06-0{day},{name},-20,{value}\n" for day in (1, 2) for name, value in (("a", 0.2), ("b", 0.3))]
    first, second = read(site, "date,sensor,depth (cm),water_content\n" + "".join(rows)).sensors
    assert first.depth_m == 0.2
    assert first.values.tolist() == [0.2, 0.2]
    assert second.values.tolist() == [0.3, 0.3]
    assert (first.times_h % 24).tolist() == [12, 12]
    with pytest.raises(rainslope.InputError, match="different readings at the same time"):
        read(site, "date,remark,depth (cm),water_content\n" + "".join(rows))
