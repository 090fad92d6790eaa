package org.spacetaper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spacetaper.project.Design;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.project.Samples;
import org.spacetaper.project.keys.Field;
import org.spacetaper.synthesis.Method;

class DocsTest {
  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md").toAbsolutePath()),
              files.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      Pattern.compile("]\\(([^)#:]+)[)#]")
          .matcher(Files.readString(page))
          .results()
          .forEach(
              link ->
                  assertThat(page.resolveSibling(link.group(1))).as("link in " + page).exists());
    }
  }

  @Test
  void everyProjectKeyIsInTheManual() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    Design design = Samples.published().design();
    Set<String> missing = new TreeSet<>();
    for (Field selector : DesignKeys.fields(design)) {
      for (Field.Option option : selector.choices()) {
        Map<String, String> typed = new HashMap<>(Map.of(selector.key(), option.value()));
        DesignKeys.fields(design, typed).stream()
            .filter(field -> field.input() == Field.Input.GROUP)
            .forEach(group -> typed.put(group.key(), "true"));
        DesignKeys.fields(design, typed).stream()
            .map(Field::key)
            .filter(
                key ->
                    !Pattern.compile("[`.\"]" + key.substring(key.lastIndexOf('.') + 1) + "[`.\"]")
                        .matcher(manual)
                        .find())
            .forEach(missing::add);
      }
    }
    assertThat(missing).isEmpty();
  }

  @Test
  void theExampleProjectOpens() throws IOException {
    String example = Files.readString(Path.of("docs/project-file.md")).split("```(json)?", -1)[1];
    assertThat(ProjectFile.parse(example).design().method().type())
        .isEqualTo(Method.Scheme.COUPLED);
  }
}
