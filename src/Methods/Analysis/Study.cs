using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>
/// Compares methods on one problem. Each is run twice: as it was asked for, and as a witness at a higher precision, which tells the
/// method's figures from rounding noise and finds the root that it approaches.
/// </summary>
internal sealed class Study<T>(Subject subject, Subject witness, ConvergenceOptions options, int lostBits = 0)
    where T : INumberBase<T>
{
    private const int FurtherIterations = 100;

    private readonly Dictionary<int, ReferenceRoot> _givenByBits = [];

    public ConvergenceRun<T>[] Compare(IEnumerable<Method> methods)
    {
        ArgumentNullException.ThrowIfNull(methods);
        Method[] all = [.. methods];
        Array.ForEach(all, method => ArgumentNullException.ThrowIfNull(method));
        options.Validate();
        return !Numeric<T>.HasVariablePrecision || WorkingPrecision.IsSet
            ? Array.ConvertAll(all, Run)
            : DigitChoice.RunAll(all, options, (i, digits) => Run(all[i], digits));
    }

    private ConvergenceRun<T> Run(Method method, int digits)
    {
        using WorkingPrecision scope = WorkingPrecision.Digits(digits);
        return Run(method);
    }

    private ConvergenceRun<T> Run(Method method)
    {
        int iterations = options.IterationsOf(method), bits = Numeric<T>.Bits;
        Orbit seen;
        ReferenceRoot? given, approached;

        // The witness goes first, so that the timed run finds its code compiled and its constants computed.
        // At a multiple root only a part of the extra bits reach the root, so they are many.
        using (WorkingPrecision.Bits(bits + bits / 16 + 160 + lostBits))
        {
            seen = witness.Run(method, iterations, FurtherIterations, options.CancellationToken);
            given = Given();
            approached = given is not null && seen.Approaches(given) ? given : witness.RootNear(seen.Last.X, options.CancellationToken);
            approached = approached is not null && seen.Approaches(approached) ? approached : null;
        }

        Orbit own = subject.Run(method, iterations, further: 0, options.CancellationToken);
        return new Appraisal<T>(own, seen, given ?? approached, approached).Of(method);
    }

    private ReferenceRoot? Given()
    {
        if (options.Root is not { } constant)
        {
            return null;
        }

        if (!_givenByBits.TryGetValue(WorkingPrecision.CurrentBits, out ReferenceRoot? root))
        {
            BigComplex guess = Numeric<T>.IsComplex ? constant.Evaluate(BigComplex.Zero) : constant.Evaluate(BigFloat.Zero);
            root = BigComplex.IsFinite(guess) ? witness.RootNear(guess, options.CancellationToken) : null;

            // A root that is typed to one digit may be off by half of itself.
            if (root is null || Orbit.Log2(root.Value - guess) > Math.Max(root.Log2Scale, Orbit.Log2(guess)) - 1)
            {
                throw new ArgumentException("No root was found near the given one. Give more of its digits, or leave it out.");
            }

            _givenByBits[WorkingPrecision.CurrentBits] = root;
        }

        return root;
    }
}
