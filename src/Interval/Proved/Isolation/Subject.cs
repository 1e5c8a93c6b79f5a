namespace PrecisionMath.Interval;

/// <summary>
/// One way of writing the equation, with the subdivisions that work on it. What only hard equations need is made when first used.
/// </summary>
/// <param name="search">The search that collects the findings.</param>
/// <param name="formula">A formula with the equation's domain and zeros.</param>
/// <param name="whereSmooth">One that equals it wherever it is defined, and is no dearer to refine.</param>
/// <param name="equation">One with the equation's own values.</param>
internal sealed class Subject(Isolator search, Formula formula, Formula whereSmooth, Formula equation)
{
    public Formula Formula => formula;

    public Formula WhereSmooth => whereSmooth;

    public Formula Exposed => field ??= ExposedForm.Of(formula);

    /// <summary>
    /// Whether it is sure to vanish as fast as the equation at a zero that is not smooth. The two differ by a factor that is not zero
    /// there, but behind an <c>if</c> that factor may tend to zero.
    /// </summary>
    public bool KeepsOrders => ReferenceEquals(formula, equation) || !equation.Tape.HasBranches;

    public Formula ExposedWithOrders => field ??= KeepsOrders ? Exposed : ExposedForm.Of(equation);

    public Subdivision<BigEnd> Big => field ??= new(search, this);

    private Subdivision<DoubleEnd> Doubles => field ??= new(search, this);

    /// <summary>Searches all of an interval.</summary>
    public void Search(SearchInterval interval)
    {
        if (Subdivision<DoubleEnd>.IsTooFine(new(interval.Outer, default, default)))
        {
            Big.Run(Big.FirstBox(interval.Resolve()));
        }
        else
        {
            Doubles.Run(Doubles.FirstBox(interval.Outer));
        }
    }

    /// <summary>Searches a part that an earlier pass left, from the least precision that suits it.</summary>
    public void Search(Range<BigEnd> part)
    {
        Range<DoubleEnd> rough = part.To<DoubleEnd>(DoubleEnd.Precision);
        Range<BigEnd> back = rough.To<BigEnd>(DoubleEnd.Precision);
        if (back.Lo.Value == part.Lo.Value && back.Hi.Value == part.Hi.Value)
        {
            Doubles.Run(new(rough, default, default));
            return;
        }

        Box<BigEnd> box = new(part, default, default);
        Big.Run(box.To<BigEnd>(PrecisionLimits.RoundUp((part.HasZero ? 0 : box.Narrowness) + (PrecisionLimits.FirstBigBits / 2))));
    }
}
