namespace PrecisionMath.Interval;

/// <summary>
/// Proposes the point that keeps a box from being decided: 0, a simple fraction or such a multiple of pi; the zero of a divisor, a factor
/// or the argument of a function; or another closed form. A wrong proposal costs time and nothing else.
/// </summary>
internal sealed class AnchorCandidates<T>(Isolator search, Tape tape)
    where T : struct, IRangeEnd<T>
{
    private const int MostSubformulas = 4;
    private const int PolynomialNarrowness = 8;
    private const int GuessingNarrowness = 24;

    // The search moves on from left to right, so only the latest points are worth remembering.
    private const int PointsRemembered = 16;

    private readonly Dictionary<Formula, Dictionary<Formula, int>> _orders = [];

    private Formula Unknown => field ??= Formula.Unknown(tape.Unknowns is [string name] ? name : "x");

    private ClosedForms<T> ClosedForms => field ??= new(tape);

    /// <summary>The places of the subformulas at whose zeros the formula may be singular, or have a multiple zero.</summary>
    private int[] Critical => field ??= [.. tape.Instructions.SelectMany(CriticalOperands)
        .Where(place => !tape.Instructions[place].IsConstant).Append(tape.Output).Distinct().Order()];

    /// <summary>The candidates in a bounded box, given an evaluator of the tape that it may use as it likes.</summary>
    public IEnumerable<Anchor<T>> In(Box<T> box, RangeEvaluator<T> values)
    {
        // Each source runs only once those before it have failed.
        Func<IEnumerable<Anchor<T>?>>[] sources = [() => Fractions(box), () => ZerosOfSubformulas(box, values), () => Guesses(box, values)];
        return sources.SelectMany(source => source()).OfType<Anchor<T>>().DistinctBy(anchor => (anchor.Defining, anchor.ClosedForm));
    }

    private static int[] CriticalOperands(Instruction instruction) => instruction switch
    {
        { Op: Op.Multiply or Op.Divide } => [instruction.A, instruction.B],
        { Op: Op.Abs or Op.Function or Op.IntegerPower or Op.Power or Op.If } => [instruction.A],
        _ => [],
    };

    private static bool AreSameOrOpposite(Formula a, Formula b) =>
        a.Equals(b) || (a.Op == Op.Subtract && b.Op == Op.Subtract
            && a.Operands[0].Equals(b.Operands[1]) && a.Operands[1].Equals(b.Operands[0]));

    private IEnumerable<Anchor<T>?> Fractions(Box<T> box)
    {
        yield return SimpleFractions.In(box.X) is { } fraction ? Exact(Formula.Number(fraction), box.X) : null;
        Rational? multiple = SimpleFractions.In(box.X / T.Pi(box.X.Bits));
        yield return multiple is { IsZero: false } q ? Exact(Formula.Number(q) * Formula.Pi, box.X) : null;
    }

    private IEnumerable<Anchor<T>?> ZerosOfSubformulas(Box<T> box, RangeEvaluator<T> values)
    {
        values.Evaluate(box.X, order: 1);
        int[] vanishing = [.. Critical.Where(place => values.IsSmoothAt(place) && values.SeriesOf(place)[0].HasZero)];
        bool usesPolynomials = box.Narrowness >= PolynomialNarrowness;
        IEnumerable<Formula> monotone = vanishing.Where(place => !values.SeriesOf(place)[1].HasZero)
            .Select(place => tape.Subformulas[place]);
        IEnumerable<Formula> factors = vanishing.Where(place => usesPolynomials && values.SeriesOf(place)[1].HasZero)
            .TakeLast(MostSubformulas).SelectMany(place => search.Factors.Repeated(tape.Subformulas[place]));
        Formula[] all = [.. monotone.Take(MostSubformulas), .. factors];
        return all.Where(defining => CrossesOnce(defining, box.X)).Select(defining => new Anchor<T>(
            box.X, defining, g => AreSameOrOpposite(g, defining) ? 1 : usesPolynomials ? TimesDividing(defining, g, box.X) : 0));
    }

    private int TimesDividing(Formula defining, Formula g, Range<T> x)
    {
        if (search.Factors.TimesDividing(defining, g) is > 0 and int times)
        {
            return times;
        }

        if (search.Factors.TimesDividingAsTerms(defining, g) is not (> 0 and int asTerms))
        {
            return 0;
        }

        RangeEvaluator<T> values = new(g.Tape, x.Bits);
        values.Evaluate(x, order: 0);
        return values.IsSmooth ? asTerms : 0;
    }

    private IEnumerable<Anchor<T>?> Guesses(Box<T> box, RangeEvaluator<T> values)
    {
        if (box.Narrowness < GuessingNarrowness || box.X.HasZero)
        {
            return [];
        }

        values.Evaluate(box.X, order: 0);
        return ClosedForms.Guess(box.X, values).Select(point => Exact(point, box.X));
    }

    /// <summary>The anchor at a constant, if that lies strictly inside the box.</summary>
    public Anchor<T>? Exact(Formula point, Range<T> box)
    {
        RangeEvaluator<T> place = new(point.Tape, box.Bits);
        place.Evaluate(default, order: 0);
        if (!(place.IsSmooth && place.Coefficients[0].Lo > box.Lo && place.Coefficients[0].Hi < box.Hi))
        {
            return null;
        }

        if (!_orders.TryGetValue(point, out Dictionary<Formula, int>? orders))
        {
            if (_orders.Count == PointsRemembered)
            {
                _orders.Clear();
            }

            _orders[point] = orders = [];
        }

        return new(place.Coefficients[0], Unknown - point, g => ExactOrder(g, point, orders), point);
    }

    // Knowing of no zero is always safe, so a search that has to stop does no more algebra.
    private int ExactOrder(Formula g, Formula point, Dictionary<Formula, int> known)
    {
        if (known.TryGetValue(g, out int order))
        {
            return order;
        }

        search.Effort.ChargeAlgebra(g.Tape.Length);
        return search.Effort.MustStop ? 0 : known[g] = ExactZeros.Order(g, point);
    }

    private bool CrossesOnce(Formula g, Range<T> x)
    {
        RangeEvaluator<T> evaluator = new(g.Tape, x.Bits);
        search.Effort.Charge(terms: 2, x.Bits);
        evaluator.Evaluate(x, order: 1);
        return evaluator.IsSmooth && !evaluator.Coefficients[1].HasZero && SignAt(x.Lo) * SignAt(x.Hi) < 0;

        int SignAt(T end)
        {
            evaluator.Evaluate(new(end), order: 0);
            return evaluator.Sign;
        }
    }
}
