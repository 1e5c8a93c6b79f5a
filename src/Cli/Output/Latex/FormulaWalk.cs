namespace PrecisionMath.Cli;

/// <summary>Visits the parts of a formula in a loop, since a formula may be deeper than the stack.</summary>
internal static class FormulaWalk
{
    /// <summary>A value for each part, made from the part and the values of its operands.</summary>
    public static Dictionary<Formula, T> Fold<T>(Formula formula, Func<Formula, T[], T> combine)
    {
        Dictionary<Formula, T> values = new(ReferenceEqualityComparer.Instance);
        Stack<Formula> pending = new([formula]);
        while (pending.TryPeek(out Formula? part))
        {
            if (Array.Find(part.Operands, operand => !values.ContainsKey(operand)) is { } next)
            {
                pending.Push(next);
            }
            else
            {
                values[pending.Pop()] = combine(part, Array.ConvertAll(part.Operands, operand => values[operand]));
            }
        }

        return values;
    }
}
