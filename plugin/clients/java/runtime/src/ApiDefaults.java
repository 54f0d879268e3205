package placeholder;

/** What the runtime needs to know of the API. The generator writes this file anew for each. */
final class ApiDefaults {
  static final String BASE_URL = "http://localhost:8080";
  static final String USER_AGENT = "placeholder/1.0.0";
  static final String TOKEN_URL = null;
  static final String DATE_TIME_PATTERN = null;

  private ApiDefaults() {}
}
