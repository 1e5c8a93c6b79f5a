namespace PrecisionMath.Interval;

/// <summary>Tells where a formula is defined: in doubles, and in big numbers where rounding hides that.</summary>
internal sealed class DomainProbe(Formula f)
{
    private const int SpareBits = 1024;
    private const int MostConstantBits = 1 << 14;
    private const int TaylorOrder = 4;
    private const int GermTerms = 8;
    private const int CostOfBigNumbers = 16;

    // From here on, germs know exponentials and logarithms.
    private const double Near = 1.0 / 16;

    private readonly Pair<DoubleEnd> _doubles = new(f.Tape, DoubleEnd.Precision);
    private readonly Dictionary<int, Pair<BigEnd>> _big = [];

    private GermEvaluator<DoubleEnd> Germs => field ??= NewGerms(ExposedForm.Of(f).Tape);

    /// <summary>The work so far, in evaluations on doubles.</summary>
    public long Work { get; private set; }

    private int ConstantBits { get; } = (int)Math.Min(f.Tape.ConstantBits(), MostConstantBits);

    /// <summary>Whether some instruction of the tape can be undefined on more than isolated points.</summary>
    public static bool MayHaveGaps(Tape tape) => Array.Exists(tape.Instructions, step => HasEdges(step) || DivisorOf(step) is not null);

    /// <summary>Looks at a range, given a point inside it.</summary>
    public Coverage On(Range<BigEnd> x, BigEnd middle)
    {
        Work++;
        Range<DoubleEnd> rough = x.To<DoubleEnd>(DoubleEnd.Precision);
        Coverage? coverage = _doubles.On(rough, new(middle.ToDouble(up: false)));
        coverage = coverage == Coverage.Unknown && Subdivision<DoubleEnd>.IsTooFine(new(rough, default, default)) ? null : coverage;
        for (int bits = PrecisionLimits.RoundUp(x.Bits); coverage is null && bits <= x.Bits + SpareBits + (4 * ConstantBits); bits *= 2)
        {
            Work += CostOfBigNumbers * (bits / PrecisionLimits.FirstBigBits);
            coverage = (_big.GetValueOrDefault(bits) ?? (_big[bits] = new(f.Tape, bits))).On(x.WithBits(bits), middle.WithBits(bits));
        }

        return coverage is null or Coverage.Unknown ? ByGerm(x) : coverage.Value;
    }

    /// <summary>An exponent with an odd denominator whose base is negative at the point.</summary>
    public Rational? OddRootAt(BigEnd point)
    {
        Tape tape = f.Tape;
        bool IsOddRoot(Instruction step) =>
            step.Op == Op.Power && tape.Subformulas[step.B] is { Op: Op.Number, Value.Denominator.IsEven: false };
        if (!Array.Exists(tape.Instructions, IsOddRoot))
        {
            return null;
        }

        RangeEvaluator<BigEnd> values = new(tape, point.Bits);
        values.Evaluate(new(point), order: 0);
        return tape.Instructions.Where(step => IsOddRoot(step) && values.ValuesOf(step.A).Hull.Sign < 0)
            .Select(step => (Rational?)tape.Subformulas[step.B].Value).FirstOrDefault();
    }

    private static bool HasEdges(in Instruction step) =>
        step.Op == Op.Power || (step.Op == Op.Function && RangeFunctions<DoubleEnd>.Domain(step.Function).Lo.IsFinite);

    private static int? DivisorOf(in Instruction step) =>
        step.Op == Op.Divide ? step.B : step is { Op: Op.IntegerPower, N: < 0 } ? step.A : null;

    private static GermEvaluator<DoubleEnd> NewGerms(Tape exposed)
    {
        RangeEvaluator<DoubleEnd> constants = new(exposed, DoubleEnd.Precision);
        constants.Evaluate(default, order: 0);
        return new(exposed, constants, _ => 0);
    }

    /// <summary>No splitting would get through a range that ends at 0 or at an infinity.</summary>
    private Coverage ByGerm(Range<BigEnd> x)
    {
        BigEnd distance = x.IsBounded ? x.Magnitude : (1 / x.Abs()).Hi;
        if ((x.IsBounded && x.Lo.Sign * x.Hi.Sign != 0) || x.IsPoint || distance > BigEnd.Of(Near))
        {
            return Coverage.Unknown;
        }

        Work += CostOfBigNumbers;
        Range<DoubleEnd>? point = x.IsBounded ? default(Range<DoubleEnd>) : (Range<DoubleEnd>?)null;
        int side = Math.Sign(x.Lo.Sign + x.Hi.Sign);
        return Germs.Evaluate(point, side, new(distance.ToDouble(up: true)), k: 1, GermTerms, exact: null) is null ? Coverage.Undefined
            : Germs.IsDefined ? Coverage.Defined
            : Coverage.Unknown;
    }

    /// <summary>The evaluators of one precision, for a range and for a point.</summary>
    private sealed class Pair<T>(Tape tape, int bits)
        where T : struct, IRangeEnd<T>
    {
        private readonly RangeEvaluator<T> _over = new(tape, bits);
        private readonly RangeEvaluator<T> _point = new(tape, bits);
        private readonly bool[] _hasKinks = new bool[tape.Length];
        private readonly bool[] _mayBeFlat = new bool[tape.Length];

        /// <summary>Null if not even the point can be decided at this precision.</summary>
        public Coverage? On(Range<T> x, T middle)
        {
            _over.Evaluate(x, order: 0);
            if (Read(_over) != Coverage.Unknown)
            {
                return Read(_over);
            }

            _point.Evaluate(new(middle), order: 0);
            Coverage atPoint = Read(_point);
            if (atPoint == Coverage.Defined && !MayFailOnStretch())
            {
                return Coverage.Defined;
            }

            if (x.IsBounded)
            {
                _over.Evaluate(x, TaylorOrder, middle, _point);
            }

            return Read(_over) != Coverage.Unknown || atPoint != Coverage.Unknown ? Read(_over) : null;
        }

        private static Coverage Read(RangeEvaluator<T> values) =>
            values.Values.Count == 0 ? Coverage.Undefined : values.Regularity >= Regularity.Defined ? Coverage.Defined : Coverage.Unknown;

        // A divisor or the operand of a logarithm that is not zero at one point has isolated zeros, unless it has kinks that can cancel, as
        // in abs(x) + x, or a function that turns a pole into a jump, as in atan(tan(x)) - x. Products and powers of kinks cannot.
        private bool MayFailOnStretch()
        {
            foreach ((int i, Instruction step) in tape.Instructions.Index().Where(entry => entry.Item.A >= 0))
            {
                int a = step.A, b = step.B < 0 ? a : step.B;
                Pieces<T> operand = _over.ValuesOf(a);
                bool isLogarithm = step is { Op: Op.Function, Function: Function.Log or Function.Log2 or Function.Log10 };
                bool fails = DivisorOf(step) is int divisor ? _over.ValuesOf(divisor).HasZero && _mayBeFlat[divisor]
                    : step.Op == Op.If ? MayTakeRoughBranch(step)
                    : isLogarithm && operand.Hull.Lo.Sign == 0 ? _mayBeFlat[a]
                    : HasEdges(step) && !RoughRules<T>.IsDefined(step, operand, _over.ValuesOf(b));
                if (fails)
                {
                    return true;
                }

                bool isProduct = step.Op is Op.Negate or Op.Abs or Op.Multiply or Op.Divide or Op.IntegerPower;
                bool addsKink = step is { Op: Op.Abs or Op.Min or Op.Max or Op.If } or { Function: Function.Cbrt } || HasEdges(step)
                    || (step.Op == Op.Function && !_over.IsSmoothAt(a));
                _hasKinks[i] = !_over.IsSmoothAt(i) && (addsKink || _hasKinks[a] || _hasKinks[b]);
                _mayBeFlat[i] = _hasKinks[i] && (!isProduct || _mayBeFlat[a] || _mayBeFlat[b]);
            }

            return false;
        }

        // The point says nothing of the branch that it does not take.
        private bool MayTakeRoughBranch(in Instruction choice)
        {
            Comparison orders = RoughRules<T>.Orders(_over.ValuesOf(choice.A), _over.ValuesOf(choice.B));
            bool takesBoth = (orders & choice.Comparison) != 0 && (orders & ~choice.Comparison) != 0;
            return takesBoth && !(_over.IsSmoothAt(choice.C) && _over.IsSmoothAt(choice.D));
        }
    }
}
