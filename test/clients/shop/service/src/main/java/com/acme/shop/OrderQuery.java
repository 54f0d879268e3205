package com.acme.shop;

class OrderQuery {
  public Integer pageNum = 1;
  public Integer pageSize = 10;
  public OrderStatus status;
}
