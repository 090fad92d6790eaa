import java.nio.file.Path;
import java.util.Map;
import org.spacetaper.project.Design;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.Engine;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.project.Run;
import org.spacetaper.support.RunControl;
import org.spacetaper.synthesis.SynthesisListener;

/** Optimises the project named by the first argument, as a symmetric array. */
public class OptimiseArray {
  public static void main(String[] arguments) {
    Path file = Path.of(arguments[0]);
    Design design =
        DesignKeys.with(ProjectFile.read(file).design(), Map.of("array.symmetric", "true"));

    Run run =
        Engine.forFile(design, file).optimize("Example", new RunControl(), SynthesisListener.NONE);

    System.out.println("SLL in dB: " + run.best().sllDb());
    System.out.println("Rests on: " + run.best().basis().description());
    System.out.println("Positions in wavelengths: " + run.best().layout());
  }
}
