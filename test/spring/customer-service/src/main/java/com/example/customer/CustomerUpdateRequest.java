package com.example.customer;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

@Schema(description = "A customer's new details. Both fields are replaced.")
public record CustomerUpdateRequest(
    @Schema(description = "The trading name.", example = "Harbor Books and Maps")
        @NotNull
        @Size(min = 2, max = 80)
        String name,
    @Schema(description = "Where invoices go.", example = "accounts@harbor-books.example")
        @NotBlank
        @Email
        String email) {}
