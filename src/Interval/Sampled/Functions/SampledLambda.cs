using System.Numerics;
using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>
/// A black box. On a type of fixed precision it is called as it is. On a big type it is called at a low precision and at twice that,
/// and at more until two values agree.
/// </summary>
internal sealed class SampledLambda<T>(Func<T, T> f, Func<T, T>? derivative, T from, T to, ZeroOptions options)
    : SampledFunction(Numeric<T>.ToBigFloat(from), Numeric<T>.ToBigFloat(to), options)
    where T : INumber<T>
{
    private const int SteepestBits = 512;
    private const int MostDoublings = 4;
    private const int SpareBits = 4;

    private readonly Func<BigFloat, BigFloat> _asItIs = Foreign<T>.AtCurrentPrecision(f);

    // What the function loses whatever the place, with a margin. Two low precisions can agree on a term that both have lost.
    private int? _margin;

    public override int Bits { get; } = Numeric<T>.Bits;

    public override bool IsNoisy => true;

    public override bool HasFixedPrecision => !Numeric<T>.HasVariablePrecision;

    public override NoiseGauge Gauge => field ??= NewGauge(Spend);

    public override int RoughBits => SteepestBits;

    public override long LeastExponent { get; } = (long)Math.Ceiling(Math.Max(Numeric<T>.Log2Smallest, -BigFloat.MaxExponent / 2));

    public override int ResolutionAt(BigFloat x) => Numeric<T>.HasVariablePrecision ? Bits + GuardBits : Bits;

    public override BigFloat Snap(BigFloat x) =>
        x < From ? From : x > To ? To : Numeric<T>.HasVariablePrecision ? x : Numeric<T>.ToBigFloat(Numeric<T>.FromBigFloat(x));

    public override BigFloat Value(BigFloat x)
    {
        if (!Numeric<T>.HasVariablePrecision)
        {
            Spend();
            return _asItIs(x);
        }

        long bits = Places.Span(x) + (_margin ??= FindMargin());
        BigFloat rougher, value = ValueAt(x, bits);
        int doublings = 0;
        do
        {
            (rougher, value) = (value, ValueAt(x, bits *= 2));
        }
        while (++doublings < MostDoublings && (BigFloat.IsZero(value) || !Agree(rougher, value)));

        // A value that shrinks as fast as the precision grows is nothing but rounding.
        bool shrinks = BigFloat.IsZero(rougher) || (rougher.IsRegular && value.Exponent < rougher.Exponent - (bits / 4));
        return value.IsRegular && shrinks ? BigFloat.Zero : value;
    }

    // More precision has already taken the noise out of a big type's values, as far as it can.
    public override Haze<BigFloat> HazeAt(BigFloat x, bool seemsZero) =>
        Numeric<T>.HasVariablePrecision ? base.HazeAt(x, seemsZero) : Gauge.Around(x, seemsZero);

    public override Func<Crossing, Sighting?> NewRefiner()
    {
        if (Numeric<T>.HasVariablePrecision)
        {
            return crossing =>
            {
                using WorkingPrecision scope = WorkingPrecision.Bits(Math.Max(Bits + SpareBits, crossing.Bits));
                return RefineBig(crossing) is { } root ? Sight(root, crossing) : null;
            };
        }

        NoiseGauge gauge = NewGauge(() => CountRefining(1));
        return crossing => RefineInNoise(crossing, gauge);
    }

    private static bool Agree(BigFloat a, BigFloat b) =>
        a.Equals(b) || (a.IsRegular && b.IsRegular && Places.Gap(a, b).Exponent < b.Exponent - GoodBits);

    private NoiseGauge NewGauge(Action pay)
    {
        Func<TAxis, TAxis> Paid<TAxis>(Func<TAxis, TAxis> values) => x =>
        {
            pay();
            return values(x);
        };

        return LambdaSolver.RunsOnDoubles<T>()
            ? new NoiseGauge<double>(this, Paid(Foreign<T>.OnDoubles(f)), LambdaSolver.DoubleResolution<T>())
            : new NoiseGauge<BigFloat>(
                this, Numeric<T>.HasVariablePrecision ? Value : Paid(_asItIs), Resolution.Of<T>(ResolutionAt(To), Width));
    }

    /// <summary>The solver sees only the crossing. The noise is judged on the whole interval, and gives the error.</summary>
    private Sighting? RefineInNoise(Crossing crossing, NoiseGauge gauge)
    {
        Solution<T> solution = Run(f, derivative, crossing, Options.Method);
        if (solution.Status is not (SolveStatus.Converged or SolveStatus.Jump or SolveStatus.Underflow))
        {
            return null;
        }

        try
        {
            BigFloat x = Numeric<T>.ToBigFloat(solution.Best);
            Haze<BigFloat> haze = gauge.Around(x, solution.Converged);
            bool isZero = haze.Kind == HazeKind.Root || (haze.Kind == HazeKind.None && solution.Converged);
            return haze.Kind == HazeKind.Lost ? new Sighting(x, haze.Radius) { IsNoise = true }
                : isZero && Sight(x, crossing) is { } zero ? zero with { Error = BigFloat.Max(zero.Error, haze.Radius) }
                : null;
        }
        catch (SolveInterruptedException)
        {
            return null;
        }
    }

    private Sighting? Sight(BigFloat root, Crossing crossing)
    {
        if (IsHole(root, crossing))
        {
            return null;
        }

        // Values of f come in steps too, which matters on a decimal.
        BigFloat slope = BigFloat.Divide(Places.Distance(crossing.Low.Value, crossing.High.Value),
            Places.Gap(crossing.Low.X, crossing.High.X), 32);
        return new Sighting(root, BigFloat.Max(Unit(root, Numeric<T>.Bits), BigFloat.Divide(Unit(BigFloat.Zero, Bits), slope, 32)));
    }

    private BigFloat? Solve<TNumber>(Func<TNumber, TNumber> function, Func<TNumber, TNumber>? slope, Crossing crossing, Method? method)
        where TNumber : INumber<TNumber> =>
        Run(function, slope, crossing, method) is { Converged: true } solution ? Numeric<TNumber>.ToBigFloat(solution.Root) : null;

    private Solution<TNumber> Run<TNumber>(
        Func<TNumber, TNumber> function, Func<TNumber, TNumber>? slope, Crossing crossing, Method? method)
        where TNumber : INumber<TNumber>
    {
        (TNumber low, TNumber high) = (Numeric<TNumber>.FromBigFloat(crossing.Low.X), Numeric<TNumber>.FromBigFloat(crossing.High.X));
        SolverOptions settings = new() { CancellationToken = Options.CancellationToken };
        Solution<TNumber> solution = Solver.Solve(function, low, high, method, slope, settings);
        CountRefining(solution.Evaluations);
        return solution;
    }

    /// <summary>
    /// A named method runs at one precision, so cancellation may spoil its digits. The default solver on <see cref="BigFloat"/> raises the
    /// precision until they stand. If none does, as when the function keeps to a precision of its own, its values are taken as they are.
    /// </summary>
    private BigFloat? RefineBig(Crossing crossing)
    {
        BigFloat? byMethod = null;
        if (Options.Method is { } method)
        {
            using (WorkingPrecision.Bits(WorkingPrecision.CurrentBits + GuardBits))
            {
                byMethod = Solve(f, derivative, crossing, method);
            }

            if (byMethod is { } root && ChangesSignAt(root, crossing))
            {
                return root;
            }
        }

        return Solve<BigFloat>(x => Foreign<T>.Evaluate(f, x), null, crossing, null) ?? byMethod ?? Solve(f, null, crossing, null);
    }

    private bool ChangesSignAt(BigFloat root, Crossing crossing)
    {
        BigFloat unit = Unit(root, WorkingPrecision.CurrentBits + 1);
        using WorkingPrecision scope = WorkingPrecision.Bits(WorkingPrecision.CurrentBits + (2 * GuardBits) + _margin.GetValueOrDefault());
        CountRefining(2);
        return Foreign<T>.Evaluate(f, BigFloat.Max(root - unit, crossing.Low.X)).Sign
            * Foreign<T>.Evaluate(f, BigFloat.Min(root + unit, crossing.High.X)).Sign < 0;
    }

    /// <summary>Whether f is undefined at a short number that the root cannot be told from, as (x - 1)^2 / (x - 1) is at 1.</summary>
    private bool IsHole(BigFloat root, Crossing crossing)
    {
        BigFloat x = Snap(Places.ShortestNear(root, Unit(root, Bits)));
        if (!Places.IsShort(x, Bits) || x <= crossing.Low.X || x >= crossing.High.X)
        {
            return false;
        }

        CountRefining(1);
        return BigFloat.IsNaN(_asItIs(x));
    }

    /// <summary>The least margin at which a few values agree with those at the full precision.</summary>
    private int FindMargin()
    {
        int margin = GuardBits / 2, full = Bits + GuardBits;
        foreach (double share in (ReadOnlySpan<double>)[0.137, 0.548, 0.919])
        {
            BigFloat x = Places.Between(From, To, share), value = ValueAt(x, Places.Span(x) + full);
            while (margin < full && !Agree(ValueAt(x, Places.Span(x) + margin), value))
            {
                margin = Math.Min(2 * margin, full);
            }
        }

        return margin;
    }

    private BigFloat ValueAt(BigFloat x, long bits)
    {
        Spend();
        using WorkingPrecision scope = WorkingPrecision.Bits((int)Math.Min(bits, WorkingPrecision.MaxBits));
        return Foreign<T>.Evaluate(f, x);
    }
}
