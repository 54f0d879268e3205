package client

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// successRule says how to tell a failure inside a 2xx reply. A path is nil where the envelope lacks that field.
type successRule struct {
	code, flag, message, payload []string
	// The codes that mean success, if they are known.
	values []string
	// If set, the rule applies only to an object that has no other members.
	members []string
}

const guessHint = "If this code means success, say so in the option conventions.success."

var (
	failureCode = regexp.MustCompile(`^(-\d+|[45]\d\d)$`)
	usualCode   = regexp.MustCompile(`^(0+|1|10{3,}|20{3,}|20[1-4])$`)
	saysSuccess = regexp.MustCompile(`(^|[^a-z])(ok([^a-z]|$)|success|succeed|no.error)|成功|^(0+|1|10{3,}|20{3,}|20[1-4]) ((.*[^a-z])?((done|completed|created|updated|deleted|removed|saved|accepted|sent|added|changed|cancell?ed)|logged.out)|.*(完成|正常|已(删除|保存|更新|提交|发送|退出|取消|清空)))|^([^ ]* )?(done|completed|created|updated|deleted|removed|saved|accepted|sent|added|changed|cancell?ed)[ .]*$`)
	saysFailure = regexp.MustCompile(`(^|[^a-z])(fail|denied|unable|unsuccess|already|cannot|must|not([^a-z]|$))|n[^a-z0-9 ]t |[不未没].?.?成功|(^|[^o][^a-z]|[^n]o[^a-z])(error|exception|invalid|illegal|duplicate|expired|missing)(.*[^y.])?[.]*$|(失败|错误|异常|不|未|无[效法权]|请先|已存在|非法)(.*[^功])?$`)
)

func (rule *successRule) check(reply *APIResponse, body any) error {
	members, isObject := body.(object)
	isForeign := func(m member) bool { return !slices.Contains(rule.members, m.key) }
	if rule == nil || !isObject || rule.members != nil && slices.ContainsFunc(members, isForeign) {
		return nil
	}
	code, message := formatText(readField(body, rule.code)), formatText(readField(body, rule.message))
	flag, hint := readField(body, rule.flag), ""
	switch {
	case rule.values != nil && code != "":
		if slices.Contains(rule.values, code) {
			return nil
		}
	case flag == false || failureCode.MatchString(code):
	case flag == true || code == "" || code == "200":
		return nil
	case seemsFailed(strings.ToLower(code), strings.ToLower(message), readField(body, rule.payload)):
		hint = guessHint
	default:
		return nil
	}
	e := newProblem(reply)
	e.Code, e.Title, e.hint = cmp.Or(code, e.Code), cmp.Or(message, e.Title), hint
	if e.Detail == e.Title {
		e.Detail = ""
	}
	return e
}

func seemsFailed(code, message string, payload any) bool {
	words := code + " " + message
	if !isEmpty(payload) {
		return !usualCode.MatchString(code) && saysFailure.MatchString(words)
	}
	return saysFailure.MatchString(words) ||
		!saysSuccess.MatchString(words) && (message != "" || !usualCode.MatchString(code))
}

func isEmpty(value any) bool {
	switch value := value.(type) {
	case object:
		return len(value) == 0
	case []any:
		return len(value) == 0
	}
	return value == nil || value == false || value == ""
}
