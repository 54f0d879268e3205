/** The Python that turns dataclasses into JSON and back. */

/** The attribute that holds the members that an object's schema does not list. */
export const ADDITIONAL = 'additional_properties';

/** Which features a download's types use, so that it has no support code for the others. */
export interface TypeFeatures {
  classes: boolean;
  unions: boolean;
  additional: boolean;
  tuples: boolean;
  unset: boolean;
}

/** Printed before the model classes, in whichever file has them. */
export const UNSET = `class Unset:
    """The type of UNSET. A field that is UNSET is left out, where None is null."""

    def __bool__(self) -> Literal[False]:
        return False


UNSET = Unset()`;

const LIST_FIELDS = `
def list_fields(cls: Any) -> Iterator[tuple[str, Field[Any], Any]]:
    """Yield the JSON key, the field and the type of each member of a dataclass."""
    hints = read_hints(cls, include_extras=True)
    for field in fields(cls):
        hint = hints[field.name]
        note = get_args(hint)[-1] if get_origin(hint) is Annotated else None
        yield note if isinstance(note, str) else field.name, field, hint`;

const RATE_VARIANT = `
def rate_variant(hint: Any, data: Any) -> float:
    """Tell how well JSON data fits one variant of a union. Below 0, it cannot."""
    origin, args = get_origin(hint) or hint, get_args(hint)
    if origin is Annotated:
        if isinstance(args[1], tuple) and isinstance(data, dict):
            key, *tags = args[1]
            if key in data:
                return math.inf if str(data[key]) in tags else -1
        return rate_variant(args[0], data)
    if origin in (Union, UnionType):
        return max(rate_variant(arg, data) for arg in args)
    if origin is Literal:
        return 1 if data in args else -1
    if not is_dataclass(origin):
        return 1 if origin is type(data) else 0
    if not isinstance(data, dict):
        return -1
    hits = misses = 0
    for key, field, member in list_fields(origin):
        if key in data and rate_variant(member, data[key]) >= 0:
            hits += 1
        elif key in data or field.default is MISSING:
            misses += 1
    return (1 + hits) / (1 + 2 * misses)`;

const PARSE_JSON = `
def parse_json(hint: type[T], content: bytes) -> T:
    """Read a body as the given type. An empty body gives an empty value."""
    data = json.loads(content.strip() or b"null")
    if data is None:
        data = [] if get_origin(hint) is list else {}
    return cast(T, from_json(hint, data))`;

const LOAD_JSON = `
def load_json(content: bytes) -> Any:
    """Read a body as JSON or, if it is none, as text."""
    try:
        return json.loads(content.strip() or b"null")
    except ValueError:
        return content.decode(errors="replace")`;

const DUMP_JSON = `
def dump_json(value: object) -> str:
    return json.dumps(to_json(value), ensure_ascii=False, separators=(",", ":"))`;

const PRINT_JSON = `
def print_json(value: object, indent: int | None = 2) -> None:
    text = json.dumps(to_json(value), ensure_ascii=False, indent=indent)
    sys.stdout.buffer.write(f"{text}\\n".encode(errors="backslashreplace"))
    sys.stdout.buffer.flush()`;

function include(needed: boolean, text: string): string {
  return needed ? text : '';
}

function printToJson({ classes, additional, unset }: TypeFeatures): string {
  const readClass = `
    if is_dataclass(value):
        members = {
            key: getattr(value, field.name)
            for key, field, _ in list_fields(type(value))
            if getattr(value, field.name) is not field.default
        }${include(additional, `\n        if "${ADDITIONAL}" in vars(value):\n            members.update(members.pop("${ADDITIONAL}", {}))`)}
        return to_json(members)`;
  return `
def to_json(value: object) -> Any:
    """Turn a value into JSON data${include(classes, ', leaving out the optional fields that are not set')}."""${include(unset, '\n    if value is UNSET:\n        return None')}${include(classes, readClass)}
    if isinstance(value, dict):
        return {key: to_json(member) for key, member in value.items()}
    if isinstance(value, (list, tuple)):
        return [to_json(item) for item in value]
    return value`;
}

function printFromJson({ classes, unions, additional, tuples }: TypeFeatures): string {
  const chooseVariant = unions
    ? `
        best = max(args, key=lambda variant: rate_variant(variant, data))
        if rate_variant(best, data) < 0:
            return data
        return from_json(best, data, bound)`
    : `
        return from_json(args[0], data, bound)`;
  const readTuple = `
    if origin is tuple and isinstance(data, list):
        hints = [*args, *[Any] * len(data)]
        return tuple(from_json(arg, item, bound) for arg, item in zip(hints, data))`;
  const readOthers = `
        if hasattr(origin, "${ADDITIONAL}"):
            known = {key: member for key, _, member in list_fields(origin)}
            member = known.pop("${ADDITIONAL}")
            others = {key: data[key] for key in data if key not in known}
            members["${ADDITIONAL}"] = from_json(member, others, inner)`;
  const readClass = `
    if is_dataclass(origin) and isinstance(data, dict):
        variables = getattr(origin, "__parameters__", ())
        inner = {variable: (arg, bound) for variable, arg in zip(variables, args)}
        members = {
            field.name: from_json(member, data.get(key), inner)
            for key, field, member in list_fields(origin)
            if key in data or field.default is MISSING
        }${include(additional, readOthers)}
        return hint(**members)`;
  return `
def from_json(hint: Any, data: Any, bound: Any = None) -> Any:
    """Build a value of the given type from JSON data, ignoring unknown fields.

    \`bound\` maps each type variable to its argument and that argument's own map.
    """
    if isinstance(hint, TypeVar):
        argument, outer = bound[hint]
        return from_json(argument, data, outer)
    origin, args = get_origin(hint) or hint, get_args(hint)
    if origin is Annotated:
        return from_json(args[0], data, bound)
    if origin in (Union, UnionType):${chooseVariant}
    if origin is list and isinstance(data, list):
        return [from_json(args[0], item, bound) for item in data]${include(tuples, readTuple)}
    if origin is dict and isinstance(data, dict):
        return {key: from_json(args[1], item, bound) for key, item in data.items()}${include(classes, readClass)}
    return data`;
}

export function listJsonSupport(features: TypeFeatures): string[] {
  return [
    '\nread_hints = cache(get_type_hints)',
    LIST_FIELDS,
    printToJson(features),
    RATE_VARIANT,
    printFromJson(features),
    PARSE_JSON,
    LOAD_JSON,
    DUMP_JSON,
    PRINT_JSON,
  ];
}
