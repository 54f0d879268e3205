package com.example.kites;

public record Kite(long id, String colour) {}
