namespace PrecisionMath;

/// <summary>
/// Remembers the value y = f(x) of each circular or hyperbolic function in one computation, so that the inverse of f undoes it. The terms
/// of y need not show where it came from: asinh(2) is log(2 + sqrt(5)).
/// </summary>
internal sealed class InverseValues
{
    private readonly Dictionary<(Function Inverse, ExactNumber Y), ExactNumber> _arguments = [];

    /// <summary>Notes a value, and returns it. Those that are plain fractions have better forms of their own.</summary>
    public ExactValue Note(Function function, ExactNumber x, ExactValue value)
    {
        if (value.Number is { AsRational: null } y && InverseOf(function) is { } inverse)
        {
            _arguments.TryAdd((inverse, y), x);
        }

        return value;
    }

    /// <summary>The function at y, if y or -y came from its inverse.</summary>
    public ExactNumber? Undo(Function function, ExactNumber y)
    {
        bool isEven = function is Function.Cos or Function.Cosh, isOdd = !isEven && function is not (Function.Acos or Function.Acosh);
        return _arguments.TryGetValue((function, y), out ExactNumber? x) ? Principal(function, x)
            : (isEven || isOdd) && _arguments.TryGetValue((function, -y), out x) ? Principal(function, isEven ? x : -x)
            : null;
    }

    private static Function? InverseOf(Function function) => function switch
    {
        Function.Sin => Function.Asin,
        Function.Cos => Function.Acos,
        Function.Tan => Function.Atan,
        Function.Sinh => Function.Asinh,
        Function.Cosh => Function.Acosh,
        Function.Tanh => Function.Atanh,
        Function.Asin => Function.Sin,
        Function.Acos => Function.Cos,
        Function.Atan => Function.Tan,
        Function.Asinh => Function.Sinh,
        Function.Acosh => Function.Cosh,
        Function.Atanh => Function.Tanh,
        _ => null,
    };

    /// <summary>g(f(x)) for the inverse g of f. It is x, unless f takes that value at several points, of which g picks one.</summary>
    private static ExactNumber? Principal(Function g, ExactNumber x)
    {
        if (g is not (Function.Asin or Function.Acos or Function.Atan))
        {
            return g != Function.Acosh ? x : x.Sign is int sign ? sign * x : null;
        }

        // With x = k pi + r: tan x = tan r and sin x = sin(+-r), for |r| < pi/2; and cos x is cos r or cos(pi - r), for 0 < r < pi.
        ExactNumber pi = x.Field.Pi, lowest = g == Function.Acos ? x.Field.Zero : Rational.Of(-1, 2) * pi;
        double k = Math.Floor((x - lowest).Enclosure.Midpoint.ToDouble() / Math.PI);
        if (!(Math.Abs(k) < 1e15) || x - ((long)k * pi) is not { } r || (r - lowest).Sign is not > 0 || (lowest + pi - r).Sign is not > 0)
        {
            return null;
        }

        return g == Function.Atan || double.IsEvenInteger(k) ? r : g == Function.Asin ? -r : pi - r;
    }
}
