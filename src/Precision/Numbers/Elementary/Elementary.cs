using System.Numerics;
using ExtendedNumerics;

namespace PrecisionMath;

/// <summary>
/// Elementary functions for your own lambdas, on <see cref="decimal"/>, <see cref="BigDecimal"/> and every other number type that
/// the library knows.
/// </summary>
/// <remarks>
/// A <see cref="decimal"/> result is right to its last place. A <see cref="BigDecimal"/> result has at least the significant digits of the
/// open <see cref="WorkingPrecision"/> scope, or else of <see cref="BigDecimal.Precision"/>. These two types have no NaN or
/// infinity, so outside a function's domain they throw an <see cref="ArithmeticException"/>.
/// </remarks>
public static class Elementary
{
    /// <summary>π as a <see cref="BigDecimal"/>.</summary>
    public static BigDecimal BigDecimalPi => Acos(BigDecimal.MinusOne);

    /// <summary>π.</summary>
    public static T Pi<T>()
        where T : INumberBase<T> => Numeric<T>.Pi;

    /// <summary>The square root.</summary>
    public static T Sqrt<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Sqrt, x);

    /// <summary>The square root.</summary>
    public static BigDecimal Sqrt(BigDecimal x) => Apply(Function.Sqrt, x);

    /// <summary>The cube root.</summary>
    public static T Cbrt<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Cbrt, x);

    /// <summary>The cube root.</summary>
    public static BigDecimal Cbrt(BigDecimal x) => Apply(Function.Cbrt, x);

    /// <summary>The exponential.</summary>
    public static T Exp<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Exp, x);

    /// <summary>The exponential.</summary>
    public static BigDecimal Exp(BigDecimal x) => Apply(Function.Exp, x);

    /// <summary>The natural logarithm.</summary>
    public static T Log<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Log, x);

    /// <summary>The natural logarithm.</summary>
    public static BigDecimal Log(BigDecimal x) => Apply(Function.Log, x);

    /// <summary>The logarithm to base 2.</summary>
    public static T Log2<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Log2, x);

    /// <summary>The logarithm to base 2.</summary>
    public static BigDecimal Log2(BigDecimal x) => Apply(Function.Log2, x);

    /// <summary>The logarithm to base 10.</summary>
    public static T Log10<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Log10, x);

    /// <summary>The logarithm to base 10.</summary>
    public static BigDecimal Log10(BigDecimal x) => Apply(Function.Log10, x);

    /// <summary>The sine.</summary>
    public static T Sin<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Sin, x);

    /// <summary>The sine.</summary>
    public static BigDecimal Sin(BigDecimal x) => Apply(Function.Sin, x);

    /// <summary>The cosine.</summary>
    public static T Cos<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Cos, x);

    /// <summary>The cosine.</summary>
    public static BigDecimal Cos(BigDecimal x) => Apply(Function.Cos, x);

    /// <summary>The tangent.</summary>
    public static T Tan<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Tan, x);

    /// <summary>The tangent.</summary>
    public static BigDecimal Tan(BigDecimal x) => Apply(Function.Tan, x);

    /// <summary>The inverse sine.</summary>
    public static T Asin<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Asin, x);

    /// <summary>The inverse sine.</summary>
    public static BigDecimal Asin(BigDecimal x) => Apply(Function.Asin, x);

    /// <summary>The inverse cosine.</summary>
    public static T Acos<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Acos, x);

    /// <summary>The inverse cosine.</summary>
    public static BigDecimal Acos(BigDecimal x) => Apply(Function.Acos, x);

    /// <summary>The inverse tangent.</summary>
    public static T Atan<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Atan, x);

    /// <summary>The inverse tangent.</summary>
    public static BigDecimal Atan(BigDecimal x) => Apply(Function.Atan, x);

    /// <summary>The hyperbolic sine.</summary>
    public static T Sinh<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Sinh, x);

    /// <summary>The hyperbolic sine.</summary>
    public static BigDecimal Sinh(BigDecimal x) => Apply(Function.Sinh, x);

    /// <summary>The hyperbolic cosine.</summary>
    public static T Cosh<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Cosh, x);

    /// <summary>The hyperbolic cosine.</summary>
    public static BigDecimal Cosh(BigDecimal x) => Apply(Function.Cosh, x);

    /// <summary>The hyperbolic tangent.</summary>
    public static T Tanh<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Tanh, x);

    /// <summary>The hyperbolic tangent.</summary>
    public static BigDecimal Tanh(BigDecimal x) => Apply(Function.Tanh, x);

    /// <summary>The inverse hyperbolic sine.</summary>
    public static T Asinh<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Asinh, x);

    /// <summary>The inverse hyperbolic sine.</summary>
    public static BigDecimal Asinh(BigDecimal x) => Apply(Function.Asinh, x);

    /// <summary>The inverse hyperbolic cosine.</summary>
    public static T Acosh<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Acosh, x);

    /// <summary>The inverse hyperbolic cosine.</summary>
    public static BigDecimal Acosh(BigDecimal x) => Apply(Function.Acosh, x);

    /// <summary>The inverse hyperbolic tangent.</summary>
    public static T Atanh<T>(T x)
        where T : INumberBase<T> => Numeric<T>.Apply(Function.Atanh, x);

    /// <summary>The inverse hyperbolic tangent.</summary>
    public static BigDecimal Atanh(BigDecimal x) => Apply(Function.Atanh, x);

    /// <summary>x to the power y. On a real type, a negative x needs a whole y.</summary>
    public static T Pow<T>(T x, T y)
        where T : INumberBase<T> => Numeric<T>.Pow(x, y);

    /// <summary>x to the power y. A negative x needs a whole y.</summary>
    public static BigDecimal Pow(BigDecimal x, BigDecimal y)
    {
        using WorkingPrecision scope = DecimalFloat.OpenScope();
        return StandIns.For(Numeric<DecimalFloat>.Pow(new DecimalFloat(x), new DecimalFloat(y))).Value;
    }

    private static BigDecimal Apply(Function function, BigDecimal x)
    {
        using WorkingPrecision scope = DecimalFloat.OpenScope();
        return StandIns.For(Numeric<DecimalFloat>.Apply(function, new DecimalFloat(x))).Value;
    }
}
