"""Makes a job's public function: arguments checked, files staged, messages in Python's words."""

from __future__ import annotations

import difflib
import functools
import inspect
import os
from collections.abc import Callable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeVar, get_type_hints

from ..errors import InputError, SuperSecondaryError
from ..feedback import Feedback, Monitor
from ..io.outputs.staging import Staging
from ..parallel.workers import running_job
from ..text.notes import gathered
from ..text.translation import tr
from . import checks
from .argument_names import RewordedFeedback, Rewording
from .call import Call
from .destinations import ResultDestinations
from .output_paths import TABLE, read_outputs
from .progress import is_watched, progress_bar
from .results import JobResult, Output, outputs_of
from .vector_files import split_layer
from .wells import WellArrays, is_well_source

if TYPE_CHECKING:
    from typing import overload

    from typing_extensions import Concatenate, ParamSpec

    P = ParamSpec("P")
    R = TypeVar("R", bound=JobResult, covariant=True)

    class PublicFunction(Protocol[P, R]):
        @property
        def result_class(self) -> type[R]: ...

        @overload
        def __call__(self, *arguments: P.args, **options: P.kwargs) -> R: ...

        @overload
        def __call__(self, x: Any, y: Any, values: Any, *rest: Any, **options: Any) -> R: ...


_ARRAYS = "x", "y", "values"


def public(
    options: type, result_class: type[R]
) -> Callable[[Callable[Concatenate[Call, P], R]], PublicFunction[P, R]]:
    """`options` is the TypedDict of the keyword arguments. The body gets the Call first,
    and returns a `result_class`, which declares the outputs.

    A function that starts with `wells` and a field also takes `x, y, values` in their place.
    """

    def decorate(body: Any) -> Any:
        hints = get_type_hints(options, include_extras=True)
        declared = outputs_of(result_class)
        own = inspect.signature(body)
        leading = list(own.parameters.values())[1:-1]
        keyword = inspect.Parameter.KEYWORD_ONLY
        named = [inspect.Parameter(name, keyword, default=None) for name in hints]
        signature = own.replace(parameters=[*leading, *named])

        @functools.wraps(body)
        def function(*arguments: Any, **keywords: Any) -> Any:
            given = _bind(body.__name__, signature, arguments, keywords)
            reword = Rewording([*signature.parameters, *declared])
            try:
                return _run(body, hints, declared, given, reword)
            except SuperSecondaryError as error:
                error.args = (reword(str(error)),)
                raise
            except MemoryError as error:
                text = tr("There is not enough memory. Use fewer secondaries or neighbours.")
                raise InputError(text) from error

        function.__signature__ = signature  # type: ignore[attr-defined]
        function.result_class = result_class  # type: ignore[attr-defined]
        return function

    return decorate


def _bind(
    function: str, signature: inspect.Signature, arguments: tuple[Any, ...], given: dict[str, Any]
) -> dict[str, Any]:
    """Every argument by its name."""
    parameters = signature.parameters
    places = [name for name, p in parameters.items() if p.kind is p.POSITIONAL_OR_KEYWORD]
    arrays = places[:1] == ["wells"] and (
        not given.keys().isdisjoint(_ARRAYS)
        or (
            len(arguments) > 2 and checks.is_list(arguments[0]) and not is_well_source(arguments[0])
        )
    )
    expected = [*_ARRAYS, *places[2:]] if arrays else places
    if len(arguments) > len(expected) or not given.keys().isdisjoint(expected[: len(arguments)]):
        text = tr("{function}() takes by position, once each, only: {list}")
        raise InputError(text.format(function=function, list=", ".join(expected)))
    given = dict(zip(expected, arguments)) | given
    known = [*expected, *list(parameters)[len(places) :], *(["name"] if arrays else [])]
    for name in given:
        if name not in known:
            text = tr("{function}() has no argument `{name}`. It takes: {list}")
            alike = difflib.get_close_matches(name.lower(), known, 1)
            if alike:
                text = tr("{function}() has no argument `{name}`. Did you mean `{list}`?")
            raise InputError(
                text.format(function=function, name=name, list=", ".join(alike or known))
            )
    for name in expected:
        needed = name in _ARRAYS or parameters[name].default is inspect.Parameter.empty
        if needed and name not in given:
            raise InputError(
                tr("{function}() needs `{name}`.").format(function=function, name=name)
            )
    if arrays:
        field = given[places[1]] = checks.text(given.pop("name", "value"), "name")
        given["wells"] = WellArrays(given.pop("x"), given.pop("y"), given.pop("values"), field)
    return given


def _read_options(hints: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    options = {}
    for name, hint in hints.items():
        if given.get(name) is not None:
            read, *renamed = hint.__metadata__
            options[renamed[0] if renamed else name] = read(given[name], name)
    return options


def _run(
    body: Any,
    hints: Mapping[str, Any],
    declared: Mapping[str, Output[Any]],
    given: dict[str, Any],
    reword: Rewording,
) -> JobResult:
    options = _read_options(hints, given)
    kinds = {name: output.kind for name, output in declared.items()}
    usual = [
        name
        for name, output in declared.items()
        if output.usual and (not output.needs or given.get(output.needs) is not None)
    ]
    # Tables are small, so they come back whatever `outputs` says.
    wanted: dict[str, Path | None] = {name: None for name in usual if kinds[name] == TABLE}
    wanted |= read_outputs(given.get("outputs"), kinds, usual) if declared else {}
    files = [value for name, value in given.items() if name != "outputs" and checks.is_path(value)]
    feedback = options.get("feedback")
    shown = options.get("progress", feedback is None and is_watched())
    with ExitStack() as cleanup:
        bar = cleanup.enter_context(progress_bar(body.__name__, shown))
        reworded = RewordedFeedback(feedback or Feedback(), bar, reword)
        monitor = cleanup.enter_context(Monitor(reworded))
        cleanup.enter_context(running_job(options.get("cores"), options.get("executor")))
        staging = cleanup.enter_context(Staging(monitor))
        staging.protect(filter(os.path.isfile, (split_layer(file)[0] for file in files)))
        destinations = ResultDestinations(staging, kinds, wanted, reword)
        call = Call(options, destinations, monitor, reword, cleanup)
        result = body(call, **{name: given[name] for name in given if name not in hints})
        monitor.step(1)
    return result._holding(
        **{name: made for name, made in destinations.made.items() if name in declared},
        files={key.lower(): Path(path) for key, path in destinations.written.items()},
        warnings=tuple(reword(note.text) for note in gathered(monitor.notes) if note.warning),
    )
