package client

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"fmt"
	"io"
	"mime"
	"os"
	"path/filepath"
	"strings"
)

// Upload is a file to send. Set one of Path, Content and Reader.
type Upload struct {
	// A file on disk. It is not read into memory.
	Path    string
	Content []byte
	// It is read once and not closed, so its request is neither retried nor redirected.
	Reader io.Reader
	// The default is the name of the file on disk.
	Name string
	// The default is the spec's. Where that is not specific, a part's is told from Path.
	MediaType string
}

func (u Upload) isSet() bool {
	return u.Path != "" || u.Content != nil || u.Reader != nil || u.Name != ""
}

// content is a request's body.
type content struct {
	mediaType string
	pieces    []Upload
}

// encoder gives nil for a request with no body.
type encoder func(operation) (*content, error)

func newContent(mediaType string, data []byte) *content {
	return &content{mediaType, []Upload{{Content: data}}}
}

func jsonBody(op operation) (*content, error) {
	data, err := marshalJSON(op.body)
	return newContent(op.contentType, data), err
}

func textBody(op operation) (*content, error) {
	return newContent(op.contentType, []byte(op.body.(string))), nil
}

func fileBody(op operation) (*content, error) {
	file := op.body.(Upload)
	return &content{cmp.Or(file.MediaType, op.contentType), []Upload{file}}, nil
}

// optional sends no body for nil, an empty text or an Upload that is not set.
func optional(encode encoder) encoder {
	return func(op operation) (*content, error) {
		if file, isFile := op.body.(Upload); isFile && !file.isSet() || op.body == "" || isNil(op.body) {
			return nil, nil
		}
		return encode(op)
	}
}

func formBody(op operation) (*content, error) {
	var pairs []string
	for _, in := range op.inputs {
		if in.in == "form" {
			pairs = append(pairs, in.toPairs()...)
		}
	}
	return newContent(op.contentType, []byte(strings.Join(pairs, "&"))), nil
}

// These would end a part's header. Browsers encode them so.
var partEscaper = strings.NewReplacer(`"`, "%22", `\`, "%5C", "\r", "%0D", "\n", "%0A")

func multipartBody(op operation) (*content, error) {
	boundary := rand.Text()
	var pieces []Upload
	add := func(name, fileName, mediaType string, part Upload) {
		if fileName != "" {
			fileName = `; filename="` + partEscaper.Replace(fileName) + `"`
		}
		head := fmt.Appendf(nil, "--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\nContent-Type: %s\r\n\r\n",
			boundary, partEscaper.Replace(name), fileName, unprintable.ReplaceAllString(mediaType, ""))
		pieces = append(pieces, Upload{Content: head}, part, Upload{Content: []byte("\r\n")})
	}
	for _, in := range op.inputs {
		switch in.in {
		case "file":
			files, isList := in.value.([]Upload)
			if !isList && in.value.(Upload).isSet() {
				files = []Upload{in.value.(Upload)}
			}
			for _, file := range files {
				name, mediaType := file.describe(in.contentType)
				add(in.name, name, mediaType, file)
			}
		case "json":
			if in.value != nil {
				add(in.name, "", in.contentType, Upload{Content: []byte(formatJSON(in.value))})
			}
		case "text":
			mediaType := cmp.Or(in.contentType, "text/plain") + "; charset=utf-8"
			for _, leaf := range in.listLeaves(in.name, in.value, false) {
				add(leaf.key, "", mediaType, Upload{Content: []byte(formatText(leaf.value))})
			}
		}
	}
	end := Upload{Content: []byte("--" + boundary + "--\r\n")}
	return &content{op.contentType + "; boundary=" + boundary, append(pieces, end)}, nil
}

func (u Upload) describe(declared string) (name, mediaType string) {
	path := u.Path
	if file, isFile := u.Reader.(*os.File); isFile {
		path = file.Name()
	}
	if declared == "application/octet-stream" {
		mediaType, _, _ = strings.Cut(mime.TypeByExtension(filepath.Ext(path)), ";")
	}
	return cmp.Or(u.Name, filepath.Base(cmp.Or(path, "file"))), cmp.Or(u.MediaType, mediaType, declared)
}

// measure gives the length, or -1 if a piece is a stream, which can be read only once.
func (c *content) measure() (length int64) {
	if c == nil {
		return 0
	}
	for _, piece := range c.pieces {
		size := int64(len(piece.Content))
		if piece.Path != "" {
			info, err := os.Stat(piece.Path)
			if err != nil || !info.Mode().IsRegular() {
				return -1
			}
			size = info.Size()
		} else if piece.Reader != nil {
			return -1
		}
		length += size
	}
	return length
}

func (c *content) open() (reader io.Reader, closeFiles func(), err error) {
	var readers []io.Reader
	var files []*os.File
	closeFiles = func() {
		for _, file := range files {
			file.Close()
		}
	}
	for _, piece := range c.pieces {
		switch {
		case piece.Path != "":
			file, err := os.Open(piece.Path)
			if err != nil {
				closeFiles()
				return nil, nil, err
			}
			readers, files = append(readers, file), append(files, file)
		case piece.Reader != nil:
			readers = append(readers, piece.Reader)
		default:
			readers = append(readers, bytes.NewReader(piece.Content))
		}
	}
	return io.MultiReader(readers...), closeFiles, nil
}
