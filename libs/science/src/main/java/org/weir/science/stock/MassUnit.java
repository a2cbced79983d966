package org.weir.science.stock;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.weir.science.settings.Field;
import org.weir.science.settings.Words;

/** The units of weight that catches can be converted between. */
public enum MassUnit {
  T("1000", "t|mt|tonnes?|metric (tons?|tonnes?)"),
  KG("1", "kgs?|kilos?|kilograms?|kilogrammes?"),
  LB("0.45359237", "lbs?|pounds?"),
  KT("1000000", "kt|kilotonnes?|(1 ?000|000|thousands?( of)?) ?(t|mt|tonnes)");

  /** The symbols, for messages. */
  public static final String SYMBOLS = "t, kg, lb or kt";

  @SuppressWarnings("ImmutableEnumChecker") // BigDecimal is immutable
  private final BigDecimal kilograms;

  private final Pattern spellings;

  MassUnit(String kilograms, String spellings) {
    this.kilograms = new BigDecimal(kilograms);
    this.spellings = Pattern.compile(spellings);
  }

  /** The unit with this name. "Tons" is none: short, long and metric tons all go by it. */
  public static Optional<MassUnit> named(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.,'’]+", " ").strip();
    return Stream.of(values()).filter(unit -> unit.spellings.matcher(plain).matches()).findFirst();
  }

  /** Reads a key that may name a unit. */
  public static Optional<MassUnit> read(Field field) {
    return field.isEmpty()
        ? Optional.empty()
        : named(field.text(text -> named(text).isPresent(), "one of the units " + SYMBOLS));
  }

  public String symbol() {
    return Words.of(this);
  }

  /** An amount of this unit in another, rounded once so that 1,500 kg is exactly 1.5 t. */
  public double convert(double amount, MassUnit to) {
    return this == to
        ? amount
        : new BigDecimal(amount)
            .multiply(kilograms)
            .divide(to.kilograms, MathContext.DECIMAL128)
            .doubleValue();
  }
}
