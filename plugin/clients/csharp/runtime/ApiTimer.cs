namespace PackageName;

/// <summary>Ends a wait for a server that stays silent.</summary>
internal sealed class ApiTimer(TimeSpan patience, params CancellationToken[] tokens) : IDisposable
{
    private readonly CancellationTokenSource source = CancellationTokenSource.CreateLinkedTokenSource(tokens);

    public void Restart() => Set(patience);

    public void Pause() => Set(Timeout.InfiniteTimeSpan);

    public void Dispose() => source.Dispose();

    public async Task<T> LimitAsync<T>(Func<CancellationToken, Task<T>> wait)
    {
        Restart();
        try
        {
            return await wait(source.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException error) when (source.IsCancellationRequested)
        {
            foreach (var token in tokens) token.ThrowIfCancellationRequested();
            throw new TimeoutException($"The server was silent for {patience.TotalSeconds} s.", error);
        }
    }

    private void Set(TimeSpan delay)
    {
        try
        {
            source.CancelAfter(delay);
        }
        catch (ObjectDisposedException)
        {
            // Over HTTP/2 an upload may go on after the reply has begun.
        }
    }
}

/// <summary>A reply's body, which fails if it stalls or if its call is cancelled.</summary>
internal sealed class ApiReplyStream(System.IO.Stream body, TimeSpan patience, CancellationToken call)
    : System.IO.Stream
{
    public override bool CanRead => true;
    public override bool CanSeek => false;
    public override bool CanWrite => false;
    public override long Length => throw new NotSupportedException();
    public override long Position { get => Length; set => throw new NotSupportedException(); }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        using var timer = new ApiTimer(patience, call, cancellationToken);
        return await timer.LimitAsync(token => body.ReadAsync(buffer, token).AsTask()).ConfigureAwait(false);
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override int Read(byte[] buffer, int offset, int count) =>
        ReadAsync(buffer, offset, count).GetAwaiter().GetResult();
    public override void Flush() { }
    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();
    public override void SetLength(long value) => throw new NotSupportedException();
    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        body.Dispose();
        base.Dispose(disposing);
    }
}
