package client

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"strconv"
)

// A tree is JSON in memory: nil, bool, string, json.Number, []any or object.
// It keeps every digit, and the order of an object's members.
type object []member

type member struct {
	key   string
	value any
}

const byteOrderMark = "\uFEFF"

func trimMark(data []byte) []byte {
	return bytes.TrimPrefix(data, []byte(byteOrderMark))
}

func parseTree(data []byte) (any, error) {
	var valid json.RawMessage
	if err := json.Unmarshal(trimMark(data), &valid); err != nil {
		return nil, err
	}
	decoder := json.NewDecoder(bytes.NewReader(valid))
	decoder.UseNumber()
	return readTree(decoder), nil
}

// readTree reads JSON that is known to be valid.
func readTree(decoder *json.Decoder) any {
	token, _ := decoder.Token()
	switch token {
	case json.Delim('['):
		items := []any{}
		for decoder.More() {
			items = append(items, readTree(decoder))
		}
		token = items
	case json.Delim('{'):
		members := object{}
		for decoder.More() {
			members = append(members, member{readTree(decoder).(string), readTree(decoder)})
		}
		token = members
	default:
		return token
	}
	_, _ = decoder.Token() // The closing bracket.
	return token
}

func toTree(value any) (any, error) {
	data, err := marshalJSON(value)
	if err != nil {
		return nil, err
	}
	return parseTree(data)
}

// marshalJSON is json.Marshal without the escapes that only HTML needs.
func marshalJSON(value any) ([]byte, error) {
	var buffer bytes.Buffer
	err := writeJSON(&buffer, value, "")
	return bytes.TrimSpace(buffer.Bytes()), err
}

// PrintJSON writes the value to standard output. With an empty indent, it takes one line.
func PrintJSON(value any, indent string) error {
	return writeJSON(os.Stdout, value, indent)
}

func writeJSON(output io.Writer, value any, indent string) error {
	encoder := json.NewEncoder(output)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", indent)
	return encoder.Encode(value)
}

func (o object) MarshalJSON() ([]byte, error) {
	members := make([][]byte, len(o))
	for i, m := range o {
		value, err := marshalJSON(m.value)
		if err != nil {
			return nil, err
		}
		members[i] = append([]byte(formatJSON(m.key)+":"), value...)
	}
	return []byte("{" + string(bytes.Join(members, []byte(","))) + "}"), nil
}

func formatJSON(tree any) string {
	data, _ := marshalJSON(tree) // Every tree is valid JSON.
	return string(data)
}

// formatText gives a string as it is, nothing for null, and any other value as JSON.
func formatText(tree any) string {
	if text, isString := tree.(string); isString || tree == nil {
		return text
	}
	return formatJSON(tree)
}

// readPath follows names and indexes. The step * is an object's first member, and -1 a list's last item.
func readPath(tree any, path []string) any {
	for _, step := range path {
		members, _ := tree.(object)
		items, _ := tree.([]any)
		tree = nil
		for i, m := range members {
			if m.key == step || step == "*" && i == 0 {
				tree = m.value
			}
		}
		if i, err := strconv.Atoi(step); err == nil && -len(items) <= i && i < len(items) {
			tree = items[(i+len(items))%len(items)]
		}
	}
	return tree
}

// readField is readPath where no path means no field, and not the root.
func readField(tree any, path []string) any {
	if path == nil {
		return nil
	}
	return readPath(tree, path)
}
