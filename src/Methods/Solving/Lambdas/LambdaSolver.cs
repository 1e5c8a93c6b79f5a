using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>Solves a black box of a real type, by the search that suits the type.</summary>
internal static class LambdaSolver
{
    // Kept between solves so that one in double allocates nothing. A solve takes it away while it runs, so solves may nest.
    [ThreadStatic]
    private static Probe<double>? _spare;

    public static bool RunsOnDoubles<T>() => typeof(T) == typeof(double) || typeof(T) == typeof(float);

    public static Resolution<double> DoubleResolution<T>() => typeof(T) == typeof(float) ? Resolution.Single : Resolution.Double;

    /// <summary>The default search on <see cref="double"/> or <see cref="float"/>.</summary>
    public static Solution<T> Solve<T>(Func<T, T> f, Region<double> region, SolverOptions? options)
        where T : INumberBase<T>
    {
        Func<double, double> function = Foreign<T>.OnDoubles(f);
        Resolution<double> resolution = DoubleResolution<T>();
        Probe<double> probe = _spare ?? new(function, resolution, new Budget(options, resolution.Bits));
        _spare = null;
        probe.Reset(function, resolution);
        probe.Budget.Reset(options, resolution.Bits);
        Verdict<double> verdict = PoleBlur.Measured(probe, RealSearch<double>.SolveOrInterrupt(probe, region));
        var solution = new Solution<T>(verdict.Status, T.CreateTruncating(verdict.X), probe.Budget)
        {
            KnownBits = KnownBits(verdict, resolution.Bits),
        };

        // The spare must not keep the user's function and options alive.
        probe.Release();
        _spare = probe;
        return solution;
    }

    /// <summary>Any real type, with or without a named method.</summary>
    public static Solution<T> Solve<T>(
        Func<T, T> f, Func<T, T>? derivative, Region<BigFloat> region, Method? method, SolverOptions? options)
        where T : INumberBase<T>
    {
        var budget = new Budget(options, Numeric<T>.Bits);
        MethodRun<T>? run = method is null ? null : new(new LambdaObjective<T>(f, derivative), method, budget);
        Verdict<BigFloat> verdict;
        try
        {
            region = run?.Run(region) is { } guess ? region.WithGuess(guess) : region;
            verdict = f is Func<BigFloat, BigFloat> big && options?.RaisePrecision != false
                ? new PrecisionSchedule(big, budget, Numeric<T>.Bits).Solve(region)
                : Search(f, region, budget);
        }
        catch (SolveInterruptedException interruption) when (run is not null)
        {
            verdict = new(interruption.Status, Numeric<T>.ToBigFloat(run.Current));
        }

        return new Solution<T>(verdict.Status, Foreign<T>.Nearest(verdict.X), budget) { KnownBits = KnownBits(verdict, budget.Bits) };
    }

    private static int KnownBits<T>(Verdict<T> verdict, int bits)
        where T : INumber<T> =>
        T.IsZero(verdict.Blur!) || T.IsZero(verdict.X)
            ? bits
            : (int)Math.Clamp(Axis<T>.Exponent(verdict.X) - Axis<T>.Exponent(verdict.Blur!) + 2, 0, bits);

    private static Verdict<BigFloat> Search<T>(Func<T, T> f, Region<BigFloat> region, Budget budget)
        where T : INumberBase<T>
    {
        if (RunsOnDoubles<T>())
        {
            var doubles = new Probe<double>(Foreign<T>.OnDoubles(f), DoubleResolution<T>(), budget);
            Verdict<double> verdict = RealSearch<double>.SolveOrInterrupt(doubles, region.Map(x => x.ToDouble()));
            return new(verdict.Status, BigFloat.FromDouble(verdict.X))
            {
                Blur = BigFloat.FromDouble(PoleBlur.Measured(doubles, verdict).Blur),
            };
        }

        int bits = Numeric<T>.Bits;
        var probe = new Probe<BigFloat>(Foreign<T>.AtCurrentPrecision(f), Resolution.Of<T>(bits, region.Scale), budget);
        using WorkingPrecision scope = WorkingPrecision.Bits(bits + Resolution.GuardBits);
        return PoleBlur.Measured(probe, RealSearch<BigFloat>.SolveOrInterrupt(probe, region));
    }
}
