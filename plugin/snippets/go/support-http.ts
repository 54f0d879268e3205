/** The Go that sends a request and reads a problem. */

export const HTTP_SUPPORT = [
  `
type request struct {
	method string
	path   string
	query  []string
	header http.Header
	body   []byte
}

// send gives the body of a success, and an *APIProblemError for any other status.
func (c *APIClient) send(ctx context.Context, req request) ([]byte, error) {
	target := strings.TrimRight(c.BaseURL, "/") + req.path
	if len(req.query) > 0 {
		target += "?" + strings.Join(req.query, "&")
	}
	outgoing, err := http.NewRequestWithContext(ctx, req.method, target, bytes.NewReader(req.body))
	if err != nil {
		return nil, err
	}
	outgoing.Header = req.header
	response, err := c.HTTP.Do(outgoing)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	if response.StatusCode/100 != 2 {
		return nil, readProblem(response.StatusCode, content)
	}
	return content, err
}`,
  `
// APIProblemError is a response that is not a success, read as an RFC 9457 problem.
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
	if e.Detail != "" {
		text += ": " + e.Detail
	}
	for _, item := range e.Items {
		text += "\\n  "
		if item.Field != "" {
			text += item.Field + ": "
		}
		text += cmp.Or(item.Message, item.Code)
	}
	return text
}`,
  `
// APIProblemItem is one of the errors that a problem lists.
type APIProblemItem struct {
	Code    string
	Message string
	Field   string
}`,
  `
func readProblem(status int, content []byte) *APIProblemError {
	var body map[string]any
	if unmarshalJSON(content, &body) != nil {
		body = map[string]any{"detail": fmt.Sprintf("%.200s", bytes.TrimSpace(content))}
	}
	problem := &APIProblemError{
		Status: status,
		Title:  cmp.Or(pickText(body, "title", "message", "msg", "error"), pickText(body["error"], "message"), "Request failed"),
		Code:   cmp.Or(pickText(body, "errorCode", "code"), pickText(body["error"], "code")),
		Detail: pickText(body, "detail"),
		Body:   content,
	}
	extensions, _ := body["extensions"].(map[string]any)
	items, found := extensions["errors"].([]any)
	if !found {
		items, _ = body["errors"].([]any)
	}
	for _, item := range items {
		if _, isObject := item.(map[string]any); isObject {
			problem.Items = append(problem.Items, APIProblemItem{
				Code:    pickText(item, "code"),
				Message: pickText(item, "message"),
				Field:   pickText(item, "field"),
			})
		}
	}
	if problem.Code == "" && len(problem.Items) > 0 {
		problem.Code = problem.Items[0].Code
	}
	return problem
}`,
  `
// pickText gives the first of an object's members that is a string or a number.
func pickText(object any, keys ...string) string {
	members, _ := object.(map[string]any)
	for _, key := range keys {
		switch member := members[key].(type) {
		case string, json.Number:
			return fmt.Sprint(member)
		}
	}
	return ""
}`,
];
