"""Series and GeoDataFrames in, and frames, plots and datasets out."""

import geopandas
import numpy as np
import pandas as pd
import pytest
from shapely.geometry import Point
from support import NORTH, UTM, WEST, cells_box, centre, corrugated, write_raster

import rainslope

HOURS = pd.date_range("2024-07-15 01:00", periods=4, freq=pd.Timedelta(hours=1))


@pytest.mark.parametrize(
    ("index", "start", "hours"),
    [
        (HOURS, "2024-07-15T00:00:00", 4),
        (HOURS.tz_localize("Asia/Seoul"), "2024-07-15T00:00:00+09:00", 4),
        (pd.date_range("2024-07-15", periods=4), "2024-07-15T00:00:00", 96),
        (pd.period_range("2024-07-15", periods=4, freq="D"), "2024-07-15T00:00:00", 96),
        (pd.to_timedelta([30, 60, 90, 120], "min"), None, 2),
        (pd.Index([1, 2, 3, 4], name="time_h"), None, 4),
    ],
)
def test_a_series_is_rain(index, start, hours):
    rain = rainslope.read_rain(pd.Series([2, 0.5, 30, 1], index, name="anything"))
    assert rain.rain_mm.tolist() == [2, 0.5, 30, 1]
    assert rain.duration_h == hours
    assert (rain.start and rain.start.isoformat()) == start


def test_a_blank_is_a_gap_and_a_bare_index_is_refused():
    assert rainslope.read_rain(pd.Series([2, np.nan, 3, 1], HOURS)).gaps.tolist() == [False, True, False, False]
    with pytest.raises(rainslope.InputError, match="dates or durations"):
        rainslope.read_rain(pd.Series([2, 3]))


@pytest.fixture(scope="module")
def screened(tmp_path_factory):
    folder = tmp_path_factory.mktemp("notebook")
    write_raster(folder / "dem.tif", corrugated((20, 30)))
    area = geopandas.GeoDataFrame({"tags": [["a", "b"]], "fid": ["x"]}, geometry=[cells_box((5, 20), (0, 20))], crs=UTM)
    return rainslope.screen(folder / "dem.tif", folder / "out", rain=pd.Series(60.0, HOURS), area=area.to_crs(4326))


def test_the_result_keeps_what_was_given_and_can_be_screened_again(screened):
    assert np.isfinite(screened.read("fs_min")).sum() == 300
    again = rainslope.screen(screened.folder, screened.folder.with_name("again"))
    np.testing.assert_array_equal(again.read("probability"), screened.read("probability"))
    storm = rainslope.design_storm(depth_mm=77, duration_h=2)
    assert sum(rainslope.screen(again.folder, again.folder, rain=storm).about.rain["rain_mm"]) == pytest.approx(77)


def test_features_may_be_frames(screened):
    houses = geopandas.GeoDataFrame({"name": ["Mill"]}, geometry=[Point(centre(18, 5))], crs=UTM)
    assert [row["name"] for row in rainslope.exposure(screened, [houses]).rows] == ["Mill"]


def test_a_refusal_leaves_nothing(tmp_path):
    with pytest.raises(rainslope.InputError, match="no file"):
        rainslope.screen(tmp_path / "missing.tif", tmp_path / "out", rain=pd.Series(1.0, HOURS))
    assert not list(tmp_path.iterdir())


def test_a_result_shows_itself(screened):
    from matplotlib.figure import Figure

    assert len(repr(screened)) < 80
    assert screened.hotspots()["rank"].tolist() == list(range(1, screened.about.hotspots + 1))
    for name in screened.maps:
        axes = screened.plot(name, ax=Figure().subplots())
        assert axes.get_xlim() == (WEST, WEST + 300)
    drawn = screened.plot("hazard", ax=Figure().subplots()).images[0].get_array()
    assert drawn.count() == 300


def test_a_result_is_a_dataset(screened):
    pytest.importorskip("xarray")
    data = screened.to_xarray()
    assert data["fs"].dims == ("time_h", "y", "x")
    assert float(data["fs_min"].sel(x=WEST + 55, y=NORTH - 105)) == screened.read("fs_min")[10, 5]
