package com.acme.shop;

import java.math.BigDecimal;
import java.time.LocalDateTime;

record OrderVO(
    Long id,
    String orderNo,
    BigDecimal amount,
    OrderStatus status,
    String remark,
    LocalDateTime deliverAt,
    LocalDateTime createTime) {

  static OrderVO of(Long id, OrderDTO order, LocalDateTime createTime) {
    OrderStatus status = order.status() == null ? OrderStatus.NEW : order.status();
    return new OrderVO(id, order.orderNo(), order.amount(), status, order.remark(), order.deliverAt(), createTime);
  }
}
