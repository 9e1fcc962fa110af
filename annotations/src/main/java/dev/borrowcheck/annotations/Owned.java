package dev.borrowcheck.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The value has one owner.
 *
 * <ul>
 *   <li>On a parameter: the argument is moved in, and the caller must not use it again.
 *   <li>On a method: the result is fresh, and the method keeps no reference to it.
 *   <li>On a field: the object is never handed out, taken from a caller or shared with a copy.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.METHOD, ElementType.FIELD})
public @interface Owned {}
