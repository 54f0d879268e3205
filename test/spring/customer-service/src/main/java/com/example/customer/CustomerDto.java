package com.example.customer;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Size;
import java.time.Instant;

@Schema(
    description = "A business that buys from us.",
    requiredProperties = {"customerId", "name", "email", "createdAt"})
public record CustomerDto(
    @Schema(description = "Given by the service, and never reused.", example = "1") int customerId,
    @Schema(description = "The trading name.", example = "Harbor Books") @Size(min = 2, max = 80)
        String name,
    @Schema(description = "Where invoices go.", example = "billing@harbor-books.example") @Email
        String email,
    @Schema(description = "When the customer was created.", example = "2026-01-12T08:30:00Z")
        Instant createdAt) {}
