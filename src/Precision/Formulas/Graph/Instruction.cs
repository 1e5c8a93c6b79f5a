namespace PrecisionMath;

/// <summary>One step of a <see cref="Tape"/>. The operands are the places of earlier instructions, or -1 where there is none.</summary>
/// <param name="Op">What is computed.</param>
/// <param name="A">The first operand.</param>
/// <param name="B">The second operand.</param>
/// <param name="C">The value of an <c>if</c> whose comparison holds.</param>
/// <param name="D">The value of an <c>if</c> whose comparison fails.</param>
/// <param name="N">An exponent, a degree, an index into the tape's numbers or unknowns, or <see cref="MaybeWhole"/>.</param>
/// <param name="Function">The function of an <see cref="Op.Function"/>.</param>
/// <param name="Comparison">The comparison of an <see cref="Op.If"/>.</param>
/// <param name="IsConstant">Whether the value depends on no unknown.</param>
internal readonly record struct Instruction(
    Op Op, int A, int B, int C, int D, long N, Function Function, Comparison Comparison, bool IsConstant)
{
    /// <summary>The N of an <see cref="Op.Power"/> whose exponent is a constant that is not shown to be whole, nor not to be.</summary>
    public const long MaybeWhole = 1;

    /// <summary>Whether this is a power that may be defined for a base of 0 or less, by the rules of a whole exponent.</summary>
    public bool MayHaveWholeExponent => Op == Op.Power && N == MaybeWhole;

    /// <summary>The operand that an <c>if</c> takes, given the sign of A - B.</summary>
    public int Branch(int order) =>
        (Comparison & (order < 0 ? Comparison.Less : order > 0 ? Comparison.Greater : Comparison.Equal)) != 0 ? C : D;
}
