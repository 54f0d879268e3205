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

// shape is what the tags of a generated struct say. Beside json, they are:
//
//	key:"a,b"        a JSON key that a json tag cannot hold
//	holds:"nulls"    the keys that are sent as null
//	holds:"others"   the members that have no field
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
	var nulls []string
	if i, found := s.holders["nulls"]; found {
		nulls = source.Field(i).Interface().([]string)
	}
	var members object
	for _, f := range s.fields {
		switch value := source.Field(f.index); {
		case value.IsZero() && slices.Contains(nulls, f.key):
			members = append(members, member{f.key, nil})
		case !value.IsZero() || !f.optional:
			members = append(members, member{f.key, value.Interface()})
		}
	}
	if i, found := s.holders["others"]; found {
		others := map[string]any{}
		for key, value := range source.Field(i).Seq2() {
			others[key.String()] = value.Interface()
		}
		for _, m := range members {
			delete(others, m.key)
		}
		for _, key := range slices.Sorted(maps.Keys(others)) {
			members = append(members, member{key, others[key]})
		}
	}
	return members.MarshalJSON()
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
