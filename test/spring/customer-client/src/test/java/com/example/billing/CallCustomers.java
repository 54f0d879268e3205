package com.example.billing;

import com.example.customer.client.ApiProblemException;
import com.example.customer.client.CustomerClient;
import com.example.customer.generated.ApiClient;
import com.example.customer.generated.model.CustomerCreateRequest;
import com.example.customer.generated.model.CustomerUpdateRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.web.client.ResourceAccessException;

/** For spring.test.ts: makes the call on each line of its input, and prints the outcome as JSON. */
public class CallCustomers {
  public record Request(String[] args, Map<String, String> settings) {}

  public static void main(String[] args) throws IOException {
    var mapper = ApiClient.createDefaultMapper(null);
    var input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      System.out.println(mapper.writeValueAsString(answer(mapper.readValue(line, Request.class))));
    }
  }

  private static Object answer(Request request) {
    request.settings().forEach((name, value) -> System.setProperty("customers." + name, value));
    try (var application = new AnnotationConfigApplicationContext(BillingConfig.class)) {
      return call(application.getBean(CustomerClient.class), request.args());
    } catch (ApiProblemException problem) {
      var fields = new LinkedHashMap<String, Object>();
      fields.put("message", problem.getMessage());
      fields.put("status", problem.getStatus());
      fields.put("errorCode", problem.getErrorCode());
      fields.put("errors", problem.getErrors());
      return fields;
    } catch (ResourceAccessException unanswered) {
      return Map.of("unanswered", true);
    }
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
