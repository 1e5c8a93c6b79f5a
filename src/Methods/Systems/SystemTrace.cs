using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>An iterate with its Euclidean measures. One that its precision cannot resolve is null.</summary>
internal sealed record SystemIterate(BigComplex[] X, BigFloat? Error, BigFloat? Residual, BigFloat? Step);

/// <summary>A run on formulas, with the table that papers print of it.</summary>
internal sealed class SystemTrace<T>
    where T : INumberBase<T>
{
    // A measure must stand this many bits above the rounding of its iterate, for its six digits to mean something.
    private const int ResolvedBits = 24;
    private const int MeasureBits = 64;

    private readonly Equations _equations;
    private readonly BigComplex[] _start;
    private readonly BigComplex[]? _root;
    private readonly int _rootBits;

    private SystemTrace(Equations equations, T[] start, SystemSolution<T> solution, BigComplex[]? root, int rootBits) =>
        (_equations, _start, Solution, _root, _rootBits) = (equations, Widen(start), solution, root, rootBits);

    public SystemSolution<T> Solution { get; }

    /// <summary>Measured only when asked for: that takes an evaluation for each iterate.</summary>
    public IReadOnlyList<SystemIterate> Iterates => field ??= [.. Measure()];

    /// <summary>The order of convergence, from the last three steps that are resolved.</summary>
    public double? Order =>
        Iterates.TakeWhile(iterate => iterate.Step > 0).Select(iterate => Numeric<BigFloat>.Log2Magnitude(iterate.Step!.Value)).ToArray()
            is [.., double a, double b, double c] && a > b && b > c
            ? (c - b) / (b - a)
            : null;

    public static SystemTrace<T> OfSolve(Equations equations, T[] start, SystemMethod? method, SolverOptions options)
    {
        SystemSolution<T> solution = SystemRuns.OfFormulas(equations, start, method, options);
        return new(equations, start, solution, solution.Converged ? Widen(solution.Root) : null, Numeric<T>.Bits);
    }

    /// <summary>
    /// Runs a method as published. Its errors are from the root that the default solver reaches from the last iterate, and it has
    /// converged if that iterate is the root but for rounding. The root given is then the solver's, with all its digits.
    /// </summary>
    public static SystemTrace<T> OfIterations(Equations equations, T[] start, SystemMethod method, int iterations, SolverOptions options)
    {
        FormulaSystem<T> f = new(equations, SystemRuns.Unlimited(options));
        (List<T[]> iterates, SolveStatus? failure) = SystemRuns.AsPublished(f, start, method, iterations);
        T[] last = iterates is [.., T[] x] ? x : start;
        SystemSolution<T> near = SystemRuns.OfFormulas(equations, last, SystemMethod.Newton, options);
        f.Budget.ProofEvaluations = near.Evaluations + near.ProofEvaluations;

        int bits = Numeric<T>.Bits;
        BigComplex[]? root = near.Converged ? Widen(near.Root) : null;
        bool converged = root is not null && (Widen(last) - root).Sizes().Max() <= root.Sizes().Max() - bits + Math.Min(8, bits / 8);
        SolveStatus status = converged ? SolveStatus.Converged : failure ?? SolveStatus.BudgetSpent;
        IReadOnlyList<int> knownBits = converged ? near.KnownBits : Array.ConvertAll(last, _ => bits);
        SystemSolution<T> solution = new(status, converged ? near.Root : last, knownBits, f.Budget)
        {
            IsProved = converged && near.IsProved,
            Unknowns = equations.Unknowns,
            Errors = near.Errors,
            Path = [.. iterates.Select(iterate => (Widen(iterate), bits))],
        };
        return new(equations, start, solution, root, bits);
    }

    private static BigComplex[] Widen(IEnumerable<T> x) => [.. x.Select(Numeric<T>.ToBigComplex)];

    private static BigFloat Norm(BigComplex[] x)
    {
        using WorkingPrecision scope = WorkingPrecision.Bits(MeasureBits);
        return BigFloat.Sqrt(x.Aggregate(BigFloat.Zero, (sum, z) => sum + (z.Real * z.Real) + (z.Imaginary * z.Imaginary)));
    }

    private static BigFloat? Distance(BigComplex[] x, BigComplex[] y, int bits) =>
        Norm(x - y) is var distance && distance > BigFloat.ScaleB(Norm(x), ResolvedBits - bits) ? distance : (BigFloat?)null;

    private IEnumerable<SystemIterate> Measure()
    {
        Func<BigComplex[], BigComplex[]?> value = Numeric<T>.IsComplex ? ValueIn<BigComplex>() : ValueIn<BigFloat>();
        BigComplex[] before = _start;
        foreach ((BigComplex[] x, int bits) in Solution.Path)
        {
            BigFloat? error = _root is null ? null : Distance(x, _root, Math.Min(bits, _rootBits));
            yield return new(x, error, _root is not null && error is null ? null : Residual(value, x, bits), Distance(x, before, bits));
            before = x;
        }
    }

    private static BigFloat? Residual(Func<BigComplex[], BigComplex[]?> value, BigComplex[] x, int bits)
    {
        using WorkingPrecision scope = WorkingPrecision.Bits(bits + MeasureBits);
        return value(x) is { } fx ? Norm(fx) : (BigFloat?)null;
    }

    private Func<BigComplex[], BigComplex[]?> ValueIn<TBig>()
        where TBig : INumberBase<TBig>
    {
        FormulaSystem<TBig> f = new(_equations, SystemRuns.Unlimited());
        return x => f.Value(Array.ConvertAll(x, Numeric<TBig>.FromBigComplex)) is { } fx
            ? Array.ConvertAll(fx, Numeric<TBig>.ToBigComplex)
            : null;
    }
}
