package client

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"mime"
	"net/http"
	"reflect"
	"regexp"
	"strings"
	"unicode/utf8"
)

// APIResponse is a reply as it arrived.
type APIResponse struct {
	Status int
	Header http.Header
	Body   []byte
}

var jsonMediaType = regexp.MustCompile(`(?i)^[^;]*[/+]json\s*(;|$)`)

// An envelope that stands in for a file or a stream is sought in this many bytes.
const maxFailureLength = 1 << 20

func isJSON(response *http.Response) bool {
	return jsonMediaType.MatchString(response.Header.Get("Content-Type"))
}

func (r request) record(response *http.Response, body []byte) *APIResponse {
	reply := &APIResponse{response.StatusCode, response.Header, body}
	if r.response != nil {
		*r.response = *reply
	}
	return reply
}

func (r request) readWhole(response *http.Response) (*APIResponse, error) {
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil {
		err = fmt.Errorf("reading the reply: %w", err)
	}
	return r.record(response, body), err
}

// open gives a success whose body need not be JSON. The caller closes that.
func (r request) open(ctx context.Context) (*http.Response, error) {
	response, err := r.send(ctx)
	if err != nil {
		return nil, err
	}
	if body := response.Body; r.success != nil && isJSON(response) {
		// It reads no further than the first value, since the rest may be long or slow.
		var start bytes.Buffer
		reader := io.TeeReader(io.LimitReader(body, maxFailureLength), &start)
		if _, _ = io.CopyN(io.Discard, reader, int64(len(byteOrderMark))); start.String() != byteOrderMark {
			reader = io.MultiReader(bytes.NewReader(start.Bytes()), reader)
		}
		_ = json.NewDecoder(reader).Decode(new(json.RawMessage))
		tree, _ := parseTree(start.Bytes())
		if err := r.success.check(r.record(response, start.Bytes()), tree); err != nil {
			body.Close()
			return nil, err
		}
		response.Body = struct {
			io.Reader
			io.Closer
		}{io.MultiReader(&start, body), body}
	}
	r.record(response, nil)
	return response, nil
}

// document is a whole reply. Where it is not JSON, tree is nil and syntax says why.
type document struct {
	*APIResponse
	response *http.Response
	tree     any
	syntax   error
}

func (r request) fetch(ctx context.Context, expectsJSON bool) (doc document, err error) {
	if doc.response, err = r.send(ctx); err != nil {
		return doc, err
	}
	if doc.APIResponse, err = r.readWhole(doc.response); err != nil {
		return doc, err
	}
	if expectsJSON {
		if doc.APIResponse, err = toUTF8(doc.APIResponse); err != nil {
			return doc, err
		}
	}
	if expectsJSON || r.success != nil && isJSON(doc.response) {
		doc.tree, doc.syntax = parseTree(doc.Body)
	}
	return doc, r.success.check(doc.APIResponse, doc.tree)
}

// toUTF8 refuses a charset that the standard library lacks, since its letters would be lost.
func toUTF8(reply *APIResponse) (*APIResponse, error) {
	_, attributes, _ := mime.ParseMediaType(reply.Header.Get("Content-Type"))
	switch charset := strings.ToLower(attributes["charset"]); {
	case charset == "" || charset == "utf-8" || utf8.Valid(reply.Body):
		return reply, nil
	case charset != "iso-8859-1":
		return nil, newMisfit(reply, fmt.Errorf("cannot read the charset %s", charset))
	}
	var text []byte
	for _, letter := range reply.Body {
		text = utf8.AppendRune(text, rune(letter))
	}
	return &APIResponse{reply.Status, reply.Header, text}, nil
}

func (c *APIClient) fetch(ctx context.Context, op operation, options []APIOption, expectsJSON bool) (document, error) {
	r, err := c.prepare(op, options)
	if err != nil {
		return document{}, err
	}
	return r.fetch(ctx, expectsJSON)
}

func readJSON[T any](ctx context.Context, c *APIClient, options []APIOption, op operation) (result T, err error) {
	doc, err := c.fetch(ctx, op, options, true)
	if err != nil {
		return result, err
	}
	isEmpty := len(bytes.TrimSpace(trimMark(doc.Body))) == 0
	switch target := reflect.TypeFor[T](); {
	case isEmpty && isText(target):
		return result, nil
	case (isEmpty || doc.tree == nil && doc.syntax == nil) && target.Kind() == reflect.Struct && isObject(target):
		if op.method == http.MethodGet {
			return result, newFault(doc.APIResponse, "The reply is empty")
		}
		// A change that was made must not look failed. The struct knows that its required fields did not arrive.
		doc.tree, doc.syntax = object{}, nil
	case isEmpty:
		doc.syntax = nil
	}
	return decodeReply[T](doc)
}

func decodeReply[T any](doc document) (result T, err error) {
	target := reflect.TypeFor[T]()
	_, isString := doc.tree.(string)
	isNull := doc.tree == nil && doc.syntax == nil && target.Kind() == reflect.Pointer
	// Spring writes a String as it is, even where the spec says JSON.
	if isText(target) && !isString && !isNull || target.Kind() == reflect.Interface && doc.syntax != nil {
		doc.tree, doc.syntax = string(trimMark(doc.Body)), nil
	}
	if doc.syntax != nil {
		return result, newMisfit(doc.APIResponse, doc.syntax)
	}
	return decodeTree[T](doc.tree, doc.APIResponse)
}

func decodeTree[T any](tree any, reply *APIResponse) (result T, err error) {
	if err := decodeItem(tree, reflect.ValueOf(&result).Elem()); err != nil {
		return *new(T), newMisfit(reply, err)
	}
	return result, nil
}

func newMisfit(reply *APIResponse, reason error) error {
	problem := newFault(reply, "The reply does not fit its type")
	problem.Detail = fmt.Sprintf("%v, in %.200s", reason, bytes.TrimSpace(reply.Body))
	return problem
}

func readRaw(ctx context.Context, c *APIClient, options []APIOption, op operation) (*APIResponse, error) {
	doc, err := c.fetch(ctx, op, options, false)
	if err != nil {
		return nil, err
	}
	return doc.APIResponse, nil
}

func readBytes(ctx context.Context, c *APIClient, options []APIOption, op operation) ([]byte, error) {
	reply, err := readRaw(ctx, c, options, op)
	if err != nil {
		return nil, err
	}
	return reply.Body, nil
}

func readText(ctx context.Context, c *APIClient, options []APIOption, op operation) (string, error) {
	body, err := readBytes(ctx, c, options, op)
	return string(body), err
}

func readLocation(ctx context.Context, c *APIClient, options []APIOption, op operation) (string, error) {
	doc, err := c.fetch(ctx, op, options, false)
	if err != nil || doc.Header.Get("Location") == "" {
		return "", err
	}
	target, err := doc.response.Location()
	if err != nil {
		return "", err
	}
	return target.String(), nil
}

func readFile(ctx context.Context, c *APIClient, options []APIOption, op operation) (io.ReadCloser, error) {
	r, err := c.prepare(op, options)
	if err != nil {
		return nil, err
	}
	response, err := r.open(ctx)
	if err != nil {
		return nil, err
	}
	return response.Body, nil
}
