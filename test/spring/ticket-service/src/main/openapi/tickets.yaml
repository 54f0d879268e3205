openapi: 3.0.3
info:
  title: Tickets
  version: 1.0.0
paths:
  /tickets/{ticketId}:
    get:
      tags: [Tickets]
      operationId: getTicket
      parameters:
        - { name: ticketId, in: path, required: true, schema: { type: integer } }
      responses:
        '200':
          description: The ticket.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/ServiceResponseTicket' }
components:
  schemas:
    ServiceResponseTicket:
      type: object
      x-api-wrapper: true
      x-api-wrapper-type: com.example.contract.ServiceResponse
      x-api-wrapper-datatype: Ticket
      properties:
        data: { $ref: '#/components/schemas/Ticket' }
        meta: { $ref: '#/components/schemas/Meta' }
    Meta:
      type: object
      properties:
        serverTime: { type: string, format: date-time }
    Ticket:
      type: object
      properties:
        ticketId: { type: integer }
        subject: { type: string }
