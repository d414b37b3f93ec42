"""The public interface as plain data. A release's fixture is this, written as JSON."""

import inspect
from dataclasses import fields, is_dataclass

from supersecondary import engine


def algorithms_of(provider):
    """Parameters as their type, whether they are optional, and their number of choices."""
    return {
        algorithm.name(): {
            "parameters": {
                each.name(): [
                    each.type(),
                    bool(each.flags() & each.Flag.FlagOptional),
                    len(each.options()) if each.type() == "enum" else None,
                ]
                for each in algorithm.parameterDefinitions()
            },
            "outputs": [each.name() for each in algorithm.outputDefinitions()],
        }
        for algorithm in provider.algorithms()
    }


def attributes_of(kind):
    names = {*dir(kind), *(each.name for each in fields(kind) if is_dataclass(kind))}
    for owner in kind.__mro__:
        names |= set(vars(owner).get("__annotations__", ()))
    return sorted(name for name in names if not name.startswith("_"))


def python_functions():
    found = {}
    for name in filter(str.islower, engine.__all__):
        function = getattr(engine, name)
        parameters = inspect.signature(function).parameters.values()
        found[name] = {
            "positional": [p.name for p in parameters if p.kind is p.POSITIONAL_OR_KEYWORD],
            "required": [p.name for p in parameters if p.default is p.empty],
            "keywords": [p.name for p in parameters if p.kind is p.KEYWORD_ONLY],
            "result": attributes_of(function.result_class),
        }
    return found
