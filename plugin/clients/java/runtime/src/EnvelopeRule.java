package placeholder;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells a failure that an envelope reports inside a 2xx reply. */
final class EnvelopeRule {
  private static final Pattern USUAL_CODE = Pattern.compile("^(0+|1|10{3,}|20{3,}|20[1-4])$");
  private static final Pattern SAYS_SUCCESS =
      Pattern.compile(
          "(^|[^a-z])(ok([^a-z]|$)|success|succeed|no.error)|成功|^(0+|1|10{3,}|20{3,}|20[1-4]) ((.*[^a-z])?((done|completed|created|updated|deleted|removed|saved|accepted|sent|added|changed|cancell?ed)|logged.out)|.*(完成|正常|已(删除|保存|更新|提交|发送|退出|取消|清空)))|^([^ ]* )?(done|completed|created|updated|deleted|removed|saved|accepted|sent|added|changed|cancell?ed)[ .]*$");
  private static final Pattern SAYS_FAILURE =
      Pattern.compile(
          "(^|[^a-z])(fail|denied|unable|unsuccess|already|cannot|must|not([^a-z]|$))|n[^a-z0-9 ]t |[不未没].?.?成功|(^|[^o][^a-z]|[^n]o[^a-z])(error|exception|invalid|illegal|duplicate|expired|missing)(.*[^y.])?[.]*$|(失败|错误|异常|不|未|无[效法权]|请先|已存在|非法)(.*[^功])?$");
  private static final String GUESS_HINT =
      "If this code means success, say so in the option conventions.success.";

  private String[] codePath;
  private String[] flagPath;
  private String[] messagePath;
  private String[] payloadPath;
  private List<String> values;
  private List<String> members;

  EnvelopeRule code(String... path) {
    codePath = path;
    return this;
  }

  /** The codes that mean success. Without them, a code is judged by the payload and the message. */
  EnvelopeRule values(String... codes) {
    values = List.of(codes);
    return this;
  }

  EnvelopeRule flag(String... path) {
    flagPath = path;
    return this;
  }

  EnvelopeRule message(String... path) {
    messagePath = path;
    return this;
  }

  EnvelopeRule payload(String... path) {
    payloadPath = path;
    return this;
  }

  /** For an operation that declares no envelope: an object with any other member is not one. */
  EnvelopeRule members(String... names) {
    members = List.of(names);
    return this;
  }

  void check(RawResponse response) {
    if (!(Json.parse(response.text()) instanceof Map<?, ?> body)
        || (members != null && !members.containsAll(body.keySet()))) {
      return;
    }
    String code = Json.toText(Json.at(body, codePath));
    String message = Json.toText(Json.at(body, messagePath));
    Object flag = Json.at(body, flagPath);
    boolean isStated = values != null && !code.isEmpty();
    if (isStated
        ? !values.contains(code)
        : Boolean.FALSE.equals(flag) || code.matches("-\\d+|[45]\\d\\d")) {
      throw new ApiProblemException(response, code, message, null);
    }
    boolean isSuccess =
        isStated || Boolean.TRUE.equals(flag) || code.isEmpty() || code.equals("200");
    if (!isSuccess && seemsFailed(code, message, !isEmpty(Json.at(body, payloadPath)))) {
      throw new ApiProblemException(response, code, message, GUESS_HINT);
    }
  }

  private static boolean seemsFailed(String code, String message, boolean hasPayload) {
    String words = code + " " + message;
    if (hasPayload) {
      return !matches(USUAL_CODE, code) && matches(SAYS_FAILURE, words);
    }
    return matches(SAYS_FAILURE, words)
        || (!matches(SAYS_SUCCESS, words) && (!message.isEmpty() || !matches(USUAL_CODE, code)));
  }

  private static boolean matches(Pattern pattern, String text) {
    return pattern.matcher(text.toLowerCase(Locale.ROOT)).find();
  }

  private static boolean isEmpty(Object value) {
    return value == null
        || value.equals(false)
        || value.equals("")
        || (value instanceof Collection<?> items && items.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty());
  }
}
