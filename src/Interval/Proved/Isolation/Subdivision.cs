namespace PrecisionMath.Interval;

/// <summary>
/// Splits a box until each part is proved to hold no zero, or exactly one. A part on which the precision does not suffice goes on at a
/// higher one, so the same code runs in doubles and in big numbers.
/// </summary>
internal sealed partial class Subdivision<T>(Isolator search, Subject subject)
    where T : struct, IRangeEnd<T>
{
    // A box is split only while its ends differ this many bits above their last.
    private const int SpareBits = 16;

    // Doubles serve between these binary exponents, which leaves room for the next, larger step.
    private const int FarthestDoubleScale = 480;

    private const int FirstAnchorDepth = 2;
    private const int AnchorNarrowness = 20;
    private const int KinkNarrowness = 32;

    private readonly Stack<Box<T>> _pending = new();
    private Dictionary<int, (RangeEvaluator<T>, RangeEvaluator<T>)>? _evaluators;
    private RangeEvaluator<T> _over = new(subject.Formula.Tape, IsBig ? PrecisionLimits.FirstBigBits : DoubleEnd.Precision);
    private RangeEvaluator<T> _point = new(subject.Formula.Tape, IsBig ? PrecisionLimits.FirstBigBits : DoubleEnd.Precision);

    private static bool IsBig => typeof(T) == typeof(BigEnd);

    private AnchorSearch<T> Anchors => field ??= new(search, subject);

    /// <summary>Whether a box needs more precision, or more range, to be split.</summary>
    public static bool IsTooFine(in Box<T> box) =>
        (!box.X.HasZero && box.Narrowness > box.X.Bits - SpareBits)
        || (!IsBig && Math.Abs(box.Scale) > (box.X.HasZero || !box.X.IsBounded ? FarthestDoubleScale : 2 * FarthestDoubleScale));

    /// <summary>The box to start from. Where f is not smooth and nonzero at a bound, it reaches a little beyond it.</summary>
    public Box<T> FirstBox(Range<T> interval)
    {
        UsePrecision(interval.Bits);
        (T lo, Sample atLo) = Start(interval.Lo, interval.Width, up: false);
        (T hi, Sample atHi) = Start(interval.Hi, interval.Width, up: true);
        return new(new(lo, hi), atLo, atHi) { AnchorDepth = FirstAnchorDepth };
    }

    /// <summary>Decides a box from left to right, or gives up what is left of it. Returns whether it got through.</summary>
    public bool Run(Box<T> first)
    {
        int floor = _pending.Count;
        _pending.Push(first);
        while (_pending.Count > floor && search.MayContinue(_pending.Peek().X.Lo))
        {
            Decide(_pending.Pop());
        }

        bool gotThrough = _pending.Count == floor;
        while (_pending.Count > floor)
        {
            search.GiveUp(_pending.Pop().X, UndecidedReason.Budget);
        }

        return gotThrough;
    }

    private (T End, Sample Sample) Start(T end, T width, bool up)
    {
        Sample sample = end.IsFinite ? SampleAt(end) : default;
        if (!end.IsFinite || (sample.Sign != 0 && _point.IsSmooth && width.Sign > 0))
        {
            return (end, sample);
        }

        // A small share of the width or of the bound, whichever is less, but many ulps.
        long size = end.Sign != 0 ? Math.Clamp(width.Exponent, end.Exponent - end.Bits + (2 * SpareBits), end.Exponent)
            : width.Sign != 0 ? Math.Min(width.Exponent, 0)
            : 0;
        T step = T.Of(Splitter<T>.FirstChoice).ScaleB(Math.Max(size - 10, IsBig ? long.MinValue : -2 * FarthestDoubleScale));
        end = T.Add(end, up ? step : -step, up);
        return (end, end.IsFinite ? SampleAt(end) : default);
    }

    private void Decide(Box<T> box)
    {
        if (!search.Interval.Meets(box.X))
        {
            return;
        }

        UsePrecision(box.X.Bits);
        Evaluate(_over, box.X, box.X.IsBounded ? 1 : 0);
        search.IsDefinedThroughout ??= _over.Regularity >= Regularity.Defined;
        if (_over.ExcludesZero)
        {
            return;
        }

        bool isSmooth = _over.IsSmooth && box.X.IsBounded;
        if (isSmooth && !_over.Coefficients[1].HasZero)
        {
            SettleMonotone(box);
        }
        else if (_over.Regularity >= Regularity.Defined && _over.Values.Hull.IsZero)
        {
            search.GiveUp(box.X, UndecidedReason.Vanishes, isFinal: true);
        }
        else if (!TryAnchor(ref box, isSmooth) && !(!isSmooth && TrySettleKinked(box)) && !(IsBig && TryGiveUp(box, isSmooth)))
        {
            Divide(box, isSmooth);
        }
    }

    private bool TryAnchor(ref Box<T> box, bool isSmooth)
    {
        if (IsBig && Anchors.HasDecidedPartOfTail && Anchors.IsEmptyTail(box))
        {
            return true;
        }

        // Splitting nearly always settles a wide smooth box, unless it may have a multiple zero at 0, which is common.
        bool isOrdinary = isSmooth && !IsBig && box.Narrowness < AnchorNarrowness;
        if (box.Depth < box.AnchorDepth || (isOrdinary && (!box.X.HasZero || SampleAt(default).Sign != 0)))
        {
            return false;
        }

        box = box with { AnchorDepth = box.Depth + (box.X.IsBounded ? 2 + (box.Depth / 4) : 1 + (box.Depth / 8)) };
        return Anchors.TryDecide(box, _point);
    }

    // A kink that no anchor explains may be a tie, as in max(2*x, x + x). It does no harm if all chords slope one way, and f then vanishes
    // like the distance from its zero. An anchor would make the refinement quicker, so this waits until none has turned up.
    private bool TrySettleKinked(in Box<T> box)
    {
        bool isMonotone = box.Narrowness >= KinkNarrowness && _over.ChordSlopes() is { HasZero: false, IsBounded: true };
        if (isMonotone)
        {
            SettleMonotone(box);
        }

        return isMonotone;
    }

    // Continuous and strictly monotone: there is one zero inside if the ends differ in sign, and none if they agree.
    private void SettleMonotone(Box<T> box)
    {
        int first = box.AtLo.Sign != 0 ? box.AtLo.Sign : SampleAt(box.X.Lo).Sign;
        int last = box.AtHi.Sign != 0 ? box.AtHi.Sign : SampleAt(box.X.Hi).Sign;
        if (first * last < 0)
        {
            search.Add(box.X, subject.WhereSmooth, multiplicity: 1);
        }
        else if (first * last == 0 && !TryRaisePrecision(box))
        {
            GiveUpAtUnknownEnds(box with { AtLo = box.AtLo with { Sign = first }, AtHi = box.AtHi with { Sign = last } });
        }
    }

    private void Divide(Box<T> box, bool isSmooth)
    {
        if (IsTooFine(box))
        {
            RaisePrecision(box);
            return;
        }

        double angle = isSmooth || box.IsTame ? double.NaN : _over.LeastUnboundedAngle();
        if ((box.Depth == 0 || angle > ProbingAngle) && Phases<T>.ExcludeZero(subject.Formula.Tape, box.X, _over, _point, search.Effort))
        {
            return;
        }

        if (angle > ProbingAngle)
        {
            Probe(box);
            return;
        }

        bool isGentle = angle >= 0 && box.Depth < MostGentleDepth;
        T middle = Splitter<T>.Point(box.X, Splitter<T>.FirstChoice, isGentle);
        Sample sample = SampleAt(middle);
        if (!_point.ExcludesZero)
        {
            // One point may be a zero by chance. Two mean that rounding hides the values, or that f vanishes.
            middle = Splitter<T>.Point(box.X, Splitter<T>.SecondChoice, isGentle);
            sample = SampleAt(middle);
            if (!_point.ExcludesZero && TryDealWithUnknownSigns(box))
            {
                return;
            }
        }

        if (!box.X.IsBounded || !TryTaylorForms(ref box, middle, sample))
        {
            (Box<T> left, Box<T> right) = box.Split(middle, sample);
            _pending.Push(right);
            _pending.Push(left);
        }
    }

    private void UsePrecision(int bits)
    {
        if (IsBig && bits != _over.Bits)
        {
            _evaluators ??= [];
            _evaluators[_over.Bits] = (_over, _point);
            (_over, _point) = _evaluators.TryGetValue(bits, out (RangeEvaluator<T>, RangeEvaluator<T>) known)
                ? known
                : (new(subject.Formula.Tape, bits), new(subject.Formula.Tape, bits));
        }
    }

    private Sample SampleAt(T x)
    {
        Evaluate(_point, new(x), order: 0);
        return Sample.Of(_point);
    }

    private void Evaluate(RangeEvaluator<T> evaluator, Range<T> x, int order)
    {
        search.Effort.Charge(order + 1, evaluator.Bits);
        evaluator.Evaluate(x, order);
    }
}
