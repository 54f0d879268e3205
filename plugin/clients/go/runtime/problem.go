package client

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
)

// APIProblemError is a reply that is not a success, with the reason that its body gives.
// Its status may be 200, if the envelope reports a failure or the body is not what the spec describes.
type APIProblemError struct {
	Status   int
	Title    string
	Code     string
	Detail   string
	Type     string
	Instance string
	Items    []APIProblemItem
	Header   http.Header
	Body     []byte
	hint     string
}

// APIProblemItem is one of several reasons, such as a field that is not valid.
type APIProblemItem struct {
	Code    string
	Message string
	Field   string
}

func (e *APIProblemError) Error() string {
	text := fmt.Sprintf("%d %s", e.Status, e.Title)
	if e.Code != "" {
		text += " (" + e.Code + ")"
	}
	if e.Detail != "" {
		text += ": " + e.Detail
	}
	for _, item := range e.Items {
		text += "\n  " + strings.TrimPrefix(item.Field+": "+item.Message, ": ")
	}
	if e.Type != "" && e.Type != "about:blank" {
		text += "\nType: " + e.Type
	}
	if e.hint != "" {
		text += "\n" + e.hint
	}
	return text
}

// Where the error bodies of common frameworks keep their reason. The first path with a value wins.
var (
	titlePaths  = []string{"title", "message", "msg", "error", "error.message", "errors.0.title"}
	codePaths   = []string{"errorCode", "error_code", "code", "error.code", "error.type"}
	detailPaths = []string{"detail", "error_description", "error.details", "error.status", "error.param", "message"}
	itemsPaths  = []string{
		"extensions.errors", "errors", "violations", "fieldErrors", "invalid-params", "invalidParams", "detail", "message",
		"details", "error.details.0.fieldViolations", "error.validationErrors", "error.errors", "error.details",
	}
	itemCodePaths    = []string{"code", "errorCode", "type"}
	itemMessagePaths = []string{"message", "defaultMessage", "detail", "msg", "description", "reason", "title"}
	itemFieldPaths   = []string{
		"field", "pointer", "loc", "source.pointer", "source.parameter", "propertyPath", "name", "path", "target", "members",
	}
)

// newFault is for a reply that the client cannot use, though the server reports no problem.
func newFault(reply *APIResponse, title string) *APIProblemError {
	return &APIProblemError{Status: reply.Status, Title: title, Header: reply.Header, Body: reply.Body}
}

func newProblem(reply *APIResponse) *APIProblemError {
	body, _ := parseTree(reply.Body) // A gateway answers with HTML.
	title := findText(body, titlePaths...)
	e := newFault(reply, cmp.Or(title, "Request failed"))
	e.Code, e.Type, e.Instance = findText(body, codePaths...), findText(body, "type"), findText(body, "instance")
	for _, path := range itemsPaths {
		if e.Items = listProblemItems(readPath(body, strings.Split(path, ".")), ""); e.Items != nil {
			e.Code = cmp.Or(e.Code, e.Items[0].Code)
			break
		}
	}
	if detail := findText(body, detailPaths...); detail != title {
		e.Detail = detail
	} else if title == "" && e.Items == nil {
		e.Detail = fmt.Sprintf("%.200s", bytes.TrimSpace(reply.Body))
	}
	return e
}

// listProblemItems reads a list of items, or an object from each field's name to its messages.
func listProblemItems(found any, field string) (items []APIProblemItem) {
	byField, _ := found.(object)
	for _, m := range byField {
		items = append(items, listProblemItems(listItems(m.value), m.key)...)
	}
	list, _ := found.([]any)
	for _, item := range list {
		name := field
		for _, path := range itemFieldPaths {
			// FastAPI gives the field as a list of steps.
			steps, _ := readPath(item, strings.Split(path, ".")).([]any)
			name = cmp.Or(name, findText(item, path), strings.Join(listPieces(steps, false, strings.Clone), "."))
		}
		message := cmp.Or(findText(item, itemMessagePaths...), formatText(item))
		items = append(items, APIProblemItem{findText(item, itemCodePaths...), message, name})
	}
	return items
}

func findText(root any, paths ...string) (text string) {
	for _, path := range paths {
		switch value := readPath(root, strings.Split(path, ".")).(type) {
		case string, json.Number:
			text = cmp.Or(text, formatText(value))
		}
	}
	return text
}
