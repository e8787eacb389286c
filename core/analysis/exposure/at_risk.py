"""How many buildings and how much road are at risk, for comparing storms and sides."""

from collections.abc import Mapping
from typing import Any

from ...arrays import Bools
from ...files.grid import Grid
from ...message import Message, joined
from ...progress import Stages
from ...result.priority import LIKELY
from ...result.result import Result
from ..runout.runout import runout_of
from .assets import Assets, FeatureFiles
from .threats import SURE_DEBRIS_M2, is_at_risk, threats

AT_RISK = Message(
    "At risk means that the probability of the ground beneath, plus the expected debris over {sure:,} m², reaches "
    "{likely:g}. Both figures are assumed.",
    sure=SURE_DEBRIS_M2,
    likely=LIKELY,
)


class AtRisk:
    def __init__(self, files: FeatureFiles, grid: Grid) -> None:
        self._assets, self._unassessed = Assets(files, grid), 0
        self.notes: list[str] = [AT_RISK]

    @property
    def warnings(self) -> list[str]:
        text = (
            "Up to {count:,} buildings or lengths of road could not be assessed, and are not counted. To list "
            "them, rank what is exposed in one of the storms."
        )
        return [Message(text, count=self._unassessed)] if self._unassessed else []

    def totals(self, result: Result, stages: Stages) -> dict[str, Any]:
        assets = self._assets
        with stages.stage("features", "Following the debris", 1) as report:
            found = threats(assets, result, runout_of(result, report).on(assets.grid))
        self._unassessed = max(self._unassessed, int(found["unassessed"].sum()))
        return at_risk_totals(assets, is_at_risk(found))


def at_risk_totals(assets: Assets, at_risk: Bools) -> dict[str, Any]:
    totals = dict[str, Any]()
    if not assets.is_road.all():
        totals["buildings_at_risk"] = int((at_risk & ~assets.is_road).sum())
    if assets.is_road.any():
        totals["road_at_risk_m"] = round(float(assets.length_m @ at_risk), 1)
    return totals


def at_risk_text(totals: Mapping[str, Any]) -> str:
    parts = []
    if totals.get("buildings_at_risk") is not None:
        parts.append(Message("{count:,} of the buildings", count=totals["buildings_at_risk"]))
    if totals.get("road_at_risk_m") is not None:
        parts.append(Message("{length:,.2f} km of road", length=totals["road_at_risk_m"] / 1e3))
    return Message(" At risk: {parts}.", parts=joined(", ", parts)) if parts else ""
