package client

import (
	"cmp"
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode/utf16"
)

// input is a parameter, a form's field or a part. It is written by OpenAPI's table of styles.
type input struct {
	// "path", "query", "header", "cookie", "form", or for a part "file", "text" or "json".
	in    string
	name  string
	value any
	// One of OpenAPI's, or "indexed" for lines[0].sku=1, or "wholeQuery" for a value with no name.
	style   string
	explode bool
	// The value is sent as a string of JSON.
	json bool
	// The characters that are not percent-encoded, beyond the unreserved.
	keep string
	// Of a part.
	contentType string
}

// normalize turns the value into a tree, as the other methods need it.
func (in *input) normalize() (err error) {
	if in.in == "file" {
		return nil
	}
	if in.value, err = toTree(in.value); in.json && in.value != nil {
		in.value = formatJSON(in.value)
	}
	return err
}

var (
	toEscape    = regexp.MustCompile(`%[0-9A-Fa-f]{2}|[^\w.~-]`)
	unprintable = regexp.MustCompile(`[^ -~]`)
)

func escape(text string) string {
	return strings.ReplaceAll(url.QueryEscape(text), "+", "%20")
}

// escape leaves the characters in keep. If there are any, it leaves what is encoded already too.
func (in input) escape(text string) string {
	return toEscape.ReplaceAllStringFunc(text, func(found string) string {
		if in.keep != "" && len(found) == 3 && found[0] == '%' || strings.Contains(in.keep, found) {
			return found
		}
		return escape(found)
	})
}

func (in input) delimiter() string {
	delimiters := map[string]string{"spaceDelimited": "%20", "pipeDelimited": "%7C", "tabDelimited": "%09"}
	return cmp.Or(delimiters[in.style], ",")
}

// listItems gives a list's items or any other value alone, and leaves out null.
func listItems(value any) []any {
	items, isList := value.([]any)
	if !isList {
		items = []any{value}
	}
	return slices.DeleteFunc(slices.Clone(items), func(item any) bool { return item == nil })
}

// listPieces gives a list's items, an object's keys and values, or a scalar alone.
func listPieces(value any, explode bool, encode func(string) string) (pieces []string) {
	members, isObject := value.(object)
	if !isObject {
		for _, item := range listItems(value) {
			pieces = append(pieces, encode(formatText(item)))
		}
	}
	for _, m := range members {
		if key, text := encode(m.key), encode(formatText(m.value)); m.value != nil && explode {
			pieces = append(pieces, key+"="+text)
		} else if m.value != nil {
			pieces = append(pieces, key, text)
		}
	}
	return pieces
}

// listLeaves gives each value that has a name of its own in the input's style.
func (in input) listLeaves(name string, value any, isRoot bool) (leaves object) {
	members, isObject := value.(object)
	items, isList := value.([]any)
	switch {
	case isList && in.style == "indexed":
		for i, item := range items {
			leaves = append(leaves, in.listLeaves(fmt.Sprintf("%s[%d]", name, i), item, false)...)
		}
	case isObject && (isRoot || in.style == "indexed" || in.style == "deepObject"):
		for _, m := range members {
			names := map[string]string{"indexed": name + "." + m.key, "deepObject": name + "[" + m.key + "]"}
			leaves = append(leaves, in.listLeaves(cmp.Or(names[in.style], m.key), m.value, false)...)
		}
	default:
		for _, item := range listItems(value) {
			leaves = append(leaves, member{name, item})
		}
	}
	return leaves
}

func (in input) toPairs() (pairs []string) {
	pieces := listPieces(in.value, false, in.escape)
	switch {
	case in.style == "wholeQuery" || len(pieces) == 0:
		return pieces
	case !in.explode && in.style != "indexed" && in.style != "deepObject":
		return []string{escape(in.name) + "=" + strings.Join(pieces, in.delimiter())}
	}
	for _, leaf := range in.listLeaves(in.name, in.value, true) {
		pairs = append(pairs, escape(leaf.key)+"="+in.escape(formatText(leaf.value)))
	}
	return pairs
}

func (in input) toSegment() (segment string) {
	pieces := listPieces(in.value, in.explode, in.escape)
	if !in.explode || in.style != "label" && in.style != "matrix" {
		pieces = []string{strings.Join(pieces, in.delimiter())}
	}
	_, isObject := in.value.(object)
	for _, piece := range pieces {
		switch {
		case in.style == "label":
			piece = "." + piece
		case in.style == "matrix" && (isObject && in.explode):
			piece = ";" + piece
		case in.style == "matrix" && piece == "":
			piece = ";" + escape(in.name)
		case in.style == "matrix":
			piece = ";" + escape(in.name) + "=" + piece
		}
		segment += piece
	}
	return segment
}

func (in input) toHeader() string {
	encode := escape
	if in.json {
		// JSON's own escapes keep the value the same for the server, where percent signs would change it.
		encode = func(character string) (escaped string) {
			for _, unit := range utf16.Encode([]rune(character)) {
				escaped += fmt.Sprintf(`\u%04x`, unit)
			}
			return escaped
		}
	}
	pieces := listPieces(in.value, in.explode, func(text string) string {
		return strings.TrimSpace(unprintable.ReplaceAllStringFunc(text, encode))
	})
	delimiter, _ := url.PathUnescape(in.delimiter())
	return strings.Join(pieces, delimiter)
}

func findPair(query, name string) (value string, found bool) {
	values, _ := url.ParseQuery(strings.ReplaceAll(query, ";", "%3B"))
	return values.Get(name), values.Has(name)
}

// setPair replaces or appends one pair, and leaves the others as they are encoded.
func setPair(query, name, value string) string {
	pairs := strings.FieldsFunc(query, func(character rune) bool { return character == '&' })
	i := slices.IndexFunc(pairs, func(pair string) bool { _, found := findPair(pair, name); return found })
	if i < 0 {
		i, pairs = len(pairs), append(pairs, "")
	}
	pairs[i] = escape(name) + "=" + escape(value)
	return strings.Join(pairs, "&")
}
