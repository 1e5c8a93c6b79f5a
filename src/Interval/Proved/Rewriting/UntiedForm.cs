namespace PrecisionMath.Interval;

/// <summary>
/// Rewrites a formula, with the same values and domain, so that it does not compare two sides that are equal along a stretch. No range can
/// decide such a comparison. So max(abs(x), x) becomes if(x &lt; 0, max(-x, x), x).
/// </summary>
internal sealed class UntiedForm
{
    // Each choice inside the two sides doubles the cases.
    private const int MostChoices = 3;
    private const int LongestSides = 400;
    private const int MostCases = 200;

    private int _cases;

    /// <summary>The rewritten formula; null if no tie is found.</summary>
    public static Formula? Of(Formula f)
    {
        UntiedForm form = new();
        try
        {
            Formula untied = Rebuild(f.Tape, (_, part) => form.Untie(part, MostChoices) ?? part);
            return untied.Equals(f) ? null : untied;
        }
        catch (FormulaException)
        {
            // One case has a constant that is beyond the limits.
            return null;
        }
    }

    private static Formula Rebuild(Tape tape, Func<Formula, Formula, Formula> replace) => tape.Rebuild((i, operands) =>
    {
        Formula part = tape.Subformulas[i];
        return part.IsConstant ? part : replace(part, part.With(operands));
    });

    private static (Condition Condition, Formula Then, Formula Otherwise)? AsChoice(Formula f) => f switch
    {
        { IsConstant: true } => null,
        { Op: Op.Abs, Operands: [var u] } => (u < 0, -u, u),
        { Op: Op.Min, Operands: [var a, var b] } => (a < b, a, b),
        { Op: Op.Max, Operands: [var a, var b] } => (a > b, a, b),
        { Op: Op.If, Operands: [var a, var b, var then, var otherwise] } => (new Condition(a, f.Comparison, b), then, otherwise),
        _ => null,
    };

    /// <summary>The choice without its tie, if it has one in some case of the choices inside its sides.</summary>
    private Formula? Untie(Formula f, int choices)
    {
        if (AsChoice(f) is not var (condition, then, otherwise) || _cases++ >= MostCases
            || condition.Left - condition.Right is not { IsConstant: false, Tape.Length: <= LongestSides } difference)
        {
            return null;
        }

        if (CancelledForm.Vanishes(difference))
        {
            // The term 0 (a - b) keeps the domain.
            return (condition.Comparison.HasFlag(Comparison.Equal) ? then : otherwise) + (0 * difference);
        }

        // The last choice of a tape is in no branch of an `if`, so f needs it everywhere and its cases may be taken first. They must not
        // make an exponent constant, which would allow a negative base.
        Formula[] parts = difference.Tape.Subformulas;
        Formula? inner = Array.FindLast(parts, part => AsChoice(part) is not null);
        if (choices == 0 || inner is null || parts.Any(part => part.Op == Op.Power && part.Operands[1].Tape.Subformulas.Contains(inner)))
        {
            return null;
        }

        (Condition which, Formula first, Formula second) = AsChoice(inner)!.Value;
        Formula Case(Formula value)
        {
            Formula In(Formula side) => Rebuild(side.Tape, (part, same) => part.Equals(inner) ? value : same);
            return f.With([.. f.Operands.Select((operand, k) => k < 2 ? In(operand) : operand)]);
        }

        (Formula firstCase, Formula secondCase) = (Case(first), Case(second));
        (Formula? firstUntied, Formula? secondUntied) = (Untie(firstCase, choices - 1), Untie(secondCase, choices - 1));
        return firstUntied is null && secondUntied is null ? null : Formula.If(which, firstUntied ?? firstCase, secondUntied ?? secondCase);
    }
}
