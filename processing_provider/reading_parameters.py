"""The shared parameters that make a table of readings into one value a well. All are advanced."""

from __future__ import annotations

from ..engine.text.translation import tr
from . import parameter_types as define
from .parameter_types import Definition


def reading_parameter(name: str) -> Definition:
    texts = {
        "VARIABLE": (
            tr("Substance"),
            tr(
                "Which substance of a long table to take, such as Toluene. Case and odd spaces do "
                "not count."
            ),
        ),
        "UNIT": (
            tr("Unit"),
            tr(
                "The result's unit, such as mg/L. Rows in other units are converted, and empty "
                "takes the commonest. Without a column of units, it only labels."
            ),
        ),
        "PERIOD": (
            tr("Period"),
            tr(
                "Takes the readings of 2023, 2023Q2, 2023-05, or 2023-04-01..2023-06-30 with both "
                "ends."
            ),
        ),
        "INTERVAL": (
            tr("Depth interval"),
            tr(
                "Takes each well's mean over depths such as 0..30, weighted by length. A well must "
                "cover half of it."
            ),
        ),
    }
    fields = {
        "ID_FIELD": (
            tr("Well name field"),
            tr("Names the wells in messages and reports. Empty finds it."),
        ),
        "VARIABLE_FIELD": (
            tr("Substance field"),
            tr("Holds each row's substance. Empty finds it from the substance's name."),
        ),
        "UNIT_FIELD": (tr("Unit field"), tr("Holds each row's unit. Empty finds it.")),
        "DATE_FIELD": (
            tr("Date field"),
            tr("Dates, dates as text, years, or a spreadsheet's serial numbers. Empty finds it."),
        ),
        "TOP_FIELD": (
            tr("Top depth field"),
            tr("Each sample's top, positive down; or its one depth. Empty finds it."),
        ),
        "BOTTOM_FIELD": (
            tr("Bottom depth field"),
            tr("Each sample's bottom. With only a top field, samples are points."),
        ),
        "BATCH_FIELD": (
            tr("Instrument or laboratory field"),
            tr(
                "Offsets between its batches are estimated, and all are brought to the largest "
                "one's level."
            ),
        ),
    }
    if name in texts:
        parameter = define.text(name, *texts[name])
    elif name in fields:
        parameter = define.field(name, *fields[name])
    else:
        orders = [tr("Automatic"), tr("Day first"), tr("Month first")]
        parameter = define.choice(
            name,
            tr("Order of day and month"),
            tr("Settles whether 03/04/2023 is in April, where the dates cannot."),
            orders,
        )
    return define.advanced(define.optional(parameter))
