package com.example.customer;

import com.example.contract.ErrorItem;
import com.example.contract.Page;
import com.example.contract.Sort.Direction;
import com.example.customer.problem.ErrorCode;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

@Component
class CustomerStore {
  private static final List<String> PLACES =
      List.of("Harbor", "Hilltop", "Lakeside", "Meadow", "Orchard", "Quarry", "River", "Station");
  private static final List<String> TRADES = List.of("Books", "Cycles", "Flowers");

  private final Map<Integer, CustomerDto> customers = new TreeMap<>();
  private int lastId;

  CustomerStore() {
    reset();
  }

  /** Seeds the data that the spec's examples speak of: customer 1, and eight named "Books". */
  synchronized void reset() {
    customers.clear();
    lastId = 0;
    for (String place : PLACES) {
      for (String trade : TRADES) {
        String email = lower("billing@%s-%s.example".formatted(place, trade));
        add(place + " " + trade, email, Instant.parse("2026-01-12T08:30:00Z"));
      }
    }
  }

  CustomerDto create(CustomerCreateRequest request) {
    return add(request.name(), request.email(), Instant.now());
  }

  synchronized CustomerDto get(int id) {
    CustomerDto customer = customers.get(id);
    if (customer == null) {
      var item = new ErrorItem("NotFound", "does not exist", null, "Customer", String.valueOf(id));
      throw ErrorCode.CUSTOMER_NOT_FOUND.toException(item);
    }
    return customer;
  }

  synchronized Page<CustomerDto> find(
      String name, int page, int size, SortField sortBy, Direction direction) {
    List<CustomerDto> matches =
        customers.values().stream()
            .filter(customer -> name == null || lower(customer.name()).contains(lower(name)))
            .sorted(direction == Direction.ASC ? sortBy.ascending : sortBy.ascending.reversed())
            .toList();
    List<CustomerDto> content = matches.stream().skip((long) page * size).limit(size).toList();
    return Page.of(content, page, size, matches.size());
  }

  synchronized CustomerDto update(int id, CustomerUpdateRequest request) {
    var customer = new CustomerDto(id, request.name(), request.email(), get(id).createdAt());
    customers.put(id, customer);
    return customer;
  }

  synchronized void delete(int id) {
    customers.remove(get(id).customerId());
  }

  private synchronized CustomerDto add(String name, String email, Instant createdAt) {
    var customer = new CustomerDto(++lastId, name, email, createdAt);
    customers.put(customer.customerId(), customer);
    return customer;
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
