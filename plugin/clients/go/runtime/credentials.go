package client

import (
	"cmp"
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"
)

// credential says how a secret is sent.
type credential struct {
	in, name, prefix string
	base64           bool
}

var bearer = credential{in: "header", name: "Authorization", prefix: "Bearer "}

// readCredential gives the value to send, or "" for none.
func (r request) readCredential(ctx context.Context, scheme credential) (value string, err error) {
	if scheme == bearer && r.oauth != nil {
		value, err = r.oauth.get(ctx, r.settings)
	} else if secret := r.secrets[scheme]; secret != nil {
		value, err = secret(ctx)
	}
	// A secret that was read from a file often ends in a line break.
	if value = strings.TrimRight(value, "\r\n"); value == "" || err != nil {
		return "", err
	}
	if scheme.base64 {
		value = base64.StdEncoding.EncodeToString([]byte(value))
	}
	return scheme.prefix + value, nil
}

// OAuthSettings are the client credentials of OAuth 2.0.
type OAuthSettings struct {
	ClientID     string
	ClientSecret string
	Scopes       []string
	// Further form parameters, such as audience.
	Parameters map[string]string
	// The default is the spec's. It may be relative to the base URL.
	TokenURL string
}

type tokenSource struct {
	OAuthSettings
	// A lock that a caller can stop waiting for. It guards the fields below.
	lock    chan struct{}
	token   string
	renewAt time.Time
}

func withOAuth(oauth OAuthSettings) APIOption {
	source := &tokenSource{OAuthSettings: oauth, lock: make(chan struct{}, 1)}
	return func(s *settings) { s.oauth = source }
}

func (t *tokenSource) locked(ctx context.Context, action func() error) error {
	select {
	case t.lock <- struct{}{}:
		defer func() { <-t.lock }()
		return action()
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (t *tokenSource) get(ctx context.Context, s settings) (token string, err error) {
	err = t.locked(ctx, func() (err error) {
		if t.token == "" || !t.renewAt.IsZero() && time.Now().After(t.renewAt) {
			err = t.fetch(ctx, s)
		}
		token = t.token
		return err
	})
	return token, err
}

// forget drops the token that a server refused, unless another call has renewed it already.
func (t *tokenSource) forget(ctx context.Context, authorization string) error {
	return t.locked(ctx, func() error {
		if authorization == bearer.prefix+t.token {
			t.token = ""
		}
		return nil
	})
}

func (t *tokenSource) fetch(ctx context.Context, s settings) error {
	tokenURL := cmp.Or(t.TokenURL, s.defaults.tokenURL)
	if tokenURL == "" {
		return errors.New("the spec has no token URL: set OAuthSettings.TokenURL")
	}
	target, err := parseURL(cmp.Or(s.baseURL, s.defaults.baseURL), "/")
	if err == nil {
		target, err = target.Parse(tokenURL)
	}
	if err != nil {
		return err
	}
	form := url.Values{"grant_type": {"client_credentials"}}
	if len(t.Scopes) > 0 {
		form.Set("scope", strings.Join(t.Scopes, " "))
	}
	for name, value := range t.Parameters {
		form.Set(name, value)
	}
	basic := url.QueryEscape(t.ClientID) + ":" + url.QueryEscape(t.ClientSecret)
	s.header = http.Header{"Authorization": {"Basic " + base64.StdEncoding.EncodeToString([]byte(basic))}}
	s.response = nil
	r := request{
		operation: operation{method: "POST", accept: "application/json"},
		settings:  s,
		url:       *target,
		content:   newContent("application/x-www-form-urlencoded", []byte(form.Encode())),
	}

	asked := time.Now()
	response, err := r.sendWithRetries(ctx)
	if err != nil {
		return err
	}
	reply, err := r.readWhole(response)
	if err != nil {
		return err
	}
	if reply.Status/100 != 2 {
		return newProblem(reply)
	}
	body, _ := parseTree(reply.Body)
	t.token, t.renewAt = findText(body, "access_token"), time.Time{}
	if t.token == "" {
		return newFault(reply, fmt.Sprintf("The reply of %s holds no access_token.", target.Host))
	}
	if seconds, err := strconv.ParseFloat(findText(body, "expires_in"), 64); err == nil {
		t.renewAt = asked.Add(toDuration(seconds - min(30, seconds/2)))
	}
	return nil
}
