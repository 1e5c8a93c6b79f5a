using System.Numerics;
using System.Runtime.CompilerServices;

namespace PrecisionMath;

/// <summary>
/// Runs a tape on one number type at the working precision. Constants are computed once for each precision. An undefined value is
/// NaN, never an infinity that a later step could hide; a type without NaN throws an <see cref="ArithmeticException"/>.
/// </summary>
/// <remarks>It keeps its registers between runs, so each thread needs its own.</remarks>
internal sealed class TapeEvaluator<T>
    where T : INumberBase<T>
{
    private readonly Tape _tape;
    private readonly Instruction[] _instructions;
    private readonly T[] _values;
    private readonly bool[] _known;
    private readonly int[] _varying;
    private readonly Stack<int> _wanted = new();
    private int _bits;

    public TapeEvaluator(Tape tape)
    {
        Numeric<T>.EnsureSupported();
        if (!Numeric<T>.IsComplex && Array.Exists(tape.Instructions, instruction => instruction.Op == Op.I))
        {
            throw new FormulaException("The formula holds the imaginary unit i, so it needs a complex number type.");
        }

        _tape = tape;
        _instructions = tape.Instructions;
        _values = new T[tape.Length];
        _known = new bool[tape.Length];
        _varying = [.. Enumerable.Range(0, tape.Length).Where(place => !tape.Instructions[place].IsConstant)];
    }

    /// <summary>The value of one of the tape's formulas, after a run.</summary>
    public T this[int output] => _values[_tape.Outputs[output]];

    private static T Undefined =>
        typeof(T) == typeof(decimal) ? throw new ArithmeticException("The formula is not defined at this point.") : T.Zero / T.Zero;

    /// <summary>Evaluates all the tape's formulas, given a value for each of its unknowns.</summary>
    public void Run(ReadOnlySpan<T> unknowns)
    {
        if (_bits != Numeric<T>.Bits)
        {
            ChangePrecision();
        }

        // A sine that brings its cosine along, like a branch, leaves steps to be skipped.
        if (_tape.HasBranches || Numeric<T>.HasVariablePrecision)
        {
            RunOnDemand(unknowns);
            return;
        }

        foreach (int place in _varying)
        {
            _values[place] = Compute(in _instructions[place], unknowns);
        }
    }

    private void ChangePrecision()
    {
        Array.Clear(_known);
        for (int place = 0; place < _instructions.Length && !_tape.HasBranches; place++)
        {
            if (_instructions[place].IsConstant)
            {
                _values[place] = Compute(in _instructions[place], []);
                _known[place] = true;
            }
        }

        _bits = Numeric<T>.Bits;
    }

    /// <summary>Computes only what the outputs need: the branch that is not taken may be undefined, or costly.</summary>
    private void RunOnDemand(ReadOnlySpan<T> unknowns)
    {
        foreach (int place in _varying)
        {
            _known[place] = false;
        }

        _wanted.Clear();
        foreach (int output in _tape.Outputs)
        {
            _wanted.Push(output);
        }

        while (_wanted.TryPeek(out int place))
        {
            if (_known[place])
            {
                _wanted.Pop();
            }
            else if (MissingOperand(in _instructions[place]) is >= 0 and int operand)
            {
                _wanted.Push(operand);
            }
            else
            {
                ComputeOnce(place, unknowns);
            }
        }
    }

    private void ComputeOnce(int place, ReadOnlySpan<T> unknowns)
    {
        ref readonly Instruction step = ref _instructions[place];
        if (_tape.Partners[place] is >= 0 and int partner && _values[step.A] is BigFloat angle)
        {
            (BigFloat sin, BigFloat cos) = BigMath.SinCos(angle, _bits);
            (_values[place], _values[partner]) =
                step.Function == Function.Sin ? ((T)(object)sin, (T)(object)cos) : ((T)(object)cos, (T)(object)sin);
            _known[partner] = true;
        }
        else
        {
            _values[place] = Compute(in step, unknowns);
        }

        _known[place] = true;
    }

    private int MissingOperand(in Instruction step) =>
        step.A >= 0 && !_known[step.A] ? step.A
        : step.B >= 0 && !_known[step.B] ? step.B
        : step.Op == Op.If && Order(_values[step.A], _values[step.B]) is int order && !_known[step.Branch(order)] ? step.Branch(order)
        : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Compute(in Instruction step, ReadOnlySpan<T> unknowns) => step.Op switch
    {
        Op.Unknown => unknowns[(int)step.N],
        Op.Add => _values[step.A] + _values[step.B],
        Op.Subtract => _values[step.A] - _values[step.B],
        Op.Multiply => _values[step.A] * _values[step.B],
        Op.Divide when !T.IsZero(_values[step.B]) => _values[step.A] / _values[step.B],
        Op.Negate => -_values[step.A],
        Op.IntegerPower when step.N == 2 => _values[step.A] * _values[step.A],
        Op.Function => Apply(step.Function, _values[step.A]),
        _ => ComputeRare(in step),
    };

    private T ComputeRare(in Instruction step) => step.Op switch
    {
        Op.Number => FromRational(_tape.Numbers[step.N]),
        Op.Pi => Numeric<T>.Pi,
        Op.E => Numeric<T>.E,
        Op.I => Numeric<T>.I,
        Op.Abs => Numeric<T>.Abs(_values[step.A]),
        Op.IntegerPower => IntegerPower(_values[step.A], step.N),
        Op.Power => Power(_values[step.A], _values[step.B]),
        Op.ChebyshevT or Op.ChebyshevU => Chebyshev.Evaluate(step.Op, step.N, _values[step.A], T.One),

        // By zero, which is undefined unless it is the mark of an infinite bound.
        Op.Divide => step.N != 0 ? _values[step.A] / _values[step.B] : Undefined,
        _ when Order(_values[step.A], _values[step.B]) is int order => step.Op switch
        {
            Op.Min => _values[order <= 0 ? step.A : step.B],
            Op.Max => _values[order >= 0 ? step.A : step.B],
            _ => _values[step.Branch(order)],
        },
        _ => Undefined,
    };

    private static T FromRational(Rational value) =>
        value.IsInteger && value.Size < 31
            ? Numeric<T>.FromInt((int)value.Numerator)
            : Numeric<T>.FromRatio(value.Numerator, value.Denominator);

    /// <summary>The sign of a - b, or null if either is undefined or not real.</summary>
    private static int? Order(T a, T b) =>
        T.IsNaN(a) || T.IsNaN(b) || (Numeric<T>.IsComplex && !(T.IsRealNumber(a) && T.IsRealNumber(b))) ? null : Numeric<T>.Compare(a, b);

    private static T Apply(Function function, T x)
    {
        T y = Numeric<T>.Apply(function, WithoutNegativeZero(x));
        bool isPole = T.IsInfinity(y) && T.IsFinite(x) && function is Function.Log or Function.Log2 or Function.Log10 or Function.Atanh;
        return isPole ? Undefined : y;
    }

    // The sign of a zero imaginary part would pick the side of a branch cut, and make sqrt(-x) differ from sqrt(0 - x).
    private static T WithoutNegativeZero(T x) => Numeric<T>.IsComplex ? x + T.Zero : x;

    private static T IntegerPower(T x, long n) => n switch
    {
        _ when T.IsNaN(x) || (n < 0 && T.IsZero(x)) => Undefined,
        3 when typeof(T) != typeof(decimal) && typeof(T) != typeof(DecimalFloat) => x * x * x,
        _ => Numeric<T>.Pow(x, n),
    };

    private static T Power(T x, T y)
    {
        if (T.IsNaN(x) || T.IsNaN(y) || (!Numeric<T>.IsComplex && Numeric<T>.Sign(x) < 0))
        {
            return Undefined;
        }

        return !T.IsZero(x) ? Numeric<T>.Pow(WithoutNegativeZero(x), y) : Numeric<T>.Sign(y) > 0 ? T.Zero : Undefined;
    }
}
