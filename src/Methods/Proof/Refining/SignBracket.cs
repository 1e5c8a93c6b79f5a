namespace PrecisionMath.Methods;

/// <summary>
/// The careful way to a zero, for when doubles fail: it narrows a bracket by proved signs, at whatever precision they need, and hands
/// over to the <see cref="TaylorRefiner{T}"/> as soon as that can start. At a kink or a multiple zero it goes all the way itself.
/// </summary>
internal sealed class SignBracket(BallFunction<Ball> function, TaylorRefiner<Ball> taylor, BigFloat from, BigFloat to, int bits)
{
    private const int RoughBits = 64;

    private readonly Ball[] _c = new Ball[3];
    private readonly BigFloat _from = from;
    private readonly BigFloat _to = to;
    private BigFloat _lo = from;
    private BigFloat _hi = to;
    private int _leftSign;
    private int _working = ProofEffort.FirstBits;
    private long _stride = 1;
    private bool _isContinuous = true;
    private (BigFloat X, BigFloat Value) _previous = (BigFloat.NaN, BigFloat.NaN);

    private BigFloat Width => BigFloat.Subtract(_hi, _lo, RoughBits, Rounding.Up);

    private int MostBits => ProofEffort.MostBits(bits);

    private bool SpansBinades => BigFloat.IsZero(_lo) || BigFloat.IsZero(_hi) || Math.Abs(_hi.Exponent - _lo.Exponent) > 2;

    /// <summary>An enclosure of a zero, as <see cref="RootRefiner"/> describes it.</summary>
    public Ball? FindZero() => FindSignChange() is { } ball && _isContinuous ? ball : null;

    /// <summary>An enclosure of a zero, a jump or a pole.</summary>
    public Ball? FindSignChange()
    {
        if (!(_lo <= _hi) || !BigFloat.IsFinite(_lo) || !BigFloat.IsFinite(_hi))
        {
            return null;
        }

        // An end may be the zero, to any precision, so one known sign has to do.
        Ball left = function.Evaluate(new Ball(_lo), _working), right = function.Evaluate(new Ball(_hi), _working);
        if (left.Sign == 0 && right.Sign == 0)
        {
            (left, right) = (function.Resolve(new Ball(_lo), _working, MostBits), function.Resolve(new Ball(_hi), _working, MostBits));
        }

        if (left.IsZero || right.IsZero)
        {
            return new Ball(left.IsZero ? _lo : _hi);
        }

        _leftSign = left.Sign != 0 ? left.Sign : -right.Sign;
        if (left.Sign == right.Sign)
        {
            return null;
        }

        // No relative accuracy would ever be reached at 0, so that is settled first.
        if (_lo.Sign <= 0 && _hi.Sign >= 0)
        {
            Ball atZero = function.Resolve(default, _working, 2 * bits);
            if (atZero.Sign == 0)
            {
                return atZero.IsZero ? atZero : AroundZero(atZero.IsFinite);
            }

            Cut(BigFloat.Zero, atZero.Sign);
        }

        return _lo < _hi ? Narrow() : null;
    }

    /// <summary>f(0) has no known sign. The zero cannot be told from 0, or f is undefined there and the zero is to one side.</summary>
    private Ball? AroundZero(bool isDefined)
    {
        BigFloat tiny = BigFloat.ScaleB(BigFloat.One, -2L * bits);
        BigFloat lo = _lo.Sign < 0 && _lo > -tiny ? _lo : -tiny, hi = _hi.Sign > 0 && _hi < tiny ? _hi : tiny;
        return isDefined || _lo.Sign * _hi.Sign < 0 ? Close(lo, hi) : Narrow();
    }

    private Ball? Narrow()
    {
        BigFloat x = Split();
        long lastStep = long.MaxValue, stepBefore = long.MaxValue;
        for (long i = 0; i < 1000 + (4L * bits) && !function.IsCancelled && x.IsRegular; i++)
        {
            function.Expand(new Ball(x), _working, _c);
            if (_c[0].IsZero)
            {
                return new Ball(x);
            }

            Cut(x, _c[0].Sign);
            if (HandOver(x) is { } zero)
            {
                return zero;
            }

            BigFloat nudge = BigFloat.ScaleB(BigFloat.One, x.Exponent - bits - 5);
            if (!SpansBinades && Width.Exponent <= nudge.Exponent + 1)
            {
                return Close(_lo == _from ? Shift(_lo, -nudge) : _lo, _hi == _to ? Shift(_hi, nudge) : _hi);
            }

            if (_c[0].RelativeBits < 8 && !_c[0].IsUndefined && _working < MostBits + function.Depth)
            {
                // x may be the zero itself, where no precision would show a sign.
                x = _c[0].Sign == 0 && _working > bits ? Shift(x, Inward(x, nudge)) : x;
                _working *= 2;
                continue;
            }

            if (_c[0].Sign == 0)
            {
                return _c[0].IsUndefined ? Close(Shift(x, -nudge), Shift(x, nudge)) : null;
            }

            BigFloat next = SpansBinades ? Split() : Propose(x, nudge, stepBefore) ?? Split();
            (stepBefore, lastStep) = (lastStep, BigFloat.Subtract(next, x, RoughBits).Exponent);
            x = next;
            _working = (int)Math.Max(_working, x.Exponent - x.LowestBit + RoughBits);
        }

        return null;
    }

    private void Cut(BigFloat x, int sign)
    {
        if (sign != 0)
        {
            (_lo, _hi) = sign == _leftSign ? (x, _hi) : (_lo, x);
        }
    }

    private Ball? HandOver(BigFloat x)
    {
        // The only zero of the region is the one sought if it lies in the interval, or if the region covers the bracket.
        return taylor.TryStartAt(new Ball(x), _c[0], _c[1], _working, out Ball region)
            && ((taylor.Zero.Lower >= _from && taylor.Zero.Upper <= _to) || (region.Contains(_lo) && region.Contains(_hi)))
            ? taylor.Finish(bits)
            : null;
    }

    /// <summary>The next point by a quick step, if that makes enough progress.</summary>
    private BigFloat? Propose(BigFloat x, BigFloat nudge, long stepBefore)
    {
        BigFloat step = _c[2].IsFinite ? SchroederStep() : SecantStep(x);
        _previous = (x, _c[0].Midpoint);
        if (!step.IsRegular || step.Exponent >= stepBefore)
        {
            return null;
        }

        // A step too small to matter is made just large enough to cross the zero and close the bracket.
        BigFloat next = step.Exponent < nudge.Exponent
            ? Shift(x, Inward(x, nudge))
            : BigFloat.Add(x, step, (int)Math.Clamp((2 * (x.Exponent - step.Exponent)) + 32, RoughBits, bits + RoughBits));

        // Steps toward a zero at an end overshoot it, so they are reflected.
        if (next <= _lo || next >= _hi)
        {
            BigFloat end = next <= _lo ? _lo : _hi, overshoot = BigFloat.Subtract(end, next, RoughBits);
            next = Shift(end, overshoot.Exponent < nudge.Exponent ? Inward(end, nudge) : overshoot);
        }

        return next > _lo && next < _hi ? next : null;
    }

    /// <summary>Newton's step for f/f' (Schröder, 1870), which is quadratic at any multiplicity.</summary>
    private BigFloat SchroederStep()
    {
        (BigFloat c0, BigFloat c1, BigFloat c2) = (_c[0].Midpoint, _c[1].Midpoint, _c[2].Midpoint);
        BigFloat curvature = BigFloat.ScaleB(BigFloat.Multiply(c0, c2, _working), 1);
        BigFloat denominator = BigFloat.Subtract(curvature, BigFloat.Multiply(c1, c1, _working), _working);
        return BigFloat.Divide(BigFloat.Multiply(c0, c1, _working), denominator, _working);
    }

    /// <summary>Where the sides of a min or a max tie, f has values but no slope that balls can show.</summary>
    private BigFloat SecantStep(BigFloat x) => BigFloat.Divide(
        BigFloat.Multiply(_c[0].Midpoint, BigFloat.Subtract(x, _previous.X, _working), _working),
        BigFloat.Subtract(_previous.Value, _c[0].Midpoint, _working),
        _working);

    /// <summary>The middle of the bracket, or of its exponents if they differ. From an end at 0 it takes doubling strides.</summary>
    private BigFloat Split()
    {
        if (!SpansBinades)
        {
            return BigFloat.ScaleB(BigFloat.Add(_lo, _hi, (int)Math.Clamp(_lo.Exponent - Width.Exponent + 16, 16, 1 << 29)), -1);
        }

        (BigFloat near, BigFloat far) = _hi.Sign > 0 ? (_lo, _hi) : (_hi, _lo);
        long exponent = BigFloat.IsZero(near) ? far.Exponent - 1 - _stride : (near.Exponent + far.Exponent) >> 1;
        _stride = Math.Min(2 * _stride, BigFloat.MaxExponent);
        return BigFloat.ScaleB(far.Sign, exponent);
    }

    /// <summary>A positive distance, signed to lead from x toward the farther end.</summary>
    private BigFloat Inward(BigFloat x, BigFloat distance) =>
        BigFloat.Subtract(_hi, x, RoughBits) > BigFloat.Subtract(x, _lo, RoughBits) ? distance : -distance;

    private BigFloat Shift(BigFloat x, BigFloat offset) => BigFloat.Add(x, offset, bits + RoughBits);

    /// <summary>The ball between two points, if their signs are those of the bracket. If f is continuous, it holds a zero.</summary>
    private Ball? Close(BigFloat lo, BigFloat hi)
    {
        if (!HasSign(ref lo, _leftSign, _from) || !HasSign(ref hi, -_leftSign, _to))
        {
            return null;
        }

        Ball ball = Ball.FromBounds(lo, hi);
        _isContinuous = function.Evaluate(ball, Math.Max(_working, 2 * bits)).IsFinite;
        return ball;
    }

    /// <summary>Checks the sign at x. If x was moved past an end of the interval whose own sign will do, it moves back.</summary>
    private bool HasSign(ref BigFloat x, int sign, BigFloat end)
    {
        bool outside = x < _from || x > _to;
        x = outside && function.Evaluate(new Ball(end), _working).Sign == sign ? end : x;
        return function.Resolve(new Ball(x), _working, MostBits).Sign == sign;
    }
}
