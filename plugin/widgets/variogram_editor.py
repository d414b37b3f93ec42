"""A variogram model's numbers, one structure at a time."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDoubleSpinBox, QSizePolicy, QWidget

from ...engine.covariance.structures import Structure
from ...engine.text.choices import shape_names
from ...engine.text.translation import tr
from ...engine.variography.variogram import Variogram
from .controls import column, combo, fill, label_for, row, tip


class VariogramEditor(QWidget):
    # The model's text.
    edited = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._model = Variogram(0.0, (Structure("Sph", 1.0, 1.0, 1.0),))
        self._index = 0
        self.structure = combo(
            tr("Which of the nested structures to edit."), self._choose_structure
        )
        self.shape = combo(tr("How the curve rises to its sill."), partial(self._edit, "shape"))
        self.structure.setAccessibleName(tr("Structure"))
        self.structure.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.structure.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.boxes: dict[str, Any] = {}
        lines = [row(label_for(tr("Shape"), self.shape), self.shape, self.structure), row(), row()]
        entries = (
            ("nugget", 1, tr("Nugget"), tr("Noise, and detail finer than the wells show.")),
            ("sill", 1, tr("Sill"), tr("What it adds to the nugget; 1 is the field's variance.")),
            (
                "azimuth",
                1,
                tr("Azimuth"),
                tr("The longer range's direction, clockwise from north."),
            ),
            ("major", 2, tr("Range"), tr("The distance at which wells stop being alike.")),
            ("minor", 2, tr("Minor range"), tr("The range across the azimuth.")),
        )
        for name, line, label, tooltip in entries:
            self.boxes[name] = box = QDoubleSpinBox()
            box.setToolTip(tip(tooltip))
            box.setKeyboardTracking(False)
            box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            box.valueChanged.connect(partial(self._edit, name))
            lines[line].addWidget(label_for(label, box))
            lines[line].addWidget(box, 1)
        column(self, *lines, margin=0)
        self.boxes["azimuth"].setSuffix("°")
        self.boxes["azimuth"].setWrapping(True)
        self._show()

    def show_model(self, model: Variogram, reach: float, unit: str) -> None:
        """A pure nugget gets a structure without a sill, of range `reach`, to start from.

        The structure with the largest sill is shown, since that is the one seen in the plot.
        """
        spare = (Structure("Sph", 0.0, reach, reach),)
        self._model = replace(model, structures=model.structures or spare)
        sills = [part.sill for part in self._model.structures]
        self._index = sills.index(max(sills))
        for name in ("major", "minor"):
            self.boxes[name].setSuffix(f" {unit}".rstrip())
        self._show()

    def _show(self) -> None:
        part, count = self._model.structures[self._index], len(self._model.structures)
        text = tr("Part {number} of {count}")
        parts = [(text.format(number=index + 1, count=count), index) for index in range(count)]
        fill(self.structure, parts, self._index)
        self.structure.setVisible(count > 1)
        fill(self.shape, [(name, shape) for shape, name in shape_names().items()], part.shape)
        magnitude = math.floor(math.log10(part.major))
        decimals, step = max(0, 2 - magnitude), 10.0 ** (magnitude - 1)
        self._set("nugget", self._model.nugget, 3, 0.01, 0, 1e6)
        self._set("sill", part.sill, 3, 0.01, 0, 1e6)
        self._set("major", part.major, decimals, step, 10.0**-decimals, 1e12)
        self._set("minor", part.minor, decimals, step, 10.0**-decimals, part.major)
        self._set("azimuth", part.azimuth % 180, 0, 5, 0, 180)
        self.boxes["azimuth"].setEnabled(part.minor < part.major)

    def _set(self, name: str, value: float, decimals: int, step: float, *limits: float) -> None:
        box = self.boxes[name]
        with QSignalBlocker(box):
            box.setDecimals(decimals)
            box.setRange(*limits)
            box.setSingleStep(step)
            box.setValue(value)

    def _choose_structure(self, index: int) -> None:
        self._index = index
        self._show()

    def _edit(self, name: str, value: Any) -> None:
        """Only that number changes, so the others keep the digits that the boxes hide."""
        parts = list(self._model.structures)
        part = parts[self._index]
        if name == "nugget":
            self._model = replace(self._model, nugget=value)
        elif name == "major":
            part = replace(part, major=value, minor=value * (part.minor / part.major))
        elif name == "minor":
            part = replace(part, minor=value if value < self.boxes[name].maximum() else part.major)
        else:
            part = replace(part, **{name: value})
        parts[self._index] = part
        self._model = replace(self._model, structures=tuple(parts))
        self._show()
        self.edited.emit(str(self._model))
