using System.Diagnostics.CodeAnalysis;

namespace PrecisionMath.Interval;

/// <summary>
/// Given as the progress of a proved search, it hands over the first zeros while later ones are refined. Cancellation then ends only the
/// isolation: the zeros found go on getting their digits until the feed is closed, which need not wait for a long operation.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A source with no timer holds nothing, and refiners may outlive the feed.")]
internal sealed class ZeroFeed<T> : IProgress<ZeroProgress>
{
    private readonly CancellationTokenSource _stop = new();
    private volatile Refinement? _refinement;
    private volatile object _progress = default(ZeroProgress);
    private bool[] _isSettled = [];
    private int _taken;

    public ZeroProgress Progress => (ZeroProgress)_progress;

    /// <summary>Whether the isolation has ended.</summary>
    public bool IsOpen => _refinement is not null;

    /// <summary>Whether <see cref="Take"/> would get any further.</summary>
    public bool HasMore => _refinement is { } all && _taken < all.Zeros.Length && Volatile.Read(ref all.IsSettled[_taken]);

    public void Report(ZeroProgress value) => _progress = value;

    /// <summary>Starts the feed on the arrays that the refiners will fill, and returns the token that they are to heed.</summary>
    /// <param name="zeros">A place for each isolated zero, in rising order.</param>
    /// <param name="enclosures">Likewise.</param>
    /// <param name="conclude">Makes the answer of such arrays. It is called once.</param>
    public CancellationToken Open(Zero<T>?[] zeros, Enclosure?[] enclosures, Func<Zero<T>?[], Enclosure?[], ZeroSet<T>> conclude)
    {
        bool[] isSettled = _isSettled = new bool[zeros.Length];
        _refinement = new(zeros, isSettled, new(() =>
        {
            // A refiner that was left behind may still write to the arrays. What it writes is no part of the answer, nor of the feed.
            // The places that it leaves empty must not hold up the zeros after them.
            bool[] kept = [.. isSettled.Select((_, i) => Volatile.Read(ref isSettled[i]))];
            Zero<T>?[] final = Array.IndexOf(kept, false) < 0 ? zeros : [.. zeros.Select((zero, i) => kept[i] ? zero : null)];
            _refinement = _refinement! with { Zeros = final, IsSettled = Array.ConvertAll(kept, _ => true) };
            return conclude(final, final == zeros ? enclosures : [.. enclosures.Select((x, i) => kept[i] ? x : null)]);
        }));
        return _stop.Token;
    }

    /// <summary>Says that a place in the arrays has its last value.</summary>
    public void Settle(int index) => Volatile.Write(ref _isSettled[index], true);

    /// <summary>The next zeros of the answer, as far as they are known.</summary>
    public Zero<T>[] Take(int most)
    {
        List<Zero<T>> taken = [];
        while (taken.Count < most && HasMore)
        {
            if (_refinement!.Zeros[_taken++] is { } zero)
            {
                taken.Add(zero);
            }
        }

        return [.. taken];
    }

    /// <summary>Asks the refiners to stop.</summary>
    public void Stop() => _stop.Cancel();

    /// <summary>The answer, in which a zero that is not yet refined is an undecided part. The feed must be open.</summary>
    public ZeroSet<T> Close() => _refinement!.Answer.Value;

    private sealed record Refinement(Zero<T>?[] Zeros, bool[] IsSettled, Lazy<ZeroSet<T>> Answer);
}
