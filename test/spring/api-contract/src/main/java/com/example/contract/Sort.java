package com.example.contract;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(
    description = "One key that a list is ordered by.",
    requiredProperties = {"field", "direction"})
public record Sort(
    @Schema(description = "The field that was compared.", example = "name") String field,
    @Schema(description = "Ascending or descending.", example = "ASC") Direction direction) {

  public enum Direction {
    ASC,
    DESC
  }
}
