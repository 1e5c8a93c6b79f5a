namespace PrecisionMath;

/// <summary>
/// The exact value of a real formula at a constant: sin at pi, x^2 - 2 at sqrt(2), exp(x) - 2 at log(2). What it reports is proved, and
/// its work is bounded.
/// </summary>
internal static class ExactEvaluator
{
    private const long BaseWork = 20_000_000;
    private const long WorkPerInstruction = 10_000;

    /// <summary>The value of f where its one unknown equals the constant formula.</summary>
    public static ExactValue Evaluate(Formula f, Formula point) => Run(f.Tape, [point])[f.Tape.Output];

    public static ExactValue Evaluate(Formula f, Rational point) => Evaluate(f, Formula.Number(point));

    /// <summary>The value of a constant formula.</summary>
    public static ExactValue Evaluate(Formula constant) => Run(constant.Tape, [])[constant.Tape.Output];

    /// <summary>The value of every instruction, given a constant formula for each unknown.</summary>
    public static ExactValue[] Run(Tape tape, IReadOnlyList<Formula> point)
    {
        ExactField field = new(new WorkBudget(BaseWork + WorkPerInstruction * tape.Length));
        return Run(field, tape, [.. point.Select(coordinate => Run(field, coordinate.Tape, [])[coordinate.Tape.Output])]);
    }

    private static ExactValue[] Run(ExactField field, Tape tape, ExactValue[] point)
    {
        ExactValue[] values = new ExactValue[tape.Length];
        for (int place = 0; place < tape.Length && !field.Budget.IsSpent; place++)
        {
            Instruction step = tape.Instructions[place];
            ExactValue a = step.A < 0 ? field.Zero : values[step.A];
            ExactValue b = step.B < 0 ? field.Zero : values[step.B];
            values[place] = step.Op switch
            {
                Op.Number => field.Number(tape.Numbers[step.N]),
                Op.Unknown => step.N < point.Length ? point[step.N] : ExactValue.Unknown,
                _ when a.IsUndefined || b.IsUndefined || (step.Op == Op.Divide && b.IsZero) => ExactValue.Undefined,
                _ when a.Number is null || b.Number is null => ExactValue.Unknown,
                Op.If => (a.Number - b.Number).Sign is int order ? values[step.Branch(order)] : ExactValue.Unknown,
                _ => Compute(step, a.Number, b.Number),
            };
        }

        return values;
    }

    /// <summary>One step other than a number, an unknown or an <c>if</c>, on operands that are defined.</summary>
    public static ExactValue Compute(Instruction step, ExactNumber a, ExactNumber b) => step.Op switch
    {
        Op.Pi => a.Field.Pi,
        Op.E => a.Field.One.Exp(),
        Op.Negate => -a,
        Op.Add => a + b,
        Op.Subtract => a - b,
        Op.Multiply => a * b,
        Op.Divide => WhereNonZero(b, () => a / b),
        Op.IntegerPower => step.N >= 0 ? a.Pow(step.N) : WhereNonZero(a, () => a.Pow(step.N)),
        Op.Power when step.MayHaveWholeExponent && a.Sign is not > 0 && !(a.IsZero && b.Sign is not (null or 0)) && !b.IsFractional =>
            b.AsRational is { IsInteger: true, Size: < 62 } n
                ? Compute(step with { Op = Op.IntegerPower, N = (long)n.Numerator }, a, b)
                : ExactValue.Unknown,
        Op.Power when a.IsZero => WherePositive(b, () => a),
        Op.Power => WherePositive(a, () => b.AsRational is Rational exponent ? a.PowOfPositive(exponent) : b.Times(a.Log()).Exp()),
        Op.Abs when a.Sign is int sign => sign < 0 ? -a : a,
        Op.Min or Op.Max when (a - b).Sign is int order => (order < 0) == (step.Op == Op.Min) ? a : b,
        Op.ChebyshevT or Op.ChebyshevU => Chebyshev.Evaluate(step.Op, step.N, a, a.Field.One),
        Op.Function => Apply(step.Function, a),
        _ => ExactValue.Unknown,
    };

    private static ExactValue Apply(Function function, ExactNumber x) => x.Field.Inverses.Undo(function, x) is { } known
        ? known
        : x.Field.Inverses.Note(function, x, ByIdentities(function, x));

    private static ExactValue ByIdentities(Function function, ExactNumber x)
    {
        ExactNumber one = x.Field.One;
        Rational half = Rational.Half;
        return function switch
        {
            Function.Sqrt or Function.Cbrt when x.IsZero => x,
            Function.Sqrt => WherePositive(x, () => x.PowOfPositive(half)),
            Function.Cbrt => x.Sign is int sign ? sign * (sign * x).PowOfPositive(Rational.Of(1, 3)) : ExactValue.Unknown,
            Function.Exp => x.Exp(),
            Function.Log => WherePositive(x, x.Log),
            Function.Log2 or Function.Log10 => WherePositive(x, () => x.Log() / x.Field.Number(function == Function.Log2 ? 2 : 10).Log()),
            Function.Sin => x.SinCos().Sin,
            Function.Cos => x.SinCos().Cos,
            Function.Tan when x.SinCos() is var (sin, cos) => WhereNonZero(cos, () => sin / cos),
            Function.Asin => WhereNotNegative((one - x) * (one + x), x.Asin),
            Function.Acos => WhereNotNegative((one - x) * (one + x), () => half * x.Field.Pi - x.Asin()),
            Function.Atan => x.Atan(),
            Function.Sinh => half * (x.Exp() - (-x).Exp()),
            Function.Cosh => half * (x.Exp() + (-x).Exp()),
            Function.Tanh => ((2 * x).Exp() - one) / ((2 * x).Exp() + one),
            Function.Asinh => (x + (x * x + one).PowOfPositive(half)).Log(),
            Function.Acosh => (x - one).IsZero ? x.Field.Zero : WherePositive(x - one, () => (x + (x * x - one).PowOfPositive(half)).Log()),
            _ => WherePositive((one - x) * (one + x), () => half * ((one + x) / (one - x)).Log()),
        };
    }

    private static ExactValue WhereNonZero(ExactNumber x, Func<ExactNumber> value) =>
        x.Sign switch { null => ExactValue.Unknown, 0 => ExactValue.Undefined, _ => value() };

    private static ExactValue WherePositive(ExactNumber x, Func<ExactNumber> value) =>
        x.Sign switch { null => ExactValue.Unknown, <= 0 => ExactValue.Undefined, _ => value() };

    private static ExactValue WhereNotNegative(ExactNumber x, Func<ExactNumber> value) =>
        x.Sign switch { null => ExactValue.Unknown, < 0 => ExactValue.Undefined, _ => value() };
}
