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
import org.spacetaper.project.ProjectFile;
import org.spacetaper.synthesis.Method;
import org.spacetaper.testing.AllKeys;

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
    // Keys of one declaration, such as the reading options of several solvers, need one mention.
    Map<List<Object>, Set<String>> namesByDeclaration = new HashMap<>();
    AllKeys.byKind().values().stream()
        .flatMap(List::stream)
        .forEach(
            field ->
                namesByDeclaration
                    .computeIfAbsent(
                        List.of(field.declaration(), field.key().replaceAll(".*\\.", "")),
                        unused -> new TreeSet<>())
                    .add(field.key()));
    assertThat(
            namesByDeclaration.values().stream()
                .filter(
                    keys -> keys.stream().noneMatch(key -> manual.indexOf("`" + key + "`") >= 0)))
        .isEmpty();
  }

  @Test
  void theExampleProjectOpens() throws IOException {
    String example = Files.readString(Path.of("docs/project-file.md")).split("```(json)?", -1)[1];
    assertThat(ProjectFile.parse(example).design().method().type())
        .isEqualTo(Method.Scheme.COUPLED);
  }
}
