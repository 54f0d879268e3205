package placeholder;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The JSON names of a model's fields that are sent as null while they have no value: those that
 * arrived so, and those given to {@code withNull}. Any other field with no value is left out.
 */
public final class ExplicitNulls {
  static final ExplicitNulls NONE = new ExplicitNulls(Set.of());

  /** The name under which Jackson fills in a model's component. It is never on the wire. */
  static final String PROPERTY = "$explicitNulls";

  /** A model that a request can hold, and whose nulls matter. */
  interface Holder {
    ExplicitNulls explicitNulls();
  }

  private final Set<String> names;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  ExplicitNulls(Collection<String> names) {
    this.names = new TreeSet<>(names);
  }

  public boolean contains(String name) {
    return names.contains(name);
  }

  /** Another mapper than the client's makes a model with no list. */
  static boolean includes(Object model, String name) {
    ExplicitNulls nulls = ((Holder) model).explicitNulls();
    return nulls != null && nulls.contains(name);
  }

  ExplicitNulls with(String... more) {
    var all = new ExplicitNulls(names);
    all.names.addAll(List.of(more));
    return all;
  }

  /** All are equal, so that two models are equal if their values are. */
  @Override
  public boolean equals(Object other) {
    return other instanceof ExplicitNulls;
  }

  @Override
  public int hashCode() {
    return 0;
  }

  @Override
  public String toString() {
    return names.toString();
  }
}
