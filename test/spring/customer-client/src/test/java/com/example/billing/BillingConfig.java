package com.example.billing;

import com.example.customer.client.CustomerClient;
import com.example.customer.client.CustomerClients;
import java.time.Duration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

@Configuration
class BillingConfig {
  @Bean
  CustomerClient customerClient(Environment settings) {
    return CustomerClients.connect(
        settings.getRequiredProperty("customers.url"),
        () -> settings.getRequiredProperty("customers.token"),
        Duration.ofMillis(settings.getProperty("customers.timeout-ms", Long.class, 10_000L)));
  }
}
