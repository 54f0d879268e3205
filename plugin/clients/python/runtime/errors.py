"""The client's errors, and how a failure is told inside a 2xx reply."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from .exact_json import dump, format_text, read_path
from .transport import ApiReply

# Where error bodies keep their reason. The first path that has a value wins.
_TITLE = ["title", "message", "msg", "error", "error.message", "errors.0.title"]
_CODE = ["errorCode", "error_code", "code", "error.code", "error.type"]
_DETAIL = ["detail", "error_description", "error.details", "error.status", "error.param", "message"]
_ITEMS = [
    "extensions.errors", "errors", "violations", "fieldErrors", "invalid-params", "invalidParams",
    "detail", "message", "details", "error.details.0.fieldViolations", "error.validationErrors",
    "error.errors", "error.details",
]  # fmt: skip
_ITEM_CODE = ["code", "errorCode", "type"]
_ITEM_MESSAGE = ["message", "defaultMessage", "detail", "msg", "description", "reason", "title"]
_ITEM_FIELD = [
    "field", "pointer", "loc", "source.pointer", "source.parameter", "propertyPath", "name", "path",
    "target", "members",
]  # fmt: skip

_USUAL_CODE = "^(0+|1|10{3,}|20{3,}|20[1-4])$"
_SAYS_SUCCESS = "(^|[^a-z])(ok([^a-z]|$)|success|succeed|no.error)|成功|^(0+|1|10{3,}|20{3,}|20[1-4]) ((.*[^a-z])?((done|completed|created|updated|deleted|removed|saved|accepted|sent|added|changed|cancell?ed)|logged.out)|.*(完成|正常|已(删除|保存|更新|提交|发送|退出|取消|清空)))|^([^ ]* )?(done|completed|created|updated|deleted|removed|saved|accepted|sent|added|changed|cancell?ed)[ .]*$"  # noqa: E501
_SAYS_FAILURE = "(^|[^a-z])(fail|denied|unable|unsuccess|already|cannot|must|not([^a-z]|$))|n[^a-z0-9 ]t |[不未没].?.?成功|(^|[^o][^a-z]|[^n]o[^a-z])(error|exception|invalid|illegal|duplicate|expired|missing)(.*[^y.])?[.]*$|(失败|错误|异常|不|未|无[效法权]|请先|已存在|非法)(.*[^功])?$"  # noqa: E501
_GUESS_HINT = "If this code means success, say so in the option conventions.success."


class Failure(NamedTuple):
    code: str = ""
    message: str = ""
    #: Nothing states the codes of success, and this one was judged by its payload and message.
    guessed: bool = False


def _seems_failed(code: str, message: str, has_payload: bool) -> bool:
    words, is_usual = f"{code} {message}".lower(), re.search(_USUAL_CODE, code.lower())
    if re.search(_SAYS_FAILURE, words):
        return not (has_payload and is_usual)
    return not has_payload and not re.search(_SAYS_SUCCESS, words) and bool(message or not is_usual)


@dataclass(kw_only=True)
class Success:
    """How an envelope tells success. All but `values` and `members` are paths into the reply."""

    code: list[str] | None = None
    values: list[str] | None = None
    flag: list[str] | None = None
    message: list[str] | None = None
    payload: list[str] | None = None
    #: If set, the rule holds only for an object that has no other members.
    members: list[str] | None = None

    def find_failure(self, body: Any) -> Failure | None:
        if not isinstance(body, dict) or (self.members is not None and body.keys() - self.members):
            return None
        code, message = (format_text(read_path(body, it)) for it in (self.code, self.message))
        if self.values is not None and code:
            return None if code in self.values else Failure(code, message)
        flag, payload = read_path(body, self.flag), read_path(body, self.payload)
        if flag is False or re.fullmatch("-[0-9]+|[45][0-9][0-9]", code):
            return Failure(code, message)
        if flag is True or code in ("", "200"):
            return None
        has_payload = payload is not False and payload not in (None, "", [], {})
        return Failure(code, message, True) if _seems_failed(code, message, has_payload) else None


class ApiError(Exception):
    """A reply that the client cannot use, such as one that does not fit its type."""

    def __init__(self, message: str, reply: ApiReply) -> None:
        super().__init__(message)
        self.reply = reply
        self.status = reply.status
        self.headers = reply.headers

    def __reduce__(self) -> Any:
        """Let the error pass between processes, whatever its constructor takes."""
        return Exception.__new__, (type(self), *self.args), {"args": self.args, **vars(self)}


@dataclass
class ApiProblemItem:
    code: str
    message: str
    field: str


def _find_text(data: Any, paths: list[str]) -> str:
    for path in paths:
        value = read_path(data, path.split("."))
        if paths is _ITEM_FIELD and isinstance(value, list):  # FastAPI gives a list of steps.
            value = ".".join(map(format_text, value))
        if isinstance(value, str | int | float) and not isinstance(value, bool) and value != "":
            return format_text(value)
    return ""


def _list_items(found: Any) -> list[ApiProblemItem]:
    groups = {"": found} if isinstance(found, list) else found if isinstance(found, dict) else {}
    return [
        ApiProblemItem(
            _find_text(item, _ITEM_CODE),
            _find_text(item, _ITEM_MESSAGE) or format_text(item) or dump(item),
            key or _find_text(item, _ITEM_FIELD),
        )
        for key, group in groups.items()
        for item in (group if isinstance(group, list) else [group])
    ]


class ApiProblemError(ApiError):
    """A reply that reports a failure, by its status or inside its envelope."""

    def __init__(self, reply: ApiReply, failure: Failure | None = None) -> None:
        body, failure = reply.json(), failure or Failure()
        title, detail = failure.message or _find_text(body, _TITLE), _find_text(body, _DETAIL)
        lists = (_list_items(read_path(body, path.split("."))) for path in _ITEMS)
        #: The body if it is a JSON object. `reply` has the bytes of any body.
        self.body: dict[str, Any] = body if isinstance(body, dict) else {}
        self.items: list[ApiProblemItem] = next(filter(None, lists), [])
        self.title = title or "Request failed"
        item_code = self.items[0].code if self.items else ""
        self.code = failure.code or _find_text(body, _CODE) or item_code
        self.detail = "" if detail == title else detail
        if not (title or detail or self.items):
            self.detail = reply.text.strip()[:200]
        self.type, self.instance = _find_text(body, ["type"]), _find_text(body, ["instance"])

        head = f"{reply.status} {self.title}" + (self.code and f" ({self.code})")
        lines = [head + (self.detail and f": {self.detail}")]
        lines += [f"  {item.field and item.field + ': '}{item.message}" for item in self.items]
        lines += [f"Type: {self.type}"] if self.type not in ("", "about:blank") else []
        lines += [_GUESS_HINT] if failure.guessed else []
        super().__init__("\n".join(lines), reply)
