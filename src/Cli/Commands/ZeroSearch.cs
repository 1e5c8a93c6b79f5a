using System.Diagnostics;
using System.Numerics;
using PrecisionMath.Interval;

namespace PrecisionMath.Cli;

/// <summary>A search for zeros that is under way. It gives its zeros in digits as they come, and all that it has after Ctrl-C.</summary>
internal sealed class ZeroSearch<T>
    where T : INumber<T>
{
    private const int DigitsPerBatch = 100_000;

    // No zero is refined until all are isolated. Once that many have shown, a search for the first few alone costs next to nothing.
    private const int ManyZeros = 8192;
    private const int LeadingZeros = 128;

    // After Ctrl-C, the zeros that were found have this long to get their digits. The refiners then have a moment to hand in their counts.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(0.1);

    private readonly ZeroFeed<T> _feed = new();
    private readonly List<string> _texts = [];
    private readonly Func<ZeroOptions, ZeroSet<T>> _find;
    private readonly ZeroOptions _options;
    private readonly Terminal _terminal;
    private readonly int _digits;
    private readonly Job _job;
    private ZeroSet<T>? _returned;
    private Stopwatch? _sinceInterruption;
    private bool _mayLead;

    public ZeroSearch(Func<ZeroOptions, ZeroSet<T>> find, ZeroOptions options, int digits, Terminal terminal)
    {
        (_find, _options, _digits, _terminal, _mayLead) = (find, options, digits, terminal, options.Search != SearchKind.Sampled);
        _job = new Job(terminal, "Searching") { Detail = () => $"{_feed.Progress.Found} found, {_feed.Progress.Refined} refined" };
        using var precision = NumberKinds.OpenScope<T>(digits);
        _job.Start(() => _returned = find(options with { Progress = _feed }));
    }

    /// <summary>The whole answer, once the search has ended.</summary>
    public ZeroSet<T>? Answer { get; private set; }

    public TimeSpan Elapsed => _job.Elapsed;

    private bool IsLeadDue => _mayLead && !_feed.IsOpen && _feed.Progress.Found >= ManyZeros;

    /// <summary>Waits until the search ends or has a zero to give, and says whether it has ended. Bad input is thrown here.</summary>
    /// <exception cref="OperationCanceledException">The search was interrupted with nothing found, and did not return in time.</exception>
    public bool Wait()
    {
        if (Answer is null)
        {
            Answer = _job.Wait(until: () => IsOverdue() || _feed.HasMore || IsLeadDue) ? Returned() : IsOverdue() ? Abandon() : null;
        }

        return Answer is not null;
    }

    /// <summary>The zeros of a proved search in rising order, each batch as soon as it is known.</summary>
    public IEnumerable<Zero<string>[]> Batches()
    {
        Func<Zero<T>, bool> isWritten = _ => false;
        while ((_feed.HasMore && (Answer is not null || !IsOverdue())) || !Wait() || _feed.HasMore)
        {
            // A progress line would overwrite the line that is being written.
            _job.IsQuiet |= _terminal.OutputIsScreen;
            if (IsLeadDue && Lead() is ({ } leading, { } end))
            {
                isWritten = zero => zero.Value < end;
                yield return InDigits(leading);
            }

            Zero<T>[] batch = _feed.Take(1 + (DigitsPerBatch / _digits));
            Zero<string>[] printed = InDigits(batch);
            _texts.AddRange(printed.Select(zero => zero.Value));
            yield return printed[batch.TakeWhile(isWritten).Count()..];
        }
    }

    /// <summary>Waits for the whole answer, and gives it in digits.</summary>
    public ZeroSet<string> Printed()
    {
        _mayLead = false;
        if (Answer is null)
        {
            Answer = _job.Wait(until: IsOverdue) ? Returned() : Abandon();
        }

        int index = -1;
        return Writing(() => Answer.Map(zero => ++index < _texts.Count ? _texts[index] : Numeral.Of(zero, _digits).Text), Answer.Count);
    }

    /// <summary>Zeros that are proved to be all those below some point, and that point; or no zeros.</summary>
    private (Zero<T>[]? Zeros, T? End) Lead()
    {
        _mayLead = false;
        using var precision = NumberKinds.OpenScope<T>(_digits);
        ZeroSet<T> first = _find(_options with { MaxZeros = LeadingZeros, Threads = 1 });
        if (first is not [.., { Value: T before }, { Value: T last }] || !first.All(zero => zero.IsProved)
            || first.Undecided.Any(part => part.From < Numeric<T>.ToBigFloat(last)))
        {
            return default;
        }

        // The whole search may round the two differently, by an ulp or so.
        T half = (last - before) / (T.One + T.One);
        return half > T.CreateChecked(64) * Numeric<T>.Epsilon * T.Abs(last) ? ([.. first.SkipLast(1)], before + half) : default;
    }

    private bool IsOverdue()
    {
        // Sorting what was found may take a while, and is worth the wait.
        if (_terminal.Interruption.IsCancellationRequested && (_feed.IsOpen || _feed.Progress.Found == 0))
        {
            _sinceInterruption ??= Stopwatch.StartNew();
        }

        return _sinceInterruption?.Elapsed > Grace;
    }

    // A sampled search that is stopped while it samples has refined nothing. One that runs out of budget has.
    private ZeroSet<T> Returned()
    {
        if (_returned is not { Search: SearchKind.Sampled, Count: 0 } || !_terminal.Interruption.IsCancellationRequested)
        {
            return _returned!;
        }

        using var precision = NumberKinds.OpenScope<T>(_digits);
        IEnumerable<int> budgets = ((int[])[1000, 4000, 16_000, 64_000]).Where(budget => !(budget > _options.MaxEvaluations));
        ZeroSet<T>? fewer =
            Salvage.Largest(budgets, (budget, token) => _find(_options with { MaxEvaluations = budget, CancellationToken = token }));
        return fewer is { Undecided.Count: > 0 }
            ? new ZeroSet<T>([.. fewer], [.. fewer.Undecided.Select(AsCancelled)], SearchKind.Sampled, _returned.Evaluations, 0)
                .With(fewer.Gaps)
            : _returned;

        static UndecidedPart AsCancelled(UndecidedPart part) =>
            part.Reason == UndecidedReason.Budget ? new(part.From, part.To, UndecidedReason.Cancelled) : part;
    }

    private ZeroSet<T> Abandon()
    {
        _feed.Stop();
        using var precision = NumberKinds.OpenScope<T>(_digits);
        return _job.Wait(Moment) ? Returned() : _feed.IsOpen ? _feed.Close() : throw new OperationCanceledException();
    }

    private Zero<string>[] InDigits(Zero<T>[] zeros) =>
        Writing(() => Array.ConvertAll(zeros, zero => zero.With(Numeral.Of(zero.Value, _digits).Text)), zeros.Length);

    // What was found before a Ctrl-C is still printed.
    private TResult Writing<TResult>(Func<TResult> write, int count)
    {
        using var precision = NumberKinds.OpenScope<T>(_digits);
        return (long)count * _digits <= 2 * DigitsPerBatch
            ? write()
            : new Job(_terminal with { Interruption = default }, "Writing the digits") { IsQuiet = _job.IsQuiet }.Run(write);
    }
}
