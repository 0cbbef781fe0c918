"""Lists the public interface, a promise on each line. `make promises` adds the new ones to interface.txt."""

import dataclasses
import inspect
from pathlib import Path

import typer

import pierwise.api
import pierwise.cli
import pierwise.client
import pierwise_services.cli
from pierwise.reports.folder import MEDIA_TYPES
from pierwise.reports.tables import decisions, inspections, screenings
from pierwise.reports.tables import verdicts as tables
from pierwise.v1.result_pb2 import Result
from pierwise_services.gateway.routes import ROUTES
from pierwise_services.settings import Settings

RECORDED = Path(__file__).with_name("interface.txt")
TABLES = {
    "cases": tables.case_table,
    "structures": tables.structure_table,
    "components": tables.component_table,
    "doubts": tables.doubt_table,
    "fragility": decisions.fragility_table,
    "inspection": inspections.inspection_table,
    "screening": screenings.screening_table,
}


def of_callable(name, function):
    parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    needed = (p.name for p in parameters if p.default is p.empty and p.kind is not p.VAR_KEYWORD)
    yield f"python {name} needs ({', '.join(needed)})"
    for place, each in enumerate(parameters):
        default = "" if each.default is each.empty else f" = {each.default!r}"
        where = "" if each.kind in (each.KEYWORD_ONLY, each.VAR_KEYWORD) else f" at {place}"
        yield f"python {name} takes {each.name}{where}{default}"


def of_python():
    for package, module in [("pierwise", pierwise.api), ("pierwise.client", pierwise.client)]:
        for name in module.__all__:
            thing, path = getattr(module, name), f"{package}.{name}"
            yield from of_callable(path, thing)
            for field in dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ():
                yield f"python {path} has {field.name}"
            for member, value in vars(thing).items() if inspect.isclass(thing) else ():
                if not member.startswith("_") and inspect.isfunction(
                    value := getattr(value, "__func__", value)
                ):
                    yield from of_callable(f"{path}.{member}", value)


def commands():
    """Every one, by its words."""

    def within(words, command):
        yield words, command
        for name, each in getattr(command, "commands", {}).items():
            yield from within((*words, name), each)

    for name, app in [
        ("pierwise", pierwise.cli.app),
        ("pierwise-server", pierwise_services.cli.app),
    ]:
        yield from within((name,), typer.main.get_command(app))


def of_commands():
    for words, command in commands():
        name = " ".join(words)
        arguments = [p for p in command.params if p.param_type_name == "argument"]
        yield f"command {name} needs ({', '.join(p.opts[0] for p in command.params if p.required)})"
        yield from (
            f"command {name} takes {p.name} at {place}" for place, p in enumerate(arguments)
        )
        for option in (p for p in command.params if p not in arguments):
            yield from (
                f"command {name} takes {flag}" for flag in [*option.opts, *option.secondary_opts]
            )


def promises():
    others = [f"route {route.verb} {route.path} is {route.method.path}" for route in ROUTES]
    others += [f"setting PIERWISE_{name.upper()}" for name in Settings.model_fields]
    others += [f"file {name}" for name in MEDIA_TYPES]
    others += [
        f"column {name}.csv has {column}"
        for name, table in TABLES.items()
        for column in table(Result()).columns
    ]
    return {*of_python(), *of_commands(), *others}


def recorded():
    return set(RECORDED.read_text(encoding="utf-8").splitlines())


if __name__ == "__main__":
    RECORDED.write_text("\n".join(sorted(recorded() | promises())) + "\n", encoding="utf-8")
