package com.example.customer.client;

import com.example.customer.generated.ApiClient;
import com.example.customer.generated.api.CustomersApi;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.function.Supplier;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.web.client.RestClient;

public final class CustomerClients {
  private CustomerClients() {}

  public static CustomerClient connect(String baseUrl, Supplier<String> token, Duration timeout) {
    var http = HttpClient.newBuilder().connectTimeout(Duration.ofSeconds(10)).build();
    var requests = new JdkClientHttpRequestFactory(http);
    requests.setReadTimeout(timeout);

    // This mapper ignores unknown fields, so the service can add some.
    var mapper = ApiClient.createDefaultMapper(null);
    RestClient rest =
        ApiClient.buildRestClientBuilder(mapper)
            .requestFactory(requests)
            .requestInterceptor(
                (request, body, next) -> {
                  request.getHeaders().setBearerAuth(token.get());
                  return next.execute(request, body);
                })
            .defaultStatusHandler(
                status -> !status.is2xxSuccessful(),
                (request, response) -> {
                  throw ApiProblemException.read(response, mapper);
                })
            .build();
    return new CustomerAdapter(new CustomersApi(new ApiClient(rest).setBasePath(baseUrl)));
  }
}
