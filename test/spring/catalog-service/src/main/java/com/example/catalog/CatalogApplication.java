package com.example.catalog;

import com.example.openapi.GenericsCustomizer;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class CatalogApplication {
  public static void main(String[] args) {
    SpringApplication.run(CatalogApplication.class, args);
  }

  @Bean
  GenericsCustomizer genericsCustomizer() {
    return new GenericsCustomizer(Reply.class, Window.class).success("status", "OK");
  }
}
