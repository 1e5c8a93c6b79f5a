using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>
/// Decides a box that no splitting would, because it holds a multiple zero, a pole, a hole, a kink, a jump or an edge of the domain, or
/// reaches to infinity. It finds that point, the anchor; proves from the germs of f that there is no zero on either side of it; and
/// evaluates f at the point itself exactly.
/// </summary>
internal sealed class AnchorSearch<T>(Isolator search, Subject subject)
    where T : struct, IRangeEnd<T>
{
    // From here on, germs know exponentials and logarithms.
    private const double Far = 16;

    private const int SharpBits = 48;
    private const int GuessingBits = 192;

    private readonly AnchorCandidates<T> _candidates = new(search, subject.Exposed.Tape);
    private readonly SideExaminer<T> _sides = new(search.Effort, subject.Exposed);
    private readonly Tape _tape = subject.Exposed.Tape;
    private RangeEvaluator<T>? _values;

    /// <summary>Whether the germ at infinity has decided a bounded box that ranges could not, and so is worth trying on others.</summary>
    public bool HasDecidedPartOfTail { get; private set; }

    /// <summary>Whether the box lies far out, and the germ at infinity shows that it has no zero.</summary>
    public bool IsEmptyTail(in Box<T> box) => (box.X.IsBounded ? box.X.LeastMagnitude > T.Of(Far) : !box.X.HasZero)
        && _sides.Examine(box, anchor: null, box.X.Sign, (1 / box.X.Abs()).Hi, ValuesFor(box)).Verdict is Side.NoZero or Side.Absent;

    /// <summary>Decides the box and records what it holds, or does nothing. The evaluator is one of f, free for any use.</summary>
    public bool TryDecide(in Box<T> box, RangeEvaluator<T> f) => Decide(box, f, records: true);

    public bool CanDecide(in Box<T> box, RangeEvaluator<T> f) => Decide(box, f, records: false);

    /// <summary>Encloses the likeliest anchor of a bounded box, by a Newton step on the formula that defines it.</summary>
    public Range<T>? Locate(in Box<T> box)
    {
        if (_candidates.In(box, ValuesFor(box)).FirstOrDefault() is not { } anchor)
        {
            return null;
        }

        RangeEvaluator<T> g = new(anchor.Defining.Tape, box.X.Bits);
        g.Evaluate(box.X, order: 1);
        Range<T> slope = g.Coefficients[1], middle = new(box.X.Middle);
        g.Evaluate(middle, order: 0);
        return middle - (g.Coefficients[0] / slope);
    }

    /// <summary>The evaluator of the exposed form at the precision of the box, with its constants known.</summary>
    private RangeEvaluator<T> ValuesFor(in Box<T> box)
    {
        if (_values?.Bits != box.X.Bits)
        {
            _values = new(_tape, box.X.Bits);
            _values.Evaluate(box.X, order: 1);
        }

        return _values;
    }

    private bool Decide(in Box<T> box, RangeEvaluator<T> f, bool records)
    {
        // A wide box far out is part of a tail, and may be as hard to decide by ranges.
        if (box.Narrowness <= 1 && IsEmptyTail(box))
        {
            HasDecidedPartOfTail |= box.X.IsBounded;
            return true;
        }

        RangeEvaluator<T> values = ValuesFor(box);
        foreach (Anchor<T> anchor in box.X.IsBounded ? _candidates.In(box, values) : [])
        {
            search.Effort.Charge(terms: 1, f.Bits);
            f.Evaluate(anchor.Point, order: 0);
            if (!(f.IsSmooth && f.ExcludesZero) && Decide(box, anchor, f.IsSmooth, records))
            {
                return true;
            }
        }

        return false;
    }

    private bool Decide(in Box<T> box, Anchor<T> anchor, bool isSmooth, bool records)
    {
        _values!.EvaluateAtPoint(anchor.Point, place => anchor.VanishingOrder(_tape.Subformulas[place]) > 0);
        bool isZero = _values.Regularity >= Regularity.Defined && _values.Values.Hull.IsZero;
        if (!isZero && !_values.ExcludesZero)
        {
            return false;
        }

        Range<T> below = new(box.X.Lo, anchor.Point.Hi), above = new(anchor.Point.Lo, box.X.Hi);
        (Side left, int? leftOrder) = Examine(box, anchor, side: -1, below.Width);
        (Side right, int? rightOrder) = left == Side.Unknown ? default : Examine(box, anchor, side: 1, above.Width);
        if (right == Side.Unknown)
        {
            return false;
        }

        if (left == Side.Vanishes || right == Side.Vanishes)
        {
            Range<T> stretch = left != Side.Vanishes ? above : right != Side.Vanishes ? below : box.X;
            if (records)
            {
                search.GiveUp(stretch, UndecidedReason.Vanishes, isFinal: true);
            }

            return true;
        }

        if (!isZero)
        {
            return true;
        }

        Range<T> x = box.X;
        LocalOrder? closer = null;
        int? OrderOn(int side, Side verdict, int? seen) => verdict == Side.Absent
            ? null
            : (isSmooth || subject.KeepsOrders ? seen : null) ?? (closer ??= CloserLook(anchor, x)).On(side);

        (leftOrder, rightOrder) = (OrderOn(-1, left, leftOrder), OrderOn(1, right, rightOrder));
        int multiplicity = isSmooth ? Math.Max(leftOrder ?? 0, rightOrder ?? 0)
            : LocalOrder.Common(leftOrder, rightOrder) is > 0 and int common ? common
            : LocalOrder.Common(IsOutside(x, anchor, -1) ? null : leftOrder, IsOutside(x, anchor, 1) ? null : rightOrder);
        bool isSettled = multiplicity > 0 || (!isSmooth && IsSingular());
        if (records && isSettled)
        {
            search.Add(box.X, anchor.Defining, multiplicity);
        }

        return isSettled;
    }

    // The closed form of the point may show an exponent to be whole there, as that of (x - 1/3)^(6x).
    private LocalOrder CloserLook(Anchor<T> anchor, Range<T> box) => OrdersAt(
        anchor.ClosedForm is null && OrdersAt(anchor, box).Locate(GuessingBits) is { } near
            ? ExactPoints.In(Ball.FromBounds(near.Lo.Value, near.Hi.Value)).Select(point => _candidates.Exact(point, box))
                .FirstOrDefault(guess => guess?.VanishingOrder(anchor.Defining) > 0) ?? anchor
            : anchor,
        box);

    private LocalOrder OrdersAt(Anchor<T> anchor, Range<T> box) => new(
        subject.ExposedWithOrders, anchor.ClosedForm ?? anchor.Defining, box.To<BigEnd>(box.Bits), anchor.VanishingOrder, (terms, bits) =>
        {
            search.Effort.Charge(terms, bits);
            return search.Effort.End is null;
        });

    /// <summary>Whether the anchor is the bound on that side. The defining formula has no other zero in the box.</summary>
    private bool IsOutside(Range<T> box, Anchor<T> anchor, int side) =>
        search.Interval.IsOrdered && (side < 0 ? search.Interval.Lower : search.Interval.Upper) is var bound
        && box.Contains(bound.Enclose<T>(box.Bits)) && ExactZeros.Order(anchor.Defining, bound.Value) > 0;

    /// <summary>Whether the last point is proved to be on a kink, a jump or an edge, and does not just seem so from a wide range.</summary>
    private bool IsSingular() => _tape.Instructions.Any(step =>
        !step.IsConstant && step is { Op: Op.Abs or Op.Power or Op.If } or { Op: Op.Function, Function: Function.Sqrt or Function.Cbrt }
        && _values!.ValuesOf(step.A) is { Count: > 0, Hull.IsZero: true });

    private (Side Verdict, int? Order) Examine(in Box<T> box, Anchor<T> anchor, int side, T distance)
    {
        (Side Verdict, int? Order) found = _sides.Examine(box, anchor, side, distance, _values!);
        if (found.Verdict is Side.NoZero or Side.Absent)
        {
            return found;
        }

        if (IsOutside(box.X, anchor, side))
        {
            return (Side.Absent, null);
        }

        // A stretch where f vanishes should end where it does end, and not somewhere in a wide range around the anchor.
        return anchor.Point.IsPoint || anchor.Point.Width.Exponent < anchor.Point.Magnitude.Exponent - SharpBits ? found : default;
    }
}
