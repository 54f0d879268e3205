// Checks what is particular to Go. runtime.test.ts runs it inside the client of kites.yaml.
package kites_test

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	kites "example.com/kites-client"
)

func serve(t *testing.T, handle http.HandlerFunc) *kites.APIClient {
	server := httptest.NewServer(handle)
	t.Cleanup(server.Close)
	return kites.NewAPIClient(kites.WithBaseURL(server.URL), kites.WithKey("secret"))
}

func expect[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func marshal(value any) string {
	data, _ := json.Marshal(value)
	return string(data)
}

func TestEncodingJSONWritesWhatItRead(t *testing.T) {
	for _, text := range []string{
		`{}`,
		`{"id":null,"a,\"b":"c","colour":null}`,
		`{"labels":{"a":null,"b":""},"sizes":[]}`,
		`{"code":"12","codes":["1"]}`,
		`{"code":12,"codes":[1]}`,
		`{"frame":{"cells":1,"added":[null]},"ID":2}`,
		`{"code":1.5,"frame":{"kind":"Sled","cells":2}}`,
	} {
		var kite kites.Kite
		expect(t, json.Unmarshal([]byte(text), &kite), nil)
		expect(t, marshal(kite), text)
	}
}

func TestAKeyInAnotherCaseIsAnotherKey(t *testing.T) {
	var kite kites.Kite
	expect(t, json.Unmarshal([]byte(`{"id":1,"ID":2}`), &kite), nil)
	expect(t, *kite.ID, 1)
}

func TestANullInAListIsNotZero(t *testing.T) {
	err := json.Unmarshal([]byte(`{"sizes":[1,null]}`), new(kites.Kite))
	expect(t, err.Error(), "sizes: 1: cannot read null as int64")
}

func TestARequiredFieldThatDidNotArriveIsSentOnlyOnceItIsSet(t *testing.T) {
	for _, text := range []string{`{}`, `{"kind":null}`} {
		var box kites.Box
		expect(t, json.Unmarshal([]byte(text), &box), nil)
		expect(t, box.JSONExtras.Lacks("kind"), true)
		expect(t, marshal(box), text)
		box.Kind = "Box"
		expect(t, marshal(box), `{"kind":"Box"}`)
		box.Kind = ""
		delete(box.JSONExtras, "kind")
		expect(t, marshal(box), `{"kind":""}`)
	}
}

func TestAnEmptyReplyIsNoNumber(t *testing.T) {
	for _, body := range []string{"", "null"} {
		client := serve(t, func(w http.ResponseWriter, _ *http.Request) { io.WriteString(w, body) })
		_, err := client.CountKites(t.Context())
		expect(t, strings.Contains(err.Error(), "cannot read null as int64"), true)
	}
}

func TestANullInAMapIsNotDropped(t *testing.T) {
	err := json.Unmarshal([]byte(`{"a":null}`), new(kites.Nullable[map[string]int]))
	expect(t, err.Error(), "a: cannot read null as int")
}

func TestAVariantGetsItsDiscriminator(t *testing.T) {
	expect(t, marshal(kites.Frame{Delta: &kites.Delta{}}), `{"kind":"Delta"}`)
}

func TestADateTimeFollowsThePattern(t *testing.T) {
	zone := time.FixedZone("", 8*3600)
	moment := time.Date(2027, 1, 5, 9, 30, 7, 120e6, zone)
	expect(t, kites.NewDateTime(moment).Text, "05.01.2027 09:30:07.120")
	for _, text := range []string{"05.01.2027 09:30:07.120", "2027-01-05 09:30:07.12", "2027-01-05T01:30:07.120+0000"} {
		read, err := kites.DateTime{Text: text}.Time(zone)
		expect(t, err == nil && read.Equal(moment), true)
	}
	_, err := kites.DateTime{Number: "1799141400"}.Time(zone)
	expect(t, err != nil, true)
}

func TestAWalkStopsWithItsLoopAndCanStartAgain(t *testing.T) {
	var offsets string
	client := serve(t, func(w http.ResponseWriter, r *http.Request) {
		offsets += r.FormValue("offset")
		io.WriteString(w, `["a", 2]`)
	})
	names := client.ListNamesAll(t.Context(), kites.ListNamesParams{})
	for range names {
		break
	}
	var seen []any
	for name, err := range names {
		seen = append(seen, name, err != nil)
	}
	expect(t, offsets, "00")
	expect(t, marshal(seen), `["a",false,"",true]`)
}

func TestALineThatIsCutShortIsNoItem(t *testing.T) {
	client := serve(t, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Length", "100")
		io.WriteString(w, "12\n34")
	})
	var seen []any
	for wind, err := range client.WatchWindsStream(t.Context()) {
		seen = append(seen, wind, err != nil)
	}
	expect(t, marshal(seen), `[12,false,0,true]`)
}

func TestAPostIsNotRepeatedOnAConnectionThatWasKept(t *testing.T) {
	var count atomic.Int32
	client := serve(t, func(http.ResponseWriter, *http.Request) {
		if count.Add(1) > 1 {
			panic(http.ErrAbortHandler)
		}
	})
	_, err := client.LaunchKite(t.Context())
	expect(t, err, nil)
	_, err = client.LaunchKite(t.Context(), kites.WithHeader("Idempotency-Key", "1"))
	expect(t, count.Load(), 2)
	expect(t, strings.Contains(err.Error(), "secret"), false)
}

func TestATimeOutIsADeadline(t *testing.T) {
	for _, start := range []string{"", "{"} {
		client := serve(t, func(w http.ResponseWriter, r *http.Request) {
			if start != "" {
				io.WriteString(w, start)
				w.(http.Flusher).Flush()
			}
			<-r.Context().Done()
		})
		_, err := client.LaunchKite(t.Context(), kites.WithTimeout(300*time.Millisecond))
		expect(t, errors.Is(err, context.DeadlineExceeded), true)
	}
}

func TestACallerThatIsSlowIsNotTimedOut(t *testing.T) {
	timeout, err := time.ParseDuration(os.Getenv("TIMEOUT"))
	expect(t, err, nil)
	client := serve(t, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		io.WriteString(w, strings.Repeat(string(body), 100_000))
	})
	reader, writer := io.Pipe()
	time.AfterFunc(timeout*5/4, func() {
		io.WriteString(writer, "kite")
		writer.Close()
	})
	file, err := client.PutPhotoStream(t.Context(), kites.Upload{Reader: reader}, kites.WithTimeout(timeout))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	time.Sleep(timeout * 5 / 4)
	length, err := io.Copy(io.Discard, file)
	expect(t, err, nil)
	expect(t, length, 400_000)
}
