"""The values that an API's types are made of, and how they become JSON."""

import re
import sys
from dataclasses import MISSING, InitVar, dataclass, fields
from datetime import date, datetime, timezone
from enum import Enum
from functools import cache
from threading import RLock
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, NamedTuple, get_origin
from typing import get_type_hints as read_hints
from uuid import UUID

from .exact_json import dump, format_text

if TYPE_CHECKING:
    from typing_extensions import dataclass_transform
else:
    # Only type checkers read the mark, and Python 3.10 lacks it.
    def dataclass_transform(**_):
        return lambda cls: cls


ADDITIONAL = "additional_properties"


class Unset(Enum):
    """The type of UNSET. A field that is UNSET is left out, where None is null."""

    UNSET = "UNSET"

    def __bool__(self) -> Literal[False]:
        return False

    def __repr__(self) -> str:
        return "UNSET"


UNSET = Unset.UNSET

_TOKENS = {"yyyy": "%Y", "MM": "%m", "dd": "%d", "HH": "%H", "mm": "%M", "ss": "%S", "SSS": "%f"}
_TOKEN = re.compile("|".join(_TOKENS))


class ApiDateTime(str):
    """A date and time as the server writes it. Make one from such text, or from a datetime."""

    pattern: ClassVar[str] = ""
    #: What goes over the wire. Some servers send a number.
    json: Any

    def __new__(cls, value: datetime | str | float) -> "ApiDateTime":
        if isinstance(value, datetime):
            moment = value
            # Of the six digits of %f, SSS stands for three.
            text = _TOKEN.sub(lambda it: moment.strftime(_TOKENS[it[0]])[: len(it[0])], cls.pattern)
            value = text or moment.isoformat().replace("+00:00", "Z")
        self = super().__new__(cls, format_text(value))
        self.json = value
        return self

    def to_datetime(self) -> datetime:
        """Convert it. The result has an offset only if the server gave one."""
        if isinstance(self.json, int | float):
            # As seconds since 1970, a larger number would lie beyond the year 5000.
            seconds = self.json / 1000 if abs(self.json) > 1e11 else self.json
            return datetime.fromtimestamp(seconds, timezone.utc)
        try:
            return datetime.strptime(self, _TOKEN.sub(lambda it: _TOKENS[it[0]], self.pattern))
        except ValueError:
            # Python 3.10 reads no Z, no +0800, and only three or six decimals.
            text = re.sub(r"\.(\d+)", lambda it: f".{it[1]:0<6.6}", self.upper())
            text = re.sub(r"([+-]\d\d)(\d\d)$", r"\1:\2", text.replace("Z", "+00:00"))
            return datetime.fromisoformat(text)


class _PendingFields:
    def __get__(self, instance: object, owner: Any) -> Any:
        return _make_dataclass(owner).__dataclass_fields__


_LOCK = RLock()


@cache
def _make_dataclass(cls: Any) -> Any:
    with _LOCK:
        is_pending = isinstance(vars(cls)["__dataclass_fields__"], _PendingFields)
        return dataclass(kw_only=True)(cls) if is_pending else cls


@dataclass_transform(kw_only_default=True)
@dataclass(kw_only=True)
class ApiModel:
    """Each subclass becomes a dataclass on first use, since thousands take seconds to make."""

    if not TYPE_CHECKING:
        # What arrived and no field can hold: nulls, unknown members, and UNSET for a required
        # member that was absent. As an InitVar it survives replace(), and asdict() ignores it.
        _received: InitVar[Any] = None

        def __post_init__(self, received):
            self._received = received

        def __init_subclass__(cls, **options):
            super().__init_subclass__(**options)
            cls.__dataclass_fields__ = _PendingFields()

        def __new__(cls, /, *_, **__):
            return super().__new__(_make_dataclass(cls))


class Member(NamedTuple):
    key: str
    attribute: str
    hint: Any
    default: Any


@cache
def list_members(cls: Any) -> list[Member]:
    """List a model's fields. A field whose JSON key is not its name is Annotated with the key."""
    hints, members = read_hints(cls, include_extras=True), []
    for field in fields(cls):
        hint = hints[field.name]
        note = hint.__metadata__[-1] if get_origin(hint) is Annotated else None
        key = note if isinstance(note, str) else field.name
        members.append(Member(key, field.name, hint, field.default))
    return members


def _write_model(model: Any) -> dict[str, Any]:
    data, others = {}, dict(model._received or {})
    for key, attribute, _, default in list_members(model.__class__):
        value = getattr(model, attribute)
        if attribute == ADDITIONAL:
            others.update(value or {})
        elif value is None and default is not UNSET:
            data[key] = others.get(key, None if default is MISSING else UNSET)
        else:
            data[key] = value
    return {**data, **{key: others[key] for key in others if key not in data}}


def to_data(value: Any) -> Any:
    """Copy a value as the dicts, lists and scalars that JSON holds."""
    if isinstance(value, ApiModel):
        value = _write_model(value)
    if isinstance(value, dict):
        return {format_text(key): to_data(it) for key, it in value.items() if it is not UNSET}
    if isinstance(value, list | tuple | set | frozenset):
        return [to_data(item) for item in value]
    if isinstance(value, datetime | ApiDateTime):
        return (ApiDateTime(value) if isinstance(value, datetime) else value).json
    if isinstance(value, Enum):
        return None if value is UNSET else value.value
    return str(value) if isinstance(value, date | UUID) else value


def to_json(value: object, indent: int | None = None) -> str:
    """Write a value as the JSON that the client would send."""
    return dump(to_data(value), " " * (indent or 0))


def encode(text: str) -> bytes:
    """UTF-8 has no half of a surrogate pair, so that gets JSON's escape."""
    return text.encode(errors="backslashreplace")


def print_json(value: object, indent: int | None = 2) -> None:
    """Print a value as JSON, in UTF-8 whatever the terminal's encoding."""
    text = to_json(value, indent)
    if not hasattr(sys.stdout, "buffer"):  # As in a notebook.
        return print(text)
    sys.stdout.flush()
    sys.stdout.buffer.write(encode(f"{text}\n"))
    sys.stdout.buffer.flush()
