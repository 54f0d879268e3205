/** The Go that reads all pages, as `model/paging/next-page.ts` does. */
import { NEXT_LINK_PATTERN, URL_PATTERN } from '../../../model/paging/next-page';
import { STUCK_PAGING } from '../../printing/text';
import { quoteError } from '../layout';

const HEAD =
  '[T any](ctx context.Context, c *APIClient, first apiRequest, paging apiPaging) iter.Seq2[T, error] {';

export const PAGING_SUPPORT = [
  `
// apiPaging says how to read all pages. Each path leads from the root of a reply.
type apiPaging struct {
	byOffset  bool
	parameter string
	first     *int
	position  []string
	items     []string
	next      []string
	endKind   string
	end       []string
	keys      []string
}`,
  `
var errStuck = ${quoteError(STUCK_PAGING)}`,
  `
func readCountedPages${HEAD}
	return toIterator(func(emit func(T, error) error) error {
		req, pages, count := first, 0, 0
		position, err := strconv.Atoi(getPair(req, paging.parameter))
		isKnown := err == nil || paging.first != nil
		if paging.first != nil && err != nil {
			position = *paging.first
		} else if paging.first != nil && paging.byOffset {
			count = position - *paging.first
		} else if paging.first != nil {
			pages = position - *paging.first
		}
		for previous := []any(nil); ; isKnown = true {
			if isKnown {
				req = withPair(req, paging.parameter, position)
			}
			body, err := parseJSON[any](c.send(ctx, req))
			if err != nil {
				return err
			}
			if !isKnown && paging.position != nil {
				position, _ = strconv.Atoi(fmt.Sprint(readPath(body, paging.position)))
			}
			items, _ := readPath(body, paging.items).([]any)
			if len(items) > 0 && reflect.DeepEqual(items, previous) {
				// Page 1 repeats the first where the server counts from 1.
				if position++; !paging.byOffset && position == 2 {
					continue
				} else if paging.end == nil {
					return nil
				}
				return errStuck
			}
			if err := emitItems(body, paging, emit); err != nil {
				return err
			}
			pages, count, previous = pages+1, count+len(items), items
			more, isStated := hasMore(body, paging, pages, count)
			switch {
			case !more && (isStated || len(items) == 0):
				return nil
			case !paging.byOffset:
				position++
			case len(items) == 0:
				return errStuck
			default:
				position += len(items)
			}
		}
	})
}`,
  `
func readCursorPages${HEAD}
	return toIterator(func(emit func(T, error) error) error {
		for req := first; ; {
			body, err := parseJSON[any](c.send(ctx, req))
			if err == nil {
				err = emitItems(body, paging, emit)
			}
			if err != nil {
				return err
			}
			cursor := fmt.Sprint(cmp.Or[any](readPath(body, paging.next), ""))
			if err := checkEnd(body, paging, cursor, getPair(req, paging.parameter)); err != nil {
				return err
			}
			req = withPair(req, paging.parameter, cursor)
		}
	})
}`,
  `
// readLinkedPages finds each link in the body at next, or else in the Link header.
func readLinkedPages${HEAD}
	inHeader := regexp.MustCompile(\`(?i)${NEXT_LINK_PATTERN}\`)
	isURL := regexp.MustCompile(\`${URL_PATTERN}\`)
	return toIterator(func(emit func(T, error) error) error {
		for req, previous := first, ""; ; {
			var body any
			var answer *http.Response
			err := c.exchange(ctx, req, func(response *http.Response, _ *time.Timer) (err error) {
				answer = response
				body, err = parseJSON[any](io.ReadAll(response.Body))
				return err
			})
			if err == nil {
				err = emitItems(body, paging, emit)
			}
			if err != nil {
				return err
			}
			link := ""
			if paging.next != nil {
				link = fmt.Sprint(cmp.Or[any](readPath(body, paging.next), ""))
			} else if found := inHeader.FindStringSubmatch(strings.Join(answer.Header["Link"], ",")); found != nil {
				link = found[1]
			}
			if err := checkEnd(body, paging, link, previous, answer.Request.URL.String()); err != nil {
				return err
			}
			if previous = link; paging.parameter != "" && !isURL.MatchString(link) {
				req = withPair(first, paging.parameter, link)
				continue
			}
			target, err := answer.Request.URL.Parse(link)
			if err != nil {
				return err
			}
			var isSameOrigin bool
			req, isSameOrigin = moveRequest(first, target)
			for _, key := range paging.keys {
				if value := getPair(first, key); isSameOrigin && value != "" && !target.Query().Has(key) {
					req = withPair(req, key, value)
				}
			}
		}
	})
}`,
  `
// checkEnd gives errStopped after the last page.
func checkEnd(body any, paging apiPaging, following string, used ...string) error {
	more, isStated := hasMore(body, paging, 0, 0)
	isNew := !slices.Contains(append(used, "", "0", "false"), following)
	if more && !isNew {
		return errStuck
	}
	if !isNew || isStated && !more {
		return errStopped
	}
	return nil
}`,
  `
func hasMore(body any, paging apiPaging, pages, count int) (more, isStated bool) {
	if paging.end == nil {
		return false, false
	}
	value := readPath(body, paging.end)
	if flag, isFlag := value.(bool); isFlag {
		return flag == (paging.endKind == "hasNext"), true
	}
	total, err := strconv.Atoi(fmt.Sprint(value))
	if paging.endKind == "totalPages" {
		return pages < total, err == nil && pages <= total
	}
	return false, err == nil && paging.endKind == "total" && count == total
}`,
  `
func emitItems[T any](body any, paging apiPaging, emit func(T, error) error) error {
	items, err := parseJSON[[]T](marshalJSON(readPath(body, paging.items)))
	for i := 0; err == nil && i < len(items); i++ {
		err = emit(items[i], nil)
	}
	return err
}`,
  `
func getPair(req apiRequest, name string) string {
	values, _ := url.ParseQuery(strings.Join(req.query, "&"))
	return values.Get(name)
}`,
  `
func withPair(req apiRequest, name string, value any) apiRequest {
	isNamed := func(pair string) bool { return strings.HasPrefix(pair, escape(name)+"=") }
	req.query = append(slices.DeleteFunc(slices.Clone(req.query), isNamed), encodeParam(name, value)...)
	return req
}`,
];
