namespace PrecisionMath;

// What the last evaluation says about slopes where the formula has kinks, or may have.
internal sealed partial class RangeEvaluator<T>
{
    /// <summary>
    /// After an evaluation of order 1, encloses the slope of every chord of the formula over the range; null if nothing is known.
    /// </summary>
    /// <remarks>
    /// The change in max(a, b) between two points lies between the changes in a and in b, and so it is for min, and for |a| = max(a, -a).
    /// An instruction that is analytic on the hulls of its operands obeys the chain rule, by the mean value theorem.
    /// </remarks>
    public Range<T>? ChordSlopes()
    {
        Range<T>?[] slopes = new Range<T>?[_instructions.Length];
        for (int i = 0; i < _instructions.Length; i++)
        {
            slopes[i] = IsSmoothAt(i) ? SeriesOf(i)[1]
                : _regularity[i] == Regularity.Continuous ? ChordSlopes(_instructions[i], slopes)
                : null;
        }

        return slopes[^1];
    }

    private Range<T>? ChordSlopes(in Instruction step, Range<T>?[] slopes)
    {
        int second = step.B < 0 ? step.A : step.B;
        if (step.Op == Op.If)
        {
            // An `if` is called continuous only where it takes one branch throughout.
            return slopes[(RoughRules<T>.Orders(ValuesOf(step.A), ValuesOf(step.B)) & step.Comparison) != 0 ? step.C : step.D];
        }

        if (slopes[step.A] is not { } a || slopes[second] is not { } b)
        {
            return null;
        }

        Range<T>[] w = new Range<T>[2];
        return _rules.TryApply(step, [ValuesOf(step.A).Hull, a], [ValuesOf(second).Hull, b], w) ? w[1] : step.Op switch
        {
            Op.Min or Op.Max => a.Hull(b),
            Op.Abs => a.Hull(-a),
            _ => null,
        };
    }
}
