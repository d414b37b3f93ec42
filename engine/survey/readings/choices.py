"""Which of a table's readings are wanted, and what the result then is."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class ReadingChoices:
    """An empty column is found. An empty `variable`, `period` or `interval` takes every row."""

    id_field: str = ""
    variable: str = ""
    variable_field: str = ""
    unit: str = ""
    unit_field: str = ""
    period: str = ""
    date_field: str = ""
    day_first: bool | None = None
    interval: str = ""
    top_field: str = ""
    bottom_field: str = ""
    batch_field: str = ""

    @property
    def fields(self) -> list[str]:
        return [value for name, value in vars(self).items() if name.endswith("_field") and value]


@dataclass(frozen=True)
class Quantity:
    """What a result is of. `name` is the substance, or else the field."""

    name: str
    unit: str = ""
    period: str = ""
    interval: str = ""

    @property
    def with_unit(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    @property
    def title(self) -> str:
        return self.described(self.name, self.unit)

    def described(self, subject: str, unit: str = "") -> str:
        """Such as "Toluene estimate (mg/L), 2023Q2"."""
        return ", ".join(
            filter(None, (f"{subject} ({unit})" if unit else subject, self.period, self.interval))
        )

    def tags(self, unit: str) -> dict[str, str]:
        """A raster's metadata, for one that is in this unit."""
        named = {
            "VARIABLE": self.name,
            "UNIT": unit,
            "PERIOD": self.period,
            "INTERVAL": self.interval,
        }
        return {key: value for key, value in named.items() if value}

    def amount(self, number: str) -> str:
        return f"{number} {self.unit}".strip()

    @property
    def squared_unit(self) -> str:
        return self.unit and (f"{self.unit}²" if self.unit.isalpha() else f"({self.unit})²")
