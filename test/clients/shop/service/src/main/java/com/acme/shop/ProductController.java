package com.acme.shop;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.LongStream;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/products")
class ProductController {

  record ProductVO(
      Long id, String name, BigDecimal price, @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss") LocalDateTime updateTime) {}

  private final List<ProductVO> products =
      LongStream.rangeClosed(1, 45)
          .mapToObj(id -> new ProductVO(id, "P" + id, new BigDecimal("10.10"), LocalDateTime.of(2026, 12, 1, 8, 0)))
          .toList();

  // With no @ParameterObject, springdoc describes the Pageable as one required parameter.
  @GetMapping
  public R<Page<ProductVO>> list(Pageable pageable) {
    List<ProductVO> content = products.stream().skip(pageable.getOffset()).limit(pageable.getPageSize()).toList();
    return R.ok(new PageImpl<>(content, pageable, products.size()));
  }

  // For the name "busy" the second page fails, as it would behind a rate limiter.
  @GetMapping("/page")
  public R<Page<ProductVO>> page(@RequestParam(required = false) String name, @ParameterObject Pageable pageable) {
    if ("busy".equals(name) && pageable.getPageNumber() == 1) {
      throw new BusinessException(5003, "Too many requests");
    }
    return list(pageable);
  }
}
