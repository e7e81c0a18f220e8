package org.qaplab.algorithm;

import java.util.Map;

/** The values of an algorithm's parameters for one instance size. */
public final class Settings {
  private final int size;
  private final Map<String, Double> values;

  Settings(int size, Map<String, Double> values) {
    this.size = size;
    this.values = values;
  }

  /** The instance size n. */
  public int size() {
    return size;
  }

  public double real(Parameter parameter) {
    return valueOf(parameter.name());
  }

  /** By name, for code that serves algorithms whose defaults differ. */
  public double valueOf(String name) {
    Double value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException("parameters() does not list " + name);
    }
    return value;
  }

  public int integer(Parameter parameter) {
    return (int) real(parameter);
  }

  public boolean isOn(Parameter parameter) {
    return real(parameter) != 0;
  }
}
