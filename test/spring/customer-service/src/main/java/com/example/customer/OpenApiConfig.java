package com.example.customer;

import com.example.contract.Page;
import com.example.contract.ServiceResponse;
import com.example.openapi.GenericsCustomizer;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.servers.Server;
import java.util.TreeMap;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
@OpenAPIDefinition(
    info =
        @Info(
            title = "Customer Service",
            version = "1.0.0",
            description =
                """
                Keeps the businesses that buy from us: create, find, change and remove them.

                Every success is a `ServiceResponse<T>`, with the payload in `data`. \
                Every failure is an RFC 9457 problem, with an `errorCode` to branch on."""),
    servers = @Server(url = "http://localhost:8084/customer-service", description = "Local"))
class OpenApiConfig {
  @Bean
  GenericsCustomizer genericsCustomizer() {
    return new GenericsCustomizer(ServiceResponse.class, Page.class);
  }

  /** springdoc puts the longest path first, and a reader wants the list first. */
  @Bean
  OpenApiCustomizer pathOrder() {
    return api -> {
      var sorted = new TreeMap<>(api.getPaths());
      api.getPaths().clear();
      api.getPaths().putAll(sorted);
    };
  }
}
