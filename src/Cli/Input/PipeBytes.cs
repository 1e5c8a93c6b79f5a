using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace PrecisionMath.Cli;

/// <summary>
/// The bytes of a pipe or a keyboard. A thread of its own reads them, on demand, since a read can wait for ever and Ctrl-C must still work.
/// </summary>
internal sealed class PipeBytes : ByteSource
{
    private const int BlockSize = 1 << 16;
    private const long MostHeld = ((long)Limits.MaxLookAheadMebibytes << 20) + (2 * BlockSize);

    // Looking ahead may wait this long in all, and longer for an input that flows as fast as a file that is piped in.
    private const double SecondsOfPatience = 0.25;
    private const double BytesPerSecondOfPatience = 2e6;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50);

    private readonly Dictionary<long, byte[]> _blocks = [];
    private readonly object _gate = new();
    private readonly Terminal _terminal;
    private long _released, _arrived, _wanted;
    private double _secondsWaited;
    private bool _hasEnded;
    private Exception? _failure;

    public PipeBytes(Stream stream, Terminal terminal)
    {
        _terminal = terminal;
        new Thread(() => Pump(stream)) { IsBackground = true }.Start();
    }

    public override int? Read(long position, Span<byte> buffer, Reach reach)
    {
        for (int ticks = 0; !Await(position, reach, out bool isOutOfReach); ticks++)
        {
            if (isOutOfReach)
            {
                return null;
            }

            _terminal.Interruption.ThrowIfCancellationRequested();
            OutputClosedException.ThrowIf(_terminal.OutputClosed);
            if (ticks == 1 && reach == Reach.All)
            {
                Idle?.Invoke();
            }
        }

        lock (_gate)
        {
            if (position >= _arrived)
            {
                if (_failure is not null)
                {
                    ExceptionDispatchInfo.Throw(_failure);
                }

                return 0;
            }

            (long block, long offset) = Math.DivRem(position, BlockSize);
            int count = (int)Math.Min(Math.Min(buffer.Length, BlockSize - offset), _arrived - position);
            _blocks[block].AsSpan((int)offset, count).CopyTo(buffer);
            return count;
        }
    }

    public override void Release(long position)
    {
        lock (_gate)
        {
            for (; _released + BlockSize <= position; _released += BlockSize)
            {
                _blocks.Remove(_released / BlockSize);
            }
        }
    }

    public override void Dispose()
    {
        lock (_gate)
        {
            _hasEnded = true;
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Waits a tick at most, and says whether the byte at a position, or the end, has come.</summary>
    private bool Await(long position, Reach reach, out bool isOutOfReach)
    {
        lock (_gate)
        {
            bool isImpatient = reach == Reach.Arrived && _secondsWaited > SecondsOfPatience + (_arrived / BytesPerSecondOfPatience);
            isOutOfReach = position - _released >= MostHeld || isImpatient;
            _wanted = Math.Max(_wanted, Math.Min(position + (4 * BlockSize), _released + MostHeld));
            Monitor.PulseAll(_gate);
            if (position >= _arrived && !_hasEnded && !isOutOfReach)
            {
                long start = Stopwatch.GetTimestamp();
                Monitor.Wait(_gate, Tick);
                _secondsWaited += reach == Reach.Arrived ? Stopwatch.GetElapsedTime(start).TotalSeconds : 0;
            }

            return position < _arrived || _hasEnded;
        }
    }

    private void Pump(Stream stream)
    {
        try
        {
            using (stream)
            {
                // Only this thread writes to a block, and only beyond what has arrived.
                while (NextBlock() is { } block && stream.Read(block.AsSpan((int)(_arrived % BlockSize))) is > 0 and int count)
                {
                    lock (_gate)
                    {
                        _arrived += count;
                        Monitor.PulseAll(_gate);
                    }
                }
            }
        }
        catch (Exception error)
        {
            _failure = error;
        }

        Dispose();
    }

    private byte[]? NextBlock()
    {
        lock (_gate)
        {
            while (_arrived >= _wanted && !_hasEnded)
            {
                Monitor.Wait(_gate);
            }

            return _hasEnded ? null
                : _arrived % BlockSize == 0 ? _blocks[_arrived / BlockSize] = new byte[BlockSize]
                : _blocks[_arrived / BlockSize];
        }
    }
}
