namespace PrecisionMath;

/// <summary>
/// Evaluates a <see cref="Tape"/> on balls, with the Taylor coefficients f^(k)/k! of every instruction. A finite coefficient k holds
/// its value at every point of the ball, and proves that f has k continuous derivatives there. It keeps its work space and the
/// constants from one call to the next, so each thread needs its own.
/// </summary>
internal partial class TaylorEvaluator<T>
    where T : struct, IBall<T>
{
    private const int NotPolynomial = 1 << 15;
    private const int LeastBits = 40;

    // Below this, a product by a fraction is quicker than a product and a quotient by its parts.
    private const int RatioBits = 1000;

    private readonly Tape _tape;

    // Each instruction's degree as a polynomial. Coefficients past it are zero, and are neither computed nor read.
    private readonly int[] _degrees;

    // One row of _stride coefficients for each instruction, and a few more to work in.
    private T[] _rows = [];
    private int _stride;
    private int _constantBits;

    private int _count;
    private int _bits;
    private int _drop;

    public TaylorEvaluator(Tape tape)
    {
        _tape = tape;
        _degrees = new int[tape.Length];
        for (int i = 0; i < tape.Length; i++)
        {
            _degrees[i] = (int)Math.Min(DegreeOf(tape.Instructions[i]), NotPolynomial);
        }
    }

    /// <summary>Once this is cancelled, functions are no longer evaluated and come out indeterminate.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>The value of a formula of at most one unknown.</summary>
    public T Evaluate(in T x, int bits)
    {
        T value = default;
        Expand(x, bits, new Span<T>(ref value));
        return value;
    }

    /// <summary>The values of all formulas of the tape, given a ball for each unknown.</summary>
    public void Evaluate(ReadOnlySpan<T> unknowns, int bits, Span<T> values)
    {
        Run(unknowns, 1, bits, 0);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Row(_tape.Outputs[i])[0];
        }
    }

    /// <summary>The value that an instruction had in the last evaluation.</summary>
    public T ValueOf(int place) => _rows[place * _stride];

    /// <summary>The first Taylor coefficients, as many as fit, of a formula of at most one unknown.</summary>
    /// <param name="x">Where to expand.</param>
    /// <param name="bits">The precision of the first coefficient.</param>
    /// <param name="coefficients">Receives the coefficients. After one that is not finite, none is.</param>
    /// <param name="drop">How many bits fewer each later coefficient needs.</param>
    public void Expand(in T x, int bits, Span<T> coefficients, int drop = 0)
    {
        Run(new ReadOnlySpan<T>(in x), coefficients.Length, bits, drop);
        Span<T> row = Row(_tape.Output);
        int smooth = 0;
        while (smooth < row.Length && row[smooth].IsFinite)
        {
            smooth++;
        }

        for (int k = 0; k < coefficients.Length; k++)
        {
            coefficients[k] = k < smooth ? row[k] : smooth < row.Length ? row[0].Unbounded() : default;
        }
    }

    private long DegreeOf(in Instruction instruction) => instruction.IsConstant ? 0 : instruction.Op switch
    {
        Op.Unknown => 1,
        Op.Negate => _degrees[instruction.A],
        Op.Add or Op.Subtract => Math.Max(_degrees[instruction.A], _degrees[instruction.B]),
        Op.Multiply => _degrees[instruction.A] + _degrees[instruction.B],
        Op.Divide when _degrees[instruction.B] == 0 => _degrees[instruction.A],
        Op.IntegerPower when instruction.N > 0 => _degrees[instruction.A] * instruction.N,
        _ => NotPolynomial,
    };

    private int Bits(int k) => k == 0 || _drop == 0 ? _bits : (int)Math.Max(_bits - ((long)k * _drop), LeastBits);

    private Span<T> Row(int place) => _rows.AsSpan(place * _stride, Math.Min(_degrees[place] + 1, _count));

    private Span<T> Spare(int index) => _rows.AsSpan((_tape.Length + index) * _stride, _count);

    private void Run(ReadOnlySpan<T> unknowns, int count, int bits, int drop)
    {
        if (count > _stride)
        {
            _stride = count == 1 && _tape.Unknowns.Length > 1 ? 1 : Math.Max(count, 5);
            _rows = new T[(_tape.Length + SpareRows) * _stride];
            _constantBits = 0;
        }

        (_count, _bits, _drop) = (count, bits, drop);

        // Constants of a higher precision serve as they are. A margin saves a second pass for a slightly higher one.
        Instruction[] instructions = _tape.Instructions;
        if (bits > _constantBits)
        {
            _bits = _constantBits = bits + (bits < LeastBits ? 0 : 32);
            for (int i = 0; i < instructions.Length; i++)
            {
                if (instructions[i].IsConstant)
                {
                    Execute(i, instructions[i], unknowns);
                }
            }

            _bits = bits;
        }

        for (int i = 0; i < instructions.Length; i++)
        {
            if (!instructions[i].IsConstant)
            {
                Execute(i, instructions[i], unknowns);
            }
        }
    }

    private void Execute(int place, in Instruction instruction, ReadOnlySpan<T> unknowns)
    {
        Span<T> result = Row(place);
        ReadOnlySpan<T> a = instruction.A < 0 ? default : Row(instruction.A), b = instruction.B < 0 ? default : Row(instruction.B);
        if (CancellationToken.IsCancellationRequested)
        {
            result.Fill(T.Indeterminate);
            return;
        }

        switch (instruction.Op)
        {
            case Op.Number or Op.Pi or Op.E or Op.I:
                result[0] = Constant(instruction);
                break;
            case Op.Unknown:
                result[0] = unknowns[(int)instruction.N];
                result[1..].Fill(One);
                break;
            case Op.Negate:
                Copy(a, result, negate: true);
                break;
            case Op.Add or Op.Subtract:
                Add(a, b, result, subtract: instruction.Op == Op.Subtract);
                break;
            case Op.Multiply when TryScale(instruction.A, b, result, invert: false) || TryScale(instruction.B, a, result, invert: false):
            case Op.Divide when TryScale(instruction.B, a, result, invert: true):
                break;
            case Op.Multiply:
                Multiply(a, b, result);
                break;
            case Op.Divide:
                Divide(a, b, result);
                break;
            case Op.Abs or Op.Min or Op.Max or Op.If:
                Choose(instruction, a, b, result);
                break;
            default:
                ApplyFunction(place, instruction, a, b, result);
                break;
        }
    }

    private T Constant(in Instruction instruction) => instruction.Op switch
    {
        Op.Number => T.FromRational(_tape.Numbers[instruction.N], _bits),
        Op.Pi => T.Pi(_bits),
        Op.E => T.Apply(Function.Exp, One, _bits),
        _ => T.I,
    };

    /// <summary>Multiplies or divides by a literal fraction through its short parts, in linear time.</summary>
    private bool TryScale(int literal, ReadOnlySpan<T> a, Span<T> result, bool invert)
    {
        if (_bits < RatioBits || _tape.Instructions[literal] is not { Op: Op.Number, N: long index }
            || _tape.Numbers[index] is not { IsInteger: false, Size: < 63 } fraction)
        {
            return false;
        }

        fraction = invert ? fraction.Reciprocal() : fraction;
        for (int k = 0; k < result.Length; k++)
        {
            result[k] = T.Scale(a[k], (long)fraction.Numerator, (long)fraction.Denominator, Bits(k));
        }

        return true;
    }

    /// <summary>abs, min, max and if: the series of one operand if the choice is strict, and otherwise at most a value.</summary>
    private void Choose(in Instruction instruction, ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> result)
    {
        if (instruction.Op != Op.Abs && !(a[0].IsReal && b[0].IsReal))
        {
            result.Fill(T.Indeterminate);
            return;
        }

        T difference = instruction.Op == Op.Abs ? a[0] : T.Subtract(a[0], b[0], _bits);
        int sign = difference.Sign;
        if (instruction.Op == Op.If)
        {
            Comparison orders = difference.Orders, holding = orders & instruction.Comparison;
            if (!difference.IsFinite || (holding != Comparison.None && holding != orders))
            {
                result.Fill(difference.Unbounded());
                return;
            }

            Copy(Row(holding == orders ? instruction.C : instruction.D), result, negate: false);
        }
        else if (sign != 0)
        {
            bool first = instruction.Op == Op.Abs || (sign > 0) == (instruction.Op == Op.Max);
            Copy(first ? a : b, result, negate: instruction.Op == Op.Abs && sign < 0);
        }
        else
        {
            result[0] = instruction.Op == Op.Abs ? T.Abs(a[0], _bits)
                : instruction.Op == Op.Max ? T.Max(a[0], b[0], _bits)
                : -T.Max(-a[0], -b[0], _bits);
        }

        if (Math.Max(a.Length, b.Length) > 1 && (sign == 0 || !IsSteady(instruction.A) || !IsSteady(instruction.B)))
        {
            result[1..].Fill(T.Indeterminate);
        }
    }

    /// <summary>
    /// Whether an operand with a finite value is continuous around the ball too, so that a strict choice holds there. At a ball that is one
    /// point, it could jump right beside it.
    /// </summary>
    private bool IsSteady(int place) => place < 0 || _tape.Subformulas[place].IsUnbroken || Row(place)[1].IsFinite;
}
