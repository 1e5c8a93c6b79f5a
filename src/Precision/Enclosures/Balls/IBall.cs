namespace PrecisionMath;

/// <summary>
/// A midpoint and a radius. The result of an operation holds the true result for every choice of points in the operands, with its
/// midpoint rounded to the bits given. A finite result also proves the operation defined and continuous on all those points.
/// </summary>
internal interface IBall<T>
    where T : struct, IBall<T>
{
    /// <summary>The ball that says nothing.</summary>
    static abstract T Indeterminate { get; }

    /// <summary>The imaginary unit, which a real ball cannot bound.</summary>
    static virtual T I => T.Indeterminate;

    /// <summary>Whether the functions are the principal branches in the complex plane.</summary>
    static virtual bool IsComplex => false;

    bool IsFinite { get; }

    /// <summary>Whether all points are real, so that they have an order.</summary>
    bool IsReal { get; }

    /// <summary>Whether this is the single point 1.</summary>
    bool IsOne { get; }

    /// <summary>False only if no point of the ball is a whole number.</summary>
    bool MayBeWhole => true;

    /// <summary>The sign of all points of the ball, or 0 if it holds zero, or is not finite or not real.</summary>
    int Sign { get; }

    /// <summary>The orders in which points of a finite ball may stand to zero.</summary>
    Comparison Orders { get; }

    /// <summary>An upper bound of |x| on the ball.</summary>
    Magnitude UpperMagnitude { get; }

    /// <summary>A lower bound of |x| on the ball.</summary>
    Magnitude LowerMagnitude { get; }

    Magnitude Radius { get; }

    static abstract T operator -(in T x);

    static abstract T FromInteger(long value);

    static abstract T FromRational(Rational value, int bits);

    static abstract T Pi(int bits);

    static abstract T Add(in T a, in T b, int bits);

    static abstract T Subtract(in T a, in T b, int bits);

    static abstract T Multiply(in T a, in T b, int bits);

    static abstract T Square(in T x, int bits);

    static abstract T Divide(in T a, in T b, int bits);

    /// <summary>x p / q for a positive q, in linear time.</summary>
    static abstract T Scale(in T x, long p, long q, int bits);

    static abstract T Abs(in T x, int bits);

    static abstract T Max(in T a, in T b, int bits);

    static abstract T Apply(Function function, in T x, int bits);

    static abstract (T Sin, T Cos) SinCos(in T x, int bits);

    /// <summary>x^y, defined for x &gt; 0, and for x = 0 with y &gt; 0.</summary>
    static abstract T Pow(in T x, in T y, int bits);

    /// <summary>The Chebyshev polynomials T_n(x) and U_(n-1)(x), for n of at least 1.</summary>
    static abstract (T First, T Second) ChebyshevPair(in T x, long n, int bits);

    /// <summary>What an operation gives when this ball is an operand and the result cannot be bounded.</summary>
    T Unbounded();
}
