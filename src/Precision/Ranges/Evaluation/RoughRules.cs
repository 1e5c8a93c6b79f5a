namespace PrecisionMath;

/// <summary>The values of one instruction from those of its operands, with no assumption that it is smooth or even defined.</summary>
internal static class RoughRules<T>
    where T : struct, IRangeEnd<T>
{
    /// <summary>The values wherever the instruction is defined. One with a single operand takes any single piece as its second.</summary>
    public static Pieces<T> Apply(in Instruction instruction, in Pieces<T> a, in Pieces<T> b, SmoothRules<T> smooth)
    {
        Pieces<T> result = default;
        for (int i = 0; i < a.Count; i++)
        {
            for (int j = 0; j < b.Count; j++)
            {
                result = result.With(Apply(instruction, a[i], b[j], smooth));
            }
        }

        return result;
    }

    /// <summary>Whether the instruction is proved to be defined for all values of its operands.</summary>
    public static bool IsDefined(in Instruction instruction, in Pieces<T> a, in Pieces<T> b) => instruction.Op switch
    {
        Op.Divide => !b.HasZero,
        Op.IntegerPower => instruction.N >= 0 || !a.HasZero,
        Op.Power => a.Hull.Sign > 0 || (a.Hull.Lo.Sign == 0 && b.Hull.Sign > 0),
        Op.Function => Pieces<T>.IsDefined(instruction.Function, a.Hull),
        _ => true,
    };

    /// <summary>The orders in which a value of the first may stand to one of the second.</summary>
    public static Comparison Orders(in Pieces<T> a, in Pieces<T> b)
    {
        Comparison orders = Comparison.None;
        for (int i = 0; i < a.Count; i++)
        {
            for (int j = 0; j < b.Count; j++)
            {
                orders |= a[i].Lo < b[j].Hi ? Comparison.Less : Comparison.None;
                orders |= a[i].Hi > b[j].Lo ? Comparison.Greater : Comparison.None;
                orders |= a[i].Meets(b[j]) ? Comparison.Equal : Comparison.None;
            }
        }

        return orders;
    }

    private static Pieces<T> WholePower(Range<T> a, long n) => n < 0 ? Pieces<T>.Divide(1, a.Pow(-n)) : new(a.Pow(n));

    /// <summary>The powers of the part of a that is not positive, to any whole number that b holds.</summary>
    private static Pieces<T> WholePowers(Range<T> a, Range<T> b)
    {
        double first = Math.Ceiling(b.Lo.ToDouble(up: false)), last = Math.Floor(b.Hi.ToDouble(up: true));
        return first < last || Math.Abs(first) > FormulaLimits.MaxExponent ? new(Range<T>.Entire)
            : b.Contains(T.Of(first)) ? WholePower(a.Intersect(-Range<T>.NonNegative).WithBits(a.Bits), (long)first)
            : default;
    }

    private static Pieces<T> Apply(in Instruction instruction, Range<T> a, Range<T> b, SmoothRules<T> smooth)
    {
        switch (instruction.Op)
        {
            case Op.Abs:
                return new(a.Abs());
            case Op.Min:
                return new(a.Min(b));
            case Op.Max:
                return new(a.Max(b));
            case Op.Divide:
                return Pieces<T>.Divide(a, b);
            case Op.IntegerPower:
                return WholePower(a, instruction.N);
            case Op.Power:
                return Pieces<T>.Power(a, b).With(instruction.MayHaveWholeExponent && a.Lo.Sign <= 0 ? WholePowers(a, b) : default);
            case Op.Function:
                return Pieces<T>.Apply(instruction.Function, a);
            default:
                Range<T> value = default;
                return new(smooth.TryApply(instruction, new(in a), new(in b), new(ref value)) ? value : Range<T>.Entire);
        }
    }
}
