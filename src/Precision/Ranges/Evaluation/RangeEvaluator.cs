namespace PrecisionMath;

/// <summary>
/// Evaluates a real formula of one unknown over a range. Each subformula gets its Taylor coefficients if it is proved smooth there,
/// and otherwise the pieces of its values. It allocates nothing in doubles once it has grown, and serves one thread.
/// </summary>
internal sealed partial class RangeEvaluator<T>(Tape tape, int bits)
    where T : struct, IRangeEnd<T>
{
    private readonly Instruction[] _instructions = tape.Instructions;
    private readonly Regularity[] _regularity = new Regularity[tape.Length];
    private readonly SmoothRules<T> _rules = new();
    private Range<T>[] _series = [];
    private Pieces<T>[]? _pieces;
    private bool[]? _worthSharpening;
    private int _stride;
    private int _length;

    public int Bits => bits;

    /// <summary>What is proved about the formula on the last range.</summary>
    public Regularity Regularity => _regularity[^1];

    public bool IsSmooth => Regularity == Regularity.Smooth;

    /// <summary>The values of the formula wherever it is defined.</summary>
    public Pieces<T> Values => ValuesOf(_instructions.Length - 1);

    /// <summary>The Taylor coefficients of a smooth formula.</summary>
    public ReadOnlySpan<Range<T>> Coefficients => SeriesOf(_instructions.Length - 1);

    public bool IsSmoothAt(int place) => _regularity[place] == Regularity.Smooth;

    public Pieces<T> ValuesOf(int place) => IsSmoothAt(place) ? new(_series[place * _stride]) : _pieces![place];

    public Span<Range<T>> SeriesOf(int place) => _series.AsSpan(place * _stride, _length);

    /// <summary>Evaluates the formula and its coefficients up to the given order.</summary>
    public void Evaluate(Range<T> x, int order)
    {
        bool isFirst = Prepare(order);
        for (int i = 0; i < _instructions.Length; i++)
        {
            if (isFirst || !_instructions[i].IsConstant)
            {
                Step(i, x);
            }
        }
    }

    /// <summary>Evaluates with Taylor forms, which overestimate far less where terms cancel.</summary>
    /// <param name="x">A bounded range.</param>
    /// <param name="order">The order of the remainder, at least 1.</param>
    /// <param name="centre">A point of the range.</param>
    /// <param name="atCentre">Another evaluator, which is left holding the coefficients at that point.</param>
    public void Evaluate(Range<T> x, int order, T centre, RangeEvaluator<T> atCentre)
    {
        atCentre.Evaluate(new(centre), order - 1);
        _worthSharpening ??= FindCancellations();
        bool isFirst = Prepare(order);
        Range<T> offset = x - new Range<T>(centre);
        for (int i = 0; i < _instructions.Length; i++)
        {
            if (isFirst || !_instructions[i].IsConstant)
            {
                Step(i, x);
            }

            if (_worthSharpening[i] && IsSmoothAt(i) && atCentre.IsSmoothAt(i))
            {
                Series<T>.Sharpen(SeriesOf(i), atCentre.SeriesOf(i), offset, _rules.Room(1, _length));
            }
        }
    }

    /// <summary>
    /// Evaluates at one point that the range holds, asking about each subformula that may vanish whether it does exactly.
    /// </summary>
    public void EvaluateAtPoint(Range<T> point, Func<int, bool> vanishes)
    {
        Prepare(order: 0);
        _pieces ??= new Pieces<T>[_instructions.Length];
        for (int i = 0; i < _instructions.Length; i++)
        {
            Step(i, point);
            if (!_instructions[i].IsConstant && ValuesOf(i) is { HasZero: true, Hull.IsZero: false } && vanishes(i))
            {
                SeriesOf(i)[0] = default(Range<T>).WithBits(bits);
                _pieces[i] = new(SeriesOf(i)[0]);
                _regularity[i] = IsSmoothAt(i) ? Regularity.Smooth : Regularity.Defined;
            }
        }
    }

    /// <summary>
    /// Evaluates on those points of a range at which some functions have their angles in given ranges, up to whole turns.
    /// </summary>
    public void EvaluateAtAngles(Range<T> x, Func<int, Range<T>?> angleOf)
    {
        Prepare(order: 0);
        for (int i = 0; i < _instructions.Length; i++)
        {
            if (angleOf(i) is { } angle)
            {
                SetRough(i, Pieces<T>.Apply(_instructions[i].Function, angle.WithBits(bits)), Regularity.Unknown);
            }
            else
            {
                Step(i, x);
            }
        }
    }

    private static Regularity Least(Regularity a, Regularity b) => a < b ? a : b;

    /// <summary>Returns whether the constants have to be evaluated.</summary>
    private bool Prepare(int order)
    {
        _length = order + 1;
        if (_length <= _stride)
        {
            return false;
        }

        _stride = Math.Max(_length, 2);
        _series = new Range<T>[_stride * _instructions.Length];
        return true;
    }

    private void Step(int place, Range<T> x)
    {
        ref readonly Instruction instruction = ref _instructions[place];
        Span<Range<T>> w = _series.AsSpan(place * _stride, instruction.IsConstant ? 1 : _length);
        _regularity[place] = Regularity.Smooth;
        if (instruction.A < 0)
        {
            w[0] = instruction.Op == Op.Unknown ? x.WithBits(bits) : Constant(instruction);
            if (w.Length > 1)
            {
                w[1] = new(T.Of(1).WithBits(bits));
            }

            return;
        }

        int second = instruction.B < 0 ? instruction.A : instruction.B;
        if (instruction.Op == Op.If)
        {
            Branch(place, w);
        }
        else if (!AreSmooth(instruction.A, second) || !_rules.TryApply(instruction, SeriesOf(instruction.A), SeriesOf(second), w))
        {
            RoughStep(place, second, w, isStretch: !x.IsPoint);
        }
    }

    private Range<T> Constant(in Instruction instruction) => instruction.Op switch
    {
        Op.Number => T.Enclose(tape.Numbers[instruction.N], bits),
        Op.Pi => T.Pi(bits),
        Op.E => T.Apply(Function.Exp, T.Of(1).WithBits(bits)),
        _ => throw new ArgumentException("A range holds real numbers only, and the formula has the imaginary unit."),
    };

    private void RoughStep(int place, int second, Span<Range<T>> w, bool isStretch)
    {
        ref readonly Instruction instruction = ref _instructions[place];
        Pieces<T> a = ValuesOf(instruction.A), b = instruction.B < 0 ? new(default) : ValuesOf(second);

        // Every instruction but `if` is continuous wherever it is defined.
        Regularity own = RoughRules<T>.IsDefined(instruction, a, b) ? Regularity.Continuous : Regularity.Unknown;
        Pieces<T> values = RoughRules<T>.Apply(instruction, a, b, _rules);
        if (isStretch && own == Regularity.Continuous && AreSmooth(instruction.A, second) && a.Hull.IsPoint && b.Hull.IsPoint)
        {
            // Its operands are constant on this stretch, as in sqrt(max(x, 0)) below 0, and so it is too.
            w.Clear();
            w[0] = values.Hull.WithBits(bits);
            return;
        }

        SetRough(place, values, Least(own, Least(_regularity[instruction.A], _regularity[second])));
    }

    private void Branch(int place, Span<Range<T>> w)
    {
        ref readonly Instruction instruction = ref _instructions[place];
        Comparison orders = RoughRules<T>.Orders(ValuesOf(instruction.A), ValuesOf(instruction.B));
        bool mayHold = (orders & instruction.Comparison) != 0, mayFail = (orders & ~instruction.Comparison) != 0;
        bool isComparable = Least(_regularity[instruction.A], _regularity[instruction.B]) >= Regularity.Defined;
        int taken = mayHold ? instruction.C : instruction.D;
        if (mayHold && mayFail)
        {
            Regularity branches = Least(_regularity[instruction.C], _regularity[instruction.D]);
            Pieces<T> either = ValuesOf(instruction.C).With(ValuesOf(instruction.D));
            SetRough(place, either, isComparable ? Least(branches, Regularity.Defined) : Regularity.Unknown);
        }
        else if (isComparable && IsSmoothAt(taken) && HoldsAround(instruction, orders))
        {
            SeriesOf(taken)[..w.Length].CopyTo(w);
        }
        else
        {
            // The other branch may begin just outside the range: that is not called smooth.
            Regularity regularity = isComparable ? Least(_regularity[taken], Regularity.Continuous) : Regularity.Unknown;
            SetRough(place, orders == Comparison.None ? default : ValuesOf(taken), regularity);
        }
    }

    private bool AreSmooth(int a, int b) => IsSmoothAt(a) && IsSmoothAt(b);

    /// <summary>Whether a comparison decided on the range is so around it too: its sides are constant, or apart and steady.</summary>
    private bool HoldsAround(in Instruction branch, Comparison orders) =>
        (_instructions[branch.A].IsConstant && _instructions[branch.B].IsConstant)
        || ((orders & Comparison.Equal) == 0 && IsSteady(branch.A) && IsSteady(branch.B));

    /// <summary>Whether a place that is defined on the range is continuous around it.</summary>
    private bool IsSteady(int place) => IsSmoothAt(place) || tape.Subformulas[place].IsUnbroken;

    private void SetRough(int place, Pieces<T> values, Regularity regularity)
    {
        if (_instructions[place].IsConstant && regularity >= Regularity.Defined)
        {
            _series[place * _stride] = values.Hull.WithBits(bits);
            return;
        }

        _pieces ??= new Pieces<T>[_instructions.Length];
        _pieces[place] = values;
        _regularity[place] = regularity;
    }

    // Terms cancel in sums and quotients. Inside a longer sum that does not matter yet.
    private bool[] FindCancellations()
    {
        bool[] found = new bool[_instructions.Length];
        foreach (Instruction instruction in _instructions)
        {
            foreach (int operand in (ReadOnlySpan<int>)[instruction.A, instruction.B])
            {
                if (operand >= 0 && instruction.Op is not (Op.Add or Op.Subtract))
                {
                    found[operand] = _instructions[operand] is { IsConstant: false, Op: Op.Add or Op.Subtract or Op.Divide };
                }
            }
        }

        found[^1] = true;
        return found;
    }
}
