openapi: 3.1.0
info:
  title: Order Service
  version: 2.3.0
  description: |
    Takes orders for the shop, from checkout to the doorstep.

    Every success is an `ApiResult<T>` with the payload in `result`.
    Amounts are whole numbers of a currency's smallest unit.
  license: { name: MIT, identifier: MIT }
servers:
  - { url: 'http://localhost:8085', description: Local }
security:
  - OAuth: [orders:read]
  - ApiKey: []
tags:
  - name: Orders
    description: Place an order, follow it, and cancel it until it ships.

paths:
  /v2/orders:
    get:
      tags: [Orders]
      operationId: listOrders
      summary: List orders
      description: Lists the latest orders, newest first.
      parameters:
        - name: status
          in: query
          description: Only orders in this state.
          schema: { $ref: '#/components/schemas/OrderStatus' }
          example: PAID
        - name: limit
          in: query
          description: The most orders to return.
          schema: { type: integer, format: int32, minimum: 1, maximum: 100, default: 20 }
      responses:
        '200':
          description: The latest orders.
          headers:
            RateLimit-Remaining:
              description: How many more calls this minute allows.
              schema: { type: integer, minimum: 0, examples: [598] }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ApiResultListOrder' }
        '401': { $ref: '#/components/responses/Unauthorized' }
    post:
      tags: [Orders]
      operationId: placeOrder
      summary: Place an order
      description: Reserves the stock and takes the payment. If either fails, no order is made.
      security:
        - OAuth: [orders:write]
      parameters:
        - name: Idempotency-Key
          in: header
          description: Send the same key when you retry, and the order is placed only once.
          schema: { type: string, format: uuid }
          example: 7b0f6c1e-52d4-4c0b-9a57-3e8d21f4a690
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/NewOrder' }
      responses:
        '201':
          description: The order, placed.
          headers:
            Location:
              description: The order's address.
              schema: { type: string, format: uri-reference, examples: [/v2/orders/ord_8Kq2mX] }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ApiResultOrder' }
          links:
            follow:
              operationId: getOrder
              description: Read the order again to see how far it has come.
              parameters: { orderId: '$response.body#/result/id' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '422':
          description: The request is well formed, but the order cannot be filled.
          content:
            application/problem+json:
              schema: { $ref: '#/components/schemas/ProblemDetail' }
              examples:
                outOfStock:
                  summary: Out of stock
                  value:
                    title: Out of stock
                    status: 422
                    detail: Only 1 of MUG-0350 is left.
                    errorCode: OUT_OF_STOCK
                paymentDeclined:
                  summary: Payment declined
                  value:
                    title: Payment declined
                    status: 422
                    detail: The card's issuer refused the charge.
                    errorCode: PAYMENT_DECLINED

  /v2/orders/{orderId}:
    parameters:
      - $ref: '#/components/parameters/OrderId'
    get:
      tags: [Orders]
      operationId: getOrder
      summary: Get an order
      description: Returns an order as it stands now. To hear of changes, use the webhook and do not poll.
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ApiResultOrder' }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '404': { $ref: '#/components/responses/OrderNotFound' }
    delete:
      tags: [Orders]
      operationId: cancelOrder
      summary: Cancel an order
      description: Releases the stock and refunds the payment in full.
      security:
        - OAuth: [orders:write]
      responses:
        '204': { description: The order is cancelled. }
        '401': { $ref: '#/components/responses/Unauthorized' }
        '404': { $ref: '#/components/responses/OrderNotFound' }
        '409':
          description: It is too late to cancel.
          content:
            application/problem+json:
              schema: { $ref: '#/components/schemas/ProblemDetail' }
              examples:
                alreadyShipped:
                  summary: Order already shipped
                  value:
                    title: Order already shipped
                    status: 409
                    detail: Order ord_8Kq2mX has left the warehouse.
                    errorCode: ORDER_ALREADY_SHIPPED

components:
  securitySchemes:
    OAuth:
      type: oauth2
      description: For anything that changes an order. A token lasts an hour.
      flows:
        clientCredentials:
          tokenUrl: http://localhost:8085/oauth/token
          scopes:
            orders:read: Read orders.
            orders:write: Place and cancel orders.
    ApiKey:
      type: apiKey
      in: header
      name: X-Api-Key
      description: For reports and dashboards. A key can only read.

  parameters:
    OrderId:
      name: orderId
      in: path
      required: true
      description: The order's `id`.
      schema: { type: string, pattern: '^ord_[A-Za-z0-9]+$' }
      example: ord_8Kq2mX

  responses:
    Unauthorized:
      description: The credentials are missing or have expired.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/ProblemDetail' }
          example: { title: Not authenticated, status: 401, errorCode: NOT_AUTHENTICATED }
    OrderNotFound:
      description: No order has this id.
      content:
        application/problem+json:
          schema: { $ref: '#/components/schemas/ProblemDetail' }
          example:
            title: Order not found
            status: 404
            detail: There is no order ord_8Kq2mX.
            errorCode: ORDER_NOT_FOUND

  schemas:
    ApiResult:
      type: object
      description: The envelope of every success.
      required: [trace]
      properties:
        trace: { $ref: '#/components/schemas/Trace' }
    Trace:
      type: object
      description: How the call was served.
      required: [requestId, host]
      properties:
        host: { type: string, description: The machine that served it., examples: [orders-7] }
        requestId: { type: string, description: Quote it when you report a fault., examples: [req_51Tz9c] }
        elapsedMs: { type: integer, format: int32, description: The time spent in the service., examples: [42] }
    ApiResultOrder:
      x-api-wrapper: true
      x-api-wrapper-datatype: Order
      allOf:
        - $ref: '#/components/schemas/ApiResult'
        - required: [result]
          properties:
            result: { $ref: '#/components/schemas/Order' }
    ApiResultListOrder:
      x-api-wrapper: true
      x-api-wrapper-datatype: ListOrder
      x-data-container: List
      x-data-item: Order
      allOf:
        - $ref: '#/components/schemas/ApiResult'
        - required: [result]
          properties:
            result: { type: array, items: { $ref: '#/components/schemas/Order' } }

    Order:
      type: object
      description: What a customer bought, and how far it has come.
      required: [id, status, lines, total, payment, placedAt]
      properties:
        id: { type: string, readOnly: true, examples: [ord_8Kq2mX] }
        status: { $ref: '#/components/schemas/OrderStatus' }
        lines: { type: array, minItems: 1, items: { $ref: '#/components/schemas/OrderLine' } }
        total: { $ref: '#/components/schemas/Money' }
        payment: { $ref: '#/components/schemas/Payment' }
        placedAt: { type: string, format: date-time, readOnly: true }
        trackingCode:
          type: string
          description: The carrier's number for the parcel.
          examples: [JD0146]
    NewOrder:
      type: object
      required: [customerId, lines, payment]
      properties:
        customerId: { type: integer, format: int32, description: Who is buying., examples: [1042] }
        lines: { type: array, minItems: 1, maxItems: 50, items: { $ref: '#/components/schemas/OrderLine' } }
        payment: { $ref: '#/components/schemas/Payment' }
        note:
          type: string
          maxLength: 200
          description: Printed on the parcel for the courier.
          examples: [Leave it at reception.]
    OrderLine:
      type: object
      description: One product and how many of it.
      required: [sku, quantity]
      properties:
        sku: { type: string, pattern: '^[A-Z]{3}-\d{4}$', examples: [MUG-0350] }
        quantity: { type: integer, format: int32, minimum: 1, maximum: 999, examples: [2] }
    OrderStatus:
      type: string
      enum: [PLACED, PAID, SHIPPED, CANCELLED]
      x-enum-descriptions:
        - The stock is reserved.
        - The money has arrived.
        - The carrier has the parcel.
        - The stock is released and any payment refunded.
    Money:
      type: object
      required: [amount, currency]
      properties:
        amount: { type: integer, format: int64, description: 'In the smallest unit, such as cents.', examples: [2580] }
        currency: { type: string, minLength: 3, maxLength: 3, description: An ISO 4217 code., examples: [EUR] }
    Payment:
      description: How the order is paid for.
      oneOf:
        - $ref: '#/components/schemas/CardPayment'
        - $ref: '#/components/schemas/InvoicePayment'
      discriminator:
        propertyName: method
        mapping:
          card: '#/components/schemas/CardPayment'
          invoice: '#/components/schemas/InvoicePayment'
    CardPayment:
      type: object
      description: Charged when the order is placed.
      required: [method]
      properties:
        method: { type: string, const: card }
        cardToken:
          type: string
          writeOnly: true
          description: From the payment form. It works once.
          examples: [card_3Fh7Lp]
        lastDigits: { type: string, readOnly: true, examples: ['4417'] }
    InvoicePayment:
      type: object
      description: Billed when the order ships.
      required: [method, purchaseOrder]
      properties:
        method: { type: string, const: invoice }
        purchaseOrder: { type: string, description: The buyer's own reference., examples: [PO-77120] }
        dueInDays: { type: integer, format: int32, enum: [14, 30], default: 30 }
    ProblemDetail:
      type: object
      description: A failure, in the form of RFC 9457.
      required: [title, status, errorCode]
      properties:
        type: { type: string, format: uri-reference, default: 'about:blank' }
        title: { type: string, description: The same for each failure of this kind. }
        status: { type: integer, format: int32, description: The HTTP status. }
        detail: { type: string, description: 'What happened this time, for a person to read.' }
        instance: { type: string, format: uri-reference }
        errorCode: { type: string, description: 'Branch on this, and not on the title.' }
