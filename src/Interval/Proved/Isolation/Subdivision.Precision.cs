using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

// What becomes of a box whose signs rounding hides: it goes on at a higher precision, or is given up at the limits.
internal sealed partial class Subdivision<T>
{
    // A box that is not smooth may vanish at every point tried and still hold a stretch that does not; this deep, it is given up.
    private const int VanishingDepth = 10;

    private bool TryGiveUp(in Box<T> box, bool isSmooth)
    {
        bool isAtLimit = isSmooth ? box.Narrowness >= search.Limits.ClusterBits
            : box.X.HasZero || !box.X.IsBounded ? Math.Abs(box.Scale) >= PrecisionLimits.FarthestScale
            : box.Narrowness >= search.Limits.SingularityBits;
        if (isAtLimit && isSmooth && box.Multiplicity > 1)
        {
            return TryListCluster(box);
        }

        if (isAtLimit && isSmooth)
        {
            search.GiveUp(box.X, UndecidedReason.Precision);
        }
        else if (isAtLimit && !TryZoom(box))
        {
            search.GiveUp(box.X, box.X.IsBounded ? UndecidedReason.Singularity : UndecidedReason.Unbounded);
        }

        return isAtLimit;
    }

    /// <summary>
    /// Lists a box at the limit as an unproved zero, but only if f looks like a power of the distance from it, down to the finest scale of
    /// its terms. A box may also get this narrow because underflow or rounding hides the values in it. False sends it on, further down.
    /// </summary>
    private bool TryListCluster(in Box<T> box)
    {
        BallFunction<Ball> f = new(subject.Formula, new ProofEffort(CancellationToken.None));
        int hidden = HiddenScale.BitsBeside(f, new Ball(box.X.HasZero ? BigFloat.Zero : box.X.Middle.ToBigFloat()));
        if (hidden < HiddenScale.MostBits && search.Limits.Deepen(hidden) > box.Narrowness)
        {
            return false;
        }

        Evaluate(_point, new(box.X.Middle), box.Multiplicity);
        long near = box.X.Width.Exponent + SpareBits;
        int m = Enumerable.Range(2, box.Multiplicity - 1)
            .LastOrDefault(m => _point.IsSmooth && !_point.Coefficients[m].HasZero && ClusterRadius(m, _point.Coefficients[m]) <= near);
        if (hidden < HiddenScale.MostBits && m > 0)
        {
            search.Add(box.X, defining: null, m);
        }
        else if (hidden == HiddenScale.MostBits || !TryRaisePrecision(box))
        {
            search.GiveUp(box.X, UndecidedReason.Precision);
        }

        return true;
    }

    /// <summary>Cuts a box in three, with its singular point in a middle part that has about twice the narrowness.</summary>
    private bool TryZoom(Box<T> box)
    {
        if (box.X.HasZero || !box.X.IsBounded || box.Narrowness >= search.Limits.ZoomBits)
        {
            return false;
        }

        box = box.To<T>(Math.Max(box.X.Bits, PrecisionLimits.RoundUp((2 * box.Narrowness) + (4 * SpareBits))));
        T margin = box.X.Width.ScaleB(SpareBits - box.Narrowness);
        if (Anchors.Locate(box) + new Range<T>(-margin, margin) is not { } inner
            || !(inner.Lo > box.X.Lo && inner.Hi < box.X.Hi && inner.Width < box.X.Width.ScaleB(-SpareBits)))
        {
            return false;
        }

        (Box<T> below, Box<T> rest) = box.Split(inner.Lo, default);
        (Box<T> middle, Box<T> above) = rest.Split(inner.Hi, default);
        _pending.Push(above);
        _pending.Push(middle with { AnchorDepth = 0 });
        _pending.Push(below);
        return true;
    }

    // The zero of a monotone box, if it has one, lies where the sign is hidden. That is not the half between two equal signs.
    private void GiveUpAtUnknownEnds(Box<T> box)
    {
        for (int i = 0; i < SpareBits && box.AtLo.Sign != box.AtHi.Sign && !IsTooFine(box); i++)
        {
            T middle = Splitter<T>.Point(box.X, Splitter<T>.FirstChoice, isGentle: false);
            Sample sample = SampleAt(middle);
            if (sample.Sign != box.AtLo.Sign + box.AtHi.Sign)
            {
                break;
            }

            (Box<T> left, Box<T> right) = box.Split(middle, sample);
            box = box.AtLo.Sign == 0 ? left : right;
        }

        search.GiveUp(box.X, UndecidedReason.Precision);
    }

    private bool TryDealWithUnknownSigns(in Box<T> box)
    {
        if (!(_point.Regularity >= Regularity.Defined && _point.Values.Hull.IsZero) && TryRaisePrecision(box))
        {
            return true;
        }

        // Terms that overflow hide the sign too. The formula is then anything but small, and may well be tame nearer to 0.
        bool overflows = !_point.Values.Hull.IsBounded;
        bool isHopeless = (overflows ? !box.X.HasZero : box.Multiplicity == 0) && (_over.IsSmooth || box.Depth >= VanishingDepth)
            && MayVanishAt(box.X.Lo, box.AtLo) && MayVanishAt(box.X.Hi, box.AtHi);
        if (isHopeless)
        {
            UndecidedReason tooLarge = box.X.IsBounded ? UndecidedReason.Precision : UndecidedReason.Unbounded;
            search.GiveUp(box.X, overflows ? tooLarge : UndecidedReason.Vanishes);
        }

        return isHopeless;
    }

    private bool MayVanishAt(T end, Sample known)
    {
        if (known.Sign != 0 || !end.IsFinite)
        {
            return known.Sign == 0;
        }

        // Another evaluator, as the caller still needs the point that it has evaluated.
        RangeEvaluator<T> atEnd = new(subject.Formula.Tape, _point.Bits);
        Evaluate(atEnd, new(end), order: 0);
        return !atEnd.ExcludesZero;
    }

    private bool TryRaisePrecision(in Box<T> box)
    {
        if (IsBig && box.X.Bits >= search.Limits.MostBits(box.To<BigEnd>(box.X.Bits)))
        {
            return false;
        }

        RaisePrecision(box);
        return true;
    }

    private void RaisePrecision(in Box<T> box)
    {
        if (IsBig)
        {
            _pending.Push(box.To<T>(2 * box.X.Bits));
        }
        else
        {
            subject.Big.Run(box.To<BigEnd>(PrecisionLimits.FirstBigBits) with { AnchorDepth = 0 });
        }
    }
}
