/** The Go that sends a request and reads a stream, by the rules of `model/wire/transport.ts`. */
import { EVENT_STREAMS, REDIRECTS } from '../../../model/wire/transport';
import { NOT_A_STREAM } from '../../printing/text';
import { quoteError, quoteList } from '../layout';

const SENDING = [
  `
type apiRequest struct {
	method    string
	url       string
	query     []string
	header    http.Header
	body      []byte
	successes []int
}`,
  `
// exchange hands a success to read, with the timer that ends the request.
// A redirect keeps the method and the body, and takes no credentials to another origin.
func (c *APIClient) exchange(ctx context.Context, req apiRequest, read func(*http.Response, *time.Timer) error) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	timer := time.AfterFunc(c.Timeout, func() { cancel(errors.New("the request timed out")) })
	defer timer.Stop()
	client := *c.HTTP
	client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	for hops := 0; ; hops++ {
		outgoing, err := http.NewRequestWithContext(ctx, req.method, req.url, bytes.NewReader(req.body))
		if err != nil {
			return err
		}
		outgoing.Header = req.header
		outgoing.URL.RawQuery = strings.Trim(outgoing.URL.RawQuery+"&"+strings.Join(req.query, "&"), "&")
		response, err := client.Do(outgoing)
		if err != nil {
			return err
		}
		defer response.Body.Close()
		status := response.StatusCode
		if status/100 == 2 || slices.Contains(req.successes, status) {
			return read(response, timer)
		}
		target, err := response.Location()
		if err != nil || hops == ${REDIRECTS.limit} || !strings.HasPrefix(target.Scheme, "http") ||
			!slices.Contains([]int{${[...REDIRECTS.repeated, REDIRECTS.seeOther].sort().join(', ')}}, status) {
			content, _ := io.ReadAll(response.Body)
			return readProblem(status, content)
		}
		req, _ = moveRequest(req, target)
		if status == ${REDIRECTS.seeOther} && req.method != "HEAD" {
			req.method, req.body = "GET", nil
			req.header.Del("Content-Type")
		}
	}
}`,
  `
func moveRequest(req apiRequest, target *url.URL) (moved apiRequest, isSameOrigin bool) {
	from, err := url.Parse(req.url)
	isSameOrigin = err == nil && from.Scheme == target.Scheme && from.Host == target.Host
	req.url, req.query, req.header = target.String(), nil, req.header.Clone()
	maps.DeleteFunc(req.header, func(name string, _ []string) bool {
		return !isSameOrigin && !slices.Contains(${quoteList(REDIRECTS.crossOriginHeaders)}, name)
	})
	return req, isSameOrigin
}`,
  `
func (c *APIClient) send(ctx context.Context, req apiRequest) ([]byte, error) {
	var content bytes.Buffer
	err := c.exchange(ctx, req, func(response *http.Response, timer *time.Timer) (err error) {
		for err == nil && response.StatusCode < 300 {
			timer.Reset(c.Timeout)
			_, err = io.CopyN(&content, response.Body, 4096)
		}
		if err == io.EOF {
			return nil
		}
		return err
	})
	return content.Bytes(), err
}`,
  `
func (c *APIClient) readLocation(ctx context.Context, req apiRequest) (location string, err error) {
	err = c.exchange(ctx, req, func(response *http.Response, _ *time.Timer) error {
		if target, err := response.Location(); err == nil {
			location = target.String()
		}
		return nil
	})
	return location, err
}`,
];

const STREAMS = [
  `
// toIterator yields what produce emits, and then its error if it has one.
func toIterator[T any](produce func(emit func(T, error) error) error) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		err := produce(func(item T, err error) error {
			if err == nil && !yield(item, nil) {
				return errStopped
			}
			return err
		})
		if err != nil && err != errStopped {
			var zero T
			yield(zero, err)
		}
	}
}`,
  `
var errStopped = errors.New("stopped")`,
  `
// APIStreamEvent is a server-sent event.
type APIStreamEvent[T any] struct {
	Event string
	ID    string
	Data  T
}`,
  `
func readEvents[T any](ctx context.Context, c *APIClient, req apiRequest, parse func([]byte, error) (T, error)) iter.Seq2[APIStreamEvent[T], error] {
	return toIterator(func(emit func(APIStreamEvent[T], error) error) error {
		return c.exchange(ctx, req, func(response *http.Response, timer *time.Timer) error {
			if strings.Contains(response.Header.Get("Content-Type"), "json") {
				return ${quoteError(NOT_A_STREAM)}
			}
			var event, id string
			var lines []string
			return readLines(response, timer, func(line string) error {
				name, value, _ := strings.Cut(line, ":")
				value = strings.TrimPrefix(value, " ")
				switch name {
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
				text, kind := strings.Join(lines, "\\n"), cmp.Or(event, "message")
				event, lines = "", nil
				if text == "${EVENT_STREAMS.endMark}" {
					return errStopped
				}
				if text == "" || slices.Contains(${quoteList(EVENT_STREAMS.keepAliveEvents)}, kind) {
					return nil
				}
				data, err := parse([]byte(text), nil)
				return emit(APIStreamEvent[T]{kind, id, data}, err)
			})
		})
	})
}`,
  `
func parseText(content []byte, err error) (string, error) {
	return string(content), err
}`,
  `
func readJSONLines[T any](ctx context.Context, c *APIClient, req apiRequest) iter.Seq2[T, error] {
	return toIterator(func(emit func(T, error) error) error {
		return c.exchange(ctx, req, func(response *http.Response, timer *time.Timer) error {
			return readLines(response, timer, func(line string) error {
				if line = strings.Trim(line, "\\x1e \\t"); line == "" {
					return nil
				}
				return emit(parseJSON[T]([]byte(line), nil))
			})
		})
	})
}`,
  `
func readLines(response *http.Response, timer *time.Timer, read func(string) error) error {
	timer.Stop() // An open stream may stay silent.
	scanner := bufio.NewScanner(response.Body)
	scanner.Buffer(nil, 1<<30)
	endedInCR := false
	scanner.Split(func(data []byte, atEOF bool) (int, []byte, error) {
		start := 0
		if endedInCR && bytes.HasPrefix(data, []byte("\\n")) {
			start = 1
		}
		if length := bytes.IndexAny(data[start:], "\\r\\n"); length >= 0 {
			end := start + length
			endedInCR = data[end] == '\\r'
			return end + 1, data[start:end], nil
		}
		if atEOF && len(data) > start {
			return len(data), data[start:], nil
		}
		return 0, nil, nil
	})
	for scanner.Scan() {
		if err := read(strings.TrimPrefix(scanner.Text(), "\\uFEFF")); err != nil {
			return err
		}
	}
	return scanner.Err()
}`,
];

export const TRANSPORT_SUPPORT = [...SENDING, ...STREAMS];
