package dev.borrowcheck.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Values of this type mean something only to the object that issued them. Every instance method of
 * the issuer that returns the type issues a handle, and every one that takes it redeems one.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface HandleOf {
  /** The class whose instances issue and redeem the handles. */
  Class<?> value();
}
