using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>
/// One solve of a formula. The search and the proof are about the true function, whatever the number type; T is the arithmetic
/// of a named method, and the type to which the root is rounded.
/// </summary>
internal sealed class FormulaSolver<T>
    where T : INumberBase<T>
{
    // The root's own error then adds next to nothing to that of rounding it.
    private const int GuardBits = 8;
    private const int PlaceBits = 128;

    private readonly Formula _f;
    private readonly int _bits = Numeric<T>.Bits + GuardBits;
    private readonly Budget _budget;
    private readonly MethodRun<T>? _run;
    private (BigComplex Guess, int Evaluations, int Iterations)? _afterMethod;

    /// <exception cref="ArgumentException">The formula has not one unknown, or is complex while T is real.</exception>
    public FormulaSolver(Formula f, Method? method, SolverOptions? options)
    {
        FormulaObjective.RequireOneUnknown(f);
        if (f.IsComplex && !Numeric<T>.IsComplex)
        {
            throw new ArgumentException("The formula has the imaginary unit, so it needs a start of a complex type.", nameof(f));
        }

        _f = Numeric<T>.IsComplex ? f : SettledForm.Of(f);
        _budget = new Budget(options, _bits);
        _run = method is null ? null : new(new FormulaObjective<T>(_f), method, _budget) { RaisesPrecision = true };
    }

    public Solution<T> From(T start) => Numeric<T>.IsComplex ? InPlane(start) : OnLine(Place.Of(start), null);

    public Solution<T> From(Formula start) => Numeric<T>.IsComplex && start is { IsConstant: true, InfinitySign: 0 }
        ? InPlane(start.Evaluate(T.Zero))
        : OnLine(Place.Of(start), null);

    public Solution<T> Between(Place from, Place to) => OnLine(from, to);

    /// <summary>The doubles within the region, unless they cannot stand for it.</summary>
    private static Region<double>? InDoubles(Place first, Place? second)
    {
        (double Low, double High) a = first.InDoubles(), b = second?.InDoubles() ?? a;
        return second is null ? (double.IsNormal(a.Low + a.High) || a == (0, 0) ? Region<double>.Around(a.Low) : null)
            : a.High < b.Low ? Region<double>.Between(a.High, b.Low)
            : b.High < a.Low ? Region<double>.Between(b.High, a.Low)
            : null;
    }

    private Solution<T> InPlane(T start)
    {
        BigComplex origin = Numeric<T>.ToBigComplex(Region.RequireFinite(start));
        try
        {
            BigComplex? guess = _run is null ? null : Numeric<T>.ToBigComplex(_run.Run(start));
            NoteMethod(guess);
            var search = new ComplexFormulaSearch(_f, origin, _bits, _budget);
            return Conclude(guess is { } point ? search.Finish(point) : search.Solve());
        }
        catch (SolveInterruptedException interruption)
        {
            return Conclude(new(interruption.Status, _run is null ? origin : Numeric<T>.ToBigComplex(_run.Current)));
        }
    }

    /// <param name="first">The start, or one end.</param>
    /// <param name="second">The other end; null with a start.</param>
    private Solution<T> OnLine(Place first, Place? second)
    {
        QuickSearch? quick = null;
        try
        {
            BigFloat? guess = _run?.Run(InNumbers(first, second));
            NoteMethod(guess);
            if (InDoubles(first, second) is { } rough
                && (quick = new(_f, _bits, _budget)).Solve(guess is { } x ? rough.WithGuess(x.ToDouble()) : rough) is { } root)
            {
                return Conclude(root);
            }

            Region<BigFloat> region = InNumbers(first, second);
            (Place from, Place to) = Round(first) == region.From ? (first, second ?? first) : (second ?? first, first);
            return Conclude(new CarefulSearch(_f, _bits, _budget).Solve(from, to, guess is { } y ? region.WithGuess(y) : region));
        }
        catch (SolveInterruptedException interruption)
        {
            BigFloat last = _run is null ? first.Round(PlaceBits) : Numeric<T>.ToBigFloat(_run.Current);
            return Conclude(new(interruption.Status, quick?.Best is { } best ? BigFloat.FromDouble(best) : last));
        }
    }

    private BigFloat Round(Place place) => place.Round(Math.Max(PlaceBits, _bits));

    private Region<BigFloat> InNumbers(Place first, Place? second) =>
        second is { } other ? Region<BigFloat>.Between(Round(first), Round(other)) : Region<BigFloat>.Around(Round(first));

    private void NoteMethod(BigComplex? guess) => _afterMethod = guess is { } z ? (z, _budget.Evaluations, _budget.Iterations) : null;

    private Solution<T> Conclude(Finding finding)
    {
        double size = Numeric<BigComplex>.Log2Magnitude(finding.Value);
        if (finding.IsRoot && _afterMethod is var (guess, evaluations, iterations)
            && Numeric<BigComplex>.Log2Magnitude(finding.Value - guess) <= size - _bits + (3 * GuardBits))
        {
            // The method had found the digits, and all that came after it was their proof.
            _budget.CountAsProofSince(evaluations, iterations);
        }

        bool isTooLarge = size >= Numeric<T>.Log2Largest;
        T best = isTooLarge ? Foreign<T>.Nearest(finding.Value.Real) : Numeric<T>.FromBigComplex(finding.Value);
        return finding.IsRoot && (isTooLarge || !T.IsFinite(best) || (T.IsZero(best) && double.IsFinite(size)))
            ? new Solution<T>(SolveStatus.OutOfRange, best, _budget)
            : new Solution<T>(finding.Status, best, _budget)
            {
                IsProved = finding.IsProved,
                Multiplicity = finding.Multiplicity,
                KnownBits = _bits - GuardBits,
            };
    }
}
