"""Finds in the source every cause and remedy that a table or a record can meet."""

import ast
import itertools

from tests.support import ROOT

SOURCE = ROOT / "src" / "pierwise"
# Where the cause and the remedy stand among each function's arguments.
PLACES = {"refusal": (0, 1), "Problem": (0, 1), "problem": (0, 1), "damaged": (0,)}
PLACES |= {"object_to": (1, 2), "overridden": (2, 3), "_refuse_given": (2, 3)}
NAMES = {"cause", "remedy", "unit_doubt"}
# Only a study file can give these.
OF_STUDIES = {"yaml_tree", "variants", "computed_history", "pulses", "matching", "synthetic"}
OF_STUDIES |= {
    "general_frame",
    "solid_pier",
    "adjusting",
}


def forms(node, constants):
    """Each text that the expression can give, with {} for what varies."""
    match node:
        case ast.Constant(value=str(text)):
            return [text]
        case ast.Name(id=name) if name in constants:
            return forms(constants[name], constants)
        case ast.IfExp(body=one, orelse=other):
            return forms(one, constants) + forms(other, constants)
        case ast.FormattedValue(value=ast.IfExp(body=ast.Constant()) | ast.Name() as value):
            return forms(value, constants)
        case ast.JoinedStr(values=parts):
            return list(map("".join, itertools.product(*(forms(p, constants) for p in parts))))
        case ast.BinOp(op=ast.Add(), left=left, right=right):
            return [a + b for a in forms(left, constants) for b in forms(right, constants)]
    return ["{}"]


def _texts(node):
    match node:
        case ast.Call(func=func, args=args, keywords=keywords):
            name = getattr(func, "id", None) or getattr(func, "attr", None)
            yield from (args[i] for i in PLACES.get(name, ()) if i < len(args))
            yield from (keyword.value for keyword in keywords if keyword.arg in NAMES)
        case ast.Assign(targets=[target], value=value):
            both = isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple)
            for name, text in (
                zip(target.elts, value.elts, strict=True) if both else [(target, value)]
            ):
                if (getattr(name, "id", None) or getattr(name, "attr", None)) in NAMES:
                    yield text


def complaints():
    found = {}
    for folder in ("inputs", "motions", "structures"):
        for path in sorted((SOURCE / folder).rglob("*.py")):
            if (
                path.stem in OF_STUDIES
                or path.match("motions/messages.py")
                or path.parent.name == "frame"
            ):
                continue
            tree = ast.parse(path.read_text(encoding="utf-8"))
            assignments = (node for node in tree.body if isinstance(node, ast.Assign))
            constants = {getattr(node.targets[0], "id", ""): node.value for node in assignments}
            for text in (text for node in ast.walk(tree) for text in _texts(node)):
                found |= dict.fromkeys(forms(text, constants), path.name)
    return {text: file for text, file in found.items() if text.replace("{}", "").strip(" .:")}
