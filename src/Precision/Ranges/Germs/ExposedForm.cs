namespace PrecisionMath;

/// <summary>
/// Rewrites a formula, with the same values and domain, so that wherever it is not smooth some subformula is zero: the divisor
/// cos(u) at a pole of tan(u), 1 - u on the edge of acos(u), a - b where min(a, b) or a comparison switches.
/// </summary>
internal static class ExposedForm
{
    /// <summary>The rewritten formula. If a place of its tape is given, the subformula there is replaced by the unknown.</summary>
    public static Formula Of(Formula formula, int? unknown = null)
    {
        Tape tape = formula.Tape;
        return tape.Rebuild((i, operands) => i == unknown ? Formula.Unknown(tape.Unknowns[0])
            : tape.Instructions[i].IsConstant ? tape.Subformulas[i]
            : Rewrite(tape.Subformulas[i], operands));
    }

    private static Formula Rewrite(Formula f, Formula[] u) => f.Op switch
    {
        Op.Function => Rewrite(f.Function, u[0]),
        Op.Min => Formula.If(u[0] - u[1] < 0, u[0], u[1]),
        Op.Max => Formula.If(u[0] - u[1] > 0, u[0], u[1]),
        Op.If => f.With(u[0] - u[1], 0, u[2], u[3]),
        _ => f.With(u),
    };

    private static Formula Rewrite(Function function, Formula u) => function switch
    {
        Function.Tan => Formula.Sin(u) / Formula.Cos(u),
        Function.Asin => 2 * Formula.Atan(u / (1 + Formula.Sqrt((1 - u) * (1 + u)))),
        Function.Acos => Formula.If(u > 0, HalfAngleForm(1 - u, 1 + u), Formula.Pi - HalfAngleForm(1 + u, 1 - u)),
        Function.Acosh => 2 * Formula.Asinh(Formula.Sqrt((u - 1) / 2)),
        Function.Atanh => (Formula.Log(1 + u) - Formula.Log(1 - u)) / 2,
        _ => Formula.Apply(function, u),
    };

    private static Formula HalfAngleForm(Formula numerator, Formula denominator) => 2 * Formula.Atan(Formula.Sqrt(numerator / denominator));
}
