package client

import (
	"cmp"
	"encoding/json"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strconv"
)

// encoding/json would refuse an integer in a string, match keys in any case, and forget a null.
// So replies are read from a tree into the generated types here.

var (
	numberText   = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$`)
	zeroFraction = regexp.MustCompile(`\.0+$`)
	decimalType  = reflect.TypeFor[Decimal]()
)

// treeReader is a type that reads itself.
type treeReader interface {
	readTree(tree any) error
}

func unmarshalJSON(data []byte, target any) error {
	tree, err := parseTree(data)
	if err != nil || tree == nil && !isTreeReader(reflect.TypeOf(target).Elem()) {
		return err
	}
	return decode(tree, reflect.ValueOf(target).Elem())
}

func isTreeReader(t reflect.Type) bool {
	return reflect.PointerTo(t).Implements(reflect.TypeFor[treeReader]())
}

func stripPointers(t reflect.Type) reflect.Type {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t
}

func isText(t reflect.Type) bool {
	t = stripPointers(t)
	return t.Kind() == reflect.String && t != decimalType
}

func isObject(t reflect.Type) bool {
	if t = stripPointers(t); t.Kind() != reflect.Struct || isTreeReader(t) {
		return false
	}
	_, isUnion := getShape(t).holders["unknown"]
	return !isUnion
}

// isUnpaged knows how Spring writes an unpaged Pageable.
func isUnpaged(tree any, t reflect.Type) bool {
	return tree == "INSTANCE" && isObject(t)
}

func decode(tree any, target reflect.Value) error {
	target.SetZero()
	if reader, readsItself := target.Addr().Interface().(treeReader); readsItself {
		return reader.readTree(tree)
	}
	if tree == nil || isUnpaged(tree, target.Type()) {
		return nil
	}
	members, isMembers := tree.(object)
	items, isList := tree.([]any)
	switch kind := target.Kind(); {
	case kind == reflect.Pointer:
		target.Set(reflect.New(target.Type().Elem()))
		return decode(tree, target.Elem())
	case kind == reflect.Interface:
		target.Set(reflect.ValueOf(toPlain(tree)))
	case kind == reflect.Struct && !isObject(target.Type()):
		return decodeUnion(tree, target)
	case kind == reflect.Struct && isMembers:
		return decodeObject(members, target)
	case kind == reflect.Map && isMembers:
		target.Set(reflect.MakeMap(target.Type()))
		for _, m := range members {
			value := reflect.New(target.Type().Elem()).Elem()
			if err := decodeItem(m.value, value); err != nil {
				return fmt.Errorf("%s: %w", m.key, err)
			}
			target.SetMapIndex(reflect.ValueOf(m.key), value)
		}
	case kind == reflect.Slice && isList:
		target.Set(reflect.MakeSlice(target.Type(), len(items), len(items)))
		for i, item := range items {
			if err := decodeItem(item, target.Index(i)); err != nil {
				return fmt.Errorf("%d: %w", i, err)
			}
		}
	case isMembers || isList || !decodeScalar(tree, target):
		return fmt.Errorf("cannot read %.40s as %s", formatJSON(tree), cmp.Or(target.Type().Name(), kind.String()))
	}
	return nil
}

// decodeItem refuses a null that would turn into another value, such as 0.
func decodeItem(tree any, target reflect.Value) error {
	if tree == nil && formatJSON(target.Interface()) != "null" {
		return fmt.Errorf("cannot read null as %s", target.Type().Name())
	}
	return decode(tree, target)
}

func decodeScalar(tree any, target reflect.Value) (fits bool) {
	text, isString := tree.(string)
	if number, isNumber := tree.(json.Number); isNumber {
		text = string(number)
	}
	switch {
	case isText(target.Type()):
		target.SetString(text)
		return isString
	case target.Kind() == reflect.Bool:
		target.SetBool(tree == true)
		return tree == true || tree == false
	case target.CanInt():
		value, err := strconv.ParseInt(zeroFraction.ReplaceAllString(text, ""), 10, target.Type().Bits())
		target.SetInt(value)
		return err == nil
	case target.CanUint():
		value, err := strconv.ParseUint(zeroFraction.ReplaceAllString(text, ""), 10, 64)
		target.SetUint(value)
		return err == nil
	case target.CanFloat():
		value, err := strconv.ParseFloat(text, 64)
		target.SetFloat(value)
		return err == nil && numberText.MatchString(text)
	case target.Type() == decimalType:
		target.SetString(text)
		return numberText.MatchString(text)
	}
	return false
}

// toPlain gives a tree as encoding/json would, with a json.Number for each number.
func toPlain(tree any) any {
	switch tree := tree.(type) {
	case object:
		members := make(map[string]any, len(tree))
		for _, m := range tree {
			members[m.key] = toPlain(m.value)
		}
		return members
	case []any:
		items := make([]any, len(tree))
		for i, item := range tree {
			items[i] = toPlain(item)
		}
		return items
	}
	return tree
}

func decodeObject(members object, target reflect.Value) error {
	s := getShape(target.Type())
	othersAt, takesOthers := s.holders["others"]
	var others object
	extras := JSONExtras{}
	for _, f := range s.fields {
		if !f.optional {
			extras[f.key] = absent{}
		}
	}
	for _, m := range members {
		switch f, isDeclared := s.byKey[m.key]; {
		case isDeclared:
			value := target.Field(f.index)
			if err := decode(m.value, value); err != nil {
				return fmt.Errorf("%s: %w", m.key, err)
			}
			if m.value == nil && value.IsZero() {
				extras[m.key] = nil
			} else if !isUnpaged(m.value, value.Type()) {
				delete(extras, m.key)
			}
		case takesOthers && m.value != nil:
			others = append(others, m)
		default:
			extras[m.key] = toPlain(m.value)
		}
	}
	if len(extras) > 0 {
		target.Field(s.holders["extras"]).Set(reflect.ValueOf(extras))
	}
	if others == nil {
		return nil
	}
	return decode(others, target.Field(othersAt))
}

// decodeUnion sets the variant that the discriminator names, or else the one that fits best.
func decodeUnion(tree any, target reflect.Value) error {
	s := getShape(target.Type())
	candidates := slices.Clone(s.fields)
	for _, f := range s.fields {
		for key, values := range f.when {
			if tag := readPath(tree, []string{key}); tag != nil && slices.Contains(values, formatText(tag)) {
				return decode(tree, target.Field(f.index))
			} else if tag != nil {
				candidates = nil
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b field) int {
		return cmp.Compare(rateFit(tree, target.Field(b.index).Type()), rateFit(tree, target.Field(a.index).Type()))
	})
	for _, f := range candidates {
		variant := target.Field(f.index)
		if decode(tree, variant) == nil && !variant.IsZero() {
			return nil
		}
		variant.SetZero()
	}
	target.Field(s.holders["unknown"]).SetBytes([]byte(formatJSON(tree)))
	return nil
}

// rateFit ranks a union's variants. One that would have to convert the value comes last.
func rateFit(tree any, t reflect.Type) float64 {
	t = stripPointers(t)
	_, isString := tree.(string)
	members, _ := tree.(object)
	items, _ := tree.([]any)
	switch {
	case t.Kind() == reflect.Interface:
		return 0
	case t.Kind() == reflect.Slice && len(items) > 0:
		return rateFit(items[0], t.Elem())
	case isString && !isText(t) && t.Kind() != reflect.Struct, !isString && isTreeReader(t):
		return -1
	case !isObject(t):
		return 1
	}
	hits, misses := 0.0, 0.0
	for _, f := range getShape(t).fields {
		if slices.ContainsFunc(members, func(m member) bool { return m.key == f.key }) {
			hits++
		} else if !f.optional {
			misses++
		}
	}
	return (1 + hits) / (1 + 2*misses)
}
