package client

import (
	"encoding/json"
	"maps"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"sync"
)

// JSONExtras is what an object's JSON has beyond the values of its fields, so that it goes back as
// it arrived: by their keys, the members that the spec does not declare, nil for each null, and a
// mark for each required member that was absent. An entry is sent in place of a field's zero value,
// so delete it to send that.
type JSONExtras map[string]any

type absent struct{}

// Lacks tells whether a required field arrived as null or not at all, so that its zero value is not
// the server's.
func (e JSONExtras) Lacks(key string) bool {
	value, found := e[key]
	return found && (value == nil || value == absent{})
}

// shape is what the tags of a generated struct say. Beside json, they are:
//
//	key:"a,b"        a JSON key that a json tag cannot hold
//	holds:"extras"   an object's JSONExtras
//	holds:"others"   the members that have no field, where the spec gives those a type
//	holds:"unknown"  a union's JSON that fits no variant; the fields before it are the variants
//	when:"kind=cat"  the discriminator's values that select a variant, written as a query
type shape struct {
	fields []field
	byKey  map[string]field
	// The index of each field with a holds tag.
	holders map[string]int
}

type field struct {
	index    int
	key      string
	optional bool
	when     url.Values
}

var shapes sync.Map

func getShape(t reflect.Type) shape {
	if known, found := shapes.Load(t); found {
		return known.(shape)
	}
	s := shape{byKey: map[string]field{}, holders: map[string]int{}}
	for i := range t.NumField() {
		tag := t.Field(i).Tag
		if holds := tag.Get("holds"); holds != "" {
			s.holders[holds] = i
			continue
		}
		f := field{index: i}
		f.key, _, f.optional = strings.Cut(tag.Get("json"), ",")
		if key, found := tag.Lookup("key"); found {
			f.key = key
		}
		f.when, _ = url.ParseQuery(tag.Get("when"))
		s.fields, s.byKey[f.key] = append(s.fields, f), f
	}
	shapes.Store(t, s)
	return s
}

func marshalObject(value any) ([]byte, error) {
	source := reflect.ValueOf(value)
	s := getShape(source.Type())
	extras := source.Field(s.holders["extras"]).Interface().(JSONExtras)
	var members object
	for _, f := range s.fields {
		value := source.Field(f.index)
		if extra, found := extras[f.key]; found && value.IsZero() {
			members = append(members, member{f.key, extra})
		} else if !value.IsZero() || !f.optional {
			members = append(members, member{f.key, value.Interface()})
		}
	}
	others := map[string]any{}
	maps.Copy(others, extras)
	if i, found := s.holders["others"]; found {
		for key, value := range source.Field(i).Seq2() {
			others[key.String()] = value.Interface()
		}
	}
	for _, m := range members {
		delete(others, m.key)
	}
	for _, key := range slices.Sorted(maps.Keys(others)) {
		members = append(members, member{key, others[key]})
	}
	return slices.DeleteFunc(members, func(m member) bool { return m.value == absent{} }).MarshalJSON()
}

// marshalUnion writes the variant that is set, and fills in its discriminator if that is empty.
func marshalUnion(value any) ([]byte, error) {
	source := reflect.ValueOf(value)
	s := getShape(source.Type())
	for _, f := range s.fields {
		if variant := source.Field(f.index); !variant.IsZero() {
			tree, err := toTree(variant.Interface())
			for key, values := range f.when {
				if readPath(tree, []string{key}) == "" {
					tree = setPath(tree, []string{key}, values[0])
				}
			}
			return []byte(formatJSON(tree)), err
		}
	}
	return source.Field(s.holders["unknown"]).Interface().(json.RawMessage).MarshalJSON()
}

func isNil(value any) bool {
	switch v := reflect.ValueOf(value); v.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Map:
		return v.IsNil()
	}
	return value == nil
}
