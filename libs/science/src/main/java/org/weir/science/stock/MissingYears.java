package org.weir.science.stock;

import org.weir.science.settings.Field;

/** What to do about a year with no catch inside the series. */
public enum MissingYears {
  WAIT,
  ZERO,
  INTERPOLATE;

  public static MissingYears read(Field field) {
    return field.choice(WAIT);
  }
}
