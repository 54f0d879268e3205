package client

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"time"
)

const (
	maxRedirects   = 10
	firstBackOff   = 0.5 // Seconds, as are the next two.
	longestBackOff = 8
	longestWait    = 60
)

var (
	redirectStatuses = []int{301, 302, 303, 307, 308}
	// After these, as after a failed connection, the server may have acted.
	transientStatuses = []int{408, 502, 503, 504}
)

// send gives a success, whose body the caller closes. Any other reply is an error.
func (r request) send(ctx context.Context) (*http.Response, error) {
	for hops := 0; ; hops++ {
		response, err := r.sendWithRetries(ctx)
		if err != nil || response.StatusCode/100 == 2 {
			return response, err
		}
		status := response.StatusCode
		if slices.Contains(r.successRedirects, status) {
			response.Body.Close()
			response.Body = http.NoBody
			return response, nil
		}
		if status == http.StatusSeeOther {
			r = r.asGet()
		}
		target, err := response.Location()
		if err != nil || !isHTTP(target) || !slices.Contains(redirectStatuses, status) ||
			hops == maxRedirects || r.content.measure() < 0 {
			reply, _ := r.readWhole(response) // The status is the reason, even where the body breaks off.
			return nil, newProblem(reply)
		}
		response.Body.Close()
		r = r.moveTo(target)
		r.redirected = true
	}
}

func (r request) sendWithRetries(ctx context.Context) (*http.Response, error) {
	canRepeat := r.content.measure() >= 0
	canRenew := r.oauth != nil && slices.Contains(r.credentials, bearer) && !r.foreign && r.header[bearer.name] == nil
	for retries := 0; ; {
		target, header, err := r.sign(ctx)
		if err != nil {
			return nil, err
		}
		response, err := r.attempt(ctx, target, header)
		wait := min(firstBackOff*math.Pow(2, float64(retries)), longestBackOff) * (1 - rand.Float64()/4)
		var lost connectionError
		retry := r.idempotent && errors.As(err, &lost)
		if err == nil {
			status := response.StatusCode
			if status == http.StatusUnauthorized && canRenew {
				canRenew = false
				if r.oauth.forget(ctx, header.Get(bearer.name)) == nil && canRepeat {
					response.Body.Close()
					continue
				}
			}
			retry = status == http.StatusTooManyRequests || r.idempotent && slices.Contains(transientStatuses, status)
			wait = readRetryAfter(response.Header.Get("Retry-After"), wait)
		}
		if retries++; !retry || !canRepeat || retries > r.retries || wait > longestWait {
			return response, err
		}
		if err == nil {
			response.Body.Close()
		}
		select {
		case <-time.After(toDuration(wait)):
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
}

func readRetryAfter(text string, fallback float64) float64 {
	if seconds, err := strconv.ParseFloat(text, 64); err == nil && seconds >= 0 {
		return seconds
	}
	if date, err := http.ParseTime(text); err == nil {
		return time.Until(date).Seconds()
	}
	return fallback
}

func toDuration(seconds float64) time.Duration {
	return time.Duration(min(seconds, math.MaxInt32) * float64(time.Second))
}

// connectionError is a failure to get a reply that is neither a time-out nor a cancellation.
type connectionError struct{ error }

func (e connectionError) Unwrap() error { return e.error }

// watchedBody calls its functions round each Read, so that a timer runs only while the server is silent.
type watchedBody struct {
	reader               io.Reader
	before, after, close func()
}

func (b watchedBody) Read(buffer []byte) (int, error) {
	b.before()
	defer b.after()
	return b.reader.Read(buffer)
}

func (b watchedBody) Close() error {
	b.close()
	return nil
}

// attempt sends one request.
func (r request) attempt(ctx context.Context, target url.URL, header http.Header) (*http.Response, error) {
	// The query may hold a credential, so no message repeats it.
	place := r.method + " " + target.Scheme + "://" + target.Host + target.EscapedPath()
	ctx, cancel := context.WithCancelCause(ctx)
	expire := func() { cancel(fmt.Errorf("timed out after %v: %w", r.timeout, context.DeadlineExceeded)) }
	var answered atomic.Bool
	sending := time.AfterFunc(r.timeout, func() {
		if !answered.Load() {
			expire()
		}
	})
	defer sending.Stop()

	outgoing := (&http.Request{Method: r.method, URL: &target, Header: header, Host: header.Get("Host")}).WithContext(ctx)
	if outgoing.ContentLength = r.content.measure(); outgoing.ContentLength != 0 {
		open := func() (io.ReadCloser, error) {
			reader, closeFiles, err := r.content.open()
			return watchedBody{reader, func() { sending.Stop() }, func() { sending.Reset(r.timeout) }, closeFiles}, err
		}
		var err error
		if outgoing.Body, err = open(); err != nil {
			cancel(nil)
			return nil, err
		}
		if outgoing.ContentLength > 0 {
			outgoing.GetBody = open
		}
	}
	// net/http repeats a POST that has one of these headers, but seeks them only in this spelling.
	for _, name := range []string{"Idempotency-Key", "X-Idempotency-Key"} {
		if values := header[name]; values != nil && !r.idempotent {
			delete(header, name)
			header[strings.ToLower(name)] = values
		}
	}

	client := *cmp.Or(r.client, http.DefaultClient)
	client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	response, err := client.Do(outgoing)
	answered.Store(true)
	if failure := (*url.Error)(nil); errors.As(err, &failure) {
		defer cancel(nil)
		if ctx.Err() != nil || failure.Timeout() {
			return nil, fmt.Errorf("%s: %w", place, cmp.Or(context.Cause(ctx), failure.Err))
		}
		return nil, fmt.Errorf("%s: %w", place, connectionError{failure.Err})
	}

	body, limit := response.Body, r.timeout
	if r.streaming && response.StatusCode/100 == 2 {
		limit = math.MaxInt64
	}
	reading := time.AfterFunc(math.MaxInt64, expire)
	reading.Stop()
	response.Request = outgoing
	response.Body = watchedBody{body, func() { reading.Reset(limit) }, func() { reading.Stop() }, func() {
		body.Close()
		cancel(nil)
	}}
	return response, nil
}
