package com.acme.shop;

import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/auth")
class AuthController {

  record LoginDTO(@NotBlank String username, @NotBlank String password) {}

  record LoginVO(String accessToken, long expiresIn) {}

  @SecurityRequirements
  @PostMapping("/login")
  public R<LoginVO> login(@Valid @RequestBody LoginDTO login) {
    if (!"pw".equals(login.password())) {
      throw new BusinessException(1001, "Wrong password");
    }
    return R.ok(new LoginVO(SignInCheck.TOKEN, 60));
  }
}
