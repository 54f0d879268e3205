package client

import (
	"context"
	"encoding/json"
	"iter"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// paging says how to read every page. Each path leads from the root of a reply.
type paging struct {
	// "page", "offset", "cursor" or "link".
	kind      string
	parameter string
	// Where the parameter is in the request's body, the whole path to it.
	inBody []string
	// Where counting starts, if the spec says.
	first *int
	// "hasNext", "isLast", "totalPages" or "total", for the field at end.
	endKind                                 string
	page, items, position, next, end, total []string
}

const (
	pagingStuck  = "The server has more pages, but did not give the next one."
	pagingNoPage = "The reply holds no page."
	pagingNoList = "The reply holds no list."
)

var (
	nextLink = regexp.MustCompile(`(?i)<([^>]*)>[^<]*;\s*rel\s*=\s*(?:"(?:[^"]* )?)?next(?:[ ";,]|$)`)
	isLink   = regexp.MustCompile(`^https?://|[?]`)
)

// walk is how far a list has been read.
type walk struct {
	paging
	// What to ask for next: a link, or else the parameter's value. With neither, the parameter is left out.
	link                 *url.URL
	at                   any
	pagesRead, itemsRead int
	// Whether itemsRead counts from the list's first item, so that it can be held against a total.
	countsAll bool
	followed  map[string]bool
	previous  string
	done      bool
}

func readPages[T any](ctx context.Context, c *APIClient, options []APIOption, op operation, plan paging) iter.Seq2[T, error] {
	return iterate(func(emit func(T, error) error) error {
		first, err := c.prepare(op, options)
		if err != nil {
			return err
		}
		body, _ := toTree(op.body) // prepare has reported any error.
		for w := startWalk(plan, first, body); !w.done; first.renewIdempotencyKey() {
			doc, err := w.ask(first, body).fetch(ctx, true)
			if err != nil {
				return err
			}
			items, fault := w.read(doc)
			for _, item := range items {
				if err := emit(decodeTree[T](item, doc.APIResponse)); err != nil {
					return err
				}
			}
			if fault != "" {
				return newFault(doc.APIResponse, fault)
			}
		}
		return nil
	})
}

func (p paging) isCounted() bool {
	return p.kind == "page" || p.kind == "offset"
}

func startWalk(plan paging, first request, body any) *walk {
	w := &walk{paging: plan, at: readField(body, plan.inBody)}
	if value, found := findPair(first.url.RawQuery, plan.parameter); found && plan.inBody == nil {
		w.at = value
	}
	w.countsAll, w.followed = formatText(w.at) == "", map[string]bool{formatText(w.at): true, "": true, "0": true}
	if !plan.isCounted() {
		return w
	}
	start := 1 // Where the start is unknown, 1 gives a count that is never too high.
	if plan.first != nil {
		if start = *plan.first; w.at == nil {
			w.at = start
		}
	}
	position, _ := toCount(w.at)
	if skipped := max(position-start, 0); plan.kind == "page" {
		w.pagesRead, w.countsAll = skipped, skipped == 0
	} else {
		w.itemsRead, w.countsAll = skipped, true
	}
	return w
}

// ask gives the request for the next page.
func (w *walk) ask(r request, body any) request {
	switch {
	case w.link != nil:
		return r.asGet().moveTo(w.link)
	case w.at != nil && w.inBody != nil:
		r.content = newContent(r.contentType, []byte(formatJSON(setPath(body, w.inBody, w.at))))
	case w.at != nil:
		r.url.RawQuery = setPair(r.url.RawQuery, w.parameter, formatText(w.at))
	}
	return r
}

// read gives a page's items and moves on. A fault comes after the items, and ends the walk.
func (w *walk) read(doc document) (items []any, fault string) {
	found := readPath(doc.tree, w.items)
	items, isList := found.([]any)
	if readPath(doc.tree, w.page) == nil {
		return nil, pagingNoPage
	} else if found != nil && !isList {
		return nil, pagingNoList
	}

	position, isKnown := toCount(w.at)
	if w.isCounted() {
		if !isKnown {
			position, _ = toCount(readField(doc.tree, w.position))
		}
		text := formatJSON(items)
		if len(items) > 0 && text == w.previous {
			// Page 1 repeats the page before where the server counts from 1. Otherwise the server has clamped
			// the position, which is the end only if its replies have no better way to tell that.
			if w.at, w.done = 2, w.kind != "page" || position != 1; w.done && w.end != nil {
				return nil, pagingStuck
			}
			return nil, ""
		}
		w.previous = text
	}

	w.pagesRead, w.itemsRead = w.pagesRead+1, w.itemsRead+len(items)
	more, isLast := w.readEnd(readField(doc.tree, w.end))
	total, _ := toCount(readField(doc.tree, w.total))
	lacksItems := len(items) == 0 && w.countsAll && total > w.itemsRead
	switch w.kind {
	case "page":
		w.at, w.done = position+1, isLast || lacksItems || len(items) == 0 && !more
	case "offset":
		w.at, w.done = position+len(items), isLast || len(items) == 0
	default:
		w.done = isLast || !w.follow(doc)
	}
	if w.done && (more || lacksItems) {
		return items, pagingStuck
	}
	return items, ""
}

// readEnd gives what the reply says, which may be neither. A count that is too low is not trusted.
func (w *walk) readEnd(value any) (more, isLast bool) {
	count, isCount := toCount(value)
	switch w.endKind {
	case "hasNext":
		return value == true, value == false
	case "isLast":
		return value == false, value == true
	case "totalPages":
		return w.pagesRead < count, isCount && w.pagesRead == count
	}
	return false, isCount && w.itemsRead == count
}

// follow takes the reply's cursor or link, unless it has none or it would lead round in a circle.
func (w *walk) follow(doc document) bool {
	next := readField(doc.tree, w.next)
	if found := nextLink.FindStringSubmatch(strings.Join(doc.Header["Link"], ",")); found != nil && w.next == nil {
		next = found[1]
	}
	if next == nil || next == false || next == "" || next == json.Number("0") {
		return false
	}
	answered, target := doc.response.Request.URL, formatText(next)
	if w.link = nil; w.kind == "link" && (w.parameter == "" || isLink.MatchString(target)) {
		// A browser encodes what may not stand in a URL, and servers count on that.
		link, err := answered.Parse(notInURL.ReplaceAllStringFunc(target, escape))
		if err != nil {
			link = &url.URL{Opaque: target}
		}
		w.link, target = link, link.String()
	} else {
		w.at = next
	}
	isNew := !w.followed[target] && target != answered.String()
	w.followed[target] = true
	return isNew
}

var notInURL = regexp.MustCompile(`[^!-~]`)

func toCount(value any) (count int, isCount bool) {
	count, err := strconv.Atoi(formatText(value))
	return count, err == nil
}

// setPath gives a copy of root with value at path, and makes any object that is missing on the way.
func setPath(root any, path []string, value any) any {
	if len(path) == 0 {
		return value
	}
	members, _ := root.(object)
	members = slices.Clone(members)
	i := slices.IndexFunc(members, func(m member) bool { return m.key == path[0] })
	if i < 0 {
		i, members = len(members), append(members, member{key: path[0]})
	}
	members[i].value = setPath(members[i].value, path[1:], value)
	return members
}
