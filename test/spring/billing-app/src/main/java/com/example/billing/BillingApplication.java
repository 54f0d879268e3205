package com.example.billing;

import com.example.billing.customers.ApiProblemException;
import com.example.billing.customers.CustomerClient;
import com.example.billing.customers.CustomerCreateRequest;
import com.example.billing.customers.CustomerDto;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** An application whose build runs the client command, as the client guide prints it. */
@SpringBootApplication
public class BillingApplication {
  @Bean
  CustomerClient customerClient(Environment settings) {
    return new CustomerClient(settings.getRequiredProperty("customers.url"))
        .bearerToken(() -> settings.getProperty("customers.token"))
        .withTimeout(Duration.ofSeconds(60));
  }

  record Billing(CustomerClient customers) {
    CustomerDto addCustomer(String name, String email) {
      var request = CustomerCreateRequest.builder().name(name).email(email).build();
      return customers.createCustomer(request).data();
    }

    List<CustomerDto> listCustomers(String name) {
      var options = new CustomerClient.GetCustomersOptions().name(name);
      return customers.getCustomersAllPages(options).toList();
    }

    Optional<CustomerDto> findCustomer(int customerId) {
      try {
        return Optional.of(customers.getCustomer(customerId).data());
      } catch (ApiProblemException problem) {
        if ("CUSTOMER_NOT_FOUND".equals(problem.getErrorCode())) {
          return Optional.empty();
        }
        throw problem;
      }
    }
  }

  public static void main(String[] args) {
    try (var context = SpringApplication.run(BillingApplication.class, args)) {
      var billing = new Billing(context.getBean(CustomerClient.class));
      var added = billing.addCustomer("Pier Books", "billing@pier.example");
      System.out.println(billing.findCustomer(added.customerId()).orElseThrow().name());
      System.out.println(billing.listCustomers("Books").size());
      System.out.println(billing.findCustomer(999));
    }
  }
}
