# As springdoc writes a spec with no help: no extensions, few summaries, and every generic flattened.
openapi: 3.0.1
info:
  title: Library
  version: v1
  description: >-
    Finds books in a lending library and lends them out. This spec says nothing of generics, so its types are
    inferred from the names and shapes of its schemas.
servers:
  - { url: 'http://localhost:8086', description: Generated server url }
paths:
  /books:
    get:
      tags: [book-controller]
      operationId: searchBooks
      parameters:
        - { name: title, in: query, schema: { type: string }, example: Middlemarch }
        - { name: page, in: query, schema: { type: integer, format: int32, default: 0 } }
      responses:
        '200':
          description: OK
          content:
            '*/*':
              schema: { $ref: '#/components/schemas/ResultPagedListBook' }
  /books/{isbn}:
    get:
      tags: [book-controller]
      operationId: getBook
      parameters:
        - { name: isbn, in: path, required: true, schema: { type: string }, example: '9780141439549' }
      responses:
        '200':
          description: OK
          content:
            '*/*':
              schema: { $ref: '#/components/schemas/ResultBook' }
  /loans:
    get:
      tags: [loan-controller]
      operationId: listLoans
      responses:
        '200':
          description: OK
          content:
            '*/*':
              schema: { $ref: '#/components/schemas/ResultPagedListLoan' }
    post:
      tags: [loan-controller]
      operationId: borrowBook
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/LoanRequest' }
      responses:
        '200':
          description: OK
          content:
            '*/*':
              schema: { $ref: '#/components/schemas/ResultLoan' }
components:
  schemas:
    Book:
      type: object
      properties:
        isbn: { type: string, example: '9780141439549' }
        title: { type: string, example: Middlemarch }
        author: { type: string, example: George Eliot }
        copiesOnShelf: { type: integer, format: int32, example: 3 }
        shelf: { $ref: '#/components/schemas/Shelf' }
    Shelf:
      type: object
      properties:
        name: { type: string, example: Fiction }
        parent: { $ref: '#/components/schemas/Shelf' }
    Loan:
      type: object
      properties:
        id: { type: integer, format: int64 }
        book: { $ref: '#/components/schemas/Book' }
        dueDate: { type: string, format: date }
    LoanRequest:
      type: object
      required: [isbn, cardNumber]
      properties:
        isbn: { type: string, example: '9780141439549' }
        cardNumber: { type: string, example: L-20417 }
    PagedListBook:
      type: object
      properties:
        records: { type: array, items: { $ref: '#/components/schemas/Book' } }
        page: { type: integer, format: int32 }
        total: { type: integer, format: int64 }
    PagedListLoan:
      type: object
      properties:
        records: { type: array, items: { $ref: '#/components/schemas/Loan' } }
        page: { type: integer, format: int32 }
        total: { type: integer, format: int64 }
    ResultBook:
      type: object
      properties:
        code: { type: integer, format: int32 }
        message: { type: string }
        data: { $ref: '#/components/schemas/Book' }
    ResultLoan:
      type: object
      properties:
        code: { type: integer, format: int32 }
        message: { type: string }
        data: { $ref: '#/components/schemas/Loan' }
    ResultPagedListBook:
      type: object
      properties:
        code: { type: integer, format: int32 }
        message: { type: string }
        data: { $ref: '#/components/schemas/PagedListBook' }
    ResultPagedListLoan:
      type: object
      properties:
        code: { type: integer, format: int32 }
        message: { type: string }
        data: { $ref: '#/components/schemas/PagedListLoan' }
