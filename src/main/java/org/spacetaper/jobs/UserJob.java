package org.spacetaper.jobs;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.spacetaper.formats.folder.ImportOptions;
import org.spacetaper.support.Key;
import org.spacetaper.support.Key.Unit;

/** A job that the user describes: a model template, a command, and where the results appear. */
public record UserJob(
    @Key(
            label = "Model template",
            unit = Unit.FILE,
            help =
                "A model or script with placeholders such as {{positionsMm}}. Each job gets a filled copy of the same name.")
        Optional<String> template,
    @Key(
            label = "Command",
            help =
                "The program and its arguments, one per entry. No shell is involved. {{model}} is the filled template.")
        List<String> command,
    @Key(
            label = "Post-processing command",
            fallback = "[]",
            help = "Runs after the command has succeeded, such as a far-field export.")
        List<String> postCommand,
    @Key(
            label = "One job per",
            fallback = "\"port\"",
            help =
                "Port: each job drives the port {{port}}. Layout: one job gives every port's pattern.")
        Split per,
    @Key(
            label = "Result file",
            help =
                "A port's far-field file in the job's folder, such as farfield_{{port}}.txt. * stands for any text.")
        String results,
    @Key(
            label = "Touchstone file",
            help =
                "The S matrix that a job per layout writes, such as array.s{{count}}p. Leave empty for none.")
        Optional<String> touchstone,
    @Key(
            label = "Reading the results",
            fallback = "{}",
            help = "Axes, polarisation, phase origin and column mapping of the far-field files.")
        ImportOptions options,
    @Key(
            label = "Mirror symmetric layouts",
            fallback = "false",
            help =
                "Simulates half the ports of a symmetric layout. Only for a model that is its own mirror image, feeds included.")
        boolean mirror,
    @Key(
            label = "Further files",
            fallback = "[]",
            help = "Files that are copied unchanged into each job's folder.")
        List<String> files,
    @Key(label = "Own variables", fallback = "{}", help = "Further placeholders and their values.")
        Map<String, String> variables) {
  /** What one job simulates. */
  public enum Split {
    PORT,
    LAYOUT
  }

  public UserJob {
    command = List.copyOf(command);
    postCommand = List.copyOf(postCommand);
    files = List.copyOf(files);
    variables = Collections.unmodifiableMap(new TreeMap<>(variables));
  }
}
