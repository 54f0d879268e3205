package com.example.kites;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import org.springframework.hateoas.CollectionModel;
import org.springframework.hateoas.EntityModel;
import org.springframework.hateoas.Link;
import org.springframework.hateoas.PagedModel;
import org.springframework.hateoas.PagedModel.PageMetadata;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class KiteController {
  private static final int PAGE_SIZE = 2;
  private static final List<Kite> KITES =
      List.of(new Kite(1, "red"), new Kite(2, "green"), new Kite(3, "blue"));

  @GetMapping("/kites")
  PagedModel<EntityModel<Kite>> listKites(@RequestParam(defaultValue = "0") int page) {
    var kites = KITES.stream().skip((long) page * PAGE_SIZE).limit(PAGE_SIZE);
    return PagedModel.of(
        kites.map(KiteController::addLink).toList(),
        new PageMetadata(PAGE_SIZE, page, KITES.size()),
        Link.of("/kites?page=" + page));
  }

  @GetMapping("/kites/{id}")
  EntityModel<Kite> getKite(@Parameter(example = "2") @PathVariable int id) {
    return addLink(KITES.get(id - 1));
  }

  @GetMapping("/spools")
  CollectionModel<Spool> listSpools() {
    return CollectionModel.of(List.of(new Spool(1, 30), new Spool(2, 120)), Link.of("/spools"));
  }

  /** HAL leaves `_embedded` out of an empty collection. */
  @GetMapping("/spools/spare")
  CollectionModel<Spool> listSpareSpools() {
    return CollectionModel.empty(Link.of("/spools/spare"));
  }

  private static EntityModel<Kite> addLink(Kite kite) {
    return EntityModel.of(kite, Link.of("/kites/" + kite.id()));
  }
}
