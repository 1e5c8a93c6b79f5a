using System.Numerics;

namespace PrecisionMath.Interval;

/// <summary>The proved search from end to end: isolate the zeros, refine each, and round them to the type asked for.</summary>
internal static class ProvedSearch
{
    // Refining a little beyond the type leaves the rounding to the type as nearly the whole error.
    private const int GuardBits = 10;

    // Starting threads costs as much as about this many bits times instructions of refinement.
    private const long WorkPerThread = 200_000;

    public static ZeroSet<T> Find<T>(Formula f, SearchInterval interval, ZeroOptions options)
        where T : INumber<T>
    {
        int typeBits = Numeric<T>.Bits, bits = typeBits + GuardBits;
        Isolator search = new(f, interval, bits, options);
        search.Run();
        List<Isolated> isolated = search.Zeros;
        Findings.SortAndJoinClusters(isolated, bits);
        options.Progress?.Report(new(isolated.Count, refined: 0));
        DomainGaps gaps = search.IsDefinedThroughout == true
            ? DomainGaps.None
            : UndefinedSearch.Run(f, interval, search.Effort.Evaluations, options.CancellationToken);

        Enclosure?[] enclosures = new Enclosure?[isolated.Count];
        Zero<T>?[] zeros = new Zero<T>?[isolated.Count];
        long evaluations = 0, proofEvaluations = search.Effort.Evaluations;
        int refined = 0;
        var feed = options.Progress as ZeroFeed<T>;
        options = feed is null ? options : options with { CancellationToken = feed.Open(zeros, enclosures, Conclude) };
        long worthwhile = Math.Min(isolated.Count, (long)isolated.Count * f.Tape.Length * (bits + 256) / WorkPerThread);
        Workers.Run((int)Math.Min(worthwhile, options.Threads ?? Environment.ProcessorCount), next =>
        {
            ZeroRefiner refiner = new(f, bits, options);
            for (int i = next(); i < isolated.Count && !options.CancellationToken.IsCancellationRequested; i = next())
            {
                enclosures[i] = refiner.Refine(isolated[i]);
                zeros[i] = enclosures[i] is { } enclosure ? Round<T>(isolated[i], enclosure, typeBits) : null;
                feed?.Settle(i);
                options.Progress?.Report(new(isolated.Count, Interlocked.Increment(ref refined)));
            }

            Interlocked.Add(ref evaluations, refiner.Evaluations);
            Interlocked.Add(ref proofEvaluations, refiner.ProofEvaluations);
        });

        return feed?.Close() ?? Conclude(zeros, enclosures);

        ZeroSet<T> Conclude(Zero<T>?[] zeros, Enclosure?[] enclosures)
        {
            bool isCutShort = feed is not null && options.CancellationToken.IsCancellationRequested;
            zeros = isCutShort ? zeros[..Unrefined.Tidy(f, search, enclosures, bits)] : zeros;
            Zero<T>[] found = Collect(search, zeros, enclosures, options.CancellationToken);
            UndecidedPart[] undecided = search.HasUndecided ? Findings.Merge(search.Undecided, Midpoints(enclosures)) : [];
            return new(found, undecided, SearchKind.Proved, evaluations, proofEvaluations) { Gaps = gaps };
        }
    }

    private static IEnumerable<BigFloat> Midpoints(Enclosure?[] enclosures) => enclosures.OfType<Enclosure>().Select(zero => zero.Midpoint);

    /// <summary>The zeros that were refined and that the type can hold. The brackets of the others become undecided.</summary>
    private static Zero<T>[] Collect<T>(Isolator search, Zero<T>?[] zeros, Enclosure?[] enclosures, CancellationToken cancellation)
        where T : INumber<T>
    {
        List<Zero<T>> found = new(zeros.Length);
        for (int i = 0; i < zeros.Length; i++)
        {
            if (zeros[i] is not { } zero)
            {
                UndecidedReason reason = enclosures[i] is not null ? UndecidedReason.OutOfRange
                    : cancellation.IsCancellationRequested ? UndecidedReason.Cancelled
                    : UndecidedReason.Precision;
                search.GiveUp(enclosures[i]?.ToRange() ?? search.Zeros[i].Bracket, reason);
            }
            else if (typeof(T) == typeof(BigFloat) && (HasValue(i - 1, zero.Value) || HasValue(i + 1, zero.Value)))
            {
                // Zeros that agree in all the digits asked for keep the further bits that tell them apart.
                Enclosure apart = Enclosure.Of(enclosures[i]!.Value.ToRange().Intersect(search.Zeros[i].Bracket));
                found.Add(zero.With((T)(object)apart.Midpoint, apart.Radius));
            }
            else
            {
                found.Add(zero);
            }
        }

        return [.. found];

        bool HasValue(int index, T value) => (uint)index < (uint)zeros.Length && zeros[index] is { } other && other.Value == value;
    }

    /// <summary>The zero in the type, or null if it would overflow, or underflow to 0.</summary>
    private static Zero<T>? Round<T>(in Isolated zero, in Enclosure enclosure, int bits)
        where T : INumber<T>
    {
        BigFloat midpoint = enclosure.Midpoint;
        if (midpoint.Sign != 0 && (midpoint.Exponent > Numeric<T>.Log2Largest || midpoint.Exponent - 1 < Numeric<T>.Log2Smallest))
        {
            return null;
        }

        T value = typeof(T) == typeof(BigFloat) ? (T)(object)BigFloat.RoundToBits(midpoint, bits) : Numeric<T>.FromBigFloat(midpoint);
        return T.IsFinite(value)
            ? new(value, zero.IsProved, Math.Max(zero.Multiplicity, 1), ErrorOf(value, enclosure, bits))
            {
                IsMultiplicityProved = zero.IsProved && zero.Multiplicity > 0,
            }
            : null;
    }

    private static BigFloat ErrorOf<T>(T value, in Enclosure enclosure, int bits)
        where T : INumber<T>
    {
        if (T.Radix == 2 || T.IsZero(value))
        {
            return enclosure.ErrorOf(Numeric<T>.ToBigFloat(value));
        }

        // A decimal number is itself rounded on its way back, by less than an ulp at this precision.
        using WorkingPrecision finer = WorkingPrecision.Bits(bits + 64);
        BigFloat nearly = Numeric<T>.ToBigFloat(value);
        return BigFloat.Add(enclosure.ErrorOf(nearly), BigFloat.ScaleB(BigFloat.One, nearly.Exponent - bits - 64), 24, Rounding.Up);
    }
}
