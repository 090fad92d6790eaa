package org.spacetaper.jobs.running;

import java.util.List;
import java.util.stream.Collectors;

/** The shell script of a Slurm job array, in which task n runs the steps of the nth job. */
final class BatchScript {
  /** The note in a job's folder that names its array and task. */
  static final String TICKET = ".slurm-task";

  private BatchScript() {}

  /** A task runs only while it holds the ticket, so that a forgotten one cannot disturb a retry. */
  static String of(String arrayName, List<? extends Job<?>> jobs) {
    StringBuilder script =
        new StringBuilder(
            """
        #!/bin/sh
        trap 'exit 143' TERM
        enter() { cd "$1" && [ "$(cat %s)" = "$2" ] || exit 1; }
        step() {
          file=$1; shift
          "$@" >> %s 2>&1 < /dev/null
          status=$?
          echo $status > "$file"
          [ $status -eq 0 ] || exit $status
        }
        case $SLURM_ARRAY_TASK_ID in
        """
                .formatted(TICKET, JobFolder.LOG));
    for (int n = 0; n < jobs.size(); n++) {
      Job<?> job = jobs.get(n);
      script
          .append(n + 1)
          .append(")\n  enter ")
          .append(words(List.of(job.folder().path().toString(), ticket(arrayName, n + 1))));
      for (int step = 0; step < job.steps().size(); step++) {
        script
            .append("\n  step ")
            .append(JobFolder.statusName(step))
            .append(' ')
            .append(words(job.steps().get(step)));
      }
      script.append("\n  ;;\n");
    }
    return script.append("esac\n").toString();
  }

  static String ticket(String arrayName, int task) {
    return arrayName + " " + task;
  }

  /** Quotes each word, so that the shell passes it on as it is. */
  private static String words(List<String> words) {
    return words.stream()
        .map(word -> "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
