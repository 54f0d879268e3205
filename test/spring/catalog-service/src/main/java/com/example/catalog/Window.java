package com.example.catalog;

import java.util.List;

public record Window<T>(List<T> items, String nextCursor) {}
