/** The Go that reads and writes JSON. Each entry is one declaration. */

const BASICS = [
  `
func ptr[T any](value T) *T {
	return &value
}`,
  `
// orZero lets a path go on through a field that the server left out.
func orZero[T any](pointer *T) (value T) {
	if pointer != nil {
		value = *pointer
	}
	return value
}`,
  `
// marshalJSON is json.Marshal without the escapes that only HTML needs.
func marshalJSON(value any) ([]byte, error) {
	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return bytes.TrimSpace(buffer.Bytes()), err
}`,
  `
// unmarshalJSON is json.Unmarshal, but keeps every digit of an untyped number.
func unmarshalJSON(data []byte, target any) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	return decoder.Decode(target)
}`,
  `
// parseJSON reads a response's body. An empty one gives the zero value.
func parseJSON[T any](content []byte, err error) (T, error) {
	var result T
	content = bytes.TrimPrefix(content, []byte("\\uFEFF"))
	if err == nil && len(bytes.TrimSpace(content)) > 0 {
		err = unmarshalJSON(content, &result)
	}
	return result, err
}`,
  `
// quoteText makes JSON of a string that the server sent without its quotes.
func quoteText(content []byte, err error) ([]byte, error) {
	if err != nil || json.Unmarshal(content, new(string)) == nil {
		return content, err
	}
	return json.Marshal(string(content))
}`,
  `
func printJSON(value any, indent string) error {
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", indent)
	return encoder.Encode(value)
}`,
];

const MODELS = [
  `
// Nullable is a field that a request can set, send as null, or leave out, which its zero value does.
type Nullable[T any] struct {
	Value *T
	Null  bool
}

func (v Nullable[T]) MarshalJSON() ([]byte, error) {
	return marshalJSON(v.Value)
}

func (v *Nullable[T]) UnmarshalJSON(data []byte) error {
	v.Null = string(data) == "null"
	return unmarshalJSON(data, &v.Value)
}`,
  `
func notNull[T any](value *T) Nullable[T] {
	return Nullable[T]{Value: value}
}`,
  `
// listKeys gives the JSON keys of a struct, and whether each is required.
func listKeys(structType reflect.Type) map[string]bool {
	keys := map[string]bool{}
	for _, field := range reflect.VisibleFields(structType) {
		key, _, optional := strings.Cut(field.Tag.Get("json"), ",")
		if key != "" && key != "-" {
			keys[key] = !optional
		}
	}
	return keys
}`,
  `
// marshalOpen writes a struct's fields and further members as one object.
func marshalOpen[V any](fields any, others map[string]V) ([]byte, error) {
	known, err := marshalJSON(fields)
	if err != nil || len(others) == 0 {
		return known, err
	}
	rest, err := marshalJSON(others)
	if err != nil || string(known) == "{}" {
		return rest, err
	}
	return slices.Concat(known[:len(known)-1], []byte(","), rest[1:]), nil
}`,
  `
// unmarshalOpen reads an object into a struct, and its other members into a map.
func unmarshalOpen[S, V any](data []byte, fields *S, others *map[string]V) error {
	var members map[string]json.RawMessage
	if err := json.Unmarshal(data, &members); err != nil {
		return err
	}
	for key := range listKeys(reflect.TypeFor[S]()) {
		delete(members, key)
	}
	*others = map[string]V{}
	for key, member := range members {
		var value V
		if unmarshalJSON(member, &value) == nil {
			(*others)[key] = value
		}
	}
	return unmarshalJSON(data, fields)
}`,
  `
// readTag gives the member of an object that tells which variant it is.
func readTag(data []byte, key string) string {
	var members map[string]any
	if unmarshalJSON(data, &members) != nil {
		return ""
	}
	return fmt.Sprint(members[key])
}`,
  `
// rateVariant tells how well an object's members fit the type of a variant.
func rateVariant(members map[string]json.RawMessage, variant any) float64 {
	target := reflect.TypeOf(variant)
	for target.Kind() == reflect.Pointer {
		target = target.Elem()
	}
	if target.Kind() == reflect.Interface {
		return 0
	}
	if members == nil || target.Kind() != reflect.Struct {
		return 1
	}
	var hits, misses float64
	for key, required := range listKeys(target) {
		if _, present := members[key]; present {
			hits++
		} else if required {
			misses++
		}
	}
	return (1 + hits) / (1 + 2*misses)
}`,
  `
// unmarshalVariant sets the variant that fits the JSON best, or else unknown.
func unmarshalVariant(data []byte, unknown *json.RawMessage, variants ...any) error {
	var members map[string]json.RawMessage
	_ = json.Unmarshal(data, &members) // Only an object has any.
	slices.SortStableFunc(variants, func(a, b any) int {
		return cmp.Compare(rateVariant(members, b), rateVariant(members, a))
	})
	for _, variant := range variants {
		if unmarshalJSON(data, variant) == nil {
			return nil
		}
		reflect.ValueOf(variant).Elem().SetZero()
	}
	return unknown.UnmarshalJSON(data)
}`,
];

export const JSON_SUPPORT = [...BASICS, ...MODELS];
