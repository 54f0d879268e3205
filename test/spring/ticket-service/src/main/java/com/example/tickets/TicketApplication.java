package com.example.tickets;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class TicketApplication {
  public static void main(String[] args) {
    SpringApplication.run(TicketApplication.class, args);
  }
}
