package com.example.customer.problem;

import com.example.contract.ErrorItem;
import io.swagger.v3.oas.annotations.media.Schema;
import java.net.URI;
import java.util.List;

/** The JSON of a problem. Spring's class would show a "properties" map that is never sent. */
@Schema(
    name = "ProblemDetail",
    description = "Why a request failed, as RFC 9457 defines it.",
    requiredProperties = {"type", "title", "status", "errorCode"})
record ProblemSchema(
    @Schema(description = "Identifies the kind of problem.") URI type,
    @Schema(description = "That kind, in a few words.") String title,
    @Schema(description = "The HTTP status, repeated.") int status,
    @Schema(description = "What went wrong this time.") String detail,
    @Schema(description = "The path that was called.", format = "uri-reference") String instance,
    @Schema(description = "A stable code for programs to branch on.") String errorCode,
    ProblemExtensions extensions) {

  @Schema(description = "More about the problem, where there is more to say.")
  record ProblemExtensions(@Schema(description = "Each cause.") List<ErrorItem> errors) {}
}
