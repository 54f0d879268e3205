package com.example.customer.problem;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Declares a problem of one operation. The other members make the example's error item. */
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(MayFail.List.class)
public @interface MayFail {
  ErrorCode value();

  String code() default "";

  String field() default "";

  String message() default "";

  @Retention(RetentionPolicy.RUNTIME)
  @interface List {
    MayFail[] value();
  }
}
