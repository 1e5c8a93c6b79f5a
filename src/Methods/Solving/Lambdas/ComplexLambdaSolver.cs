using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>Solves a black box of a complex type.</summary>
internal static class ComplexLambdaSolver
{
    private const int FirstGuardBits = 32;
    private const int AmpleGuardBits = 512;
    private const int SharpBits = 4;
    private const int MostMultiplicity = 8;

    public static Solution<T> Solve<T>(Func<T, T> f, Func<T, T>? derivative, T start, Method? method, SolverOptions? options)
        where T : INumberBase<T>
    {
        Region.RequireFinite(start);
        var budget = new Budget(options, Numeric<T>.Bits);
        var probe = new ComplexProbe<T>(f, Numeric<T>.Bits, Plane<T>.Size(start), budget);
        MethodRun<T>? run = method is null ? null : new(new LambdaObjective<T>(f, derivative), method, budget);
        try
        {
            var search = new ComplexSearch<T>(probe);
            T from = run is null ? start : run.Run(start);
            Verdict<T> Locate() => run is null ? search.Solve(from) : search.Descend(from);
            Verdict<T> verdict = Numeric<T>.HasVariablePrecision && options?.RaisePrecision != false
                ? WithGuardBits(probe, search, Locate)
                : Locate();

            // A root is only seen to lie within a circle, which is never narrower than 2^SharpBits units of its last place.
            double sharpness = verdict.IsRoot ? Plane<T>.Size(verdict.X) - search.Blur + SharpBits : probe.Bits;
            return new Solution<T>(verdict.Status, Numeric<T>.FromBigComplex(Numeric<T>.ToBigComplex(verdict.X)), budget)
            {
                KnownBits = (int)Math.Clamp(sharpness, 0, probe.Bits),
            };
        }
        catch (SolveInterruptedException interruption)
        {
            return new Solution<T>(interruption.Status, probe.Best.IsDefined ? probe.Best.Z : start, budget);
        }
    }

    /// <summary>
    /// Searches with ever more guard bits, until cancellation is seen to spoil nothing: two roots in a row agree, and f winds around the
    /// second within a few units of its last place.
    /// </summary>
    private static Verdict<T> WithGuardBits<T>(ComplexProbe<T> f, ComplexSearch<T> search, Func<Verdict<T>> locate)
        where T : INumberBase<T>
    {
        Verdict<T> last = default;
        for (int guard = FirstGuardBits; ; guard = last.IsRoot ? 4 * guard : AmpleGuardBits)
        {
            using WorkingPrecision scope = WorkingPrecision.Bits(Math.Min(f.Bits + guard, WorkingPrecision.MaxBits));
            Verdict<T> next = last.IsRoot && search.Descend(last.X, search.Blur) is { IsRoot: true } near ? near : locate();
            if (last.IsRoot && next.IsRoot && Plane<T>.Size(next.X - last.X) <= f.Tolerance(next.X)
                && (T.IsZero(next.X) || search.Blur <= f.Tolerance(next.X) + SharpBits))
            {
                return next;
            }

            // Only a failure with ample bits counts. Digits that far more do not steady are not a root's.
            if (guard >= AmpleGuardBits && (!next.IsRoot || guard > (MostMultiplicity * (long)f.Bits) + (4 * AmpleGuardBits)))
            {
                return next.IsRoot ? next with { Status = SolveStatus.Stalled } : next;
            }

            last = next;
        }
    }
}
