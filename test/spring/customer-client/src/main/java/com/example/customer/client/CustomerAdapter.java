package com.example.customer.client;

import com.example.contract.Page;
import com.example.contract.ServiceResponse;
import com.example.customer.generated.api.CustomersApi;
import com.example.customer.generated.model.CustomerCreateRequest;
import com.example.customer.generated.model.CustomerDto;
import com.example.customer.generated.model.CustomerUpdateRequest;

class CustomerAdapter implements CustomerClient {
  private final CustomersApi api;

  CustomerAdapter(CustomersApi api) {
    this.api = api;
  }

  @Override
  public ServiceResponse<CustomerDto> createCustomer(CustomerCreateRequest request) {
    return api.createCustomer(request);
  }

  @Override
  public ServiceResponse<CustomerDto> getCustomer(int customerId) {
    return api.getCustomer(customerId);
  }

  @Override
  public ServiceResponse<Page<CustomerDto>> getCustomers(String name, int page) {
    // A null parameter is not sent, so the service's default applies.
    return api.getCustomers(name, page, null, null, null);
  }

  @Override
  public ServiceResponse<CustomerDto> updateCustomer(int customerId, CustomerUpdateRequest request) {
    return api.updateCustomer(customerId, request);
  }

  @Override
  public ServiceResponse<Void> deleteCustomer(int customerId) {
    return api.deleteCustomer(customerId);
  }
}
