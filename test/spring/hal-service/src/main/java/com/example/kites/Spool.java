package com.example.kites;

import org.springframework.hateoas.server.core.Relation;

@Relation(collectionRelation = "spools")
public record Spool(long id, int metres) {}
