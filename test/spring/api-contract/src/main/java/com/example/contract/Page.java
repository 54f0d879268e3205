package com.example.contract;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(
    description = "One page of a longer list.",
    requiredProperties = {
      "content", "page", "size", "totalElements", "totalPages", "hasNext", "hasPrev"
    })
public record Page<T>(
    @Schema(description = "The items on this page.") List<T> content,
    @Schema(description = "This page's number, from 0.", example = "0") int page,
    @Schema(description = "The most items a page holds.", example = "5") int size,
    @Schema(description = "Items on all pages together.", example = "8") long totalElements,
    @Schema(description = "How many pages there are.", example = "2") int totalPages,
    @Schema(description = "Whether a page follows.", example = "true") boolean hasNext,
    @Schema(description = "Whether a page precedes.", example = "false") boolean hasPrev) {

  public static <T> Page<T> of(List<T> content, int page, int size, long total) {
    int pages = (int) ((total + size - 1) / size);
    return new Page<>(content, page, size, total, pages, page < pages - 1, page > 0);
  }
}
