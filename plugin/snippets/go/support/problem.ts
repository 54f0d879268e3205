/** The Go that reads a problem, as `readErrorReason` does. */
import { DEFAULT_ERROR_TITLE, ERROR_EXCERPT_LENGTH, ERROR_FIELDS } from '../../../model/wire/error-fields';
import { printKeyed, quote } from '../layout';

export const PROBLEM_SUPPORT = [
  `
// APIProblemError is a response that is not a success, with the reason that its body gives.
type APIProblemError struct {
	Status int
	Title  string
	Code   string
	Detail string
	Items  []APIProblemItem
	Body   []byte
}

func (e *APIProblemError) Error() string {
	text := fmt.Sprintf("%d %s", e.Status, e.Title)
	if e.Code != "" {
		text += " (" + e.Code + ")"
	}
	text = strings.TrimSuffix(text+": "+e.Detail, ": ")
	for _, item := range e.Items {
		text += "\\n  " + strings.TrimPrefix(item.Field+": "+item.Message, ": ")
	}
	return text
}`,
  `
type APIProblemItem struct {
	Code    string
	Message string
	Field   string
}`,
  `
var errorFields = ${printKeyed(
    'map[string]string',
    Object.entries(ERROR_FIELDS).map(([name, paths]) => [quote(name), quote(paths.join(' '))]),
  )}`,
  `
func readProblem(status int, content []byte) *APIProblemError {
	var body any
	_ = unmarshalJSON(content, &body) // A gateway answers with HTML.
	title := findText(body, "title")
	e := &APIProblemError{Status: status, Code: findText(body, "code"), Body: content}
	for _, path := range strings.Fields(errorFields["items"]) {
		if e.Items = listProblemItems(readPath(body, strings.Split(path, ".")), ""); e.Items != nil {
			e.Code = cmp.Or(e.Code, e.Items[0].Code)
			break
		}
	}
	if detail := findText(body, "detail"); detail != title {
		e.Detail = detail
	} else if title == "" && e.Items == nil {
		e.Detail = fmt.Sprintf("%.${ERROR_EXCERPT_LENGTH}s", bytes.TrimSpace(content))
	}
	e.Title = cmp.Or(title, ${quote(DEFAULT_ERROR_TITLE)})
	return e
}`,
  `
func listProblemItems(found any, field string) (items []APIProblemItem) {
	byField, _ := found.(map[string]any)
	for _, key := range slices.Sorted(maps.Keys(byField)) {
		list, isList := byField[key].([]any)
		if !isList {
			list = []any{byField[key]}
		}
		items = append(items, listProblemItems(list, key)...)
	}
	list, _ := found.([]any)
	for _, item := range list {
		message := cmp.Or(findText(item, "itemMessage"), fmt.Sprint(item))
		items = append(items, APIProblemItem{findText(item, "itemCode"), message, cmp.Or(field, findText(item, "itemField"))})
	}
	return items
}`,
  `
func findText(data any, key string) (text string) {
	for _, path := range strings.Fields(errorFields[key]) {
		switch value := readPath(data, strings.Split(path, ".")).(type) {
		case string, json.Number:
			text = cmp.Or(text, fmt.Sprint(value))
		case []any:
			if key == "itemField" && text == "" {
				for _, step := range value {
					text = strings.TrimPrefix(text+"."+fmt.Sprint(step), ".")
				}
			}
		}
	}
	return text
}`,
  `
func readPath(value any, path []string) any {
	for _, step := range path {
		members, _ := value.(map[string]any)
		list, _ := value.([]any)
		if step == "*" && len(members) > 0 {
			step = slices.Sorted(maps.Keys(members))[0]
		}
		if value = members[step]; len(list) > 0 && step == "0" {
			value = list[0]
		} else if len(list) > 0 && step == "-1" {
			value = list[len(list)-1]
		}
	}
	return value
}`,
];
