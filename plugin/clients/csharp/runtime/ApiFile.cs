namespace PackageName;

/// <summary>A file to upload: bytes, a stream or a file on disk. It is read only as it is sent.</summary>
public sealed record ApiFile
{
    private readonly Func<System.IO.Stream> open;
    private readonly bool isCallersStream;

    /// <summary>Bytes in memory.</summary>
    public ApiFile(string name, byte[] content, string? contentType = null)
        : this(name, () => new MemoryStream(content), content.Length, contentType) => Bytes = content;

    /// <summary>A stream, from its position on. It stays open. One that cannot seek is sent only once.</summary>
    public ApiFile(string name, System.IO.Stream content, string? contentType = null)
        : this(name, Rewind(content), content.CanSeek ? content.Length - content.Position : null, contentType) =>
        isCallersStream = true;

    private ApiFile(string name, Func<System.IO.Stream> open, long? length, string? contentType) =>
        (Name, this.open, Length, ContentType) = (name, open, length, contentType);

    /// <summary>The name that the server is given.</summary>
    public string Name { get; init; }

    /// <summary>The default is the media type that the spec states.</summary>
    public string? ContentType { get; init; }

    internal byte[]? Bytes { get; }

    /// <summary>Null for a stream that cannot seek.</summary>
    internal long? Length { get; }

    /// <summary>A file on disk, under its own name.</summary>
    public static ApiFile FromPath(string path, string? contentType = null)
    {
        using var probe = System.IO.File.OpenRead(path);
        var length = probe.CanSeek ? probe.Length : throw new IOException($"{path} is no regular file. Pass a stream.");
        return new(System.IO.Path.GetFileName(path), () => System.IO.File.OpenRead(path), length, contentType);
    }

    /// <summary>Bytes with no name of their own.</summary>
    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(content))]
    public static implicit operator ApiFile?(byte[]? content) => content is null ? null : new("file", content);

    /// <summary>A stream, named after its file if it has one.</summary>
    public static implicit operator ApiFile(System.IO.Stream content) =>
        new(content is System.IO.FileStream file ? System.IO.Path.GetFileName(file.Name) : "file", content);

    internal async Task CopyToAsync(System.IO.Stream target, ApiTimer timer, CancellationToken token)
    {
        var source = open();
        using var closing = isCallersStream ? null : source;
        var buffer = new byte[long.Clamp(Length ?? long.MaxValue, 1, 65536)];
        while (true)
        {
            // A slow source is not the server's silence.
            timer.Pause();
            var count = await source.ReadAsync(buffer, token).ConfigureAwait(false);
            timer.Restart();
            if (count == 0) return;
            await target.WriteAsync(buffer.AsMemory(0, count), token).ConfigureAwait(false);
            if (Length is null) await target.FlushAsync(token).ConfigureAwait(false);
        }
    }

    private static Func<System.IO.Stream> Rewind(System.IO.Stream content)
    {
        var (start, uses) = (content.CanSeek ? content.Position : 0, 0);
        return () =>
        {
            if (content.CanSeek) content.Position = start;
            else if (uses++ > 0) throw new InvalidOperationException("A stream that cannot seek is sent only once.");
            return content;
        };
    }
}

/// <summary>A request's body, whose pieces are sent one after another.</summary>
internal sealed class ApiBody(ApiFile[] pieces, ApiTimer timer) : HttpContent
{
    protected override Task SerializeToStreamAsync(System.IO.Stream stream, TransportContext? context) =>
        SerializeToStreamAsync(stream, context, CancellationToken.None);

    protected override async Task SerializeToStreamAsync(
        System.IO.Stream stream, TransportContext? context, CancellationToken cancellationToken)
    {
        foreach (var piece in pieces) await piece.CopyToAsync(stream, timer, cancellationToken).ConfigureAwait(false);
    }

    protected override bool TryComputeLength(out long length)
    {
        length = pieces.Sum(it => it.Length ?? 0);
        return pieces.All(it => it.Length is not null);
    }
}
