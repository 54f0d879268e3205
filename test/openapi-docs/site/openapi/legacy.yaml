# Swagger 2, with a method and path that the customer sample has too, and text that is not valid MDX.
swagger: '2.0'
info: { title: Legacy CRM, version: '1.0' }
host: localhost:8090
basePath: /crm
produces: [application/json]
paths:
  /v1/customers:
    get:
      operationId: listAccounts
      summary: List accounts
      responses:
        '200':
          description: Accounts by {region, as a List<Account
          schema: { $ref: '#/definitions/Result«Account»' }
definitions:
  Account:
    type: object
    properties:
      accountNumber: { type: string }
  Result«Account»:
    type: object
    properties:
      code: { type: integer }
      data: { $ref: '#/definitions/Account' }
