using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>Puts together the search, the judge and the number type for each kind of system.</summary>
internal static class SystemRuns
{
    // A differenced Jacobian takes an evaluation for each unknown, so the backstop grows with their number as it does with the bits.
    private const int BudgetBitsPerUnknown = 50;

    private const int GuardBits = 16;

    public static SystemSolution<T> OfLambda<T>(
        Func<T[], T[]> f, Func<T[], T[,]>? jacobian, T[] start, SystemMethod? method, SolverOptions? options)
        where T : INumberBase<T>
    {
        LambdaSystem<T> system = new(f, jacobian, BudgetFor(start, options));
        bool raises = Numeric<T>.HasVariablePrecision && options?.RaisePrecision != false;
        SystemSearch<T> search = new(system, method, raises)
        {
            Judge = (x, bits, guard) => raises ? LinearEvidence.Errors(system, x, bits, guard) : LinearEvidence.Errors(system, x),
        };
        (SolveStatus status, SystemRoot<T> root) = search.Run(start, options?.MaxEvaluations is not null);
        return new(status, raises ? [.. root.X.Select(Rounded)] : [.. root.X], KnownBits(root, Numeric<T>.Bits), system.Budget);
    }

    /// <summary>Formulas are solved in big numbers whatever the type, so that the answer is about the true equations.</summary>
    public static SystemSolution<T> OfFormulas<T>(Equations equations, T[] start, SystemMethod? method, SolverOptions? options)
        where T : INumberBase<T>
    {
        (Budget budget, int bits) = (BudgetFor(start, options), Numeric<T>.Bits);
        if (Numeric<T>.IsComplex)
        {
            FormulaSystem<BigComplex> system = new(equations, budget);
            SystemSearch<BigComplex> search = new(system, method, raisesPrecision: true)
            {
                Bits = bits,
                Judge = (x, working, guard) => LinearEvidence.Errors(system, x, working, guard),
            };
            return Run<BigComplex, T>(search, Array.ConvertAll(start, Numeric<T>.ToBigComplex), equations, budget, options);
        }

        equations = equations.Settled();
        SystemSearch<BigFloat> real = new(new FormulaSystem<BigFloat>(equations, budget), method, raisesPrecision: true)
        {
            Bits = bits,
            Judge = new Krawczyk(equations, budget).Errors,
            Recognise = x => RationalRoot.Near(equations, x, bits + GuardBits),
        };
        return Run<BigFloat, T>(real, Array.ConvertAll(start, Numeric<T>.ToBigFloat), equations, budget, options);
    }

    /// <summary>A method as published: no damping, at one precision. It gives fewer iterates than asked for if it breaks down.</summary>
    public static (List<T[]> Iterates, SolveStatus? Failure) AsPublished<T>(SystemFunction<T> f, T[] x, SystemMethod method, int iterations)
        where T : INumberBase<T>
    {
        ArgumentNullException.ThrowIfNull(method);
        ArgumentOutOfRangeException.ThrowIfNegative(iterations);
        f.ScaleTo(x);
        List<T[]> iterates = [];
        while (iterates.Count < iterations)
        {
            if (Linearization<T>.At(f, x, out SolveStatus failure) is not { } at)
            {
                return (iterates, failure);
            }

            if (method.Step(f, at) is not { } next)
            {
                return (iterates, SolveStatus.Stalled);
            }

            if (next.Log2Norm(f.Typical) > DampedNewton<T>.Farthest)
            {
                return (iterates, SolveStatus.Runaway);
            }

            iterates.Add(x = next);
            f.Budget.Iterations++;
        }

        return (iterates, null);
    }

    /// <summary>For a run whose length is set by its iterations.</summary>
    public static Budget Unlimited(SolverOptions? options = null) => new((options ?? new()) with { MaxEvaluations = int.MaxValue }, 0);

    private static Budget BudgetFor<T>(T[] start, SolverOptions? options)
        where T : INumberBase<T> => new(options, Numeric<T>.Bits + (BudgetBitsPerUnknown * start.Length));

    private static SystemSolution<T> Run<TBig, T>(
        SystemSearch<TBig> search, TBig[] start, Equations equations, Budget budget, SolverOptions? options)
        where TBig : INumberBase<TBig>
        where T : INumberBase<T>
    {
        (SolveStatus status, SystemRoot<TBig> root) = search.Run(start, options?.MaxEvaluations is not null);
        BigComplex[] best = Array.ConvertAll(root.X, Numeric<TBig>.ToBigComplex);
        if (status == SolveStatus.Converged)
        {
            // A decimal has a fixed number of places, so it holds a tiny value as well as it can.
            double least = typeof(T) == typeof(decimal) ? double.NegativeInfinity : Numeric<T>.Log2Smallest + Numeric<T>.Bits - 1;
            status = root.X.Sizes().Max() >= Numeric<T>.Log2Largest - 1e-9 ? SolveStatus.Runaway
                : root.X.Sizes().Any(size => double.IsFinite(size) && size < least) ? SolveStatus.Underflow
                : status;
        }

        return new(status, [.. best.Select(Narrow<T>)], KnownBits(root, Numeric<T>.Bits), budget)
        {
            IsProved = status == SolveStatus.Converged && !Numeric<T>.IsComplex,
            Unknowns = equations.Unknowns,
            Errors = root.Errors,
            Path = search.Path.Points.Select(point => (Array.ConvertAll(point.X, Numeric<TBig>.ToBigComplex), point.Bits)),
        };
    }

    private static int[] KnownBits<T>(SystemRoot<T> root, int most)
        where T : INumberBase<T> =>
    [
        .. root.X.Sizes().Select((size, j) =>
            j < root.Errors.Length && size - root.Errors[j] is var bits && bits < most ? (int)Math.Max(bits, 0) : most),
    ];

    private static T Rounded<T>(T x)
        where T : INumberBase<T> => Narrow<T>(Numeric<T>.ToBigComplex(x));

    /// <summary>The digits of a complex number are those of its modulus, so a part below the last of them is 0.</summary>
    private static T Narrow<T>(BigComplex z)
        where T : INumberBase<T>
    {
        BigFloat Part(BigFloat part, BigFloat other) => part.Exponent < other.Exponent - Numeric<T>.Bits ? BigFloat.Zero : part;
        return Numeric<T>.IsComplex
            ? Numeric<T>.FromBigComplex(new BigComplex(Part(z.Real, z.Imaginary), Part(z.Imaginary, z.Real)))
            : Foreign<T>.Nearest(z.Real);
    }
}
