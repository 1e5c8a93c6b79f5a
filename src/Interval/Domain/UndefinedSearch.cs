using System.Globalization;

namespace PrecisionMath.Interval;

/// <summary>
/// Finds the stretches of an interval on which a formula has no real value. It splits the interval until each part is shown to be inside
/// the domain or outside it, or is a sliver around an edge. No claim about zeros rests on it.
/// </summary>
internal sealed class UndefinedSearch
{
    // A sliver is this many bits narrower than its place and than the interval, which leaves some eight digits.
    private const int SliverBits = 30;

    private const long UsualWork = 10_000;
    private const long WorkPerEvaluation = 20;
    private const long MostSteps = 4_000_000;
    private const int MostDigits = 60;

    private readonly DomainProbe _probe;
    private readonly Range<BigEnd> _whole;
    private readonly List<(Range<BigEnd> X, Coverage Coverage)> _parts = [];

    private UndefinedSearch(Formula f, SearchInterval interval)
    {
        _probe = new((f.Tape.HasBranches ? UntiedForm.Of(f) : null) ?? f);
        _whole = interval.Resolve();
    }

    /// <summary>Finds the stretches.</summary>
    /// <param name="f">The formula.</param>
    /// <param name="interval">The interval.</param>
    /// <param name="evaluations">What the search for zeros took. This one is allowed work in proportion.</param>
    /// <param name="cancellation">Ends the search early.</param>
    public static DomainGaps Run(Formula f, SearchInterval interval, long evaluations, CancellationToken cancellation)
    {
        if (!DomainProbe.MayHaveGaps(f.Tape))
        {
            return DomainGaps.None;
        }

        UndefinedSearch search = new(f, interval);
        long work = Math.Clamp(MostSteps / f.Tape.Length, 2 * SliverBits, UsualWork) + (WorkPerEvaluation * evaluations);
        bool areAll = search.Split(work, cancellation);
        return search.Join(mayBeMore: !areAll);
    }

    private static BigEnd Inside(Range<BigEnd> x) =>
        x.IsPoint ? x.Lo : Splitter<BigEnd>.Point(x, Splitter<BigEnd>.FirstChoice, isGentle: false);

    /// <summary>The digits that the numbers of a range share, to within a unit of the last.</summary>
    private static BigFloat Round(Range<BigEnd> x)
    {
        if (!x.IsBounded || x.HasZero || x.IsPoint)
        {
            return x.IsBounded && x.HasZero ? BigFloat.Zero : x.Lo.IsFinite ? x.Hi.Value : x.Lo.Value;
        }

        using WorkingPrecision scope = WorkingPrecision.Bits(Math.Max(WorkingPrecision.CurrentBits, 4 * MostDigits));
        int digits = (int)Math.Clamp((x.Magnitude.Exponent - x.Width.Exponent - 1) * DecimalScaling.DigitsPerBit, 1, MostDigits);
        return BigFloat.Parse(x.Middle.Value.ToDigits(digits), CultureInfo.InvariantCulture);
    }

    // The widest parts come first, so that one hard spot hides nothing. If there are too many edges for that, the second half of the work
    // goes from left to right, so that some are found.
    private bool Split(long work, CancellationToken cancellation)
    {
        Queue<Range<BigEnd>> widestFirst = new([_whole]);
        while (_probe.Work < work / 2 && !cancellation.IsCancellationRequested && widestFirst.TryDequeue(out Range<BigEnd> x))
        {
            Array.ForEach(Examine(x), widestFirst.Enqueue);
        }

        Stack<Range<BigEnd>> leftFirst = new(widestFirst.OrderByDescending(x => x.Lo.Value));
        while (_probe.Work < work && !cancellation.IsCancellationRequested && leftFirst.TryPop(out Range<BigEnd> x))
        {
            Array.ForEach([.. Examine(x).Reverse()], leftFirst.Push);
        }

        _parts.AddRange(leftFirst.Select(x => (x, Coverage.Unknown)));

        // A sliver at 0 or at an infinity may hide a stretch of any size beyond the reach.
        return leftFirst.Count == 0 && !_parts.Exists(part => part.Coverage == Coverage.Unknown && (part.X.HasZero || !part.X.IsBounded));
    }

    /// <summary>Records what is known of a part, or returns its halves.</summary>
    private Range<BigEnd>[] Examine(Range<BigEnd> x)
    {
        BigEnd middle = Inside(x);
        Coverage coverage = _probe.On(x, middle);
        if (coverage != Coverage.Unknown || IsSliver(x, SliverBits))
        {
            _parts.Add((x, coverage));
            return [];
        }

        // Most edges are at 0.
        middle = x.Lo.Sign * x.Hi.Sign < 0 ? default(BigEnd).WithBits(x.Bits) : middle;
        return [new(x.Lo, middle), new(middle, x.Hi)];
    }

    private bool IsSliver(Range<BigEnd> x, int bits) => !x.IsBounded ? x.LeastMagnitude.Exponent > PrecisionLimits.FarthestScale
        : x.HasZero ? x.Magnitude.Exponent < -PrecisionLimits.FarthestScale
        : x.Width.Exponent < Math.Min(x.Magnitude.Exponent, _whole.Width.Exponent) - bits
            || x.Width.Exponent < x.Magnitude.Exponent - x.Bits + 8;

    private DomainGaps Join(bool mayBeMore)
    {
        List<(Range<BigEnd> X, Coverage Coverage)> runs = [];
        foreach ((Range<BigEnd> x, Coverage coverage) in _parts.OrderBy(part => part.X.Lo.Value))
        {
            // A germ says nothing of 0 itself.
            if (runs.Count > 0 && runs[^1].Coverage == coverage && (x.Lo.Sign != 0 || _probe.On(new(x.Lo), x.Lo) == coverage))
            {
                runs[^1] = (runs[^1].X.Hull(x), coverage);
            }
            else
            {
                runs.Add((x, coverage));
            }
        }

        // An edge is in the slivers next to a stretch. Where more than that is unknown, the stretch ends where it is shown to reach.
        Range<BigEnd> Edge(int beside, BigEnd end, Range<BigEnd> inside) =>
            (uint)beside >= (uint)runs.Count ? Within(end, inside, 2 * SliverBits)
            : runs[beside] is { Coverage: Coverage.Unknown, X: { IsBounded: true } x } && IsSliver(x, SliverBits / 2) ? x
            : Within(end, inside, SliverBits);

        (int Index, Range<BigEnd> X)[] gaps = [.. runs.Index()
            .Where(run => run.Item is { Coverage: Coverage.Undefined, X.IsPoint: false }).Select(run => (run.Index, run.Item.X))];
        return new(
            Array.ConvertAll(gaps, gap => new UndefinedStretch(
                Round(Edge(gap.Index - 1, gap.X.Lo, gap.X)), Round(Edge(gap.Index + 1, gap.X.Hi, gap.X)))),
            mayBeMore,
            gaps.Select(gap => _probe.OddRootAt(Inside(gap.X))).FirstOrDefault(exponent => exponent is not null));
    }

    /// <summary>The numbers of a stretch that share so many bits with one of its ends.</summary>
    private static Range<BigEnd> Within(BigEnd end, Range<BigEnd> stretch, int bits)
    {
        BigEnd margin = BigEnd.Of(1).ScaleB(Math.Min(end.Exponent, stretch.Width.Exponent) - bits);
        return end.IsFinite && end.Sign != 0 ? (new Range<BigEnd>(end) + new Range<BigEnd>(-margin, margin)).Intersect(stretch) : new(end);
    }
}
