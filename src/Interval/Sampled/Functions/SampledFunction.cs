using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>
/// A function on an interval, as the sampled search sees it. Places and values are <see cref="BigFloat"/> whatever the user's type,
/// so the search itself never overflows. Values are cheap: they have the right sign and a few digits.
/// </summary>
internal abstract class SampledFunction(BigFloat from, BigFloat to, ZeroOptions options)
{
    /// <summary>The bits to which a value should be right.</summary>
    protected const int GoodBits = 20;

    protected const int GuardBits = 64;

    private const int DefaultBudget = 4_000_000;

    private long _spent;
    private long _refining;

    public BigFloat From => from;

    public BigFloat To => to;

    public BigFloat Width { get; } = Places.Gap(from, to);

    public ZeroOptions Options => options;

    public long Evaluations => _spent + _refining;

    /// <summary>Why no more values may be taken, if that is so.</summary>
    public UndecidedReason? Interruption =>
        options.CancellationToken.IsCancellationRequested ? UndecidedReason.Cancelled
        : _spent >= (options.MaxEvaluations ?? DefaultBudget) ? UndecidedReason.Budget
        : null;

    /// <summary>The significant bits of an answer.</summary>
    public abstract int Bits { get; }

    /// <summary>Whether values may be rounding noise, which more precision does not remove.</summary>
    public abstract bool IsNoisy { get; }

    /// <summary>Whether the function computes in a type whose precision cannot be raised.</summary>
    public virtual bool HasFixedPrecision => false;

    /// <summary>Measures that noise, out of the budget.</summary>
    public virtual NoiseGauge? Gauge => null;

    /// <summary>The bits to which a pole or a jump is located before it is believed.</summary>
    public abstract int RoughBits { get; }

    /// <summary>The binary exponent of the least positive place or value.</summary>
    public virtual long LeastExponent => -BigFloat.MaxExponent / 2;

    /// <summary>The bits to which places near x are told apart.</summary>
    public abstract int ResolutionAt(BigFloat x);

    /// <summary>The nearest place at which the function can be called.</summary>
    public virtual BigFloat Snap(BigFloat x) => x;

    /// <summary>f(x), or NaN where it is undefined.</summary>
    /// <exception cref="SolveInterruptedException">There is an <see cref="Interruption"/>.</exception>
    public abstract BigFloat Value(BigFloat x);

    /// <summary>What is known of f between two places that have hardly any number between them.</summary>
    public virtual Continuity ContinuityOn(BigFloat low, BigFloat high) => Continuity.Unknown;

    /// <summary>What noise makes of a place that seems a zero, or else is a jump or a minimum of |f|.</summary>
    public virtual Haze<BigFloat> HazeAt(BigFloat x, bool seemsZero) => new(HazeKind.None, BigFloat.Zero);

    /// <summary>Makes one thread's refiner, which gives all the digits of a crossing, or null if it shows no zero there.</summary>
    public abstract Func<Crossing, Sighting?> NewRefiner();

    public Reading Read(BigFloat x)
    {
        x = Snap(x);
        return new Reading(x, Value(x));
    }

    /// <summary>The reading, or null if the search is interrupted.</summary>
    public Reading? TryRead(BigFloat x)
    {
        try
        {
            return Interruption is null ? Read(x) : null;
        }
        catch (SolveInterruptedException)
        {
            return null;
        }
    }

    /// <summary>The spacing of places near x at the given resolution, or up to twice that.</summary>
    public BigFloat Unit(BigFloat x, int bits) =>
        BigFloat.ScaleB(BigFloat.One, x.IsRegular ? Math.Max(x.Exponent + 1 - bits, LeastExponent) : LeastExponent);

    /// <summary>Pays for one evaluation out of the budget.</summary>
    protected void Spend()
    {
        if (Interruption is not null)
        {
            throw new SolveInterruptedException(SolveStatus.BudgetSpent);
        }

        _spent++;
    }

    protected void CountRefining(long evaluations) => Interlocked.Add(ref _refining, evaluations);
}

/// <summary>What is known of a function around a place, beyond its values.</summary>
internal enum Continuity
{
    /// <summary>Nothing, or only that its domain ends or a branch changes there.</summary>
    Unknown,

    /// <summary>It is defined and continuous.</summary>
    Continuous,

    /// <summary>It divides by zero or takes the logarithm of zero there.</summary>
    Undefined,

    /// <summary>A part of it is undefined there, but perhaps in a branch that is not taken.</summary>
    Doubtful,
}
