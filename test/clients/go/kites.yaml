openapi: 3.0.1
info: { title: Kites, version: 1.0.0 }
servers: [{ url: 'http://localhost:8080', description: Generated server url }]
x-api-conventions: { dateTime: 'dd.MM.yyyy HH:mm:ss.SSS' }
security: [{ key: [] }]
paths:
  /kites:
    put:
      operationId: saveKite
      requestBody:
        required: true
        content: &kite { application/json: { schema: { $ref: '#/components/schemas/Kite' } } }
      responses: { '200': { description: OK, content: *kite } }
    get:
      operationId: countKites
      responses: { '200': { description: OK, content: { application/json: { schema: { type: integer } } } } }
    post:
      operationId: launchKite
      responses: { '204': { description: Launched } }
  /names:
    get:
      operationId: listNames
      parameters:
        - { name: offset, in: query, schema: { type: integer } }
        - { name: limit, in: query, schema: { type: integer } }
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { type: array, items: { type: string } } } }
  /winds:
    get:
      operationId: watchWinds
      responses:
        '200': { description: OK, content: { application/x-ndjson: { schema: { type: integer } } } }
  /photo:
    put:
      operationId: putPhoto
      requestBody:
        required: true
        content: &bytes { application/octet-stream: { schema: { type: string, format: binary } } }
      responses: { '200': { description: OK, content: *bytes } }
components:
  securitySchemes:
    key: { type: apiKey, in: query, name: key }
  schemas:
    Kite:
      type: object
      properties:
        id: { type: integer }
        'a,"b': { type: string }
        flownAt: { type: string, format: date-time }
        colour: { type: string, nullable: true }
        labels: { type: object, additionalProperties: { type: string } }
        sizes: { type: array, items: { type: integer } }
        code: { oneOf: [{ type: integer }, { type: string }] }
        codes:
          oneOf: [{ type: array, items: { type: integer } }, { type: array, items: { type: string } }]
        frame: { $ref: '#/components/schemas/Frame' }
    Frame:
      oneOf: [{ $ref: '#/components/schemas/Box' }, { $ref: '#/components/schemas/Delta' }]
      discriminator: { propertyName: kind }
    Box:
      type: object
      required: [kind]
      properties: { kind: { type: string }, cells: { type: integer } }
    Delta:
      type: object
      required: [kind]
      properties: { kind: { type: string }, span: { type: integer } }
