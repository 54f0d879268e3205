"""JSON whose numbers keep every digit."""

import json
from collections.abc import Iterable
from decimal import Decimal
from typing import Any


class WrittenFloat(float):
    """A float that Python would write differently from the server, such as 19.90."""

    text: str


def read_float(text: str) -> float:
    number = WrittenFloat(text.strip('"'))
    number.text = text
    return float(number) if repr(number) == text else number


def parse(text: str) -> Any:
    return json.loads(text, parse_float=read_float, parse_constant=read_float)


_encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def dump(data: Any, indent: str = "", margin: str = "\n") -> str:
    if isinstance(data, WrittenFloat):
        return data.text
    if isinstance(data, Decimal):
        if not data.is_finite():
            raise ValueError(f"JSON cannot hold {data}.")
        return f"{data:f}" if -100 < int(data.as_tuple().exponent) <= 0 else str(data)
    if not (data and isinstance(data, dict | list)):
        return _encode(data)
    inner, colon = (margin + indent, ": ") if indent else ("", ":")
    if isinstance(data, list):
        marks, members = "[]", [dump(item, indent, inner) for item in data]
    else:
        marks, members = "{}", [_encode(it) + colon + dump(data[it], indent, inner) for it in data]
    return marks[0] + inner + f",{inner}".join(members) + (indent and margin) + marks[1]


def format_text(data: Any) -> str:
    """Write a value as it stands in a URL or a sentence: a string has no quotes."""
    return "" if data is None else data if isinstance(data, str) else dump(data)


def read_path(data: Any, path: Iterable[str] | None) -> Any:
    """Follow member names and list indexes. In an object, * is the first member."""
    if path is None:
        return None
    for step in path:
        if isinstance(data, dict):
            data = next(iter(data.values()), None) if step == "*" else data.get(step)
            continue
        try:
            data = data[int(step)] if isinstance(data, list) else None
        except (IndexError, ValueError):
            return None
    return data
