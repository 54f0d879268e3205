package com.example.contract;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;

@Schema(
    description = "Facts about the response itself.",
    requiredProperties = {"serverTime", "sort"})
public record Meta(
    @Schema(description = "When the server answered.", example = "2026-03-14T09:26:53Z")
        Instant serverTime,
    @Schema(description = "The order of a list. Empty for any other payload.") List<Sort> sort) {}
