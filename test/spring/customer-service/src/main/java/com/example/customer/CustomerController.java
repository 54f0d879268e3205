package com.example.customer;

import static com.example.customer.problem.ErrorCode.CUSTOMER_NOT_FOUND;
import static com.example.customer.problem.ErrorCode.VALIDATION_FAILED;

import com.example.contract.Page;
import com.example.contract.ServiceResponse;
import com.example.contract.Sort;
import com.example.customer.problem.MayFail;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.net.URI;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

@RestController
@RequestMapping("/v1/customers")
@Tag(name = "Customers", description = "Create, find, change and remove customers.")
class CustomerController {
  private static final String NOT_POSITIVE = "must be greater than or equal to 1";
  private static final String NOT_AN_EMAIL = "must be a well-formed email address";

  private final CustomerStore store;

  CustomerController(CustomerStore store) {
    this.store = store;
  }

  @Operation(
      summary = "Get customers",
      description = "Lists customers a page at a time. Ask for the next while `hasNext` is true.")
  @ApiResponse(responseCode = "200", description = "One page of customers. It may be empty.")
  @MayFail(value = VALIDATION_FAILED, code = "Min", field = "size", message = NOT_POSITIVE)
  @GetMapping
  ServiceResponse<Page<CustomerDto>> getCustomers(
      @Parameter(description = "Only names that contain this, in any case.", example = "Books")
          @RequestParam(required = false)
          String name,
      @Parameter(description = "The page to return, from 0.", example = "0")
          @RequestParam(defaultValue = "0")
          @Min(0)
          int page,
      @Parameter(description = "The most customers on a page.", example = "5")
          @RequestParam(defaultValue = "5")
          @Min(1)
          @Max(100)
          int size,
      @Parameter(description = "The field to order by.") @RequestParam(defaultValue = "name")
          SortField sortBy,
      @Parameter(description = "Ascending or descending.") @RequestParam(defaultValue = "ASC")
          Sort.Direction direction) {
    Page<CustomerDto> customers = store.find(name, page, size, sortBy, direction);
    return ServiceResponse.of(customers, new Sort(sortBy.name(), direction));
  }

  @Operation(summary = "Create a customer", description = "Adds a customer and gives it an id.")
  @ApiResponse(
      responseCode = "201",
      description = "The new customer.",
      headers =
          @Header(
              name = "Location",
              description = "The new customer's URL.",
              schema = @Schema(type = "string", format = "uri")))
  @MayFail(value = VALIDATION_FAILED, code = "Email", field = "email", message = NOT_AN_EMAIL)
  @PostMapping
  ResponseEntity<ServiceResponse<CustomerDto>> createCustomer(
      @Valid @RequestBody CustomerCreateRequest request) {
    CustomerDto customer = store.create(request);
    URI location =
        ServletUriComponentsBuilder.fromCurrentRequestUri()
            .path("/{customerId}")
            .build(customer.customerId());
    return ResponseEntity.created(location).body(ServiceResponse.of(customer));
  }

  @Operation(summary = "Get a customer", description = "Returns the customer that has this id.")
  @ApiResponse(responseCode = "200", description = "The customer.")
  @MayFail(
      value = VALIDATION_FAILED,
      code = "Min",
      field = "customerId",
      message = "must be greater than or equal to 1")
  @MayFail(CUSTOMER_NOT_FOUND)
  @GetMapping("/{customerId}")
  ServiceResponse<CustomerDto> getCustomer(
      @Parameter(description = "The customer's id.", example = "1") @PathVariable @Min(1)
          int customerId) {
    return ServiceResponse.of(store.get(customerId));
  }

  @Operation(
      summary = "Update a customer",
      description = "Replaces the name and the email address. It is safe to repeat.")
  @ApiResponse(responseCode = "200", description = "The customer after the change.")
  @MayFail(value = VALIDATION_FAILED, code = "Email", field = "email", message = NOT_AN_EMAIL)
  @MayFail(CUSTOMER_NOT_FOUND)
  @PutMapping("/{customerId}")
  ServiceResponse<CustomerDto> updateCustomer(
      @Parameter(description = "The customer's id.", example = "1") @PathVariable @Min(1)
          int customerId,
      @Valid @RequestBody CustomerUpdateRequest request) {
    return ServiceResponse.of(store.update(customerId, request));
  }

  @Operation(summary = "Delete a customer", description = "Removes the customer for good.")
  @ApiResponse(responseCode = "200", description = "The customer is gone, and `data` is null.")
  @MayFail(value = VALIDATION_FAILED, code = "Min", field = "customerId", message = NOT_POSITIVE)
  @MayFail(CUSTOMER_NOT_FOUND)
  @DeleteMapping("/{customerId}")
  ServiceResponse<Void> deleteCustomer(
      @Parameter(description = "The customer's id.", example = "1") @PathVariable @Min(1)
          int customerId) {
    store.delete(customerId);
    return ServiceResponse.of(null);
  }
}
