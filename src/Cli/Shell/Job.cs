using System.Diagnostics;
using System.Runtime.ExceptionServices;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary>
/// Runs work that may be long on another thread, so that the tool can show progress meanwhile, and can leave it behind after
/// Ctrl-C, or when the output has no reader, even if it is inside one long operation.
/// </summary>
internal sealed class Job(Terminal terminal, string activity)
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan QuietStart = TimeSpan.FromSeconds(0.5);

    private Task _task = Task.CompletedTask;
    private Exception? _failure;
    private long _start;
    private TimeSpan? _elapsed;
    private int _shownLength;

    /// <summary>Says how far the work has come. Asked only when the progress line is drawn.</summary>
    public Func<string>? Detail { get; init; }

    /// <summary>How long the work has to return after Ctrl-C.</summary>
    public TimeSpan Grace { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>Whether to keep the progress line off the screen.</summary>
    public bool IsQuiet { get; set; } = !terminal.ShowsProgress;

    /// <summary>How long the work itself took, or has taken so far.</summary>
    public TimeSpan Elapsed => _elapsed ?? Stopwatch.GetElapsedTime(_start);

    /// <exception cref="OperationCanceledException">The work was interrupted and did not return in time.</exception>
    /// <exception cref="OutputClosedException">Nobody is left to read the result.</exception>
    public T Run<T>(Func<T> work)
    {
        T result = default!;
        Run(() => { result = work(); });
        return result;
    }

    /// <inheritdoc cref="Run{T}"/>
    public void Run(Action work)
    {
        Start(work);
        if (!Wait(until: () => terminal.Interruption.IsCancellationRequested) && !Wait(Grace))
        {
            throw new OperationCanceledException();
        }
    }

    /// <summary>As <see cref="Run{T}"/>, with a value to stand for the result if an interruption leaves none.</summary>
    public T RunOr<T>(Func<T> work, T interrupted)
    {
        try
        {
            return Run(work);
        }
        catch (Exception error) when (error is OperationCanceledException or SolveInterruptedException)
        {
            return interrupted;
        }
    }

    public void Start(Action work)
    {
        (_start, _elapsed, _failure) = (Stopwatch.GetTimestamp(), null, null);

        // A pool thread keeps its stack and buffers from one row of a problem file to the next.
        _task = Task.Run(() =>
        {
            long start = Stopwatch.GetTimestamp();
            try
            {
                work();
            }
            catch (Exception error)
            {
                _failure = error;
            }

            _elapsed = Stopwatch.GetElapsedTime(start);
        });
    }

    /// <summary>Waits for the work to end, for about the given time at most, and says whether it has.</summary>
    public bool Wait(TimeSpan most)
    {
        long start = Stopwatch.GetTimestamp();
        return Wait(until: () => Stopwatch.GetElapsedTime(start) >= most);
    }

    /// <summary>Waits for the work to end or a condition to hold, and says whether it has ended. Its failure is thrown here.</summary>
    /// <exception cref="OutputClosedException">Nobody is left to read the result.</exception>
    public bool Wait(Func<bool> until)
    {
        try
        {
            while (!_task.Wait(Tick))
            {
                OutputClosedException.ThrowIf(terminal.OutputClosed);
                if (until())
                {
                    return false;
                }

                TimeSpan waited = Stopwatch.GetElapsedTime(_start);
                if (!IsQuiet && waited > QuietStart)
                {
                    string hint = terminal.Interruption.IsCancellationRequested ? "stopping" : "Ctrl-C stops";
                    Show($"{activity}: {(Detail is null ? "" : Detail() + ", ")}{(int)waited.TotalSeconds} s ({hint})");
                }
            }
        }
        finally
        {
            Show("");
        }

        if (_failure is not null)
        {
            ExceptionDispatchInfo.Throw(_failure is AggregateException parallel ? parallel.GetBaseException() : _failure);
        }

        return true;
    }

    // Spaces wipe the last line, since not every terminal knows escape codes.
    private void Show(string line)
    {
        if (line.Length > 0 || _shownLength > 0)
        {
            terminal.Error.Write($"\r{line.PadRight(_shownLength)}\r");
            _shownLength = line.Length;
        }
    }
}
