package com.example.contract;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;

@JsonInclude(JsonInclude.Include.NON_EMPTY)
@Schema(
    description = "One cause of a problem.",
    requiredProperties = {"code", "message"})
public record ErrorItem(
    @Schema(description = "The rule that was broken.", example = "Email") String code,
    @Schema(description = "The cause, for a person to read.") String message,
    @Schema(description = "The field or parameter at fault.", example = "email") String field,
    @Schema(description = "The kind of resource concerned.") String resource,
    @Schema(description = "That resource's id.") String id) {}
