package com.example.billing;

import com.example.customer.client.ApiProblemException;
import com.example.customer.client.CustomerClient;
import com.example.customer.generated.ApiClient;
import com.example.customer.generated.model.CustomerCreateRequest;
import com.example.customer.generated.model.CustomerUpdateRequest;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.web.client.ResourceAccessException;

/** Makes one call through the adapter and prints its outcome as JSON, for spring.test.ts. */
public class CallCustomers {
  public static void main(String[] args) throws IOException {
    Object outcome;
    try (var application = new AnnotationConfigApplicationContext(BillingConfig.class)) {
      outcome = call(application.getBean(CustomerClient.class), args);
    } catch (ApiProblemException problem) {
      var fields = new LinkedHashMap<String, Object>();
      fields.put("message", problem.getMessage());
      fields.put("status", problem.getStatus());
      fields.put("errorCode", problem.getErrorCode());
      fields.put("errors", problem.getErrors());
      outcome = fields;
    } catch (ResourceAccessException unanswered) {
      outcome = Map.of("unanswered", true);
    }
    System.out.println(ApiClient.createDefaultMapper(null).writeValueAsString(outcome));
  }

  private static Object call(CustomerClient customers, String[] args) {
    return switch (args[0]) {
      case "create" ->
          customers.createCustomer(new CustomerCreateRequest().name(args[1]).email(args[2]));
      case "get" -> customers.getCustomer(Integer.parseInt(args[1]));
      case "update" ->
          customers.updateCustomer(
              Integer.parseInt(args[1]), new CustomerUpdateRequest().name(args[2]).email(args[3]));
      case "delete" -> customers.deleteCustomer(Integer.parseInt(args[1]));
      case "find" -> new Billing(customers).findCustomer(Integer.parseInt(args[1])).orElse(null);
      case "list" ->
          new Billing(customers).listCustomers(args[1]).stream().map(c -> c.getName()).toList();
      default -> throw new IllegalArgumentException("No such call: " + args[0]);
    };
  }
}
