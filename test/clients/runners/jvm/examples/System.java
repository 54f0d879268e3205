import java.io.PrintStream;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Hides java.lang.System from the examples, which are in this unnamed package too. So they run
 * unchanged inside Host, which fills in these fields.
 */
public class System {
  public static PrintStream out;
  public static PrintStream err;
  public static Map<String, String> env;
  public static IntConsumer onExit;

  static Map<String, String> getenv() {
    return env;
  }

  static String getenv(String name) {
    return env.get(name);
  }

  static void exit(int status) {
    onExit.accept(status);
    throw new Error("The program has ended.");
  }
}
