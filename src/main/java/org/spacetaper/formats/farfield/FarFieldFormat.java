package org.spacetaper.formats.farfield;

import org.spacetaper.support.Enums;

/** The far-field formats that are read. */
public enum FarFieldFormat {
  SPACETAPER_CSV("Spacetaper CSV"),
  CST_FFS("CST far-field source"),
  CST_ASCII("CST ASCII"),
  HFSS_FFD("HFSS far-field data"),
  HFSS_CSV("HFSS CSV"),
  FEKO_FFE("FEKO far field"),
  GRASP_CUT("GRASP cuts"),
  NEC2("NEC-2 output"),
  OPENEMS_H5("openEMS HDF5"),
  TABLE("column table");

  private final String description;

  FarFieldFormat(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** The name for scripts. */
  public String id() {
    return Enums.spelling(this);
  }

  /** Whether the format's program is known to use exp(+jωt). */
  public boolean fixesTimeConvention() {
    return this != SPACETAPER_CSV && this != TABLE;
  }
}
