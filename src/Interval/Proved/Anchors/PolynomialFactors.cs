namespace PrecisionMath.Interval;

/// <summary>
/// The exact algebra of the subformulas that are polynomials with rational coefficients, each multiplied out once in a search.
/// </summary>
internal sealed class PolynomialFactors
{
    private const int LongestTerms = 200;

    private readonly Dictionary<(Formula Divisor, Formula Formula), int> _divisions = [];
    private readonly Dictionary<Formula, RationalPolynomial?> _polynomials = [];
    private readonly Dictionary<Formula, Formula[]> _repeated = [];

    /// <summary>The square-free factors that divide a polynomial more than once. Any other formula has none.</summary>
    public Formula[] Repeated(Formula formula)
    {
        if (!_repeated.TryGetValue(formula, out Formula[]? repeated))
        {
            Formula unknown = Formula.Unknown(formula.Tape.Unknowns[0]);
            _repeated[formula] = repeated = [.. (Expand(formula)?.SquareFreeFactors() ?? [])
                .Where(factor => factor.Multiplicity > 1).Select(factor => factor.Factor.ToFormula(unknown))];
        }

        return repeated;
    }

    /// <summary>How often one polynomial is shown to divide another, which vanishes to at least that order at each of its zeros.</summary>
    public int TimesDividing(Formula divisor, Formula formula) =>
        Expand(divisor) is { } factor && Expand(formula) is { } polynomial ? factor.TimesDividing(polynomial) : 0;

    /// <summary>
    /// The same for two formulas as polynomials in their functions, as cos(x) - x divides 2*x - 2*cos(x). It holds where both are smooth.
    /// </summary>
    public int TimesDividingAsTerms(Formula divisor, Formula formula)
    {
        if (!_divisions.TryGetValue((divisor, formula), out int times) && divisor.Tape.Length + formula.Tape.Length <= LongestTerms)
        {
            try
            {
                Tape both = Tape.Of([divisor, formula]);
                TermSum[] sums = new TermAlgebra().Expand(both, new ExactValue[both.Length]);
                times = TermFactors.TimesDividing(sums[both.Outputs[0]], sums[both.Outputs[1]]);
            }
            catch (FormulaException)
            {
                // Collecting constants has made one that is beyond the limits.
            }

            _divisions[(divisor, formula)] = times;
        }

        return times;
    }

    private RationalPolynomial? Expand(Formula formula) => _polynomials.TryGetValue(formula, out RationalPolynomial? known)
        ? known
        : _polynomials[formula] = RationalPolynomial.TryFrom(formula, out RationalPolynomial? polynomial) ? polynomial : null;
}
