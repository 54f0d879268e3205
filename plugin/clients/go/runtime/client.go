package client

import (
	"cmp"
	"context"
	"maps"
	"math"
	"net/http"
	"time"
)

// APIClient calls the API. Make one with [NewAPIClient]. It is safe for concurrent use.
type APIClient struct {
	settings settings
}

// APIOption is a setting. Give it to [NewAPIClient] for every call, or to a method for one.
type APIOption func(*settings)

// APICredential is a credential, or a function that is asked for it before each request.
// An empty one is not sent.
type APICredential interface {
	string | func(context.Context) (string, error)
}

// apiDefaults is what the spec says of the whole API.
type apiDefaults struct {
	baseURL, tokenURL, userAgent string
}

type settings struct {
	defaults apiDefaults
	baseURL  string
	timeout  time.Duration
	retries  int
	header   http.Header
	client   *http.Client
	secrets  map[credential]func(context.Context) (string, error)
	oauth    *tokenSource
	response *APIResponse
}

func newClient(options []APIOption, defaults apiDefaults) *APIClient {
	initial := settings{
		defaults: defaults,
		timeout:  30 * time.Second,
		retries:  2,
		secrets:  map[credential]func(context.Context) (string, error){},
	}
	return &APIClient{initial.with(options)}
}

// with gives a copy. Its header and response come from the options alone.
func (s settings) with(options []APIOption) settings {
	s.header, s.response, s.secrets = http.Header{}, nil, maps.Clone(s.secrets)
	for _, option := range options {
		option(&s)
	}
	return s
}

// WithBaseURL sets the server. An empty URL changes nothing.
func WithBaseURL(url string) APIOption {
	return func(s *settings) { s.baseURL = cmp.Or(url, s.baseURL) }
}

// WithTimeout sets how long the server may stay silent: 30 seconds by default, and for ever with 0.
// To limit a whole call, give its context a deadline.
func WithTimeout(timeout time.Duration) APIOption {
	return func(s *settings) { s.timeout = cmp.Or(timeout, math.MaxInt64) }
}

// WithRetries sets how often a request is repeated where that is safe. The default is 2.
func WithRetries(count int) APIOption {
	return func(s *settings) { s.retries = count }
}

// WithHeader sets a header, in place of any other of that name.
func WithHeader(name, value string) APIOption {
	return func(s *settings) { s.header.Set(name, value) }
}

// WithHTTPClient sends requests through this client. Its CheckRedirect is not used.
func WithHTTPClient(client *http.Client) APIOption {
	return func(s *settings) { s.client = client }
}

// WithResponse makes one call store its reply in target. Of several pages, the latest is there.
// A stream's has no Body.
func WithResponse(target *APIResponse) APIOption {
	return func(s *settings) { s.response = target }
}

func withCredential[C APICredential](scheme credential, value C) APIOption {
	secret, isFunction := any(value).(func(context.Context) (string, error))
	if !isFunction {
		secret = func(context.Context) (string, error) { return any(value).(string), nil }
	}
	return func(s *settings) {
		s.secrets[scheme] = secret
		if scheme == bearer {
			s.oauth = nil
		}
	}
}
