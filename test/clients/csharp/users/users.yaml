# Describes Service/Program.cs, with the names that Swashbuckle gives to generics.
openapi: 3.0.4
info: { title: Users, version: '1.0' }
security: [{ ApiKey: [] }]
paths:
  /users:
    get:
      operationId: ListUsers
      parameters:
        - { name: pageNumber, in: query, schema: { type: integer, format: int32, minimum: 1, default: 1 } }
        - { name: pageSize, in: query, schema: { type: integer, format: int32, minimum: 1, default: 2 } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/UserDtoPagedResult' } } }
        '400': &problem
          description: A problem
          content: { application/problem+json: { schema: { $ref: '#/components/schemas/ProblemDetails' } } }
    post:
      operationId: CreateUser
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/CreateUser' }
            example: { name: Ada, role: Member, contact: { $type: phone, number: 555-0101 } }
      responses:
        '201': &user
          description: The user
          content: { application/json: { schema: { $ref: '#/components/schemas/UserDtoApiResponse' } } }
        '400': *problem
  /users/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer, format: int64 }, example: 1 }]
    get:
      operationId: GetUser
      responses: { '200': *user, '404': *problem }
    patch:
      operationId: UpdateUser
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/UpdateUser' }
            example: { nickname: null }
      responses: { '200': *user }
  /users/events:
    get:
      operationId: WatchUsers
      responses:
        '200':
          description: OK
          content: { text/event-stream: { schema: { $ref: '#/components/schemas/UserDto' } } }
components:
  securitySchemes:
    ApiKey: { type: apiKey, in: header, name: X-Api-Key }
  schemas:
    Role: { type: string, enum: [Member, Admin] }
    Contact:
      oneOf: [{ $ref: '#/components/schemas/EmailContact' }, { $ref: '#/components/schemas/PhoneContact' }]
      discriminator:
        propertyName: $type
        mapping: { email: '#/components/schemas/EmailContact', phone: '#/components/schemas/PhoneContact' }
    EmailContact:
      type: object
      required: [address]
      properties: { $type: { type: string }, address: { type: string } }
      additionalProperties: false
    PhoneContact:
      type: object
      required: [number]
      properties: { $type: { type: string }, number: { type: string } }
      additionalProperties: false
    UserDto:
      type: object
      required: [id, name, role, contact, createdAt]
      properties:
        id: { type: integer, format: int64 }
        name: { type: string }
        nickname: { type: string, nullable: true }
        role: { $ref: '#/components/schemas/Role' }
        contact: { $ref: '#/components/schemas/Contact' }
        createdAt: { type: string, format: date-time }
      additionalProperties: false
    CreateUser:
      type: object
      required: [name, role, contact]
      properties:
        name: { type: string, minLength: 2 }
        role: { $ref: '#/components/schemas/Role' }
        contact: { $ref: '#/components/schemas/Contact' }
      additionalProperties: false
    UpdateUser:
      type: object
      properties: { nickname: { type: string, nullable: true } }
      additionalProperties: false
    UserDtoApiResponse:
      type: object
      required: [data]
      properties:
        data: { $ref: '#/components/schemas/UserDto' }
        traceId: { type: string, nullable: true }
      additionalProperties: false
    UserDtoPagedResult:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: '#/components/schemas/UserDto' } }
        pageNumber: { type: integer, format: int32 }
        totalPages: { type: integer, format: int32 }
        totalCount: { type: integer, format: int32 }
      additionalProperties: false
    ProblemDetails:
      type: object
      properties:
        type: { type: string, nullable: true }
        title: { type: string, nullable: true }
        status: { type: integer, format: int32, nullable: true }
        detail: { type: string, nullable: true }
        instance: { type: string, nullable: true }
      additionalProperties: {}
