import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.tools.ToolProvider;

/**
 * Builds the client with Maven, then runs a one-file program on it. Only the program writes to
 * stdout, and its source and output are UTF-8 in any locale.
 */
@SuppressWarnings("DefaultPackage")
final class RunExample {
  private static final String CLASSES = "target/examples";
  private static final String LISTING = "target/classpath.txt";

  private RunExample() {}

  public static void main(String[] args) throws Throwable {
    System.setOut(open(FileDescriptor.out));
    System.setErr(open(FileDescriptor.err));
    if (args.length == 0 || !new File(args[0]).isFile() || !new File("pom.xml").isFile()) {
      fail("In the client's root folder, run: java RunExample.java examples/NAME.java [ARGUMENTS]");
    }
    String classpath = buildClient();
    String[] options = {"-encoding", "UTF-8", "-cp", classpath, "-d", CLASSES, args[0]};
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
      System.exit(1);
    }

    var urls = new ArrayList<URL>();
    for (String entry : (CLASSES + File.pathSeparator + classpath).split(File.pathSeparator, -1)) {
      urls.add(new File(entry).toURI().toURL());
    }
    var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getSystemClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    String name = new File(args[0]).getName().replace(".java", "");
    var main = loader.loadClass(name).getMethod("main", String[].class);
    main.setAccessible(true);
    try {
      main.invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
    if (System.out.checkError()) {
      fail("The output could not be written.");
    }
  }

  /** Gives the class path of the client and its libraries. */
  private static String buildClient() throws Exception {
    String mvn = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    var command =
        new ArrayList<>(List.of(mvn, "-B", "-q", "compile", "dependency:build-classpath"));
    command.add("-Dmdep.outputFile=" + LISTING);
    try {
      Process maven = new ProcessBuilder(command).redirectErrorStream(true).start();
      byte[] log = maven.getInputStream().readAllBytes();
      if (maven.waitFor() != 0) {
        fail(new String(log, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      fail("Install Maven, and put it on the PATH. " + e.getMessage());
    }
    return "target/classes" + File.pathSeparator + Files.readString(Path.of(LISTING)).strip();
  }

  private static PrintStream open(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
  }

  private static void fail(String message) {
    System.err.println(message);
    System.exit(1);
  }
}
