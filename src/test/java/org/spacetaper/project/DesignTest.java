package org.spacetaper.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;

class DesignTest {
  private static final Design DESIGN =
      DesignKeys.with(
          Samples.published().design(),
          Map.of("solver.type", "openems", "solver.run.slurm", "true"));

  /** The record with the component at this key replaced, through constructors alone. */
  private static Object with(Object record, String key, Object value) throws Throwable {
    String[] names = key.split("\\.", 2);
    RecordComponent[] components = record.getClass().getRecordComponents();
    Object[] arguments = new Object[components.length];
    for (int n = 0; n < arguments.length; n++) {
      arguments[n] = components[n].getAccessor().invoke(record);
      Key declared = components[n].getAnnotation(Key.class);
      if (components[n].getName().equals(names[0])
          || (declared != null && declared.name().equals(names[0]))) {
        if (names.length == 1) {
          arguments[n] = value;
        } else {
          arguments[n] =
              arguments[n] instanceof Optional<?> group
                  ? Optional.of(with(group.orElseThrow(), names[1], value))
                  : with(arguments[n], names[1], value);
        }
      }
    }
    try {
      return record
          .getClass()
          .getConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  @Test
  void aCallerCannotBuildADesignOutOfBounds() {
    Map<String, Object> faults =
        Map.of(
            "frequencyHz",
            -1.0,
            "method.starts",
            0,
            "method.maxShiftWl",
            Double.NaN,
            "element.permittivity",
            0.5,
            "element.widthMm",
            Double.POSITIVE_INFINITY,
            "method.targetSllDb",
            OptionalDouble.of(3),
            "beams.scanDeg",
            List.of(0.0, 91.0),
            "solver.run.parallel",
            OptionalInt.of(0),
            "solver.run.slurm.pollS",
            Double.NaN);
    faults.forEach(
        (key, value) ->
            assertThatThrownBy(() -> with(DESIGN, key, value))
                .as(key)
                .isInstanceOfSatisfying(
                    InputException.class, fault -> assertThat(fault.key()).contains(key)));
  }

  @Test
  void aFaultKeepsItsKeyWhenItIsWrapped() {
    InputException fault =
        new InputException(
            "With a=1: so",
            InputException.atKey("array.count", "too few.").in(Path.of("a: b.json")));
    assertThat(fault.key()).contains("array.count");
    assertThat(fault.reason()).isEqualTo("too few.");
    assertThat(fault.at("--count")).hasMessage("--count: too few.");
    assertThat(new InputException("array.count: only text").key()).isEmpty();
  }
}
