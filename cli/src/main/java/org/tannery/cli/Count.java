package org.tannery.cli;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A positive whole number, which may be written 1000000, 1_000_000 or 1e6. */
final class Count implements ITypeConverter<Long> {
  private static final BigDecimal LARGEST = BigDecimal.TEN.pow(18);

  @Override
  public Long convert(String text) {
    if (text.matches("\\d[\\d_]{0,30}(\\.\\d{1,18})?([eE]\\+?\\d{1,2})?")) {
      BigDecimal count = new BigDecimal(text.replace("_", "")).stripTrailingZeros();
      if (count.signum() > 0 && count.scale() <= 0 && count.compareTo(LARGEST) <= 0) {
        return count.longValueExact();
      }
    }
    throw new TypeConversionException("'" + text + "' is not a whole number from 1 to 1e18");
  }
}
