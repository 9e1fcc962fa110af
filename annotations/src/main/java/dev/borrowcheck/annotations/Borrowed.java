package dev.borrowcheck.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The value is on loan.
 *
 * <ul>
 *   <li>On a parameter: the method may use the argument during the call, but may not keep it.
 *   <li>On a method: the receiver lends the result, which must not outlive the receiver.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.METHOD})
public @interface Borrowed {}
