"""Writes a parameter by the "Style Examples" table of OpenAPI."""

import re
from collections.abc import Callable, Iterator
from dataclasses import KW_ONLY, dataclass
from json import dumps
from typing import Any
from urllib.parse import quote, unquote

from .exact_json import dump, format_text
from .values import to_data

_DELIMITERS = {"spaceDelimited": "%20", "pipeDelimited": "%7C", "tabDelimited": "%09"}


def escape(text: str, keep: str = "") -> str:
    """Percent-encode all but `keep`. If that has any character, an escape stays as it is too."""
    encoded = quote(re.sub("[\ud800-\udfff]", "\ufffd", text), safe=keep + (keep and "%"))
    return re.sub("%(?![0-9A-Fa-f]{2})", "%25", encoded) if "%" not in keep else encoded


def _escape_header(text: str) -> str:
    return re.sub("[^ -~]+", lambda it: escape(it[0]), text).strip()


def list_indexed(name: str, data: Any) -> Iterator[tuple[str, Any]]:
    """Yield each scalar with its path, as ASP.NET Core binds it: lines[0].sku."""
    if isinstance(data, list):
        for index, item in enumerate(data):
            yield from list_indexed(f"{name}[{index}]", item)
    elif isinstance(data, dict):
        for key, member in data.items():
            yield from list_indexed(f"{name}.{key}", member)
    elif data is not None:
        yield name, data


def _list_deep(name: str, data: Any) -> list[tuple[str, Any]]:
    if not isinstance(data, dict):
        return [(name, data)]
    return [pair for key in data for pair in _list_deep(f"{name}[{key}]", data[key])]


def _list_pieces(data: Any, explode: bool, encode: Callable[[str], str]) -> list[str]:
    """Give a list's items, an object's keys and values, or a scalar alone."""
    if not isinstance(data, dict):
        items = data if isinstance(data, list) else [data]
        return [encode(format_text(item)) for item in items if item is not None]
    pairs = [(encode(key), encode(format_text(it))) for key, it in data.items() if it is not None]
    return ["=".join(pair) for pair in pairs] if explode else [it for pair in pairs for it in pair]


@dataclass
class Parameter:
    name: str
    value: Any
    _: KW_ONLY
    style: str = ""
    explode: bool = False
    #: The characters that are not percent-encoded, beyond the unreserved.
    keep: str = ""
    as_json: bool = False

    def __post_init__(self) -> None:
        self.value = to_data(self.value)
        if self.as_json and self.value is not None:
            self.value = dump(self.value)
        self.delimiter = _DELIMITERS.get(self.style, ",")

    def _escape(self, text: str) -> str:
        return escape(text, self.keep)


class Path(Parameter):
    def write(self) -> str:
        pieces = _list_pieces(self.value, self.explode, self._escape)
        if self.style == "label":
            return "." + ("." if self.explode else ",").join(pieces)
        if self.style != "matrix":
            return self.delimiter.join(pieces)
        if self.explode and isinstance(self.value, dict):
            return "".join(f";{piece}" for piece in pieces)
        pieces = pieces if self.explode else [",".join(pieces)]
        return "".join(f";{escape(self.name)}{piece and '='}{piece}" for piece in pieces)


class Header(Parameter):
    def write(self) -> str:
        if self.as_json:
            # JSON's own escapes keep the value the same, where percent signs would change it.
            return re.sub("[^ -~]", lambda it: dumps(it[0])[1:-1], self.value)
        return unquote(self.delimiter).join(_list_pieces(self.value, self.explode, _escape_header))


@dataclass
class Field(Parameter):
    """A field of a form. A query and a cookie are written in the same way."""

    explode: bool = True

    def write(self) -> list[str]:
        name, data = self.name, self.value
        if self.style == "whole":
            return [] if data is None else [self._escape(format_text(data))]
        if self.style in ("indexed", "deepObject"):
            members = list((list_indexed if self.style == "indexed" else _list_deep)(name, data))
        elif self.explode:
            members = list(data.items()) if isinstance(data, dict) else [(name, data)]
        else:
            pieces = _list_pieces(data, False, self._escape)
            return [f"{escape(name)}={self.delimiter.join(pieces)}"] if pieces else []
        return [
            f"{escape(key)}={piece}"
            for key, it in members
            for piece in _list_pieces(it if isinstance(it, list) else [it], False, self._escape)
        ]


class Query(Field):
    pass


class Cookie(Field):
    pass
