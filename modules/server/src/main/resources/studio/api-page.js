// With no validatorUrl, Swagger UI sends the document's address to nobody.
SwaggerUIBundle({ url: "/openapi.yaml", dom_id: "#api", validatorUrl: null, deepLinking: true });
