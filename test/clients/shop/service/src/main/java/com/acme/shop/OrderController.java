package com.acme.shop;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/orders")
class OrderController {

  private final Map<Long, OrderVO> orders = new ConcurrentSkipListMap<>();
  private final AtomicLong nextId = new AtomicLong(1873456789012345601L);

  OrderController() {
    LocalDateTime deliverAt = LocalDateTime.of(2027, 1, 5, 9, 30);
    for (int index = 0; index < 25; index++) {
      create(new OrderDTO("SEED-" + index, new BigDecimal("19.90"), null, null, deliverAt));
    }
  }

  @PostMapping
  public R<Long> create(@Valid @RequestBody OrderDTO order) {
    if (orders.values().stream().anyMatch(other -> other.orderNo().equals(order.orderNo()))) {
      throw new BusinessException(2001, "Duplicate order number");
    }
    long id = nextId.getAndIncrement();
    orders.put(id, OrderVO.of(id, order, LocalDateTime.now()));
    return R.ok(id);
  }

  @GetMapping("/{id}")
  public R<OrderVO> get(@PathVariable Long id) {
    return R.ok(find(id));
  }

  @PutMapping("/{id}")
  public R<Boolean> update(@PathVariable Long id, @Valid @RequestBody OrderDTO order) {
    orders.put(id, OrderVO.of(id, order, find(id).createTime()));
    return R.ok(true);
  }

  @DeleteMapping("/{id}")
  public R<Void> delete(@PathVariable Long id) {
    orders.remove(find(id).id());
    return R.ok(null);
  }

  @PostMapping("/search")
  public R<PageResult<OrderVO>> search(@RequestBody OrderQuery query) {
    List<OrderVO> found =
        orders.values().stream().filter(order -> query.status == null || order.status() == query.status).toList();
    List<OrderVO> page = found.stream().skip((query.pageNum - 1L) * query.pageSize).limit(query.pageSize).toList();
    return R.ok(new PageResult<>(found.size(), query.pageNum, query.pageSize, page));
  }

  // With no `consumes`, springdoc says that this takes JSON.
  @PostMapping("/import")
  public R<Integer> importOrders(@RequestParam("file") MultipartFile file) throws IOException {
    return R.ok(file.getBytes().length);
  }

  // springdoc describes this as a 200 with no content.
  @GetMapping("/export")
  public void export(HttpServletResponse response) throws IOException {
    response.setContentType("text/csv");
    response.setHeader("Content-Disposition", "attachment; filename=orders.csv");
    response.getWriter().write("id,no\n1,A\n");
  }

  private OrderVO find(Long id) {
    OrderVO order = orders.get(id);
    if (order == null) {
      throw new BusinessException(2004, "No such order");
    }
    return order;
  }
}
