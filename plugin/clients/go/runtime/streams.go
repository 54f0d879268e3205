package client

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"iter"
	"math"
	"slices"
	"strings"
)

// APIStreamEvent is a server-sent event.
type APIStreamEvent[T any] struct {
	Event string
	// The last id that the stream gave.
	ID   string
	Data T
}

const (
	endMark    = "[DONE]"
	notAStream = "The server sent JSON, not a stream of events."
)

var (
	keepAliveEvents = []string{"ping", "heartbeat", "keepalive"}
	errStopped      = errors.New("stopped")
)

// iterate yields what produce emits, and then its error if it has one.
func iterate[T any](produce func(emit func(T, error) error) error) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		err := produce(func(item T, err error) error {
			if err == nil && !yield(item, nil) {
				return errStopped
			}
			return err
		})
		if err != nil && err != errStopped {
			yield(*new(T), err)
		}
	}
}

func readJSONLines[T any](ctx context.Context, c *APIClient, options []APIOption, op operation) iter.Seq2[T, error] {
	return iterate(func(emit func(T, error) error) error {
		return c.stream(ctx, op, options, false, func(reply APIResponse, line string) error {
			if line = strings.Trim(line, "\x1e \t"); line == "" {
				return nil
			}
			return emit(decodeLine[T](reply, line))
		})
	})
}

// eventData says whether an event's data is JSON. Text is read into a string.
type eventData bool

const jsonData, textData eventData = true, false

func readEvents[T any](
	ctx context.Context, c *APIClient, options []APIOption, op operation, kindOfData eventData,
) iter.Seq2[APIStreamEvent[T], error] {
	return iterate(func(emit func(APIStreamEvent[T], error) error) error {
		var event, id string
		var lines []string
		return c.stream(ctx, op, options, true, func(reply APIResponse, line string) error {
			name, value, _ := strings.Cut(line, ":")
			switch value = strings.TrimPrefix(value, " "); name {
			case "data":
				lines = append(lines, value)
			case "event":
				event = value
			case "id":
				id = value
			}
			if line != "" {
				return nil
			}
			text, kind := strings.Join(lines, "\n"), cmp.Or(event, "message")
			event, lines = "", nil
			switch {
			case text == endMark:
				return errStopped
			case text == "" || slices.Contains(keepAliveEvents, kind):
				return nil
			case kindOfData == textData:
				return emit(APIStreamEvent[T]{kind, id, any(text).(T)}, nil)
			}
			data, err := decodeLine[T](reply, text)
			return emit(APIStreamEvent[T]{kind, id, data}, err)
		})
	})
}

func decodeLine[T any](reply APIResponse, text string) (T, error) {
	reply.Body = []byte(text)
	tree, syntax := parseTree(reply.Body)
	return decodeReply[T](document{APIResponse: &reply, tree: tree, syntax: syntax})
}

// stream hands each line of the reply to read.
func (c *APIClient) stream(
	ctx context.Context, op operation, options []APIOption, ofEvents bool, read func(APIResponse, string) error,
) error {
	r, err := c.prepare(op, options)
	if err != nil {
		return err
	}
	r.streaming, r.accept = true, op.acceptStream
	response, err := r.open(ctx)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if ofEvents && isJSON(response) {
		reply, _ := r.readWhole(response)
		return newFault(reply, notAStream)
	}
	return splitLines(response.Body, func(line string) error {
		return read(APIResponse{Status: response.StatusCode, Header: response.Header}, line)
	})
}

func splitLines(body io.Reader, read func(string) error) error {
	scanner := bufio.NewScanner(body)
	scanner.Buffer(nil, math.MaxInt)
	endedInCR := false
	scanner.Split(func(data []byte, atEOF bool) (int, []byte, error) {
		start := 0
		if endedInCR && bytes.HasPrefix(data, []byte("\n")) {
			start = 1
		}
		if length := bytes.IndexAny(data[start:], "\r\n"); length >= 0 {
			end := start + length
			endedInCR = data[end] == '\r'
			return end + 1, data[start:end], nil
		}
		// Where the connection broke, the last line may be cut short.
		if atEOF && len(data) > start && scanner.Err() == nil {
			return len(data), data[start:], nil
		}
		return 0, nil, nil
	})
	for mark := byteOrderMark; scanner.Scan(); mark = "" {
		if err := read(strings.TrimPrefix(scanner.Text(), mark)); err != nil {
			return err
		}
	}
	return scanner.Err()
}
