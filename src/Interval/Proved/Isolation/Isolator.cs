namespace PrecisionMath.Interval;

/// <summary>
/// Finds a bracket for every zero of a formula in an interval, and lists what it cannot decide. One short pass settles nearly every
/// equation. A costly polynomial goes to <see cref="Descartes"/>. What is left is tried again in its <see cref="UntiedForm"/>,
/// <see cref="InnerForm"/> or <see cref="CancelledForm"/>, and what then still lacks only work, in either form.
/// </summary>
internal sealed class Isolator(Formula formula, SearchInterval interval, int wantedBits, ZeroOptions options)
{
    private const int FirstPassShare = 8;

    // The widest parts left share an allowance, so that one hard spot does not hide the zeros beyond it.
    private const int PartsRetried = 48;

    // Getting through this share of the interval counts as progress too.
    private const double ProgressShare = 1.0 / 64;

    private const int ZerosPerReport = 256;

    private readonly List<Leftover> _leftovers = [];
    private bool _mayUseDescartes = true;
    private Descartes? _descartes;
    private double _swept = interval.Outer.Lo.Value;

    public SearchInterval Interval => interval;

    public Effort Effort { get; } = new(formula.Tape, wantedBits, options);

    public List<Isolated> Zeros { get; } = [];

    public IEnumerable<UndecidedPart> Undecided => _leftovers.Select(part =>
    {
        Range<BigEnd> inside = interval.Clip(part.X, wantedBits);
        return new UndecidedPart(inside.Lo.Value, inside.Hi.Value, LacksWork(part) ? Effort.End ?? part.Reason : part.Reason);
    });

    public bool HasUndecided => _leftovers.Count > 0;

    public PrecisionLimits Limits => field ??= new(formula.Tape, wantedBits, interval.LargestExponent);

    public PolynomialFactors Factors => field ??= new();

    /// <summary>How many points have been met at which the zeros accumulate.</summary>
    public int Accumulations { get; set; }

    /// <summary>Whether the formula is shown to be defined on the first box, which is all of the interval.</summary>
    public bool? IsDefinedThroughout { get; set; }

    /// <summary>How much has been found, to go back to with <see cref="Forget"/>.</summary>
    public (int Zeros, int Leftovers) Mark => (Zeros.Count, _leftovers.Count);

    public void Run()
    {
        Subject written = new(this, formula, formula, formula);
        Effort.Allow(Effort.FullAllowance / FirstPassShare);
        written.Search(interval);
        if (_descartes is not null && Effort.End is null)
        {
            Forget((0, 0));
            Effort.Allow(Effort.FullAllowance);
            _descartes.Run();
        }

        (_descartes, _mayUseDescartes) = (null, false);
        if ((HasUndecided || Zeros.Exists(zero => zero.Defining is null)) && Effort.End is null)
        {
            Subject? rewritten = Rewrite();
            RetryClusters(rewritten);
            Predicate<Leftover> mayYield = rewritten is null ? LacksWork : part => !part.IsFinal;
            Retry(rewritten ?? written, Leftover.Join(Take(mayYield)), Effort.FullAllowance);
            Retry(written, [.. Take(LacksWork).Select(part => part.X)], Effort.FullAllowance / 2);
            Retry(rewritten ?? written, [.. Take(LacksWork).Select(part => part.X)], Effort.LastAllowance);
        }
    }

    public void Add<T>(Range<T> bracket, Formula? defining, int multiplicity)
        where T : struct, IRangeEnd<T>
    {
        Isolated zero = new(bracket.To<BigEnd>(bracket.Bits), defining, multiplicity);
        if (!interval.Surrounds(bracket))
        {
            bool? isInside = interval.Holds(zero, this);
            if (isInside == false)
            {
                return;
            }

            zero = zero with { IsProved = zero.IsProved && isInside == true };
        }

        if (Zeros.Count == options.MaxZeros)
        {
            Effort.End = UndecidedReason.TooManyZeros;
            GiveUp(bracket, UndecidedReason.TooManyZeros);
            return;
        }

        Zeros.Add(zero);
        Effort.NoteProgress();
        if (Zeros.Count % ZerosPerReport == 0)
        {
            options.Progress?.Report(new(Zeros.Count, refined: 0));
        }

        if (Forecast.IsDue(Zeros.Count) && options.ChosenMaxZeros is null && !Effort.IsRationed
            && Forecast.PassesLimit(formula, interval, Zeros, options))
        {
            Effort.End = UndecidedReason.TooManyZeros;
        }
    }

    public void GiveUp<T>(Range<T> part, UndecidedReason reason, bool isFinal = false)
        where T : struct, IRangeEnd<T>
    {
        if (interval.Meets(part))
        {
            // Getting past a part by giving it up is no progress.
            _swept = isFinal ? _swept : Math.Max(_swept, part.Hi.ToDouble(up: true));
            _leftovers.Add(new(part.To<BigEnd>(part.Bits), reason, isFinal));
        }
    }

    public void Forget((int Zeros, int Leftovers) mark)
    {
        Zeros.RemoveRange(mark.Zeros, Zeros.Count - mark.Zeros);
        _leftovers.RemoveRange(mark.Leftovers, _leftovers.Count - mark.Leftovers);
    }

    /// <summary>Whether to go on, when all of the interval below the given point has been dealt with.</summary>
    public bool MayContinue<T>(T position)
        where T : struct, IRangeEnd<T>
    {
        if (Effort.IsStalled && position.ToDouble(up: false) - _swept > ProgressShare * interval.Outer.Width.Value)
        {
            _swept = position.ToDouble(up: false);
            Effort.NoteProgress();
        }

        if (_mayUseDescartes && Effort.IsCostly)
        {
            (_descartes, _mayUseDescartes) = (Descartes.For(formula, this), false);
        }

        return !Effort.MustStop && _descartes is null;
    }

    private static bool LacksWork(Leftover part) => part.Reason == UndecidedReason.Budget;

    /// <summary>Another formula with the same zeros in all that is left to decide, if algebra finds one.</summary>
    private Subject? Rewrite()
    {
        IEnumerable<Range<BigEnd>> clusters = Zeros.Where(zero => zero.Defining is null).Select(zero => zero.Bracket);
        Range<BigEnd> left = _leftovers.Select(part => part.X).Concat(clusters).Aggregate((a, b) => a.Hull(b));
        Formula? untied = UntiedForm.Of(formula);
        Formula f = untied ?? formula;
        Formula? inner = InnerForm.Of(f, left.To<DoubleEnd>(DoubleEnd.Precision));

        // The factor 1 + 0 f gives the new form the domain of f.
        return (CancelledForm.Of(inner ?? f) ?? inner) is { } form ? new(this, form * (1 + (0 * f)), form, f)
            : untied is null ? null
            : new(this, f, f, f);
    }

    private List<Leftover> Take(Predicate<Leftover> isWanted)
    {
        List<Leftover> taken = Effort.End is null ? _leftovers.FindAll(isWanted) : [];
        _leftovers.RemoveAll(part => taken.Count > 0 && isWanted(part));
        return taken;
    }

    private void Retry(Subject subject, List<Range<BigEnd>> parts, long allowance)
    {
        foreach ((int rank, Range<BigEnd> part) in parts.OrderByDescending(part => part.Width.Value).Index())
        {
            // The narrowest parts, which may be very many, go on only while they get through.
            _swept = part.Lo.ToDouble(up: false);
            if (rank < PartsRetried || !Effort.IsStalled)
            {
                Effort.Allow(allowance / Math.Min(parts.Count, PartsRetried));
            }

            subject.Search(part);
        }
    }

    /// <summary>Replaces each cluster by what the other form proves about it, until that fails once.</summary>
    private void RetryClusters(Subject? subject)
    {
        HashSet<int> replaced = [];
        for (int i = 0, count = Zeros.Count; i < count && subject is not null && !Effort.End.HasValue; i++)
        {
            if (Zeros[i].Defining is null && Zeros.Count < options.MaxZeros)
            {
                (int Zeros, int Leftovers) mark = Mark;
                Effort.Allow(Effort.FullAllowance / FirstPassShare);
                subject.Search(Zeros[i].Bracket);
                if (_leftovers.Count > mark.Leftovers || Zeros.Skip(mark.Zeros).Any(zero => zero.Defining is null))
                {
                    Forget(mark);
                    break;
                }

                replaced.Add(i);
            }
        }

        Isolated[] kept = [.. Zeros.Where((_, i) => !replaced.Contains(i))];
        Zeros.Clear();
        Zeros.AddRange(kept);
    }
}
