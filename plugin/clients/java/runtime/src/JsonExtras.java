package placeholder;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * What a model's JSON has beyond the values of its fields, so that it goes back as it arrived.
 *
 * @param members those that the spec does not declare, and those that are null. A field's value
 *     goes before its entry here
 * @param absent the required, nullable members that did not arrive, and so are not sent as null
 */
public record JsonExtras(Map<String, Object> members, Set<String> absent) {
  static final JsonExtras NONE = new JsonExtras(Map.of(), Set.of());

  /** The name under which Jackson fills in a model's component. It is never on the wire. */
  static final String PROPERTY = "$jsonExtras";

  /** Another mapper than the client's makes a model with none. */
  static JsonExtras of(ApiRecord model) {
    return model.jsonExtras() == null ? NONE : model.jsonExtras();
  }

  JsonExtras withNulls(String... names) {
    var all = new LinkedHashMap<>(members);
    for (String name : names) {
      all.put(name, null);
    }
    return new JsonExtras(all, absent);
  }

  /** Only values count. Undeclared ones must, or a set would drop a model that differs in one. */
  @Override
  public boolean equals(Object other) {
    return other instanceof JsonExtras extras && listValues().equals(extras.listValues());
  }

  @Override
  public int hashCode() {
    return listValues().hashCode();
  }

  private Map<String, Object> listValues() {
    var values = new LinkedHashMap<String, Object>();
    Json.forEachMember(members, values::put);
    return values;
  }
}
