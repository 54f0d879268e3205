package com.example.customer;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

@Schema(description = "What a new customer needs.")
public record CustomerCreateRequest(
    @Schema(description = "The trading name.", example = "Harbor Books")
        @NotNull
        @Size(min = 2, max = 80)
        String name,
    @Schema(description = "Where invoices go.", example = "billing@harbor-books.example")
        @NotBlank
        @Email
        String email) {}
