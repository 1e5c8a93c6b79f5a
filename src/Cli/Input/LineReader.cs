namespace PrecisionMath.Cli;

/// <summary>A place in an input, from which lines are read. Several may be in one input at a time.</summary>
internal sealed class LineReader(InputFile file)
{
    private const int BlockSize = 1 << 14;
    private const int LongLine = 1 << 20;
    private const int MostMebibytes = Limits.MaxLookAheadMebibytes;

    private byte[] _buffer = new byte[BlockSize];
    private int _start, _end;
    private bool _followsReturn;

    /// <summary>The bytes before the next line.</summary>
    public long Position { get; private set; }

    /// <summary>The number of the line last read, counted from 1.</summary>
    public long Number { get; private set; }

    /// <summary>Whether the last read found the end of the input, and not only of its reach.</summary>
    public bool IsAtEnd { get; private set; }

    /// <summary>Another reader at the same place.</summary>
    public LineReader Fork() => new(file) { Position = Position, Number = Number, _followsReturn = _followsReturn };

    /// <summary>The next line without its end, or null if there is none within reach.</summary>
    public string? Read(Reach reach)
    {
        int unit = file.Decoding.LineFeed.Length;
        for (int length = 0; ; length += unit)
        {
            length = FirstPossibleEnd(length, unit);
            while (_start + length + unit > _end)
            {
                int? count = Fill(reach);
                IsAtEnd = count == 0;
                if (count is not > 0)
                {
                    return IsAtEnd && _end > _start ? Take(_end - _start, ending: 0) : null;
                }
            }

            ReadOnlySpan<byte> next = _buffer.AsSpan(_start + length, unit);
            bool isFeed = next.SequenceEqual(file.Decoding.LineFeed);
            if (isFeed && length == 0 && _followsReturn)
            {
                // A line is given as soon as its CR has come, so the LF of a CRLF is met here.
                (_start, Position, _followsReturn, length) = (_start + unit, Position + unit, false, -unit);
            }
            else if (isFeed || next.SequenceEqual(file.Decoding.CarriageReturn))
            {
                _followsReturn = !isFeed;
                return Take(length, ending: unit);
            }
        }
    }

    /// <summary>Passes the empty lines that come next and are already at hand, far faster than reading them would.</summary>
    public void SkipEmptyLines()
    {
        (byte[] feed, byte[] back) = (file.Decoding.LineFeed, file.Decoding.CarriageReturn);
        for (int unit = feed.Length; _start + unit <= _end; (_start, Position) = (_start + unit, Position + unit))
        {
            ReadOnlySpan<byte> next = _buffer.AsSpan(_start, unit);
            bool isFeed = next.SequenceEqual(feed);
            if (!isFeed && !next.SequenceEqual(back))
            {
                return;
            }

            (Number, _followsReturn) = (Number + (isFeed && _followsReturn ? 0 : 1), !isFeed);
        }
    }

    // In every encoding, one byte of a line's end is not zero.
    private int FirstPossibleEnd(int length, int unit)
    {
        (byte[] feed, byte[] back) = (file.Decoding.LineFeed, file.Decoding.CarriageReturn);
        ReadOnlySpan<byte> rest = _buffer.AsSpan((_start + length).._end);
        int index = rest.IndexOfAny(Math.Max(feed[0], feed[^1]), Math.Max(back[0], back[^1]));
        return length + ((index < 0 ? rest.Length : index) / unit * unit);
    }

    private int? Fill(Reach reach)
    {
        int held = _end - _start;
        if (held > MostMebibytes << 20)
        {
            throw new InputException($"{file.Name}, line {Number + 1}: The line is longer than the limit of {MostMebibytes} MiB.");
        }

        if (_end == _buffer.Length)
        {
            byte[] buffer = 2 * held > _buffer.Length ? new byte[Math.Min(2 * _buffer.Length, (MostMebibytes << 20) + BlockSize)] : _buffer;
            _buffer.AsSpan(_start, held).CopyTo(buffer);
            (_buffer, _start, _end) = (buffer, 0, held);
        }

        int? count = file.Read(Position + held, _buffer.AsSpan(_end), reach);
        _end += count ?? 0;
        return count;
    }

    private string Take(int length, int ending)
    {
        string line = file.Decoding.Decode(_buffer.AsSpan(_start, length), Position);
        (_start, Position, Number) = (_start + length + ending, Position + length + ending, Number + 1);
        if (length > LongLine)
        {
            // What followed the line in the buffer is read again.
            (_buffer, _start, _end) = (new byte[BlockSize], 0, 0);
        }

        // Old Windows programs end a file with Ctrl-Z, and some pad it with zero bytes.
        line = ending == 0 ? line.TrimEnd('\u001A', '\0') : line;
        return line.Contains('\0', StringComparison.Ordinal)
            ? throw new InputException($"{file.Name} is not a text file: line {Number} has a zero byte.")
            : line;
    }
}
