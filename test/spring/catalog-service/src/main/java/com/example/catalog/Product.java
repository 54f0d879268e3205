package com.example.catalog;

/**
 * Something we sell.
 *
 * @param sku The stock-keeping unit.
 */
public record Product(String sku, Availability availability) {}
