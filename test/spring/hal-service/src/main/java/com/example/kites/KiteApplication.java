package com.example.kites;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class KiteApplication {
  public static void main(String[] args) {
    SpringApplication.run(KiteApplication.class, args);
  }
}
