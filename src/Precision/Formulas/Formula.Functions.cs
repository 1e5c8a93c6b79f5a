namespace PrecisionMath;

public sealed partial class Formula
{
    /// <summary>The constant pi, at whatever precision the formula is evaluated.</summary>
    public static Formula Pi { get; } = new(Op.Pi, []);

    /// <summary>The constant e, at whatever precision the formula is evaluated.</summary>
    public static Formula E { get; } = new(Op.E, []);

    /// <summary>The imaginary unit. A formula that holds it evaluates on complex types only.</summary>
    public static Formula I { get; } = new(Op.I, []);

    /// <summary>The square root.</summary>
    public static Formula Sqrt(Formula x) => Apply(Function.Sqrt, x);

    /// <summary>The cube root, which is negative for a negative real.</summary>
    public static Formula Cbrt(Formula x) => Apply(Function.Cbrt, x);

    /// <summary>e to the power x.</summary>
    public static Formula Exp(Formula x) => Apply(Function.Exp, x);

    /// <summary>The natural logarithm.</summary>
    public static Formula Log(Formula x) => Apply(Function.Log, x);

    /// <summary>The logarithm to base 2.</summary>
    public static Formula Log2(Formula x) => Apply(Function.Log2, x);

    /// <summary>The logarithm to base 10.</summary>
    public static Formula Log10(Formula x) => Apply(Function.Log10, x);

    /// <summary>The sine of an angle in radians.</summary>
    public static Formula Sin(Formula x) => Apply(Function.Sin, x);

    /// <summary>The cosine of an angle in radians.</summary>
    public static Formula Cos(Formula x) => Apply(Function.Cos, x);

    /// <summary>The tangent of an angle in radians.</summary>
    public static Formula Tan(Formula x) => Apply(Function.Tan, x);

    /// <summary>The inverse sine.</summary>
    public static Formula Asin(Formula x) => Apply(Function.Asin, x);

    /// <summary>The inverse cosine.</summary>
    public static Formula Acos(Formula x) => Apply(Function.Acos, x);

    /// <summary>The inverse tangent.</summary>
    public static Formula Atan(Formula x) => Apply(Function.Atan, x);

    /// <summary>The hyperbolic sine.</summary>
    public static Formula Sinh(Formula x) => Apply(Function.Sinh, x);

    /// <summary>The hyperbolic cosine.</summary>
    public static Formula Cosh(Formula x) => Apply(Function.Cosh, x);

    /// <summary>The hyperbolic tangent.</summary>
    public static Formula Tanh(Formula x) => Apply(Function.Tanh, x);

    /// <summary>The inverse hyperbolic sine.</summary>
    public static Formula Asinh(Formula x) => Apply(Function.Asinh, x);

    /// <summary>The inverse hyperbolic cosine.</summary>
    public static Formula Acosh(Formula x) => Apply(Function.Acosh, x);

    /// <summary>The inverse hyperbolic tangent.</summary>
    public static Formula Atanh(Formula x) => Apply(Function.Atanh, x);

    /// <summary>The absolute value.</summary>
    public static Formula Abs(Formula x) => x is { Op: Op.Number } ? Number(x.Value.Abs()) : new Formula(Op.Abs, [x]);

    /// <summary>The smaller of two values.</summary>
    public static Formula Min(Formula a, Formula b) => Arithmetic(Op.Min, a, b);

    /// <summary>The larger of two values.</summary>
    public static Formula Max(Formula a, Formula b) => Arithmetic(Op.Max, a, b);

    /// <summary>x to the power y. On the reals, a negative x needs an exponent that is a constant whole number.</summary>
    /// <exception cref="FormulaException">The exponent is a constant past 1e12, or the result is a constant past its limit.</exception>
    public static Formula Pow(Formula x, Formula y)
    {
        if (x is { Op: Op.E })
        {
            return y is { IsOne: true } ? x : Exp(y);
        }

        ArgumentNullException.ThrowIfNull(y);
        if (y.Op == Op.Number ? y.Value.Abs() > FormulaLimits.MaxExponent : Math.Abs(y.Estimate.Value) > FormulaLimits.MaxExponent)
        {
            throw new FormulaException("This exponent is too large: the limit is 1e12.");
        }

        // A whole exponent in disguise, such as sqrt(4), allows a negative base too.
        if (y is { IsConstant: true, Op: not Op.Number, IsComplex: false } && y.Estimate.MayBeWhole && IsSimple(y)
            && ExactEvaluator.Evaluate(y).AsRational is { IsInteger: true } whole)
        {
            return Pow(x, Number(whole));
        }

        if (y is { Op: Op.Number, Value.IsInteger: true })
        {
            return IntegerPower(x, (long)y.Value.Numerator);
        }

        return y is { Op: Op.Number } && y.Value == Rational.Half ? Sqrt(x)
            : new Formula(Op.Power, [x, y], y is { IsConstant: true, Op: not Op.Number } ? Instruction.MaybeWhole : 0);
    }

    /// <summary>The Chebyshev polynomial of the first kind, T_n(x).</summary>
    /// <exception cref="FormulaException">The degree is not from 0 to 1,000,000.</exception>
    public static Formula ChebyshevT(int n, Formula x) => Chebyshev(Op.ChebyshevT, n, x);

    /// <summary>The Chebyshev polynomial of the second kind, U_n(x).</summary>
    /// <exception cref="FormulaException">The degree is not from 0 to 1,000,000.</exception>
    public static Formula ChebyshevU(int n, Formula x) => Chebyshev(Op.ChebyshevU, n, x);

    /// <summary>One of two values: <c>If(x &lt; 0, -x, Sqrt(x))</c>. The one that is not taken need not be defined.</summary>
    public static Formula If(Condition condition, Formula then, Formula otherwise)
    {
        ArgumentNullException.ThrowIfNull(condition);
        return new Formula(Op.If, [condition.Left, condition.Right, then, otherwise], comparison: condition.Comparison);
    }

    internal static Formula Apply(Function function, Formula x) => new(Op.Function, [x], function: function);

    /// <summary>A power whose exponent is a constant that the caller has shown not to be whole.</summary>
    internal static Formula FractionalPower(Formula x, Formula y) => new(Op.Power, [x, y]);

    /// <summary>The same operation on other operands, folded as if it had been written so.</summary>
    internal Formula With(params ReadOnlySpan<Formula> operands) => Op switch
    {
        _ when Operands.Length == 0 => this,
        Op.Negate => -operands[0],
        Op.Abs => Abs(operands[0]),
        Op.Function => Apply(Function, operands[0]),
        Op.IntegerPower => IntegerPower(operands[0], N),
        Op.ChebyshevT or Op.ChebyshevU => Chebyshev(Op, N, operands[0]),
        Op.Add => operands[0] + operands[1],
        Op.Subtract => operands[0] - operands[1],
        Op.Multiply => operands[0] * operands[1],
        Op.Divide => operands[0] / operands[1],
        Op.Power when operands[1].IsConstant && operands[1].Equals(Operands[1]) => new(Op.Power, [.. operands], N),
        Op.Power => Pow(operands[0], operands[1]),
        Op.Min or Op.Max => Arithmetic(Op, operands[0], operands[1]),
        _ => new(Op, [.. operands], comparison: Comparison),
    };

    internal static Formula Chebyshev(Op kind, Rational degree, Formula x) =>
        degree.IsInteger && degree.Sign >= 0 && degree <= FormulaLimits.MaxChebyshevDegree
            ? new Formula(kind, [x], (long)degree.Numerator)
            : throw new FormulaException("The degree of a Chebyshev polynomial must be a whole number from 0 to the limit of 1,000,000.");

    internal static Formula IntegerPower(Formula x, long n)
    {
        if (x is { Op: Op.Number } && x.Value.Pow(n, FormulaLimits.MaxFoldedBits) is { Size: <= FormulaLimits.MaxFoldedBits } power)
        {
            return Number(power);
        }

        return n == 1 ? x : new Formula(Op.IntegerPower, [x], n);
    }

    /// <summary>Whether a constant has so few parts and digits that it can be evaluated exactly for each of many powers.</summary>
    private static bool IsSimple(Formula constant)
    {
        double room = FormulaLimits.MaxDisguisedExponentSize;
        Stack<Formula> pending = new([constant]);
        while (room >= 0 && pending.TryPop(out Formula? part))
        {
            room -= 1 + (double.IsFinite(part.Estimate.Log10) ? Math.Abs(part.Estimate.Log10) : 0);
            Array.ForEach(part.Operands, pending.Push);
        }

        return room >= 0;
    }
}
