package com.example.customer.client;

import com.example.contract.Page;
import com.example.contract.ServiceResponse;
import com.example.customer.generated.model.CustomerCreateRequest;
import com.example.customer.generated.model.CustomerDto;
import com.example.customer.generated.model.CustomerUpdateRequest;

/** Each method throws {@link ApiProblemException} when the service answers with an error. */
public interface CustomerClient {
  ServiceResponse<CustomerDto> createCustomer(CustomerCreateRequest request);

  ServiceResponse<CustomerDto> getCustomer(int customerId);

  ServiceResponse<Page<CustomerDto>> getCustomers(String name, int page);

  ServiceResponse<CustomerDto> updateCustomer(int customerId, CustomerUpdateRequest request);

  ServiceResponse<Void> deleteCustomer(int customerId);
}
