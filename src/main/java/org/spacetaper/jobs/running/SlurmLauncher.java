package org.spacetaper.jobs.running;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spacetaper.jobs.Execution;
import org.spacetaper.support.Reporter;
import org.spacetaper.support.SolverException;

/**
 * Runs jobs as a Slurm job array. A job's folder gets its ticket before the array is submitted, so
 * a run that is killed at any moment can find its tasks again.
 */
public final class SlurmLauncher implements Launcher {
  private static final Pattern TICKET = Pattern.compile("(spacetaper-[0-9a-f-]{36}) (\\d{1,6})");

  /** A shared file system can show a finished task's files later than the queue loses the task. */
  private static final int POLLS_BEFORE_LOST = 6;

  private static final int FAILED_POLLS_BEFORE_GIVING_UP = 360;

  private final SlurmClient client;
  private final double pollS;
  private final OptionalInt limit;
  private final Reporter reporter;
  private final Map<String, JobArray> arrays = new LinkedHashMap<>();

  public SlurmLauncher(
      Execution.Slurm slurm, OptionalInt limit, Path jobsFolder, Reporter reporter) {
    client = new SlurmClient(slurm, jobsFolder);
    pollS = slurm.pollS();
    this.limit = limit;
    this.reporter = reporter;
  }

  @Override
  public int capacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Optional<Attempt> adopt(Job<?> job) {
    Matcher ticket = TICKET.matcher(job.folder().note(BatchScript.TICKET).orElse(""));
    if (!ticket.matches()) {
      return Optional.empty();
    }
    JobArray array =
        arrays.computeIfAbsent(ticket.group(1), name -> new JobArray(name, client.queue(name)));
    int task = Integer.parseInt(ticket.group(2));
    return array.queue.containsKey(task)
        ? Optional.of(new ArrayTask(job, array, task))
        : Optional.empty();
  }

  @Override
  public List<Attempt> start(List<? extends Job<?>> jobs) {
    JobArray array = new JobArray("spacetaper-" + UUID.randomUUID(), Map.of());
    List<Attempt> tasks = new ArrayList<>();
    for (Job<?> job : jobs) {
      job.folder().leaveNote(BatchScript.TICKET, BatchScript.ticket(array.name, tasks.size() + 1));
      tasks.add(new ArrayTask(job, array, tasks.size() + 1));
    }
    client.submit(array.name, BatchScript.of(array.name, jobs), jobs.size(), limit);
    arrays.put(array.name, array);
    reporter.log("Submitted " + jobs.size() + " tasks to Slurm as " + array.name);
    return tasks;
  }

  @Override
  public void killAll(Collection<Attempt> attempts) {
    arrays.keySet().forEach(name -> tryToCancel(name, () -> client.cancel(name)));
  }

  @Override
  public String detail() {
    List<SlurmClient.Task> waiting =
        arrays.values().stream()
            .flatMap(array -> array.queue.values().stream())
            .filter(task -> !task.running())
            .toList();
    return waiting.isEmpty()
        ? " on Slurm"
        : " on Slurm, " + waiting.size() + " queued (" + waiting.get(0).reason() + ")";
  }

  private void tryToCancel(String name, Runnable cancel) {
    try {
      cancel.run();
    } catch (SolverException e) {
      reporter.warn("The Slurm array " + name + " may still be running. " + e.getMessage());
    }
  }

  /** What the queue last said about one array. */
  private final class JobArray {
    private final String name;
    private Map<Integer, SlurmClient.Task> queue;
    private double polled = Waiting.now();
    private int answers;
    private int failuresInARow;

    JobArray(String name, Map<Integer, SlurmClient.Task> queue) {
      this.name = name;
      this.queue = queue;
    }

    void pollIfDue() {
      if (Waiting.now() - polled < pollS) {
        return;
      }
      try {
        queue = client.queue(name);
        answers++;
        failuresInARow = 0;
      } catch (SolverException e) {
        if (++failuresInARow >= FAILED_POLLS_BEFORE_GIVING_UP) {
          throw e;
        }
        reporter.log("Slurm does not answer; its jobs are left running, and it is asked again.");
      }
      polled = Waiting.now();
    }
  }

  private final class ArrayTask implements Attempt {
    private final Job<?> job;
    private final JobArray array;
    private final int number;
    private int lastSeenAtAnswer;
    private double runningSince = Double.NaN;

    ArrayTask(Job<?> job, JobArray array, int number) {
      this.job = job;
      this.array = array;
      this.number = number;
    }

    @Override
    public boolean hasEnded() {
      int done = job.folder().stepsDone();
      if (done >= job.steps().size() || job.folder().status(done).isPresent()) {
        return true;
      }
      array.pollIfDue();
      SlurmClient.Task task = array.queue.get(number);
      if (task != null) {
        lastSeenAtAnswer = array.answers;
        if (task.running() && Double.isNaN(runningSince)) {
          runningSince = Waiting.now();
        }
      }
      return array.answers - lastSeenAtAnswer >= POLLS_BEFORE_LOST;
    }

    @Override
    public double runningSeconds() {
      return Double.isNaN(runningSince) ? 0 : Waiting.now() - runningSince;
    }

    @Override
    public void kill() {
      tryToCancel(array.name, () -> client.cancel(array.name, number));
    }

    @Override
    public String whyLost() {
      return "left the Slurm queue without finishing: it was cancelled, hit a limit of the cluster, or its node does not see the job's folder. "
          + LogTail.end(client.ownLog(array.name))
          + "\n";
    }
  }
}
