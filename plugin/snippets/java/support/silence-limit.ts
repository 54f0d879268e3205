import type { SupportClass } from './class';

const MEMBERS = `private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
  var thread = new Thread(task, "api-read");
  thread.setDaemon(true);
  return thread;
});

private final Duration timeout;

SilenceLimit(Duration timeout) {
  this.timeout = timeout;
}

@Override
public ClientHttpResponse intercept(
    HttpRequest request, byte[] body, ClientHttpRequestExecution next) throws IOException {
  ClientHttpResponse response = await(() -> next.execute(request, body));
  HttpStatusCode status = response.getStatusCode();
  InputStream source = response.getBody();
  InputStream limited = new FilterInputStream(source) {
    public int read() throws IOException { return await(source::read); }
    public int read(byte[] bytes, int start, int length) throws IOException {
      return await(() -> source.read(bytes, start, length));
    }
  };
  boolean isStream = request.getAttributes().containsKey("stream") && status.is2xxSuccessful();
  return new ClientHttpResponse() {
    public HttpStatusCode getStatusCode() { return status; }
    public String getStatusText() throws IOException { return response.getStatusText(); }
    public HttpHeaders getHeaders() { return response.getHeaders(); }
    public InputStream getBody() { return isStream ? source : limited; }
    // Spring's own close() reads on to the end, which a stream may never reach.
    public void close() {
      try (response) {
        source.close();
      } catch (IOException e) {
        // The caller has no use for the rest.
      }
    }
  };
}

private <T> T await(Callable<T> step) throws IOException {
  var result = THREADS.submit(step);
  try {
    return result.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
  } catch (ExecutionException e) {
    throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
  } catch (TimeoutException e) {
    throw new HttpTimeoutException("Request timed out");
  } catch (InterruptedException e) {
    Thread.currentThread().interrupt();
    throw new IOException(e);
  } finally {
    result.cancel(true);
  }
}`;

export const SILENCE_LIMIT_CLASS: SupportClass = {
  name: 'SilenceLimit',
  javadoc: 'Gives up on a server that falls silent. Nothing limits a stream once it is open.',
  parent: 'implements ClientHttpRequestInterceptor',
  printCore: () => MEMBERS,
  methods: {},
};
