using System.Numerics;

namespace PrecisionMath;

/// <summary>Evaluates a formula on one side of a point c, at x = c +- t^k, or toward an infinity, at x = +-t^-k.</summary>
/// <param name="tape">The formula, as <see cref="ExposedForm"/> writes it.</param>
/// <param name="constants">An evaluator that has run on that tape.</param>
/// <param name="vanishingOrder">A lower bound of the order to which a formula vanishes at c, and at most 1 where it is not smooth.</param>
internal sealed class GermEvaluator<T>(Tape tape, RangeEvaluator<T> constants, Func<Formula, int> vanishingOrder)
    where T : struct, IRangeEnd<T>
{
    private const int HighestRoot = 12;

    private readonly Germ<T>?[] _germs = new Germ<T>?[tape.Length];

    // Whether the value at c, if there is one, is the limit from this side.
    private readonly bool[] _isContinuous = new bool[tape.Length];

    private readonly bool[] _isDefined = new bool[tape.Length];

    /// <summary>Whether the formula is shown to be defined on all the reach of the last germ.</summary>
    public bool IsDefined => _isDefined[^1];

    /// <summary>A small k for which the formula's roots of t^k are whole powers, as far as there is one.</summary>
    public int Ramification => field != 0 ? field : field = (int)tape.Subformulas.Select(FractionalPower).Aggregate(BigInteger.One,
        (k, power) => k * (power * k).Denominator is var multiple && multiple <= HighestRoot ? multiple : k);

    /// <summary>Whether some part of the last germ began with a term that rounding hid.</summary>
    public bool MayHaveMissedCancellation { get; private set; }

    /// <summary>The values of t at the given distances.</summary>
    public static Range<T> Root(Range<T> distance, int k) =>
        k == 1 ? distance : Pieces<T>.Power(distance, T.Enclose(Rational.Of(1, k), distance.Bits)).Hull;

    /// <summary>The germ of the formula, or null if it is defined nowhere on that side.</summary>
    /// <param name="point">Holds c. Null stands for infinity.</param>
    /// <param name="side">The sign of x - c, or of the infinity.</param>
    /// <param name="distance">The most that |x - c|, or 1/|x|, may be.</param>
    /// <param name="k">More than 1 gives the k-th root of the distance a series in t.</param>
    /// <param name="length">The number of terms of each series.</param>
    /// <param name="exact">The exact value of each place at c, or of the constants at least, if exact series are wanted.</param>
    public Germ<T>? Evaluate(Range<T>? point, int side, T distance, int k, int length, ExactValue[]? exact)
    {
        MayHaveMissedCancellation = false;
        T reach = Root(new(distance.WithBits(constants.Bits)), k).Hi;
        GermAlgebra<T> algebra = new(reach, length, exact?[0].Number?.Field);
        Germ<T> offset = algebra.Constant(side, Growth<T>.Power(point is null ? -k : k));
        for (int i = 0; i < tape.Length; i++)
        {
            ref readonly Instruction instruction = ref tape.Instructions[i];
            _isContinuous[i] = point is not null;
            _isDefined[i] = instruction.IsConstant ? constants.IsSmoothAt(i) : instruction.Op == Op.Unknown;
            Germ<T>? germ = instruction switch
            {
                { IsConstant: true } =>
                    constants.ValuesOf(i) is { Count: > 0 } value ? algebra.Constant(value.Hull, exact?[i].Number) : null,
                { Op: Op.Unknown } => point is { } c ? algebra.Add(algebra.Constant(c, exact?[i].Number), offset) : offset,
                { Op: Op.If } => Branch(i, algebra),
                _ => Step(i, algebra),
            };

            // Rounding hides an exact cancellation, which only exact arithmetic can confirm. An order r rules out terms up to x^(r-1).
            bool MayCancel() => germ is { IsZero: false, AtZero: [{ HasZero: true }, _, ..] };
            bool isWorthAsking = !instruction.IsConstant && _isContinuous[i] && MayCancel();
            if (isWorthAsking && vanishingOrder(tape.Subformulas[i]) is > 0 and int r)
            {
                germ = germ!.Reduce(absentThrough: (long)k * (r - 1));
            }

            _germs[i] = germ;
            MayHaveMissedCancellation |= MayCancel() || germ?.Parts is { Level.HasZero: true, IsLevelZero: false };
        }

        return _germs[^1];
    }

    private static Rational FractionalPower(Formula part) => part switch
    {
        { IsConstant: true } => 1,
        { Op: Op.Function, Function: Function.Sqrt or Function.Cbrt } => Rational.Of(1, part.Function == Function.Sqrt ? 2 : 3),
        { Op: Op.Power, Operands: [_, { Op: Op.Number } exponent] } => exponent.Value,
        _ => 1,
    };

    private Germ<T>? Step(int place, GermAlgebra<T> algebra)
    {
        ref readonly Instruction instruction = ref tape.Instructions[place];
        int second = instruction.B < 0 ? instruction.A : instruction.B;
        _isContinuous[place] &= _isContinuous[instruction.A] && _isContinuous[second];
        if (_germs[instruction.A] is not { } u || _germs[second] is not { } v)
        {
            return null;
        }

        // The exposed form has no other function with a pole or an edge.
        _isDefined[place] = _isDefined[instruction.A] && _isDefined[second] && instruction switch
        {
            { Op: Op.Divide } => v.Sign != 0,
            { Op: Op.IntegerPower, N: < 0 } => u.Sign != 0,
            { Op: Op.Function, Function: Function.Sqrt } => u.Over[0].Lo.Sign >= 0,
            { Op: Op.Function, Function: Function.Log or Function.Log2 or Function.Log10 } => u.Sign > 0,
            { Op: Op.Power } => u.Sign > 0 || (u.Over[0].Lo.Sign == 0 && v.Sign > 0),
            _ => true,
        };
        if (instruction.Op != Op.Power || !tape.Instructions[second].IsConstant)
        {
            // 0^0 need not be the limit of the powers beside it.
            _isContinuous[place] &= instruction.Op != Op.Power || u is { Growth.IsOne: true, Sign: > 0 };
            return algebra.Apply(instruction, u, v);
        }

        return algebra.Pow(instruction, u, v, tape.Subformulas[second] is { Op: Op.Number } number ? number.Value : null);
    }

    // The exposed form compares with 0.
    private Germ<T>? Branch(int place, GermAlgebra<T> algebra)
    {
        ref readonly Instruction instruction = ref tape.Instructions[place];
        if (_germs[instruction.A] is not { } difference)
        {
            return null;
        }

        if (difference.Sign == 0 && !difference.IsZero)
        {
            _isContinuous[place] = false;
            _isDefined[place] = _isDefined[instruction.A] && _isDefined[instruction.C] && _isDefined[instruction.D];
            (Germ<T>? first, Germ<T>? second) = (_germs[instruction.C], _germs[instruction.D]);
            return first is null || second is null ? first ?? second : algebra.Either(first, second);
        }

        int taken = instruction.Branch(difference.Sign);
        _isDefined[place] = _isDefined[instruction.A] && _isDefined[taken];
        bool holdsAtPoint = _isContinuous[instruction.A] && difference is { Growth.IsOne: true, IsZero: false, AtZero: not null };
        _isContinuous[place] &= _isContinuous[taken]
            && (holdsAtPoint || vanishingOrder(tape.Subformulas[place] - tape.Subformulas[taken]) > 0);
        return _germs[taken];
    }
}
