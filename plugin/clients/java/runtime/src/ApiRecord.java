package placeholder;

import java.util.Map;

/** An object of the API. */
public interface ApiRecord {
  JsonExtras jsonExtras();

  /** The members that the client sends, by their JSON names. */
  default Map<String, Object> toJsonMembers() {
    return ModelFields.of(getClass()).listMembers(this);
  }
}
