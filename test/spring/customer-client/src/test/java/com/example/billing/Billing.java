package com.example.billing;

import com.example.contract.Page;
import com.example.customer.client.ApiProblemException;
import com.example.customer.client.CustomerClient;
import com.example.customer.generated.model.CustomerDto;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An application that uses the client, as the guides print it. */
record Billing(CustomerClient customers) {
  Optional<CustomerDto> findCustomer(int customerId) {
    try {
      return Optional.of(customers.getCustomer(customerId).getData());
    } catch (ApiProblemException problem) {
      if ("CUSTOMER_NOT_FOUND".equals(problem.getErrorCode())) {
        return Optional.empty();
      }
      throw problem;
    }
  }

  List<CustomerDto> listCustomers(String name) {
    var all = new ArrayList<CustomerDto>();
    Page<CustomerDto> page;
    int number = 0;
    do {
      page = customers.getCustomers(name, number++).getData();
      all.addAll(page.content());
    } while (page.hasNext());
    return all;
  }
}
