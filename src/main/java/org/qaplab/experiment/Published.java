package org.qaplab.experiment;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;

/**
 * One cell of a paper's table.
 *
 * @param mean an ARDP, or a cost in the user's units
 * @param sd the standard deviation of the runs, in the same units; null if the paper gives none
 */
public record Published(double mean, boolean isCost, @Nullable Double sd, int runs) {
  /** What the script of Arza et al. does, and what a table is taken to have unless it says. */
  public static final int USUAL_RUNS = 20;

  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  public Published(
      @JsonProperty("mean") double mean,
      @JsonProperty("is_cost") boolean isCost,
      @JsonProperty("sd") @Nullable Double sd,
      @JsonProperty("runs") int runs) {
    if (runs < 1 || (sd != null && (sd < 0 || runs < 2))) {
      throw new BadInputException("a standard deviation is at least 0, and needs two runs or more");
    }
    this.mean = mean;
    this.isCost = isCost;
    this.sd = sd;
    this.runs = runs;
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static Published ofArdp(double ardp) {
    return new Published(ardp, false, null, USUAL_RUNS);
  }

  /** Whether it is all that formats 1 and 2 can hold: one number. */
  boolean isBareArdp() {
    return equals(ofArdp(mean));
  }

  @JsonValue
  Object stored() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("mean", mean);
    fields.put("is_cost", isCost);
    fields.put("sd", sd);
    fields.put("runs", runs);
    return isBareArdp() ? mean : fields;
  }

  @Override
  public String toString() {
    return stored().toString();
  }
}
