"""Builds a value of a declared type from JSON data."""

import math
import re
from dataclasses import MISSING
from decimal import Decimal
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from .exact_json import dump, format_text, parse, read_float
from .values import ADDITIONAL, UNSET, ApiDateTime, ApiModel, Member, Unset, list_members

_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]{1,3})?")


class MisfitError(ValueError):
    path = ""


@cache
def _split(hint: Any) -> tuple[Any, tuple[Any, ...]]:
    """Give a hint's kind and arguments. Whether it admits None makes no difference here."""
    origin, args = get_origin(hint) or hint, get_args(hint)
    if origin in (Union, UnionType):
        variants = tuple(arg for arg in args if arg not in (NoneType, Unset)) or (Any,)
        return _split(variants[0]) if len(variants) == 1 else (Union, variants)
    if origin is Annotated and isinstance(args[1], str):
        return _split(args[0])
    return (ApiModel, (hint,)) if ApiModel in getattr(origin, "__mro__", ()) else (origin, args)


@cache
def _list_bound_members(hint: Any) -> list[Member]:
    """List the fields of a model such as Page[Order], with Order in place of T."""
    origin = get_origin(hint) or hint
    bound = dict(zip(getattr(origin, "__parameters__", ()), get_args(hint), strict=False))

    def bind(own: Any) -> Any:
        if isinstance(own, TypeVar):
            return bound.get(own, Any)
        variables = getattr(own, "__parameters__", ())
        return own[tuple(map(bind, variables))] if variables else own

    return [member._replace(hint=bind(member.hint)) for member in list_members(origin)]


def _rate(hint: Any, data: Any, depth: int = 3) -> float:
    """Tell how well data fits one variant of a union. Below 0, it cannot."""
    kind, args = _split(hint)
    if data is None or depth == 0 or kind is Any:
        return 0
    if kind is Annotated:
        key, *tags = args[1]
        if isinstance(data, dict) and key in data:
            return math.inf if format_text(data[key]) in tags else -1
        return _rate(args[0], data, depth)
    if kind is Union:
        return max(_rate(arg, data, depth) for arg in args)
    if kind is Literal:
        return 1 if data in args else -1
    if kind is ApiModel and isinstance(data, dict):
        hits = misses = 0.0
        for key, _, own, default in _list_bound_members(args[0]):
            rating = _rate(own, data[key], depth - 1) if key in data else -1
            hits += 1 + min(rating, 9) / 10 if rating >= 0 else 0
            misses += rating < 0 and (key in data or default is MISSING)
        return (1 + hits) / (1 + 2 * misses)
    if kind in (list, tuple) and isinstance(data, list):
        return 2 + _rate(args[0], data[0], depth - 1) if data else 1
    if isinstance(data, dict | list) or kind in (ApiModel, list, tuple, dict):
        return 1 if kind is dict and isinstance(data, dict) else -1
    if kind in (float, Decimal):
        return 0.5 if isinstance(data, int | float) and not isinstance(data, bool) else 0
    return 1 if type(data) is (str if kind is ApiDateTime else kind) else 0


def _read_number(kind: Any, data: Any) -> Any:
    text = format_text(data)
    if kind is float and text in ("NaN", "Infinity", "-Infinity"):
        return read_float(dump(data))
    if not _NUMBER.fullmatch(text) or (kind is int and Decimal(text) != int(Decimal(text))):
        raise MisfitError("an integer" if kind is int else "a number")
    return read_float(text) if kind is float else kind(Decimal(text))


def _read_model(hint: Any, data: dict[str, Any]) -> Any:
    values, others, received, additional = {}, dict(data), dict[str, Any](), None
    for key, attribute, own, default in _list_bound_members(hint):
        if attribute == ADDITIONAL:
            additional = own
            continue
        given = others.pop(key, UNSET)
        value = None if given is UNSET else _read_member(key, own, given)
        if value is None and (given is None or default is MISSING):
            received[key] = None if given is None else UNSET
        if value is not None or key in received:
            values[attribute] = value
    if additional:
        values[ADDITIONAL], others = from_data(additional, others), {}
    return (get_origin(hint) or hint)(**values, _received={**received, **others})


def _read_member(key: object, hint: Any, data: Any) -> Any:
    try:
        return from_data(hint, data)
    except MisfitError as error:
        error.path = f".{key}{error.path}"
        raise


def from_data(hint: Any, data: Any) -> Any:
    kind, args = _split(hint)
    if data is None or (kind is type(data) and not args):
        return data
    if kind is Annotated:
        return from_data(args[0], data)
    if kind is Union:
        # A variant that the server has added since stays plain data.
        best = max(args, key=lambda variant: _rate(variant, data))
        try:
            return from_data(best, data) if _rate(best, data) >= 0 else data
        except MisfitError:
            return data
    if kind in (ApiModel, dict):
        if data == "INSTANCE":  # Spring writes an unpaged Pageable so.
            return None
        if not isinstance(data, dict):
            raise MisfitError("an object")
        if kind is ApiModel:
            return _read_model(args[0], data)
        return {key: _read_member(key, args[1], member) for key, member in data.items()}
    if kind in (list, tuple):
        if not isinstance(data, list):
            raise MisfitError("a list")
        hints = args * len(data) if kind is list else args + (Any,) * len(data)
        return kind(_read_member(index, hints[index], item) for index, item in enumerate(data))
    if kind in (int, float, Decimal):
        return _read_number(kind, data)
    if kind in (str, bool, Literal) and isinstance(data, dict | list):
        raise MisfitError("a single value")
    return ApiDateTime(data) if kind is ApiDateTime else data


def _is_text(hint: Any) -> bool:
    kind, args = _split(hint)
    return kind in (str, ApiDateTime) or (kind is Literal and isinstance(args[0], str))


def from_json(hint: Any, text: str, may_lack_model: bool = False) -> Any:
    """Read a whole body. It may be empty, and a string may come without its quotes."""
    kind, args = _split(hint)
    admits_none = NoneType in get_args(hint) and get_origin(hint) in (Union, UnionType)
    try:
        data = parse(text.strip() or "null")
    except ValueError:
        if kind not in (Any, None) and not any(map(_is_text, args if kind is Union else [hint])):
            raise MisfitError("JSON") from None
        data = text
    if data is None and not admits_none:
        if kind is ApiModel and not may_lack_model:
            raise MisfitError("an object")
        data = {ApiModel: {}, dict: {}, list: [], str: ""}.get(kind)
    is_bare = data is not None and not isinstance(data, str) and kind is not ApiDateTime
    return from_data(hint, text if is_bare and _is_text(hint) else data)
