"""Comments survive when a scenario is written anew."""

import tomllib

from rainslope.core.files.comments import with_comments
from rainslope.core.files.toml import toml_text

OLD = """# North valley\r
format = 1

# From the survey
[terrain]  # of 2019
dem = "a#b.tif"  # lidar, "1 m"
# Augered
soil_depth_m = 2

[[soil.horizon]]
# topsoil
thickness_m = 0.3  # thin

[family.mine]
tested = [
    0.5,  # loosest
    1.0,
]
# The end
"""


def test_comments_stay_with_their_keys_and_none_is_lost():
    document = tomllib.loads(OLD)
    document["terrain"] = {"dem": "c#.tif", "crs": "EPSG:5186"}
    text = with_comments(toml_text(document), OLD)
    lines = text.splitlines()
    assert tomllib.loads(text) == document
    assert lines[0] == "# North valley"
    assert lines[-1] == "# The end"
    assert lines[3:7] == ["# From the survey", "# Augered", "[terrain]  # of 2019", 'dem = "c#.tif"  # lidar, "1 m"']
    assert [comment for comment in ("# topsoil", "# thin", "# loosest") if comment not in text] == []
    assert with_comments(toml_text(document), text) == text


def test_without_comments_nothing_changes():
    text = toml_text(tomllib.loads(OLD))
    assert with_comments(text, "") == text
