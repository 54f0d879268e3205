package com.example.tickets;

import com.example.contract.ServiceResponse;
import com.example.tickets.api.TicketsApi;
import com.example.tickets.model.Ticket;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class TicketController implements TicketsApi {
  @Override
  public ResponseEntity<ServiceResponse<Ticket>> getTicket(Integer ticketId) {
    Ticket ticket = new Ticket().ticketId(ticketId).subject("Invoice is missing");
    return ResponseEntity.ok(ServiceResponse.of(ticket));
  }
}
