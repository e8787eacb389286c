"""The scenario as a form: its values, their previews, and the problems beside their fields."""

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QWidget

from ....core.files.paths import Source
from ....core.message import code_of, parts_of
from ....core.rain.keys import RAIN_KEYS, RAIN_SOURCES, rain_source
from ....core.scenario.keys import COVER_KEYS, HORIZON_KEYS, SETTINGS, ZONE_KEYS
from ...sources import file_of
from ...translation import tr
from ..fields import GroundField, choice_titles, field_for
from ..questions import Answers
from ..widgets import Background, Note, choice_of, holding, row, stack, tool_button
from ..wording import in_form_words
from .arrangement import CONDITIONAL_KEYS, applies
from .class_map import ClassMap
from .draft import TABLE_FILES, Draft
from .previews import RainPreview, SoilPreview, event_title
from .review import ANY_FILE, Review, review, review_in_space
from .sections import Sections
from .zone_table import MAIN_KEYS

_PAUSE_MS = 250
_IN_SPACE = ("gauges", "grid")  # sources of rain that are previewed over the DEM
_OF_THE_DEM = ("dem", "crs", "elevation_unit", "cell_size_m", "zero_is_nodata")


class Form(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.fields: dict[str, Any] = {key: field_for(setting) for key, setting in SETTINGS.items()}
        self.zones = ClassMap(self, "zones", self.fields, MAIN_KEYS)
        self.cover = ClassMap(self, "cover", self.fields, COVER_KEYS)
        self._maps = {each.file.setting.key: each for each in (self.zones, self.cover)}  # by the key of their table
        self.soil = SoilPreview()
        self.rain = RainPreview()
        self.answers = {key: Answers() for key in ("dem", "cover", *RAIN_KEYS) if SETTINGS[key].kind == "file"}
        self.general = Note(tone="danger")  # it goes under the form, so that no field moves as it changes
        self.exact = QCheckBox(tr("Solve every cell (slower)"))
        self.rank = QCheckBox(tr("Rank the ground, and list hotspots"))
        self.rank.setToolTip(tr("This is always done when part of the soil is assumed."))
        limits = {
            "all": tr("The whole DEM"),
            "canvas": tr("The map's view"),
            "area": tr("A study area"),
            "selected": tr("Selected polygons"),
        }
        sources = {
            "file": tr("A gauge's record"),
            "design": tr("A design storm"),
            "gauges": tr("Several gauges"),
            "grid": tr("Radar or forecast grids"),
        }
        self.limit = choice_of(limits)
        self.source = choice_of(sources)
        self._strays: set[str] = set()  # keys of another source of rain that the scenario file had
        self.for_all = QCheckBox(tr("Set a property for all zones"))
        self.fit_button = tool_button(
            "/mActionCalculateField.svg", tr("Fit lab data…"), self._open_laboratory, labelled=True
        )
        self.horizon_button = tool_button("/symbologyAdd.svg", tr("Add horizon"), self._add_horizon, labelled=True)
        self._rest: dict[str, Any] = {}
        self._text = ""  # of the scenario file, for the sake of its comments
        self._assumed: tuple[str, ...] = ()
        self._insisting = False  # whether keys that are merely missing count as problems yet
        self._reviewer = Background(self, self._reviewed)
        self._rain_reviewer = Background(self, self._rain_reviewed)
        self._rain_inputs: tuple[dict[str, Any], bool] | None = None  # what that was last given
        self._answered: dict[str, tuple[str, Any]] = {}  # each key's answer, after the key of the file that it is about
        self._problems: dict[str, str] = {}  # which stop a run
        self._rain_problems: dict[str, str] = {}  # of gauges or a grid, which do not
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._start_review)
        self.sections = self._lay_out()
        self.setLayout(stack(self.sections))
        for source in (*self.fields.values(), *self._maps.values()):
            source.changed.connect(self._edited)
        self.rain.window_chosen.connect(lambda start, end: self.use({"start": start, "end": end, "event": None}))
        for signal in (self.limit.activated, self.exact.clicked, self.rank.clicked):
            signal.connect(self._edited)
        for key, answers in self.answers.items():
            answers.chosen.connect(partial(self._answer, key))
            self.fields[key].changed.connect(partial(self._forget_answers, [key]))
        self.source.activated.connect(self._source_chosen)
        for signal in (self.zones.table.grid.currentCellChanged, self.for_all.clicked):
            signal.connect(self._refresh)

    def draft(self) -> Draft:
        values = {key: field.value for key, field in self.fields.items() if field.value is not None}
        values = {key: value for key, value in values.items() if key not in RAIN_KEYS or self._is_offered(key)}
        if self.limit.currentData() in ("all", "canvas"):
            values.pop("area", None)
        tables = {key: each.own_rows for key, each in self._maps.items() if each.own_rows}
        options = {"limit": self.limit.currentData(), "exact": self.exact.isChecked(), "rank": self.rank.isChecked()}
        return Draft(values, self._rest, tables, options, self._text)

    @property
    def ranks(self) -> bool:
        """Whether a run is a screening."""
        return self.rank.isChecked() or bool(self._assumed)

    def add_to_output(self, label: str, widget: QWidget) -> None:
        self.sections.rows["output"].addRow(label, widget)

    def set_draft(self, draft: Draft) -> None:
        self._rest, self._text, self._insisting = draft.rest, draft.text, bool(draft.values)
        self._rain_inputs, self._answered = None, {}
        own = list(families) if isinstance(families := draft.rest.get("family"), dict) else []
        self.zones.table.families = own
        self.fields["family"].offer(
            {None: ""} | {name: choice_titles().get(name, name) for name in (*SETTINGS["family"].choices, *own)}
        )
        for key, field in self.fields.items():
            field.set_value(draft.values.get(key))
        limit = draft.options.get("limit", "area" if "area" in draft.values else "all")
        self.limit.setCurrentIndex(max(self.limit.findData(limit), 0))
        source = rain_source(draft.values)
        self.source.setCurrentIndex(self.source.findData(source))
        self._strays = draft.values.keys() - set(RAIN_SOURCES[source])
        self.exact.setChecked(bool(draft.options.get("exact")))
        self.rank.setChecked(bool(draft.options.get("rank", not draft.values or "assumed" in draft.rest)))
        for key, each in self._maps.items():
            each.load(draft.tables.get(key))
        self.sections.unfold_steps([*draft.values, *(["zones"] if self.zones.in_use else [])])
        self._refresh()
        self._start_review()

    def use(self, values: Mapping[str, Any]) -> None:
        """Set keys as the user would."""
        for key, value in values.items():
            self.fields[key].set_value(value)
        self._edited()

    def set_section(self, name: str, section: dict[str, Any]) -> None:
        """Replace a section of the scenario that the form has no fields for."""
        self._rest = self._rest | {name: section}
        self._edited()

    def own_tables(self) -> dict[str, str]:
        """The CSV of each table that differs from its file, by its key."""
        return {key: each.table.to_csv() for key, each in self._maps.items() if each.own_rows}

    def problems(self) -> dict[str, str]:
        """Review the form now, and show all that it lacks."""
        self._pause.stop()
        self._reviewer.forget()
        self._insisting = True
        if self._rain_problems:  # the files may have been mended since
            self._rain_inputs = None
        self._start_rain_review()
        return self._reviewed(review(*self._snapshot()))

    def show_problems(self, problems: Mapping[str, str]) -> None:
        under = [in_form_words(problem) for problem, key in problems.items() if key not in self.fields]
        for key, field in self.fields.items():
            own = [in_form_words(problem, key) for problem, its in problems.items() if its == key]
            field.show_problem("\n".join(own[:6]))
            under += own[:1] * field.is_typed
        for key, answers in self.answers.items():
            answers.offer(problem for problem, its in problems.items() if its == key)
        self.general.say("\n".join(under[:6]))

    def reveal(self, problems: Mapping[str, str]) -> QWidget | None:
        """Unfold the sections that have problems, and return the first problem's widget."""
        fields = (field for key, field in self.fields.items() if key in problems.values())
        widgets = [field if field.is_typed else field.problem for field in fields]
        self.sections.unfold_to(widgets)
        return widgets[0] if widgets else None

    @property
    def busy(self) -> bool:
        workers = (self._reviewer, self._rain_reviewer, *(each.lister for each in self._maps.values()))
        return self._pause.isActive() or any(worker.busy for worker in workers)

    def shut_down(self) -> None:
        self._pause.stop()
        for background in self.findChildren(Background):
            background.forget()

    def _lay_out(self) -> Sections:
        extras: dict[str, list[Any]] = {key: [answers] for key, answers in self.answers.items()} | {
            "dem": [self.answers["dem"], (tr("Rain from"), self.source)],
            "friction_deg": [holding(row(self.fit_button, self.horizon_button, None))],
            "table": [self.zones.table, self.for_all],
            "cover_table": [self.cover.table],
            "save_state": [self.rank, self.exact],
        }
        sections = Sections(self.fields, extras, self.rain, self.soil)
        sections.rows["terrain"].insertRow(0, tr("Run on"), self.limit)
        return sections

    def _edited(self) -> None:
        self._refresh()
        self._pause.start(_PAUSE_MS)
        self.changed.emit()

    def _answer(self, file: str, values: dict[str, Any]) -> None:
        self._answered |= {key: (file, value) for key, value in values.items() if key not in self.answers}
        self.use(values)

    def _forget_answers(self, files: Collection[str]) -> None:
        """Clear the answers to questions about files that have been replaced.

        They would otherwise hold for the new file unseen, among the advanced keys.
        """
        stale = {key: self._answered.pop(key)[1] for key, (file, _) in list(self._answered.items()) if file in files}
        self.use({key: None for key, value in stale.items() if self.fields[key].value == value})

    def _is_offered(self, rain_key: str) -> bool:
        return rain_key in RAIN_SOURCES[self.source.currentData()] or rain_key in self._strays

    def _source_chosen(self) -> None:
        self._strays = set()
        self._forget_answers(RAIN_KEYS)

    def _refresh(self) -> None:
        stated = self.draft().values
        for key in {*RAIN_KEYS, *CONDITIONAL_KEYS}:
            field = self.fields[key]
            in_use = applies(key, stated) or field.isAncestorOf(self.focusWidget())
            field.set_row_visible(in_use and (key not in RAIN_KEYS or self._is_offered(key)))
        zoned = self.zones.in_use
        self.fields["area"].set_row_visible(self.limit.currentData() in ("area", "selected"))
        for each in self._maps.values():
            each.show_parts()
        self.for_all.setVisible(zoned)
        for field in map(self.fields.__getitem__, ("preset", *MAIN_KEYS)):
            in_use = field.value is not None or field.isAncestorOf(self.focusWidget())
            field.set_row_visible(not zoned or self.for_all.isChecked() or in_use)
        zone, values = self.zones.table.current() if zoned else ("", {})
        self.soil.show_soil(zone, values | stated, self._rest.get("family"))

    def _add_horizon(self) -> None:
        if not (self.zones.in_use and self.zones.table.zones):
            self.zones.table.set_zones({}, True)
            self.zones.adopt([tr("all")], HORIZON_KEYS)
        self.zones.table.add_horizon()

    def _open_laboratory(self) -> None:
        from .laboratory import Laboratory  # it needs scipy

        self.laboratory = Laboratory(self, self.zones.table.current()[0] if self.zones.in_use else "")
        self.laboratory.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.laboratory.chosen.connect(self._use_soil)
        self.laboratory.open()

    def _use_soil(self, values: dict[str, Any]) -> None:
        from ....core.scenario.table_editing import replaced_by

        if self.zones.in_use and self.zones.table.zones:
            self.zones.table.change_current(replaced_by(values, self.zones.table.current()[1]))
            self.zones.table.refresh()
            self._edited()
        else:
            self.use(replaced_by(values, self.draft().values))

    def _snapshot(self) -> tuple[dict[str, Any], dict[str, str], bool]:
        document = self.draft().document(lambda key, value: str(value) if isinstance(value, Source) else ANY_FILE)
        return document, self.own_tables(), self.rank.isChecked()

    def _start_review(self) -> None:
        snapshot = self._snapshot()
        self._reviewer.start(lambda: review(*snapshot))
        self._start_rain_review()

    def _start_rain_review(self) -> None:
        """Review gauges or a grid.

        They can be slow to read, so they have a thread of their own, and are read only when changed.
        """
        source, values = self.source.currentData(), self.draft().values
        inputs = {
            key: file_of(value) if isinstance(value, QgsMapLayer) else value
            for key, value in values.items()
            if source in _IN_SPACE and key in (*RAIN_KEYS, *_OF_THE_DEM)
        }
        if inputs and (inputs, self.ranks) == self._rain_inputs:
            return
        self._rain_inputs, self._rain_problems = (inputs, self.ranks), {}
        self._rain_reviewer.forget()
        if source not in _IN_SPACE:
            return
        if source not in inputs:
            self._show_rain(None)
        elif "dem" not in inputs:
            self._show_rain(None, tr("Choose a DEM to see this rain."))
        elif not all(isinstance(inputs[key], Source) for key in ("dem", source)):
            self._show_rain(None, tr("Press Check to read this rain."))
        else:
            self._show_rain(None, tr("Reading the rain…"))
            document = Draft(inputs).document(lambda key, value: str(value))
            ranks = self.ranks
            self._rain_reviewer.start(lambda: review_in_space(document, ranks))

    def _rain_reviewed(self, found: Review | Exception) -> None:
        if isinstance(found, Exception):
            raise found
        self._rain_problems = found.problems
        self.show_problems(self._rain_problems | self._problems)
        self._show_rain(found)

    def _show_rain(self, found: Review | None, hint: str = "") -> None:
        if found and found.spell:
            spell = found.spell
            hint = tr(
                "The worst spell is taken ({start}, {depth:.0f} mm in {hours:.3g} h). Drag to choose another."
            ).format(
                start=f"{spell.start:%Y-%m-%d}" if spell.start else f"{found.used['start']:g} h",
                depth=spell.total_mm,
                hours=spell.duration_h,
            )
        self._show_used(found.used if found else {}, RAIN_KEYS)
        self.rain.show_rain(found.rain if found else None, hint)
        self.rain.allow_window(self._first_hour(found) if found and self.source.currentData() != "design" else None)
        if not self.fields["event"].combo.view().isVisible():
            events = found.events if found else []
            self.fields["event"].offer({None: ""} | {each.event: event_title(each) for each in events})

    def _show_used(self, used: Mapping[str, Any], keys: Iterable[str]) -> None:
        """Show in grey, in each empty field, what the run will take for it."""
        elsewhere = dict.fromkeys(ZONE_KEYS if self.zones.in_use else (), tr("by zone"))
        elsewhere |= dict.fromkeys(COVER_KEYS if self.fields["cover"].value is not None else (), tr("by land cover"))
        if self.fields["water_table_m"].value is not None or self.fields["state"].value is not None:
            elsewhere["antecedent_mm_day"] = tr("not used")
        elsewhere["dry_tail_h"] = tr("until FS stops falling")
        for key in keys:
            self.fields[key].show_default(elsewhere.get(key, used.get(key, SETTINGS[key].default)))

    def _first_hour(self, found: Review) -> float:
        """The hour at which the chart begins, in a record without dates."""
        chosen = next((each.start for each in found.events if each.event == self.fields["event"].value), None)
        with suppress(TypeError, ValueError):  # it is a date, or not given
            return float(self.fields["start"].value if chosen is None else chosen)  # type: ignore[arg-type]
        return 0.0

    def _reviewed(self, found: Review | Exception) -> dict[str, str]:
        if isinstance(found, Exception):
            raise found
        problems = {
            problem: key for problem, key in found.problems.items() if self._insisting or code_of(problem) != "missing"
        }
        for key, value in self.draft().values.items():
            if isinstance(value, str) and SETTINGS[key].kind in ("ground", "file"):
                typed = isinstance(field := self.fields[key], GroundField) and field.number.isVisibleTo(field)
                text = tr("{name} is not a number.") if typed else tr("The layer {name} is no longer in the project.")
                problems = {problem: its for problem, its in problems.items() if its != key} | {
                    text.format(name=value): key
                }
        for key, each in self._maps.items():  # a table's faults belong under the table
            names = (
                TABLE_FILES[key],
                *([Path(each.file.value.path).name] if isinstance(each.file.value, Source) else []),
            )
            problems = {problem: key if _is_about(problem, names) else its for problem, its in problems.items()}
            if each.trouble and not each.table.zones:
                problems[each.trouble] = each.key
        if self._insisting and self.limit.currentData() in ("area", "selected") and self.fields["area"].value is None:
            problems[tr("Choose the layer that marks the area.")] = "area"
        if (source := self.source.currentData()) != rain_source(self.draft().values):
            needed = "duration_h" if source == "design" else source
            problems = {problem: its for problem, its in problems.items() if its not in RAIN_KEYS}
            if self._insisting:
                problems |= {tr("This is needed for the rain."): needed}
        self._problems = problems
        self._assumed = found.assumed
        self.sections.show_assumed(found.assumed)
        self._show_used(found.used, [key for key in SETTINGS if key not in RAIN_KEYS])
        self.show_problems(self._rain_problems | problems)
        if source not in _IN_SPACE:
            self._show_rain(found)
        return problems


def _is_about(problem: str, files: Collection[str]) -> bool:
    """Whether the message names one of these files."""
    return any(part in files for part in parts_of(problem))
