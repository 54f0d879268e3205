// Uses the client as a team would. `wire/production.ts` chooses a task by the first argument, and
// plays the server.

import com.example.production.client.ApiProblemException;
import com.example.production.client.ApiUpload;
import com.example.production.client.ClientCredentialsGrant;
import com.example.production.client.ProductionClient;
import java.io.FileInputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.springframework.core.io.FileSystemResource;

public class Production {
  private static final String BASE_URL = System.getenv("API_BASE_URL");

  public static void main(String[] args) {
    try {
      run(args[0], args.length > 1 ? args[1] : "");
    } catch (Exception e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static void run(String task, String argument) throws Exception {
    var client = new ProductionClient(BASE_URL).withTimeout(Duration.ofMinutes(10));
    var grant =
        new ClientCredentialsGrant("my id", "s:e/cret")
            .scopes("read", "write")
            .parameter("audience", "orders");
    switch (task) {
      case "settings" -> useSettings();
      case "timeout" -> client.withTimeout(Duration.ofSeconds(1)).getOrder(1L);
      case "cancel" -> {
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS)
            .execute(Thread.currentThread()::interrupt);
        client.getOrder(1L);
      }
      case "no-retries" -> client.withRetries(0).getOrder(1L);
      case "oauth" -> {
        var own = client.withHeader("X-Team", "a").clientCredentials(grant);
        own.getOrder(1L);
        own.getOrder(1L);
      }
      case "oauth-at-once" -> {
        client.clientCredentials(grant);
        LongStream.rangeClosed(1, 4)
            .mapToObj(
                id ->
                    CompletableFuture.runAsync(
                        () -> client.getOrder(id), it -> new Thread(it).start()))
            .toList()
            .forEach(CompletableFuture::join);
      }
      case "file-name" -> client.getFile(argument);
      case "download" -> {
        try (var file = client.getFileStream("a.bin")) {
          file.transferTo(System.out);
        }
      }
      case "upload" -> client.uploadFile(new FileSystemResource(argument));
      case "upload-stream" ->
          client.putFile("a.bin", new ApiUpload("a.bin", null, new FileInputStream(argument)));
      case "round-trip" -> {
        for (int count = 0; count < Integer.parseInt(argument); count++) {
          client.saveOrder(1L, client.getOrder(1L).data().toBuilder().build());
        }
      }
      case "problem" -> {
        try {
          client.getOrder(1L);
        } catch (ApiProblemException e) {
          print(e.getStatus(), e.getErrorCode(), e.getTitle(), e.getType(), e.getInstance());
          print(e.getHeaders().getFirst("X-Request-Id"), e.getBody());
        }
      }
      default -> throw new IllegalArgumentException(task);
    }
  }

  private static void useSettings() {
    var count = new AtomicInteger();
    var client =
        new ProductionClient(
                BASE_URL,
                builder ->
                    builder.requestInterceptor(
                        (request, body, next) -> {
                          request.getHeaders().set("X-Intercepted", "yes");
                          return next.execute(request, body);
                        }))
            .bearerToken(() -> "t" + count.incrementAndGet())
            .withHeader("X-Team", "a")
            .withHeader("X-Trace", "client");
    client
        .withHeader("x-trace", "call")
        .withResponseListener(
            raw -> print(raw.status(), raw.headers().getFirst("X-Request-Id"), raw.text()))
        .getOrder(1L);
    client.getOrder(1L);
  }

  private static void print(Object... values) {
    for (Object value : values) {
      System.out.println(Objects.toString(value, ""));
    }
  }
}
