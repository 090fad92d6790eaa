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
  private final int capacity;

  /** The arrays that may still be in the queue. One question serves them all. */
  private final Map<String, JobArray> arrays = new LinkedHashMap<>();

  private double polled;
  private int answers;
  private int failuresInARow;

  /** A launcher for an external solver's jobs, which all go into one array with this limit. */
  public SlurmLauncher(
      Execution.Slurm slurm, OptionalInt limit, Path jobsFolder, Reporter reporter) {
    this(slurm, SlurmClient.SOLVER_KEY, limit, Integer.MAX_VALUE, jobsFolder, reporter);
  }

  private SlurmLauncher(
      Execution.Slurm slurm,
      String key,
      OptionalInt limit,
      int capacity,
      Path jobsFolder,
      Reporter reporter) {
    client = new SlurmClient(slurm, key, jobsFolder);
    pollS = slurm.pollS();
    this.limit = limit;
    this.capacity = capacity;
    this.reporter = reporter;
    polled = Waiting.now();
  }

  /**
   * A launcher for jobs that come little by little, so that no limit of one array can hold them.
   */
  static SlurmLauncher forStream(
      Execution.Slurm slurm, String key, OptionalInt atOnce, Path jobsFolder, Reporter reporter) {
    return new SlurmLauncher(
        slurm, key, OptionalInt.empty(), atOnce.orElse(Integer.MAX_VALUE), jobsFolder, reporter);
  }

  @Override
  public int capacity() {
    return capacity;
  }

  @Override
  public Optional<Attempt> adopt(Job<?> job) {
    Matcher ticket = TICKET.matcher(job.folder().note(BatchScript.TICKET).orElse(""));
    if (!ticket.matches()) {
      return Optional.empty();
    }
    JobArray array =
        arrays.computeIfAbsent(
            ticket.group(1),
            name -> new JobArray(name, client.queue(List.of(name)).getOrDefault(name, Map.of())));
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
    attempts.stream()
        .map(attempt -> ((ArrayTask) attempt).array.name)
        .distinct()
        .forEach(name -> tryToCancel(name, () -> client.cancel(name)));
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

  private void pollIfDue() {
    if (arrays.isEmpty() || Waiting.now() - polled < pollS) {
      return;
    }
    try {
      Map<String, Map<Integer, SlurmClient.Task>> queues = client.queue(arrays.keySet());
      answers++;
      failuresInARow = 0;
      for (JobArray array : arrays.values()) {
        array.queue = queues.getOrDefault(array.name, Map.of());
        array.lastSeenAtAnswer = array.queue.isEmpty() ? array.lastSeenAtAnswer : answers;
      }
      arrays.values().removeIf(array -> answers - array.lastSeenAtAnswer >= POLLS_BEFORE_LOST);
    } catch (SolverException e) {
      if (++failuresInARow >= FAILED_POLLS_BEFORE_GIVING_UP) {
        throw e;
      }
      reporter.log("Slurm does not answer; its jobs are left running, and it is asked again.");
    }
    polled = Waiting.now();
  }

  /** What the queue last said about one array. */
  private final class JobArray {
    private final String name;
    private Map<Integer, SlurmClient.Task> queue;
    private int lastSeenAtAnswer = answers;

    JobArray(String name, Map<Integer, SlurmClient.Task> queue) {
      this.name = name;
      this.queue = queue;
    }
  }

  private final class ArrayTask implements Attempt {
    private final Job<?> job;
    private final JobArray array;
    private final int number;
    private int lastSeenAtAnswer = answers;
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
      pollIfDue();
      SlurmClient.Task task = array.queue.get(number);
      if (task != null) {
        lastSeenAtAnswer = answers;
        if (task.running() && Double.isNaN(runningSince)) {
          runningSince = Waiting.now();
        }
      }
      return answers - lastSeenAtAnswer >= POLLS_BEFORE_LOST;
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
