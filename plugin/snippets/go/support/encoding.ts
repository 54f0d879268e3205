/** The Go that writes parameters and multipart bodies. It follows `model/wire/serialize.ts`. */

const PARAMETERS = [
  `
// formatJSON panics for a value that JSON cannot hold, such as NaN.
func formatJSON(value any) string {
	data, err := marshalJSON(value)
	if err != nil {
		panic(err)
	}
	return string(data)
}`,
  `
// formatText gives a string as it is, and any other value as JSON.
func formatText(value any) string {
	text := formatJSON(value)
	_ = json.Unmarshal([]byte(text), &text) // It changes only a string.
	return text
}`,
  `
func escape(value any) string {
	return strings.ReplaceAll(url.QueryEscape(formatText(value)), "+", "%20")
}`,
  `
// listItems gives a list's items or any other value alone, leaving out nil.
func listItems(value any) []json.RawMessage {
	data := []byte(formatJSON(value))
	var items []json.RawMessage
	if json.Unmarshal(data, &items) != nil {
		return []json.RawMessage{data}
	}
	return slices.DeleteFunc(items, func(item json.RawMessage) bool { return string(item) == "null" })
}`,
  `
type objectMember struct {
	key   string
	value json.RawMessage
}`,
  `
// listMembers gives an object's members in their order, leaving out nil.
func listMembers(value any) (members []objectMember, isObject bool) {
	decoder := json.NewDecoder(strings.NewReader(formatJSON(value)))
	if opening, _ := decoder.Token(); opening != json.Delim('{') {
		return nil, false
	}
	for decoder.More() {
		key, _ := decoder.Token()
		var data json.RawMessage
		if decoder.Decode(&data) == nil && string(data) != "null" {
			members = append(members, objectMember{key.(string), data})
		}
	}
	return members, true
}`,
  `
// listPieces gives a list's items, an object's keys and values, or a scalar alone.
func listPieces(value any, explode bool, encode func(any) string) (pieces []string) {
	members, isObject := listMembers(value)
	if !isObject {
		for _, item := range listItems(value) {
			pieces = append(pieces, encode(item))
		}
	}
	for _, member := range members {
		if explode {
			pieces = append(pieces, encode(member.key)+"="+encode(member.value))
		} else {
			pieces = append(pieces, encode(member.key), encode(member.value))
		}
	}
	return pieces
}`,
  `
func encodeSimple(value any, explode bool) string {
	return strings.Join(listPieces(value, explode, escape), ",")
}`,
  `
func encodeLabel(value any, explode bool) string {
	if !explode {
		return "." + encodeSimple(value, false)
	}
	return "." + strings.Join(listPieces(value, true, escape), ".")
}`,
  `
func encodeMatrix(name string, value any, explode bool) (segment string) {
	pieces := listPieces(value, explode, escape)
	if _, isObject := listMembers(value); isObject && explode {
		return ";" + strings.Join(pieces, ";")
	}
	if !explode {
		pieces = []string{strings.Join(pieces, ",")}
	}
	for _, piece := range pieces {
		segment += strings.TrimSuffix(";"+escape(name)+"="+piece, "=")
	}
	return segment
}`,
  `
func encodeHeader(value any, explode bool) string {
	return strings.Join(listPieces(value, explode, formatText), ",")
}`,
  `
// encodeParam gives name=value, once for each item of a list and not at all for nil.
func encodeParam(name string, value any) (pairs []string) {
	for _, item := range listItems(value) {
		pairs = append(pairs, escape(name)+"="+escape(item))
	}
	return pairs
}`,
  `
// encodeExploded gives each member of an object as a parameter of its own.
func encodeExploded(name string, value any) (pairs []string) {
	members, isObject := listMembers(value)
	if !isObject {
		return encodeParam(name, value)
	}
	for _, member := range members {
		pairs = append(pairs, encodeParam(member.key, member.value)...)
	}
	return pairs
}`,
  `
func encodeJoined(name string, value any, delimiter string) []string {
	pieces := listPieces(value, false, escape)
	if len(pieces) == 0 {
		return nil
	}
	return []string{escape(name) + "=" + strings.Join(pieces, delimiter)}
}`,
  `
// encodeDeep gives name[key]=value for each member of an object.
func encodeDeep(name string, value any) (pairs []string) {
	members, isObject := listMembers(value)
	if !isObject {
		return encodeParam(name, value)
	}
	for _, member := range members {
		pairs = append(pairs, encodeDeep(name+"["+member.key+"]", member.value)...)
	}
	return pairs
}`,
  `
func encodeJSON(name string, value any) []string {
	if text := formatJSON(value); text != "null" {
		return encodeParam(name, text)
	}
	return nil
}`,
  `
// dropNames leaves the values alone, for a parameter that is the whole query.
func dropNames(pairs []string) []string {
	for i := range pairs {
		pairs[i] = strings.TrimPrefix(pairs[i], "=")
	}
	return pairs
}`,
  `
// keepCharacters undoes the escaping of these characters, and of what was escaped before.
func keepCharacters(escaped, kept string) string {
	return regexp.MustCompile("%(25)?[0-9A-Fa-f]{2}").ReplaceAllStringFunc(escaped, func(code string) string {
		if text, _ := url.PathUnescape(code); len(text) == 3 || strings.Contains(kept, text) {
			return text
		}
		return code
	})
}`,
  `
func keepInPairs(pairs []string, kept string) []string {
	for i := range pairs {
		pairs[i] = keepCharacters(pairs[i], kept)
	}
	return pairs
}`,
];

const MULTIPART = [
  `
// Upload is a file in a multipart body.
type Upload struct {
	Name    string
	Content []byte
}`,
  `
type formPart struct {
	name      string
	filename  string
	mediaType string
	content   []byte
}`,
  `
func textParts(name, mediaType string, value any) (parts []formPart) {
	for _, item := range listItems(value) {
		parts = append(parts, formPart{name, "", mediaType + "; charset=utf-8", []byte(formatText(item))})
	}
	return parts
}`,
  `
func jsonParts(name, mediaType string, value any) []formPart {
	if text := formatJSON(value); text != "null" {
		return []formPart{{name, "", mediaType, []byte(text)}}
	}
	return nil
}`,
  `
// fileParts leaves out an Upload that is not set.
func fileParts(name, mediaType string, files ...Upload) (parts []formPart) {
	for _, file := range files {
		if file.Content != nil {
			parts = append(parts, formPart{name, cmp.Or(file.Name, "file"), mediaType, file.Content})
		}
	}
	return parts
}`,
  `
// joinParts gives a multipart body and its boundary.
func joinParts(parts []formPart) ([]byte, string) {
	var body bytes.Buffer
	writer := multipart.NewWriter(&body)
	for _, part := range parts {
		disposition := \`form-data; name="\` + part.name + \`"\`
		if part.filename != "" {
			disposition += \`; filename="\` + url.PathEscape(part.filename) + \`"\`
		}
		// Writing to a bytes.Buffer cannot fail.
		target, _ := writer.CreatePart(textproto.MIMEHeader{
			"Content-Disposition": {disposition},
			"Content-Type":        {part.mediaType},
		})
		target.Write(part.content)
	}
	writer.Close()
	return body.Bytes(), writer.Boundary()
}`,
];

export const ENCODING_SUPPORT = [...PARAMETERS, ...MULTIPART];
