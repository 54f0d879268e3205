package com.example.customer;

import java.util.Comparator;

/** The constants are spelled as the JSON fields are, since Spring binds a parameter by name. */
public enum SortField {
  customerId(Comparator.comparing(CustomerDto::customerId)),
  name(Comparator.comparing(CustomerDto::name)),
  email(Comparator.comparing(CustomerDto::email));

  final Comparator<CustomerDto> ascending;

  SortField(Comparator<CustomerDto> ascending) {
    this.ascending = ascending;
  }
}
