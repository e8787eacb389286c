"""A section through its storm: the water, the slips, and the notes and warnings about them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Floats
from ...column.schedule import Schedule
from ...files.tabular.tables import csv_text
from ...message import Message
from ...progress import Stages
from ...rain.series import stamp
from ...soil.curves import WATER_KN_M3
from ..file.description import Description
from ..mesh.ground import Strata, ground_of
from ..slips.slices import Slicer
from ..slips.slip import Slip, given_slip
from ..slips.stability import NO_SLIP, fs_text, slicer_of, slip_note, slip_warnings
from ..slips.water import Sampler
from ..steady.cautions import drawing_warnings, safety_warnings
from ..steady.flow import SteadyFlow
from ..steady.forces import blowout_facts, exit_facts, uplift
from .flow import StormFlow, storm_flow
from .history import History, StormWater, history_of

_WATER_TERMS = ("rain", "runoff", "seepage", "outflow", "stored")
_FALLING = 2e-4  # of FS, in the last hour


@dataclass(frozen=True)
class SectionStorm:
    """A section's solved storm. `slicer` and `history` are None where the layers have no strength."""

    section: Description
    ground: Strata
    flow: StormFlow
    sampler: Sampler
    slicer: Slicer | None
    history: History | None

    @cached_property
    def fs(self) -> Floats:
        return self.history.fs if self.history else np.full(len(self.flow.heads), np.nan)

    @cached_property
    def worst(self) -> int:
        """The stop with the least FS, or else with the most water."""
        stop = self.history.worst if self.history else None
        return int(np.argmax([each.stored for each in self.flow.totals] or 0)) if stop is None else stop

    def slip_at(self, stop: int) -> Slip | None:
        return self.history.slips[stop] if self.history and stop < len(self.history.slips) else None

    @property
    def mapped(self) -> list[int]:
        """The stops that are saved."""
        return [stop for stop in self.flow.schedule.mapped.tolist() if stop < len(self.flow.heads)]

    def steady_view(self, stop: int) -> SteadyFlow:
        """The water of one stop, for the figures that steady seepage has too."""
        head = self.flow.heads[stop].astype(float)
        inflow = np.zeros(len(head))
        inflow[self.flow.leaving[stop]] = -1
        return SteadyFlow(head + self.flow.mesh.nodes[:, 1], head >= -1e-6, inflow, np.zeros(0), 0, 0)

    @cached_property
    def pressures_kpa(self) -> Floats:
        """The pore pressure at the section's points, by (stop, point)."""
        if not len(self.section.probes):
            return np.zeros((len(self.flow.heads), 0))
        triangles, weights = self.flow.mesh.locate(self.section.probes)
        return WATER_KN_M3 * (self.flow.heads[:, self.flow.mesh.triangles[triangles]] * weights).sum(2)

    @cached_property
    def uplifts(self) -> list[list[dict[str, Any]]]:
        """The figures of `uplift` for each structure, at each stop."""
        stops, mesh = range(len(self.flow.heads)), self.flow.mesh
        return [
            [uplift(mesh, self.steady_view(stop), each)[0] for stop in stops] for each in self.section.of("structure")
        ]

    @cached_property
    def facts(self) -> dict[str, Any]:
        """The content of section.json. A storm that did not converge has no least FS."""
        flow, times, start = self.flow, self.flow.times_h, self.flow.schedule.rain.start
        found: dict[str, Any] = {
            "converged": flow.converged,
            "solved_until_h": float(times[-1]) if len(times) else None,
        }
        if self.history:
            slip = self.slip_at(self.worst) if flow.converged and self._has_every_fs else None
            failure_h = self.history.failure_h
            found |= dict.fromkeys(("fs_min", "fs"), slip and slip.fs)
            found |= {"fs_min_h": slip and float(times[self.worst]), "fs_start": _plain(self.fs[:1], None)}
            found |= {"failure_time_h": failure_h}
            found |= {
                "failure_time": stamp(start, round(60 * failure_h) / 60) if start and failure_h is not None else None
            }
            found["slip"] = slip and slip.facts()
        totals = vars(flow.totals[-1]) if flow.totals else {}
        found["water_m3_per_m"] = {name: float(value) for name, value in totals.items()}
        found |= {"balance_error": float(flow.balance_error), "unknowns": len(flow.mesh.nodes), "steps": flow.steps}
        found["structures"] = [
            max(
                (each | {"time_h": float(time_h)} for each, time_h in zip(series, times, strict=True)),
                key=lambda each: each["uplift_kn_per_m"],
            )
            for series in self.uplifts
            if series
        ]
        found["points"] = [
            {"x_m": x, "z_m": z, "highest_pressure_kpa": _plain(np.sort(series)[-1:], 4)}
            for (x, z), series in zip(self.section.probes.tolist(), self.pressures_kpa.T, strict=True)
        ]
        return found | self._heave

    @property
    def _has_every_fs(self) -> bool:
        """Whether the least FS can be reported: every stop has an FS, or some stop's is below 1 anyway."""
        return bool(np.isfinite(self.fs).all() or (self.fs < 1).any())

    @property
    def _is_still_falling(self) -> bool:
        """Whether the slope has stood so far, but its FS is still falling at the end."""
        times, fs = self.flow.times_h, self.fs
        if not self.flow.converged or self.worst < len(fs) - 1 or fs[-1] < 1:
            return False
        return bool(fs[-1] < (1 - _FALLING) * np.interp(times[-1] - 1, times, fs))

    @cached_property
    def _heave(self) -> dict[str, Any]:
        """The safety against heave and blowout when the pore pressure is highest, if there is a wall or a structure."""
        if not (self.section.of("wall", "structure") and len(self.flow.heads)):
            return {}
        stop = int(np.maximum(self.flow.heads, 0).sum(1).argmax())
        inputs = self.section, self.flow.mesh, self.flow.boundary, self.steady_view(stop)
        return {"heave_h": float(self.flow.times_h[stop])} | exit_facts(*inputs, False) | blowout_facts(*inputs)

    @property
    def notes(self) -> list[str]:
        facts, notes = self.facts, list[str]()
        if facts.get("fs_min") is not None and (slip := self.slip_at(self.worst)):
            notes.append(
                Message(
                    "The least FS is {fs_text}, at hour {fs_min_h:.4g}.",
                    fs_text=fs_text(slip.fs),
                    fs_min_h=facts["fs_min_h"],
                )
            )
            notes += (
                [Message("Before the rain it is {fs_text}.", fs_text=fs_text(facts["fs_start"]))]
                if facts["fs_start"] is not None
                else []
            )
            notes.append(slip_note(slip))
        if facts.get("failure_time_h"):
            notes.append(
                Message("FS falls below 1 after {failure_time_h:.1f} h.", failure_time_h=facts["failure_time_h"])
            )
        elif facts.get("fs_min") is not None and facts["failure_time_h"] is None:
            notes.append("FS stays above 1.")
        if not self.section.starts and (width := self.flow.boundary.storm.sum()):
            rate = 864e5 * self.flow.boundary.rain.sum() / width
            notes.append(
                Message("The storm starts from the steady state under {rate:.3g} mm of rain a day.", rate=rate)
            )
        if (water := facts["water_m3_per_m"]).get("rain"):
            notes.append(
                Message(
                    "Of the rain, {runoff:.0%} runs off. The water balance closes to {balance_error:.3%}.",
                    runoff=water["runoff"] / water["rain"],
                    balance_error=facts["balance_error"],
                )
            )
        return notes + [
            Message(
                "The uplift on {name} reaches {uplift_kn_per_m:,.1f} kN per metre, at hour {time_h:.4g}.",
                name=each["name"],
                uplift_kn_per_m=each["uplift_kn_per_m"],
                time_h=each["time_h"],
            )
            for each in facts["structures"]
        ]

    def warnings(self) -> Iterator[str]:
        if not self.flow.converged:
            until = self.facts["solved_until_h"]
            yield (
                "The steady state before the storm did not converge, so there is no FS."
                if until is None
                else Message(
                    "The flow did not converge after hour {until:.4g}. There is no FS from then on, and no least FS.",
                    until=until,
                )
            ) + (
                ' Plain VGM stalls near saturation when n is small: use conductivity = "modified_vgm".'
                if any(each.values.get("conductivity") in ("vgm", "mualem") for each in self.section.of("layer"))
                else " Check the soil's values, or try another number of unknowns."
            )
        yield from drawing_warnings(self.section, self.flow.mesh)
        yield from safety_warnings(self._heave)
        if not (self.slicer and len(self.fs)):
            return
        if self.facts["failure_time_h"] == 0:
            yield "FS is below 1 before the rain. Doubt the strength, the soil depth or the starting water."
        if self._is_still_falling:
            yield "FS is still falling at the end, and the slope may fail later. Add dry_tail_h under [rain]."
        if self.slicer.options.is_given and np.isnan(self.fs).any():
            hours = self.flow.times_h[np.isnan(self.fs)][0]
            yield Message(
                "At hour {hours:.4g} no forces can balance the given slip, so it has no FS then.", hours=hours
            )
        elif np.isnan(self.fs).any():
            yield NO_SLIP
        if self.flow.converged and (slip := self.slip_at(self.worst)):
            water = StormWater(self.section, self.flow, self.sampler).at(self.worst)
            yield from slip_warnings(slip, self.section, self.slicer, water)

    def to_csv(self) -> str:
        """Return the text of storm.csv, with a row for each stop."""
        times, start = self.flow.times_h, self.flow.schedule.rain.start
        columns: dict[str, Any] = {"time_h": times.round(5)}
        columns["rain_mm"] = self.flow.schedule.forcing.rain_mm[: len(times)].round(4)
        if self.history:
            slips = [(*each.points[[0, -1], 0], each.depth_m) if each else (np.nan,) * 3 for each in self.history.slips]
            columns["fs"] = np.floor(1e4 * self.fs) / 1e4
            columns |= dict(zip(("from_x_m", "to_x_m", "depth_m"), np.reshape(slips, (-1, 3)).round(3).T, strict=True))
        columns |= {f"point_{i}_kpa": series.round(3) for i, series in enumerate(self.pressures_kpa.T, 1)}
        for i, series in enumerate(self.uplifts, 1):
            columns[f"uplift_{i}_kn_per_m"] = np.round([each["uplift_kn_per_m"] for each in series], 2)
        for term in _WATER_TERMS:
            columns[f"{term}_m3_per_m"] = np.round([getattr(each, term) for each in self.flow.totals], 7)
        rows = (np.column_stack(list(columns.values())) + 0).tolist()
        if start:
            return csv_text(["time", *columns], ([stamp(start, at), *row] for at, row in zip(times, rows, strict=True)))
        return csv_text(list(columns), rows)


def storm_in(section: Description, schedule: Schedule, stages: Stages, places: Floats) -> SectionStorm:
    """Solve a section's water through the storm, and find its slips.

    `places` are the x for which the history keeps the least FS of any slip that passes under them.
    """
    slicer = slicer_of(section, section.slip) if section.slip else None
    ground = slicer.ground if slicer else ground_of(section)
    if slicer and slicer.options.is_given:  # a fault of the slip is told before the long work
        given_slip(slicer, section.name)
    with stages.stage("solving", "Solving the section", 0.55) as report:
        flow = storm_flow(section, schedule, ground, report)
    with stages.stage("searching", "Searching for slips", 1) as report:
        sampler, history = Sampler.of(ground, flow.mesh), None
        if slicer:
            history = history_of(section.name, slicer, flow, StormWater(section, flow, sampler), places, report)
    return SectionStorm(section, ground, flow, sampler, slicer, history)


def _plain(first: Floats, digits: int | None) -> float | None:
    """The one number of an array, or None if it has none or that is NaN."""
    if not len(first) or np.isnan(first[0]):
        return None
    return float(first[0]) if digits is None else round(float(first[0]), digits)
