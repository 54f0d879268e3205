package client

import (
	"cmp"
	"encoding/json"
	"fmt"
	"reflect"
	"regexp"
	"strings"
	"time"
)

// Ptr gives a pointer to the value, for an optional field.
func Ptr[T any](value T) *T {
	return &value
}

// Deref gives the value of an optional field, or the zero value if it is nil.
func Deref[T any](pointer *T) (value T) {
	if pointer != nil {
		value = *pointer
	}
	return value
}

// Decimal is a number that keeps every digit and its scale, such as "19.90".
type Decimal = json.Number

// Nullable is a field that a request can set, send as null, or leave out, which its zero value does.
type Nullable[T any] struct {
	Value *T
	Null  bool
}

// NotNull gives a Nullable that holds the value.
func NotNull[T any](value T) Nullable[T] {
	return Nullable[T]{Value: &value}
}

func (n Nullable[T]) MarshalJSON() ([]byte, error) {
	return marshalJSON(n.Value)
}

func (n *Nullable[T]) UnmarshalJSON(data []byte) error {
	return unmarshalJSON(data, n)
}

func (n *Nullable[T]) readTree(tree any) error {
	n.Null = tree == nil
	return decode(tree, reflect.ValueOf(&n.Value).Elem())
}

// DateTime is a date-time as the server wrote it, so that it can be sent back unchanged.
// Many servers send no offset, which a time.Time would have to invent.
type DateTime struct {
	Text string
	// Set in place of Text where the server sent a number, such as the milliseconds since 1970.
	Number json.Number
}

const localLayout = "2006-01-02T15:04:05.999999999"

var (
	// How the server writes a date-time: with an offset if this is empty, "local", or in a pattern.
	dateTimeStyle string
	patternToken  = regexp.MustCompile(`yyyy|MM|dd|HH|mm|ss|SSS`)
	tokenLayouts  = map[string]string{
		"yyyy": "2006", "MM": "01", "dd": "02", "HH": "15", "mm": "04", "ss": "05", "SSS": ".000",
	}
)

// NewDateTime writes t as the server does. If that is without an offset, it writes t's own wall clock.
func NewDateTime(t time.Time) DateTime {
	switch dateTimeStyle {
	case "":
		return DateTime{Text: t.Format(time.RFC3339Nano)}
	case "local":
		return NewLocalDateTime(t)
	}
	return DateTime{Text: patternToken.ReplaceAllStringFunc(dateTimeStyle, func(token string) string {
		return strings.TrimPrefix(t.Format(tokenLayouts[token]), ".")
	})}
}

// NewLocalDateTime writes t's wall clock with no offset, as Java's LocalDateTime needs it.
func NewLocalDateTime(t time.Time) DateTime {
	return DateTime{Text: t.Format(localLayout)}
}

// Time reads the text. One that has no offset is taken to be in zone.
func (d DateTime) Time(zone *time.Location) (time.Time, error) {
	if tokens := patternToken.FindAllStringIndex(dateTimeStyle, -1); len(d.Text) == len(dateTimeStyle) {
		// Each token is as long as its digits, so it stands where they do.
		var layout, digits string
		for _, at := range tokens {
			token := tokenLayouts[dateTimeStyle[at[0]:at[1]]]
			layout, digits = layout+token, digits+strings.TrimRight(token, "0123456789")+d.Text[at[0]:at[1]]
		}
		if t, err := time.ParseInLocation(layout, digits, zone); err == nil && tokens != nil {
			return t, nil
		}
	}
	for _, layout := range []string{time.RFC3339, localLayout + "Z0700", localLayout, "2006-01-02T15:04"} {
		if t, err := time.ParseInLocation(layout, strings.Replace(d.Text, " ", "T", 1), zone); err == nil {
			return t, nil
		}
	}
	return time.Time{}, fmt.Errorf("cannot read %q as a date-time", d)
}

func (d DateTime) String() string {
	return cmp.Or(d.Text, string(d.Number))
}

func (d DateTime) MarshalJSON() ([]byte, error) {
	if d.Text == "" && d.Number != "" {
		return marshalJSON(d.Number)
	}
	return marshalJSON(d.Text)
}

func (d *DateTime) UnmarshalJSON(data []byte) error {
	return unmarshalJSON(data, d)
}

func (d *DateTime) readTree(tree any) error {
	d.Text, _ = tree.(string)
	if d.Number, _ = tree.(json.Number); d.String() != formatText(tree) {
		return fmt.Errorf("cannot read %.40s as a date-time", formatJSON(tree))
	}
	return nil
}
