package com.example.catalog;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The fixes that the troubleshooting guide prints. */
@RestController
class DiscountController {
  record Quote(long cents) {}

  record Referral(String salesEmail) {}

  @ApiResponse(responseCode = "200", description = "Today's discount.", useReturnTypeSchema = true)
  @GetMapping("/discount")
  Reply<Discount> getDiscount() {
    return Reply.ok(new Discount.PercentOff(10));
  }

  @ApiResponse(
      responseCode = "200",
      description = "A price, or whom to ask for one.",
      content = @Content(schema = @Schema(oneOf = {Quote.class, Referral.class})))
  @GetMapping("/quote")
  Object getQuote() {
    return new Quote(1250);
  }
}
