namespace PrecisionMath;

/// <summary>
/// Rewrites a real formula, with the same values and domain, so that it shows what exact arithmetic knows of its constants. No enclosure
/// could tell that sin(pi) is 0, that tan(pi/2) is undefined, or that log10(1e200) is whole.
/// </summary>
internal static class SettledForm
{
    /// <summary>The rewritten formula, nearly always the same object. In the complex plane it may be another function.</summary>
    public static Formula Of(Formula f)
    {
        if (f.Operands is [] || f.IsComplex || f.InfinitySign != 0 || !Array.Exists(f.Tape.Subformulas, IsDoubtful))
        {
            return f;
        }

        Tape tape = f.Tape;
        ExactValue[] values = ExactEvaluator.Run(tape, []);
        try
        {
            Formula settled = tape.Rebuild((i, operands) => Settle(tape.Subformulas[i], values[i], operands, tape.OperandsOf(i, values)));
            return settled.Equals(f) ? f : settled;
        }
        catch (FormulaException)
        {
            // A constant has turned out to be beyond the limits.
            return f;
        }
    }

    // This only saves work. Zeros, the edges of domains and whole exponents are all at whole numbers.
    private static bool IsDoubtful(Formula part) => part.Op == Op.If
        ? part.Operands[0].IsConstant && part.Operands[1].IsConstant
        : part is { IsConstant: true, Op: not Op.Number, Estimate.MayBeWhole: true };

    // What has an unknown keeps it, even in a branch that is never taken: only a constant exponent allows a negative base.
    private static Formula Settle(Formula part, ExactValue value, Formula[] operands, ExactValue[] known) => part switch
    {
        { Operands: [] } => part,
        { IsConstant: true } when value.AsRational is { Size: <= FormulaLimits.MaxFoldedBits } number => Formula.Number(number),
        { IsConstant: true } when value.IsUndefined => (Formula)1 / 0,
        { Op: Op.If } when known is [{ Number: { } a }, { Number: { } b }, ..] && (a - b).Sign is int order =>
            part.With(order, 0, operands[2], operands[3]),
        { Op: Op.Power, N: Instruction.MaybeWhole } when operands[1].Op != Op.Number && known[1].Number is { IsFractional: true } =>
            Formula.FractionalPower(operands[0], operands[1]),
        _ => part.With(operands),
    };
}
