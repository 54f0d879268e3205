package com.acme.shop;

import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.time.LocalDateTime;

record OrderDTO(
    @NotBlank String orderNo,
    @NotNull @DecimalMin("0.01") BigDecimal amount,
    OrderStatus status,
    String remark,
    LocalDateTime deliverAt) {}
