namespace PrecisionMath.Cli;

/// <summary>The bytes of an input, by position, so that a reader can look ahead and come back.</summary>
internal abstract class ByteSource : IDisposable
{
    /// <summary>Called before a long wait for input.</summary>
    public Action? Idle { get; set; }

    /// <summary>Takes over a stream.</summary>
    public static ByteSource Of(Stream stream, Terminal terminal) =>
        stream.CanSeek ? new FileBytes(stream) : new PipeBytes(stream, terminal);

    /// <summary>Reads some bytes. Returns 0 at the end of the input, and null if there are none within the given reach.</summary>
    /// <exception cref="OperationCanceledException">Ctrl-C ended the wait.</exception>
    public abstract int? Read(long position, Span<byte> buffer, Reach reach);

    /// <summary>Says that no byte before a position will be read again.</summary>
    public virtual void Release(long position)
    {
    }

    public abstract void Dispose();

    private sealed class FileBytes(Stream stream) : ByteSource
    {
        private readonly long _origin = stream.Position;

        public override int? Read(long position, Span<byte> buffer, Reach reach)
        {
            stream.Position = _origin + position;
            return stream.Read(buffer);
        }

        public override void Dispose() => stream.Dispose();
    }
}

/// <summary>How far to read in an input that is still being written. A file is all within either reach.</summary>
internal enum Reach
{
    /// <summary>What has arrived, or does so in a moment.</summary>
    Arrived,

    /// <summary>All of it, however long that takes.</summary>
    All,
}
