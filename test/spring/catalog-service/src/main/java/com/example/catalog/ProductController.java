package com.example.catalog;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ProductController {
  private final List<Product> products = List.of(new Product("MAP-001", Availability.IN_STOCK));

  @GetMapping("/products")
  Reply<Window<Product>> getProducts() {
    return Reply.ok(new Window<>(products, null));
  }

  @GetMapping("/products/featured")
  CompletableFuture<ResponseEntity<Reply<List<Product>>>> getFeaturedProducts() {
    return CompletableFuture.completedFuture(ResponseEntity.ok(Reply.ok(products)));
  }

  @GetMapping("/products/count")
  Reply<Long> countProducts() {
    return Reply.ok((long) products.size());
  }
}
