# Only docusaurus-plugin-openapi-docs reads this spec.
openapi: 3.0.3
info: { title: Weather, version: '1' }
servers: [{ url: 'http://localhost:8091' }]
paths:
  /forecast:
    get:
      operationId: getForecast
      summary: Get the forecast
      responses:
        '200':
          description: The forecast
          content:
            application/json:
              schema:
                type: object
                properties:
                  rainfall: { type: number }
