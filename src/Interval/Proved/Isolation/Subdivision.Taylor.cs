namespace PrecisionMath.Interval;

// Mean-value and Taylor forms, and the contraction onto a cluster of zeros.
internal sealed partial class Subdivision<T>
{
    private const int FirstOrder = 4;
    private const int HighestOrder = 32;

    // An enclosure 2^5 times the values seen would take five more levels of splitting, which costs more than a higher order does.
    private const int LooseBits = 5;

    // For a power up to the highest order, each further term is less than 2^8 times the one before.
    private const int DivergenceBits = 8;

    // A box is taken for a cluster once it is this narrow, unless a wave runs through half a turn in it.
    private const int ClusterNarrowness = 12;
    private const double HalfTurn = 3;

    private const int RoughTaylorDepth = 3;

    /// <summary>
    /// Tries to decide a bounded box by expansions about a point. Both evaluators hold their results for the box and the point.
    /// </summary>
    private bool TryTaylorForms(ref Box<T> box, T centre, Sample atCentre)
    {
        long loose = Math.Max(atCentre.Height, Math.Max(box.AtLo.Height, box.AtHi.Height)) + LooseBits;
        long spread = long.MaxValue;
        bool mayBeCluster = IsBig && box.Narrowness >= ClusterNarrowness && box.X.Width.Exponent < 0 && !_over.Waves(HalfTurn).Any();
        if (_over.IsSmooth && _point.IsSmooth)
        {
            Range<T> meanValue = _point.Coefficients[0] + (_over.Coefficients[1] * (box.X - new Range<T>(centre)));
            spread = meanValue.Intersect(_over.Coefficients[0]).Width.Exponent;
            if (!meanValue.HasZero || (spread <= loose && !mayBeCluster))
            {
                return !meanValue.HasZero;
            }
        }
        else if (box.Depth < RoughTaylorDepth)
        {
            return false;
        }

        for (int order = Math.Max(FirstOrder, box.Multiplicity); order <= HighestOrder && !search.Effort.IsStalled; order *= 2)
        {
            search.Effort.Charge(order, _point.Bits);
            search.Effort.Charge(order + 1, _over.Bits);
            _over.Evaluate(box.X, order, centre, _point);
            if (_over.ExcludesZero || !_over.IsSmooth)
            {
                return _over.ExcludesZero;
            }

            int m = FirstNonzeroOrder(_over.Coefficients);
            if (m == 1)
            {
                SettleMonotone(box);
                return true;
            }

            if (m > 1)
            {
                box = box with { Multiplicity = m };
                if (mayBeCluster)
                {
                    return _point.IsSmooth && TryContract(box, centre);
                }
            }

            long previous = spread;
            spread = _over.Coefficients[0].Width.Exponent;
            if (mayBeCluster ? Diverges(box, order) : spread <= loose || spread >= previous)
            {
                break;
            }
        }

        return false;
    }

    /// <summary>Whether the last term over the box dwarfs the values, as across a narrow spike. Higher orders are then no use.</summary>
    private bool Diverges(in Box<T> box, int order) =>
        _over.Coefficients[order].Magnitude.Exponent + (order * (box.X.Width.Exponent - DivergenceBits))
            > _over.Coefficients[0].Magnitude.Exponent;

    private static int FirstNonzeroOrder(ReadOnlySpan<Range<T>> coefficients)
    {
        for (int k = 1; k < coefficients.Length; k++)
        {
            if (!coefficients[k].HasZero)
            {
                return k;
            }
        }

        return 0;
    }

    /// <summary>
    /// Shrinks a box whose m-th derivative has no zero, quadratically while its zeros stay together. A Newton step on derivative m - 1
    /// gives a centre z, and f(z + t) is the sum of c[j] t^j for j below m, and of c t^m with c in the last coefficient. If |c[j]| &lt;=
    /// |c| r^(m-j) for all j, then at |t| &gt;= 2r the last term exceeds the others by at least 2, 4, 8 ... times, and so their sum: no
    /// zero is that far out.
    /// </summary>
    private bool TryContract(in Box<T> box, T start)
    {
        int m = box.Multiplicity;
        Range<T> last = _over.Coefficients[m];
        Range<T> newton = new Range<T>(start) - (_point.Coefficients[m - 1] / (m * last));
        if (!newton.IsBounded)
        {
            return false;
        }

        T z = new Range<T>(newton.Middle).Max(new(box.X.Lo)).Min(new(box.X.Hi)).Lo;
        Evaluate(_point, new(z), m - 1);
        long width = box.X.Width.Exponent;
        long radius = _point.IsSmooth ? Math.Max(width - box.Narrowness - SpareBits, ClusterRadius(m, last)) : width;
        if (radius > width - 3)
        {
            return false;
        }

        // The next step doubles the bits that locate the cluster, and f is about the m-th power of the distance from it.
        long located = box.Narrowness + width - radius;
        long needed = (m * Math.Min(2 * located, Math.Max(located, search.Limits.ClusterBits))) + (4 * SpareBits);
        int bits = Math.Max(box.X.Bits, PrecisionLimits.RoundUp(needed));
        T reach = T.Of(1).WithBits(bits).ScaleB(radius);
        Range<T> x = (new Range<T>(z) + new Range<T>(-reach, reach)).Intersect(box.X).WithBits(bits);
        _pending.Push(box with { X = x, AtLo = default, AtHi = default, Depth = box.Depth + 1, AnchorDepth = 0 });
        return true;
    }

    /// <summary>A binary exponent of 2r, as <see cref="TryContract"/> has it, from the coefficients at the last point.</summary>
    private long ClusterRadius(int m, Range<T> last)
    {
        long radius = long.MinValue;
        for (int j = 0; j < m; j++)
        {
            // |c[j]/c| < 2^ratio, and the division errs by less than 1 in either direction.
            long ratio = _point.Coefficients[j].Magnitude.Exponent - last.LeastMagnitude.Exponent + 1;
            radius = Math.Max(radius, (ratio / (m - j)) + 2);
        }

        return radius;
    }
}
