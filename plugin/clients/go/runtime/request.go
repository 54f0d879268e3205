package client

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
)

// operation is what a method says of its request.
type operation struct {
	method string
	// Set where the operation has a server of its own.
	server string
	// Percent-encoded, with {name} for each input in the path.
	path   string
	inputs []input
	// With jsonBody, textBody, fileBody, formBody or multipartBody.
	encode           encoder
	contentType      string
	body             any
	accept           string
	acceptStream     string
	credentials      []credential
	successRedirects []int
	idempotent       bool
	idempotencyKey   string
	success          *successRule
}

// request is an operation with its values encoded. Credentials are added to each attempt.
type request struct {
	operation
	settings
	url     url.URL
	cookies []string
	content *content
	// The server gave this URL, which is then sent as it is.
	redirected bool
	// The request has left the origin of the call.
	foreign bool
	// The reply may stay silent for any time.
	streaming bool
}

func (c *APIClient) prepare(op operation, options []APIOption) (r request, err error) {
	r = request{operation: op, settings: c.settings.with(options)}
	header, segments := c.settings.header.Clone(), map[string]string{}
	if header == nil {
		return r, errors.New("make the client with NewAPIClient")
	}
	r.inputs = slices.Clone(op.inputs)
	var query []string
	for i := range r.inputs {
		in := &r.inputs[i]
		if err := in.normalize(); err != nil {
			return r, fmt.Errorf("%s: %w", in.name, err)
		}
		switch in.in {
		case "path":
			segments["{"+in.name+"}"] = in.toSegment()
		case "query":
			query = append(query, in.toPairs()...)
		case "cookie":
			r.cookies = append(r.cookies, in.toPairs()...)
		case "header":
			if in.value != nil {
				header.Set(in.name, in.toHeader())
			}
		}
	}
	maps.Copy(header, r.header)
	if r.header = header; r.header.Get(op.idempotencyKey) == "" {
		r.renewIdempotencyKey()
	}

	path, err := fillPath(op.path, segments)
	if err != nil {
		return r, err
	}
	target, err := parseURL(cmp.Or(r.baseURL, op.server, r.defaults.baseURL), path)
	if err != nil {
		return r, err
	}
	r.url = *target
	r.url.RawQuery = strings.Join(query, "&")
	if op.encode != nil {
		r.content, err = op.encode(r.operation)
	}
	return r, err
}

var placeholder = regexp.MustCompile(`\{[^}]*\}`)

func fillPath(template string, values map[string]string) (string, error) {
	// No encoded text holds a brace, so one can mark the segments that have a value.
	marked := placeholder.ReplaceAllStringFunc(template, func(name string) string { return "{" + values[name] })
	unmark := strings.NewReplacer("{", "", "%2E", ".", "%2e", ".")
	for segment := range strings.SplitSeq(marked, "/") {
		if text := unmark.Replace(segment); strings.Contains(segment, "{") && strings.HasPrefix("..", text) {
			return "", fmt.Errorf("the segment %q in the path %s would lead to another resource", text, template)
		}
	}
	return strings.ReplaceAll(marked, "{", ""), nil
}

func parseURL(base, path string) (*url.URL, error) {
	root, err := url.Parse(strings.TrimSpace(base))
	if err != nil || !isHTTP(root) || root.RawQuery+root.Fragment != "" {
		// The URL may hold a password, so the message does not repeat it.
		return nil, errors.New("the base URL must start with http:// or https://, and have no query")
	}
	return url.Parse(strings.TrimRight(root.String(), "/") + path)
}

func isHTTP(target *url.URL) bool {
	return (target.Scheme == "http" || target.Scheme == "https") && target.Host != ""
}

func (r *request) renewIdempotencyKey() {
	if r.idempotencyKey == "" {
		return
	}
	var id [16]byte
	rand.Read(id[:])
	id[6], id[8] = id[6]&0x0f|0x40, id[8]&0x3f|0x80
	r.header = r.header.Clone()
	r.header.Set(r.idempotencyKey, fmt.Sprintf("%x-%x-%x-%x-%x", id[:4], id[4:6], id[6:8], id[8:10], id[10:]))
}

// moveTo gives the request for a URL that the server named.
func (r request) moveTo(target *url.URL) request {
	origin := func(u *url.URL) string {
		port := cmp.Or(u.Port(), map[string]string{"http": "80", "https": "443"}[u.Scheme])
		return strings.ToLower(u.Scheme + " " + u.Hostname() + " " + port)
	}
	r.foreign = r.foreign || origin(target) != origin(&r.url)
	r.url = *target
	return r
}

func (r request) asGet() request {
	if r.method != "HEAD" {
		r.method = "GET"
	}
	r.content, r.idempotent, r.header = nil, true, r.header.Clone()
	r.header.Del("Content-Type")
	return r
}

// Any other header may be a credential, whatever the spec calls it.
var crossOriginHeaders = []string{"Accept", "Content-Type", "Range"}

// sign gives one attempt's URL and headers.
func (r request) sign(ctx context.Context) (url.URL, http.Header, error) {
	target, cookies := r.url, slices.Clone(r.cookies)
	header := http.Header{"Accept": {cmp.Or(r.accept, "application/json, application/problem+json")}}
	if r.content != nil {
		header.Set("Content-Type", r.content.mediaType)
	}
	for _, scheme := range r.credentials {
		_, isInQuery := findPair(target.RawQuery, scheme.name)
		if r.foreign || scheme.in == "query" && (r.redirected || isInQuery) ||
			scheme.in == "header" && r.header.Values(scheme.name) != nil {
			continue
		}
		switch value, err := r.readCredential(ctx, scheme); {
		case err != nil:
			return target, nil, err
		case value == "":
		case scheme.in == "query":
			target.RawQuery = setPair(target.RawQuery, scheme.name, value)
		case scheme.in == "cookie":
			cookies = append(cookies, scheme.name+"="+value)
		default:
			header.Set(scheme.name, value)
		}
	}
	if len(cookies) > 0 {
		header.Set("Cookie", strings.Join(cookies, "; "))
	}
	maps.Copy(header, r.header.Clone())
	if r.foreign {
		maps.DeleteFunc(header, func(name string, _ []string) bool { return !slices.Contains(crossOriginHeaders, name) })
	}
	if header["User-Agent"] == nil {
		header.Set("User-Agent", r.defaults.userAgent)
	}
	return target, header, nil
}
