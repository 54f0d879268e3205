package com.acme.shop;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.servlet.HandlerInterceptor;

class SignInCheck implements HandlerInterceptor {

  static final String TOKEN = "tok-1";

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (!("Bearer " + TOKEN).equals(request.getHeader("Authorization"))) {
      throw new BusinessException(401, "Not signed in");
    }
    return true;
  }
}
