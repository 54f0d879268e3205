import com.example.spec.client.*;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.function.Supplier;

/** Reads and writes the zoo's values, which each generation of Jackson does with its own code. */
class Values {
  public static void main(String[] args) {
    var keeper = Json.read("{\"name\":null,\"order\":null}", YongHu.class);
    print(Json.write(keeper.toBuilder().name("Bo").build()), keeper.equals(YongHu.builder().build()));

    var newer = Json.read("{\"id\":\"7\",\"added\":[1.50]}", DingDan.class);
    print(Json.write(newer.toBuilder().id("8").build()), newer.equals(new DingDan("7")), copy("{\"a\":1}", Blank.class));

    var pet = Json.read("{\"kind\":\"Cat\",\"lives\":null}", Pet.class);
    var open = Json.read("{\"id\":null,\"b\":2}", ZooOpen.class);
    print(Json.write(pet), Json.write(open), open.additionalProperties());

    print(
        copy("{\"lives\":\"9007199254740993\"}", Cat.class),
        copy("{\"lives\":2.0}", Cat.class),
        copy("{\"lives\":1.5}", Cat.class),
        copy("{\"order\":\"INSTANCE\"}", YongHu.class));
    print(Json.write(Json.read("{\"prices\":[19.90,1e-8,\"12345678901234567.80\"]}", Zoo.class).prices()));

    var local = ApiDateTime.of("2026-01-15 09:30:00");
    print(local.toLocalDateTime(), attempt(local::toOffsetDateTime), local.toInstant(ZoneOffset.ofHours(8)));
    print(
        ApiDateTime.of("2026-01-15T09:30:00.000+0800").toOffsetDateTime(),
        Json.read("1799141400000", ApiDateTime.class).toInstant(ZoneOffset.ofHours(8)),
        Json.write(ApiDateTime.of(LocalDateTime.of(2026, 1, 15, 9, 30))));
  }

  private static Object copy(String json, Class<?> type) {
    return attempt(() -> Json.write(Json.read(json, type)));
  }

  private static Object attempt(Supplier<Object> step) {
    try {
      return step.get();
    } catch (RuntimeException e) {
      return "refused";
    }
  }

  private static void print(Object... values) {
    System.out.println(String.join(" ", java.util.Arrays.stream(values).map(String::valueOf).toList()));
  }
}
