package org.spacetaper.numeric.cone;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Debian's python3-cvxopt. */
public final class Cvxopt {
  /** CVXOPT's answer, and the time of its solve alone. */
  public record Answer(String status, double objective, double seconds) {}

  private Cvxopt() {}

  public static List<Answer> solve(List<DenseProgram> programs)
      throws IOException, InterruptedException, URISyntaxException {
    Path script = Path.of(Cvxopt.class.getResource("minimax.py").toURI());
    Path input = Files.createTempFile("programs", ".json");
    Path output = Files.createTempFile("answers", ".json");
    try {
      ObjectMapper json = new ObjectMapper();
      json.writeValue(input.toFile(), programs);
      ProcessBuilder command =
          new ProcessBuilder(
                  "/usr/bin/python3", script.toString(), input.toString(), output.toString())
              .redirectErrorStream(true);
      // One thread, as our solver has; on matrices this narrow, more only wait for each other.
      command.environment().put("OPENBLAS_NUM_THREADS", "1");
      Process python = command.start();
      String log = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (python.waitFor() != 0) {
        throw new IOException("CVXOPT failed; is python3-cvxopt installed?\n" + log);
      }
      return List.of(json.readValue(output.toFile(), Answer[].class));
    } finally {
      Files.delete(input);
      Files.delete(output);
    }
  }
}
