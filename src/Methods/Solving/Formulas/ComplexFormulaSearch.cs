namespace PrecisionMath.Methods;

/// <summary>Locates a complex root of a formula roughly. Only the prover can vouch for it, and it supplies the digits too.</summary>
/// <param name="formula">The equation.</param>
/// <param name="start">The user's start.</param>
/// <param name="bits">The significant bits of the answer.</param>
/// <param name="budget">Pays for the work.</param>
internal sealed class ComplexFormulaSearch(Formula formula, BigComplex start, int bits, Budget budget)
{
    private const int RoughBits = 64;

    // The values carry this many bits beyond the formula's own scales: few at first, then enough for a multiple root.
    private const int FewGuardBits = 64;
    private const int ManyGuardBits = 1024;

    private readonly Prover _prover = new(formula, bits, budget);
    private readonly CutProver _cuts = new(formula, bits, budget);
    private readonly int _spread = TrueFunction.SpreadOf(formula);
    private Finding? _root;

    /// <summary>Goes downhill from the start; then, for a real formula, along the real axis; then from other places.</summary>
    public Finding Solve()
    {
        Finding downhill = Finish(start);
        return downhill.IsRoot ? downhill
            : OnRealAxis() ?? Search(formula, FewGuardBits, search => search.Restart(start, new(downhill.Status, downhill.Value)));
    }

    /// <summary>Goes downhill from a point, such as where a named method stopped, and looks nowhere else.</summary>
    public Finding Finish(BigComplex point)
    {
        Finding end = Search(formula, FewGuardBits, search => search.Descend(point));
        return end.Status is not (SolveStatus.Stalled or SolveStatus.Underflow) ? end
            : AlongCut(end.Value) ?? Search(formula, ManyGuardBits, search => search.Descend(point));
    }

    /// <summary>A descent that has run into a branch cut goes on without it, and may end on the cut or back on its own side.</summary>
    private Finding? AlongCut(BigComplex z)
    {
        foreach (Continuation continuation in _cuts.Continuations(z, RadiusAt(z)))
        {
            if (Search(continuation.Formula, FewGuardBits, search => search.Descend(z)) is { IsRoot: true } root)
            {
                return root;
            }
        }

        return null;
    }

    /// <summary>
    /// The real search reaches any scale. Its root is judged again in the plane, where the cube root is another function.
    /// </summary>
    private Finding? OnRealAxis()
    {
        if (formula.IsComplex || !BigFloat.IsZero(start.Imaginary))
        {
            return null;
        }

        Place place = new(start.Real);
        Finding real = new CarefulSearch(formula, RoughBits, budget).Solve(place, place, Region<BigFloat>.Around(start.Real));
        return real.IsRoot && Proves(real.Value) ? _root : null;
    }

    private Finding Search(Formula guide, int guard, Func<ComplexSearch<BigComplex>, Verdict<BigComplex>> run)
    {
        using WorkingPrecision scope = WorkingPrecision.Bits(RoughBits + guard + (2 * _spread));
        FormulaEvaluator<BigComplex> evaluator = new(guide);
        var probe = new ComplexProbe<BigComplex>(evaluator.Evaluate, RoughBits, Plane<BigComplex>.Size(start), budget);
        Verdict<BigComplex> verdict = run(new ComplexSearch<BigComplex>(probe) { Referee = Proves });
        return _root ?? new(verdict.Status, verdict.X);
    }

    private bool Proves(BigComplex z)
    {
        _root = _prover.Near(z, RadiusAt(z));
        _root = _root is { IsProved: true } ? _root : _cuts.Near(z, RadiusAt(z)) ?? _root;
        return _root is not null;
    }

    private BigFloat RadiusAt(BigComplex z)
    {
        double size = !BigComplex.IsZero(z) ? Plane<BigComplex>.Size(z)
            : BigComplex.IsZero(start) ? -RoughBits
            : Plane<BigComplex>.Size(start) - RoughBits;
        return BigFloat.ScaleB(1, (long)size - (RoughBits / 4));
    }
}
