package org.maxmintiling.fiji.action;

import java.lang.reflect.Field;
import java.util.Optional;

/** Reads static state for which ImageJ has no getter. */
public final class ImageJState {

  private ImageJState() {}

  /** Returns the value of a static field, or nothing in a version of ImageJ that lacks it. */
  public static <T> Optional<T> read(Class<?> owner, String name, Class<T> type) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return Optional.ofNullable(field.get(null)).filter(type::isInstance).map(type::cast);
    } catch (ReflectiveOperationException e) {
      return Optional.empty();
    }
  }
}
