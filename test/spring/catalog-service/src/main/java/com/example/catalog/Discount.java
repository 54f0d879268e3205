package com.example.catalog;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.swagger.v3.oas.annotations.media.DiscriminatorMapping;
import io.swagger.v3.oas.annotations.media.Schema;

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Discount.PercentOff.class, name = "percent"),
  @JsonSubTypes.Type(value = Discount.AmountOff.class, name = "amount")
})
@Schema(
    discriminatorProperty = "kind",
    discriminatorMapping = {
      @DiscriminatorMapping(value = "percent", schema = Discount.PercentOff.class),
      @DiscriminatorMapping(value = "amount", schema = Discount.AmountOff.class)
    })
public interface Discount {
  record PercentOff(int percent) implements Discount {}

  record AmountOff(long cents) implements Discount {}
}
