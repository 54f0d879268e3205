openapi: 3.1.0
info:
  title: Customer Service
  description: |-
    Keeps the businesses that buy from us: create, find, change and remove them.

    Every success is a `ServiceResponse<T>`, with the payload in `data`. Every failure is an RFC 9457 problem, with an `errorCode` to branch on.
  version: 1.0.0
servers:
- url: http://localhost:8084/customer-service
  description: Local
tags:
- name: Customers
  description: "Create, find, change and remove customers."
paths:
  /v1/customers:
    get:
      tags:
      - Customers
      summary: Get customers
      description: Lists customers a page at a time. Ask for the next while `hasNext`
        is true.
      operationId: getCustomers
      parameters:
      - name: name
        in: query
        description: "Only names that contain this, in any case."
        required: false
        schema:
          type: string
        example: Books
      - name: page
        in: query
        description: "The page to return, from 0."
        required: false
        schema:
          type: integer
          format: int32
          default: 0
          minimum: 0
        example: 0
      - name: size
        in: query
        description: The most customers on a page.
        required: false
        schema:
          type: integer
          format: int32
          default: 5
          maximum: 100
          minimum: 1
        example: 5
      - name: sortBy
        in: query
        description: The field to order by.
        required: false
        schema:
          type: string
          default: name
          enum:
          - customerId
          - name
          - email
      - name: direction
        in: query
        description: Ascending or descending.
        required: false
        schema:
          type: string
          default: ASC
          enum:
          - ASC
          - DESC
      responses:
        "200":
          description: One page of customers. It may be empty.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceResponsePageCustomerDto"
        "400":
          description: One or more values are not valid.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                VALIDATION_FAILED:
                  summary: Validation failed
                  value:
                    type: https://example.com/problems/validation-failed
                    title: Validation failed
                    status: 400
                    detail: One or more values are not valid.
                    errorCode: VALIDATION_FAILED
                    extensions:
                      errors:
                      - code: Min
                        message: must be greater than or equal to 1
                        field: size
        "405":
          description: This path does not take that HTTP method.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                METHOD_NOT_ALLOWED:
                  summary: Method not allowed
                  value:
                    type: https://example.com/problems/method-not-allowed
                    title: Method not allowed
                    status: 405
                    detail: This path does not take that HTTP method.
                    errorCode: METHOD_NOT_ALLOWED
        "500":
          description: The service failed. Try again later.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                INTERNAL_ERROR:
                  summary: Internal error
                  value:
                    type: https://example.com/problems/internal-error
                    title: Internal error
                    status: 500
                    detail: The service failed. Try again later.
                    errorCode: INTERNAL_ERROR
    post:
      tags:
      - Customers
      summary: Create a customer
      description: Adds a customer and gives it an id.
      operationId: createCustomer
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CustomerCreateRequest"
        required: true
      responses:
        "201":
          description: The new customer.
          headers:
            Location:
              description: The new customer's URL.
              style: simple
              schema:
                type: string
                format: uri
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceResponseCustomerDto"
        "400":
          description: One or more values are not valid.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                VALIDATION_FAILED:
                  summary: Validation failed
                  value:
                    type: https://example.com/problems/validation-failed
                    title: Validation failed
                    status: 400
                    detail: One or more values are not valid.
                    errorCode: VALIDATION_FAILED
                    extensions:
                      errors:
                      - code: Email
                        message: must be a well-formed email address
                        field: email
        "405":
          description: This path does not take that HTTP method.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                METHOD_NOT_ALLOWED:
                  summary: Method not allowed
                  value:
                    type: https://example.com/problems/method-not-allowed
                    title: Method not allowed
                    status: 405
                    detail: This path does not take that HTTP method.
                    errorCode: METHOD_NOT_ALLOWED
        "500":
          description: The service failed. Try again later.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                INTERNAL_ERROR:
                  summary: Internal error
                  value:
                    type: https://example.com/problems/internal-error
                    title: Internal error
                    status: 500
                    detail: The service failed. Try again later.
                    errorCode: INTERNAL_ERROR
  /v1/customers/{customerId}:
    get:
      tags:
      - Customers
      summary: Get a customer
      description: Returns the customer that has this id.
      operationId: getCustomer
      parameters:
      - name: customerId
        in: path
        description: The customer's id.
        required: true
        schema:
          type: integer
          format: int32
          minimum: 1
        example: 1
      responses:
        "200":
          description: The customer.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceResponseCustomerDto"
        "400":
          description: One or more values are not valid.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                VALIDATION_FAILED:
                  summary: Validation failed
                  value:
                    type: https://example.com/problems/validation-failed
                    title: Validation failed
                    status: 400
                    detail: One or more values are not valid.
                    errorCode: VALIDATION_FAILED
                    extensions:
                      errors:
                      - code: Min
                        message: must be greater than or equal to 1
                        field: customerId
        "404":
          description: No customer has this id.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                CUSTOMER_NOT_FOUND:
                  summary: Customer not found
                  value:
                    type: https://example.com/problems/customer-not-found
                    title: Customer not found
                    status: 404
                    detail: No customer has this id.
                    errorCode: CUSTOMER_NOT_FOUND
        "405":
          description: This path does not take that HTTP method.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                METHOD_NOT_ALLOWED:
                  summary: Method not allowed
                  value:
                    type: https://example.com/problems/method-not-allowed
                    title: Method not allowed
                    status: 405
                    detail: This path does not take that HTTP method.
                    errorCode: METHOD_NOT_ALLOWED
        "500":
          description: The service failed. Try again later.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                INTERNAL_ERROR:
                  summary: Internal error
                  value:
                    type: https://example.com/problems/internal-error
                    title: Internal error
                    status: 500
                    detail: The service failed. Try again later.
                    errorCode: INTERNAL_ERROR
    put:
      tags:
      - Customers
      summary: Update a customer
      description: Replaces the name and the email address. It is safe to repeat.
      operationId: updateCustomer
      parameters:
      - name: customerId
        in: path
        description: The customer's id.
        required: true
        schema:
          type: integer
          format: int32
          minimum: 1
        example: 1
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CustomerUpdateRequest"
        required: true
      responses:
        "200":
          description: The customer after the change.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceResponseCustomerDto"
        "400":
          description: One or more values are not valid.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                VALIDATION_FAILED:
                  summary: Validation failed
                  value:
                    type: https://example.com/problems/validation-failed
                    title: Validation failed
                    status: 400
                    detail: One or more values are not valid.
                    errorCode: VALIDATION_FAILED
                    extensions:
                      errors:
                      - code: Email
                        message: must be a well-formed email address
                        field: email
        "404":
          description: No customer has this id.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                CUSTOMER_NOT_FOUND:
                  summary: Customer not found
                  value:
                    type: https://example.com/problems/customer-not-found
                    title: Customer not found
                    status: 404
                    detail: No customer has this id.
                    errorCode: CUSTOMER_NOT_FOUND
        "405":
          description: This path does not take that HTTP method.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                METHOD_NOT_ALLOWED:
                  summary: Method not allowed
                  value:
                    type: https://example.com/problems/method-not-allowed
                    title: Method not allowed
                    status: 405
                    detail: This path does not take that HTTP method.
                    errorCode: METHOD_NOT_ALLOWED
        "500":
          description: The service failed. Try again later.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                INTERNAL_ERROR:
                  summary: Internal error
                  value:
                    type: https://example.com/problems/internal-error
                    title: Internal error
                    status: 500
                    detail: The service failed. Try again later.
                    errorCode: INTERNAL_ERROR
    delete:
      tags:
      - Customers
      summary: Delete a customer
      description: Removes the customer for good.
      operationId: deleteCustomer
      parameters:
      - name: customerId
        in: path
        description: The customer's id.
        required: true
        schema:
          type: integer
          format: int32
          minimum: 1
        example: 1
      responses:
        "200":
          description: "The customer is gone, and `data` is null."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceResponseVoid"
        "400":
          description: One or more values are not valid.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                VALIDATION_FAILED:
                  summary: Validation failed
                  value:
                    type: https://example.com/problems/validation-failed
                    title: Validation failed
                    status: 400
                    detail: One or more values are not valid.
                    errorCode: VALIDATION_FAILED
                    extensions:
                      errors:
                      - code: Min
                        message: must be greater than or equal to 1
                        field: customerId
        "404":
          description: No customer has this id.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                CUSTOMER_NOT_FOUND:
                  summary: Customer not found
                  value:
                    type: https://example.com/problems/customer-not-found
                    title: Customer not found
                    status: 404
                    detail: No customer has this id.
                    errorCode: CUSTOMER_NOT_FOUND
        "405":
          description: This path does not take that HTTP method.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                METHOD_NOT_ALLOWED:
                  summary: Method not allowed
                  value:
                    type: https://example.com/problems/method-not-allowed
                    title: Method not allowed
                    status: 405
                    detail: This path does not take that HTTP method.
                    errorCode: METHOD_NOT_ALLOWED
        "500":
          description: The service failed. Try again later.
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetail"
              examples:
                INTERNAL_ERROR:
                  summary: Internal error
                  value:
                    type: https://example.com/problems/internal-error
                    title: Internal error
                    status: 500
                    detail: The service failed. Try again later.
                    errorCode: INTERNAL_ERROR
components:
  schemas:
    CustomerUpdateRequest:
      type: object
      description: A customer's new details. Both fields are replaced.
      properties:
        name:
          type: string
          description: The trading name.
          example: Harbor Books and Maps
          maxLength: 80
          minLength: 2
        email:
          type: string
          format: email
          description: Where invoices go.
          example: accounts@harbor-books.example
          minLength: 1
      required:
      - email
      - name
    CustomerDto:
      type: object
      description: A business that buys from us.
      properties:
        customerId:
          type: integer
          format: int32
          description: "Given by the service, and never reused."
          example: 1
        name:
          type: string
          description: The trading name.
          example: Harbor Books
          maxLength: 80
          minLength: 2
        email:
          type: string
          format: email
          description: Where invoices go.
          example: billing@harbor-books.example
        createdAt:
          type: string
          format: date-time
          description: When the customer was created.
          example: 2026-01-12T08:30:00Z
      required:
      - createdAt
      - customerId
      - email
      - name
    Meta:
      type: object
      description: Facts about the response itself.
      properties:
        serverTime:
          type: string
          format: date-time
          description: When the server answered.
          example: 2026-03-14T09:26:53Z
        sort:
          type: array
          description: The order of a list. Empty for any other payload.
          items:
            $ref: "#/components/schemas/Sort"
      required:
      - serverTime
      - sort
    ServiceResponseCustomerDto:
      type: object
      description: The envelope of every successful response.
      properties:
        data:
          $ref: "#/components/schemas/CustomerDto"
        meta:
          $ref: "#/components/schemas/Meta"
      required:
      - data
      - meta
      x-api-wrapper: true
      x-api-wrapper-type: com.example.contract.ServiceResponse
      x-api-wrapper-datatype: CustomerDto
    Sort:
      type: object
      description: One key that a list is ordered by.
      properties:
        field:
          type: string
          description: The field that was compared.
          example: name
        direction:
          type: string
          description: Ascending or descending.
          enum:
          - ASC
          - DESC
          example: ASC
      required:
      - direction
      - field
    CustomerCreateRequest:
      type: object
      description: What a new customer needs.
      properties:
        name:
          type: string
          description: The trading name.
          example: Harbor Books
          maxLength: 80
          minLength: 2
        email:
          type: string
          format: email
          description: Where invoices go.
          example: billing@harbor-books.example
          minLength: 1
      required:
      - email
      - name
    PageCustomerDto:
      type: object
      description: One page of a longer list.
      properties:
        content:
          type: array
          description: The items on this page.
          items:
            $ref: "#/components/schemas/CustomerDto"
        page:
          type: integer
          format: int32
          description: "This page's number, from 0."
          example: 0
        size:
          type: integer
          format: int32
          description: The most items a page holds.
          example: 5
        totalElements:
          type: integer
          format: int64
          description: Items on all pages together.
          example: 8
        totalPages:
          type: integer
          format: int32
          description: How many pages there are.
          example: 2
        hasNext:
          type: boolean
          description: Whether a page follows.
          example: true
        hasPrev:
          type: boolean
          description: Whether a page precedes.
          example: false
      required:
      - content
      - hasNext
      - hasPrev
      - page
      - size
      - totalElements
      - totalPages
    ServiceResponsePageCustomerDto:
      type: object
      description: The envelope of every successful response.
      properties:
        data:
          $ref: "#/components/schemas/PageCustomerDto"
        meta:
          $ref: "#/components/schemas/Meta"
      required:
      - data
      - meta
      x-api-wrapper: true
      x-api-wrapper-type: com.example.contract.ServiceResponse
      x-api-wrapper-datatype: PageCustomerDto
      x-data-container: Page
      x-data-container-type: com.example.contract.Page
      x-data-item: CustomerDto
    ServiceResponseVoid:
      type: object
      description: The envelope of every successful response.
      properties:
        data: {}
        meta:
          $ref: "#/components/schemas/Meta"
      required:
      - data
      - meta
      x-api-wrapper: true
      x-api-wrapper-type: com.example.contract.ServiceResponse
      x-api-wrapper-datatype: Void
    ErrorItem:
      type: object
      description: One cause of a problem.
      properties:
        code:
          type: string
          description: The rule that was broken.
          example: Email
        message:
          type: string
          description: "The cause, for a person to read."
        field:
          type: string
          description: The field or parameter at fault.
          example: email
        resource:
          type: string
          description: The kind of resource concerned.
        id:
          type: string
          description: That resource's id.
      required:
      - code
      - message
    ProblemDetail:
      type: object
      description: "Why a request failed, as RFC 9457 defines it."
      properties:
        type:
          type: string
          format: uri
          description: Identifies the kind of problem.
        title:
          type: string
          description: "That kind, in a few words."
        status:
          type: integer
          format: int32
          description: "The HTTP status, repeated."
        detail:
          type: string
          description: What went wrong this time.
        instance:
          type: string
          format: uri-reference
          description: The path that was called.
        errorCode:
          type: string
          description: A stable code for programs to branch on.
        extensions:
          $ref: "#/components/schemas/ProblemExtensions"
      required:
      - errorCode
      - status
      - title
      - type
    ProblemExtensions:
      type: object
      description: "More about the problem, where there is more to say."
      properties:
        errors:
          type: array
          description: Each cause.
          items:
            $ref: "#/components/schemas/ErrorItem"
