using System.Collections.Concurrent;
using System.Globalization;
using System.Text;

namespace PrecisionMath.Cli.Tests;

/// <summary>An input that cannot seek, and that gives each piece of text only when the test sends it.</summary>
internal sealed class Pipe : MemoryStream
{
    private readonly BlockingCollection<byte[]> _pieces = [];
    private byte[] _piece = [];
    private int _used;

    public override bool CanSeek => false;

    /// <summary>A pipe that gives some bytes in pieces of a size, and ends.</summary>
    public static Pipe Of(byte[] bytes, int pieceSize)
    {
        var pipe = new Pipe();
        Array.ForEach([.. bytes.Chunk(pieceSize)], pipe._pieces.Add);
        pipe.End();
        return pipe;
    }

    public void Send(string text) => _pieces.Add(Encoding.UTF8.GetBytes(text));

    public void End() => _pieces.CompleteAdding();

    public override int Read(Span<byte> buffer)
    {
        if (_used == _piece.Length)
        {
            // A test that has failed to send more must not hang.
            (_piece, _used) = (_pieces.TryTake(out byte[]? next, TimeSpan.FromMinutes(1)) ? next : [], 0);
        }

        int count = Math.Min(buffer.Length, _piece.Length - _used);
        _piece.AsSpan(_used, count).CopyTo(buffer);
        _used += count;
        return count;
    }
}

/// <summary>An output that tells a test what it holds, each time that it is flushed or given a line.</summary>
internal sealed class WatchedOutput(Action<string> flushed) : StringWriter(CultureInfo.InvariantCulture)
{
    public override void Flush() => flushed(ToString());

    public override void WriteLine(string? value)
    {
        Write(value + "\n");
        Flush();
    }
}
