import com.example.spec.client.*;
import java.time.Duration;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.web.client.RestClientException;

/** Calls each part of the zoo's client, and prints a line for each. */
class Caller {
  public static void main(String[] args) {
    var client = new SpecClient(args[0], builder -> builder.requestInterceptor((request, body, next) -> {
      request.getHeaders().add("X-Tenant", "north");
      return next.execute(request, body);
    }).defaultRequest(request -> request.header("X-Key", "k"))).bearerToken(() -> "abc");

    var options = new SpecClient.RemoveZooOptions().note("{a}%");
    Zoo zoo = client.removeZoo(Zoo.builder().status(Status.OPEN).build(), options);
    System.out.println(((Dog) zoo.pets().get(0)).breed() + " " + (zoo.pets().get(1) instanceof Pet.Unknown));
    System.out.println(zoo.keys().get(0).asString() + " " + zoo.keys().get(1).asString());
    try {
      client.removeZoo(null);
    } catch (ApiProblemException e) {
      System.out.println(e.getStatus() + " " + e.getErrorCode() + " " + e.getErrors().get(0).field());
    }

    var keeper = client.changeKeeper(new YongHu(null, "old", new DingDan("7")).withNull("nickname"));
    System.out.println(keeper.equals(new YongHu("Li", null, null)));

    client.listCatsAllPages(cat -> System.out.println("cat " + cat.lives()));
    client.listDogsAllPages(dog -> System.out.println("dog " + dog.breed()));
    var location = client.addPhoto(new ByteArrayResource(new byte[] {'P'}), new Cat(null, 9L));
    System.out.println(location.replace(args[0], "BASE"));
    System.out.println(new String(client.getMap()) + " " + client.getMap().length);

    var impatient = new SpecClient(args[0], Duration.ofSeconds(Long.parseLong(args[1])), builder -> {});
    try (var births = impatient.watchBirthsStream()) {
      births.limit(2).forEach(it -> System.out.println(it.event() + " " + it.id() + " " + it.data().lives()));
    }
    try {
      new SpecClient(args[0], Duration.ofMillis(300), builder -> {}).listCats();
    } catch (RestClientException e) {
      System.out.println(e.getMostSpecificCause().getMessage());
    }
  }
}
