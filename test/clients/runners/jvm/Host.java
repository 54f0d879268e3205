import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.lang.reflect.InvocationTargetException;
import java.net.*;
import java.nio.file.Path;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.IntConsumer;
import javax.tools.*;

/**
 * Compiles and runs programs, since starting a JVM and loading Spring take ten times as long as an
 * example does. It ends with its input. A request is a line of URL-encoded fields: an id, a command
 * and its arguments. The answer is lines of "id out BASE64" and "id err BASE64", then "id exit N".
 */
class Host {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  // It keeps the jars open.
  private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, UTF_8);
  private static final Map<String, ClassLoader> LIBRARIES = new ConcurrentHashMap<>();

  public static void main(String[] args) {
    new BufferedReader(new InputStreamReader(System.in)).lines().forEach(line -> {
      var fields = Arrays.stream(line.split(" ", -1)).map(it -> URLDecoder.decode(it, UTF_8)).toList();
      new Thread(new ThreadGroup(fields.get(0)), () -> answer(fields)).start();
    });
    System.exit(0);
  }

  private static void answer(List<String> fields) {
    String id = fields.get(0);
    var status = new CompletableFuture<Integer>();
    status.thenAccept(it -> System.out.println(id + " exit " + it));
    PrintStream out = open(id + " out "), err = open(id + " err ");
    try {
      var args = fields.subList(2, fields.size());
      if (fields.get(1).equals("compile")) compile(args, out);
      else run(args, out, err, status::complete);
      status.complete(0);
    } catch (Throwable e) {
      (e instanceof InvocationTargetException ? e.getCause() : e).printStackTrace(err);
      status.complete(1);
    }
  }

  /** Buffered as the JVM's own streams are, so what a program does not flush is lost here too. */
  private static PrintStream open(String prefix) {
    var lines = new OutputStream() {
      public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
      }

      public void write(byte[] bytes, int start, int length) {
        var piece = Arrays.copyOfRange(bytes, start, start + length);
        System.out.println(prefix + Base64.getEncoder().encodeToString(piece));
      }
    };
    return new PrintStream(new BufferedOutputStream(lines, 128), true, UTF_8);
  }

  /** Takes the class path, the folder for the classes, and the files. Ends each complaint with a NUL. */
  private static synchronized void compile(List<String> args, PrintStream out) {
    // An example may call a deprecated operation.
    var options = List.of(
        "-Xlint:all,-classfile,-path,-deprecation", "-proc:none", "-cp", args.get(0), "-d", args.get(1));
    DiagnosticListener<JavaFileObject> report = it -> {
      if (it.getKind() != Diagnostic.Kind.NOTE) out.print(it + "\0");
    };
    var files = FILES.getJavaFileObjectsFromStrings(args.subList(2, args.size()));
    JAVAC.getTask(null, FILES, report, options, null, files).call();
    out.flush();
  }

  /**
   * Takes the jars, the folder of classes, the main class, the environment and the arguments. Runs
   * share only the jars: each loads the client's classes anew.
   */
  private static void run(List<String> args, PrintStream out, PrintStream err, IntConsumer exit)
      throws Exception {
    var libraries = LIBRARIES.computeIfAbsent(args.get(0), it -> load(it, ClassLoader.getPlatformClassLoader()));
    var loader = load(args.get(1), libraries);
    var env = new HashMap<String, String>();
    for (String entry : args.get(3).split("\0")) {
      if (!entry.isEmpty()) env.put(entry.split("=", 2)[0], entry.split("=", 2)[1]);
    }
    var system = loader.loadClass("System");
    for (var it : Map.of("out", out, "err", err, "env", env, "onExit", exit).entrySet()) {
      system.getField(it.getKey()).set(null, it.getValue());
    }
    Thread.currentThread().setContextClassLoader(loader);
    Object given = args.subList(4, args.size()).toArray(String[]::new);
    loader.loadClass(args.get(2)).getMethod("main", String[].class).invoke(null, given);

    // A JVM would wait for these.
    for (Thread it : Thread.getAllStackTraces().keySet()) {
      boolean isOwn = it.getThreadGroup() == Thread.currentThread().getThreadGroup();
      if (isOwn && !it.isDaemon() && it != Thread.currentThread()) it.join();
    }
  }

  private static ClassLoader load(String classpath, ClassLoader parent) {
    var urls = new ArrayList<URL>();
    try {
      for (String entry : classpath.split(File.pathSeparator)) urls.add(Path.of(entry).toUri().toURL());
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }
}
