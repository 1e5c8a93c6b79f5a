namespace PrecisionMath;

// The Taylor coefficients g[k] of each function at a ball x. Only g[0] calls the function: the rest follow from its
// differential equation, each at the precision that it needs.
internal partial class TaylorEvaluator<T>
{
    private void ApplyFunction(int place, in Instruction instruction, ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> result)
    {
        Span<T> g = Spare(OuterRow)[..result.Length];
        int partner = _tape.Partners[place];
        switch (instruction.Op)
        {
            case Op.Function when partner >= 0:
                ApplyPair(place, partner, instruction.Function == Function.Sin, a);
                return;
            case Op.Function:
                Elementary(instruction.Function, a[0], g);
                break;
            case Op.IntegerPower:
                g = IntegerPower(a[0], instruction.N, g);
                break;
            case Op.Power when b.Length == 1:
                g[0] = T.Pow(a[0], b[0], _bits);
                if (!g[0].IsFinite && instruction.MayHaveWholeExponent && a[0].IsFinite && b[0].IsFinite && b[0].MayBeWhole)
                {
                    // A base of 0 or less does not show this power to be undefined.
                    g[0] = T.Indeterminate;
                }

                RealPower(a[0], b[0], g);
                break;
            case Op.Power:
                VariablePower(a, b, result);
                return;
            default:
                Chebyshev(a[0], instruction.N, instruction.Op == Op.ChebyshevU, g);
                break;
        }

        Compose(g, a, result);
    }

    /// <summary>The sine and cosine of one operand, both computed when the first of them comes up.</summary>
    private void ApplyPair(int place, int partner, bool isSine, ReadOnlySpan<T> a)
    {
        if (place < partner)
        {
            Span<T> sine = Row(isSine ? place : partner), cosine = Row(isSine ? partner : place), g = Spare(OuterRow)[..sine.Length];
            (T sin, T cos) = T.SinCos(a[0], _bits);
            Harmonic(sin, cos, -1, g);
            Compose(g, a, sine);
            Harmonic(cos, -sin, -1, g);
            Compose(g, a, cosine);
        }
    }

    private void Elementary(Function function, in T x, Span<T> g)
    {
        if (g.Length > 1 && function is Function.Sin or Function.Cos)
        {
            (T sin, T cos) = T.SinCos(x, _bits);
            Harmonic(function == Function.Sin ? sin : cos, function == Function.Sin ? cos : -sin, -1, g);
            return;
        }

        T y = g[0] = T.Apply(function, x, _bits);
        if (g.Length == 1)
        {
            return;
        }

        int bits = Bits(1);
        switch (function)
        {
            case Function.Exp:
                Harmonic(y, y, 1, g);
                break;
            case Function.Sinh:
                Harmonic(y, CoshFromSinh(x, y, bits), 1, g);
                break;
            case Function.Cosh:
                Harmonic(y, SinhFromCosh(x, y, bits), 1, g);
                break;
            case Function.Sqrt or Function.Cbrt:
                RationalPower(x, 1, function == Function.Sqrt ? 2 : 3, g, known: 1);
                break;
            case Function.Log or Function.Log2 or Function.Log10:
                g[1] = T.Divide(One, function == Function.Log ? x : T.Multiply(x, LogOfBase(function, bits), bits), bits);
                RationalPower(x, 0, 1, g, known: 2);
                break;
            case Function.Tan or Function.Tanh:
                Tangent(x, function == Function.Tan ? 1 : -1, g);
                break;
            default:
                InverseFunction(function, x, g);
                break;
        }
    }

    private static T LogOfBase(Function function, int bits) =>
        T.Apply(Function.Log, T.FromInteger(function == Function.Log2 ? 2 : 10), bits);

    // A square root is quicker than the function, but only on the real line is it known which of the two roots is meant.
    private static T CoshFromSinh(in T x, in T sinh, int bits) =>
        T.IsComplex ? T.Apply(Function.Cosh, x, bits) : T.Apply(Function.Sqrt, T.Add(T.Square(sinh, bits), One, bits), bits);

    private static T SinhFromCosh(in T x, in T cosh, int bits)
    {
        if (T.IsComplex || x.LowerMagnitude < Magnitude.One)
        {
            return T.Apply(Function.Sinh, x, bits);
        }

        T root = T.Apply(Function.Sqrt, T.Subtract(T.Square(cosh, bits), One, bits), bits);
        return x.Sign < 0 ? -root : root;
    }

    /// <summary>From y'' = sign y.</summary>
    private void Harmonic(in T value, in T slope, int sign, Span<T> g)
    {
        for (int k = 0; k < g.Length; k++)
        {
            g[k] = k == 0 ? value : k == 1 ? slope : T.Scale(g[k - 2], sign, k * (k - 1), Bits(k));
        }
    }

    /// <summary>From x y' = (p/q) y + constant, given the first coefficients.</summary>
    private void RationalPower(in T x, long p, long q, Span<T> g, int known)
    {
        for (int k = known; k < g.Length; k++)
        {
            g[k] = T.Divide(T.Scale(g[k - 1], p - (q * (k - 1)), q * k, Bits(k)), x, Bits(k));
        }
    }

    /// <summary>From x y' = exponent y, given the value.</summary>
    private void RealPower(in T x, in T exponent, Span<T> g)
    {
        for (int k = 1; k < g.Length; k++)
        {
            int bits = Bits(k);
            T factor = k == 1 ? exponent : T.Scale(T.Subtract(exponent, T.FromInteger(k - 1), bits), 1, k, bits);
            g[k] = T.Divide(T.Multiply(g[k - 1], factor, bits), x, bits);
        }
    }

    /// <summary>g[k] = C(n, k) x^(n - k). Returns the part of g that is not zero.</summary>
    private Span<T> IntegerPower(in T x, long n, Span<T> g)
    {
        if (n < 0 || g.Length == 1)
        {
            g[0] = BallPowers.Pow(x, n, _bits);
            RationalPower(x, n, 1, g, known: 1);
            return g;
        }

        // The powers rise from the lowest, so x may hold zero. Even ones near zero are squares, to keep their sign.
        g = g[..(int)Math.Min(g.Length, n + 1)];
        int lowest = g.Length - 1;
        g[lowest] = n == lowest && x.IsFinite ? One : BallPowers.Pow(x, n - lowest, _bits);
        for (int k = lowest - 1; k >= 0; k--)
        {
            g[k] = (n - k) % 2 == 0 && x.Sign == 0 ? BallPowers.Pow(x, n - k, _bits) : Times(g[k + 1], x, _bits);
        }

        // A binomial is kept in a long while it fits, and the factors after that are applied one by one.
        long binomial = 1;
        for (int k = 1, fitting = 0; k < g.Length; k++)
        {
            if (fitting == k - 1 && binomial <= long.MaxValue / n)
            {
                (binomial, fitting) = (binomial * (n - k + 1) / k, k);
            }

            g[k] = T.Scale(g[k], binomial, 1, Bits(k));
            for (int j = fitting + 1; j <= k; j++)
            {
                g[k] = T.Scale(g[k], n - j + 1, j, Bits(k));
            }
        }

        return g;
    }

    /// <summary>a^b = exp(b log a). The logarithm is needed at full precision only inside the value.</summary>
    private void VariablePower(ReadOnlySpan<T> a, ReadOnlySpan<T> b, Span<T> result)
    {
        Span<T> g = Spare(OuterRow), exponent = Spare(PartnerRow);
        g[0] = T.Apply(Function.Log, a[0], Bits(1));
        g[1] = T.Divide(One, a[0], Bits(1));
        RationalPower(a[0], 0, 1, g, known: 2);
        Compose(g, a, exponent);
        Multiply(exponent, b, exponent);

        T value = T.Pow(a[0], b[0], _bits);
        Harmonic(value, value, 1, g);
        Compose(g, exponent, result);
    }

    /// <summary>From y' = 1 + sign y^2, given the value.</summary>
    private void Tangent(in T x, int sign, Span<T> g)
    {
        // Where tanh is within 2^-10 of 1, that form of its slope cancels.
        int bits = Bits(1);
        bool isFlat = sign < 0 && x.LowerMagnitude.Exponent > 2;
        g[1] = isFlat && BallPowers.Pow(T.Apply(Function.Cosh, x, bits), -2, bits) is { IsFinite: true } slope
            ? slope
            : T.Add(One, T.Scale(T.Square(g[0], bits), sign, 1, bits), bits);
        for (int k = 2; k < g.Length; k++)
        {
            g[k] = T.Scale(Convolve(g, g, k - 1, 0, k - 1, Bits(k)), sign, k, Bits(k));
        }
    }

    /// <summary>The inverse circular and hyperbolic functions, given the value. Their slopes are 1/q or 1/sqrt(q), up to sign.</summary>
    private void InverseFunction(Function function, in T x, Span<T> g)
    {
        int bits = Bits(1), b = function is Function.Atan or Function.Atanh ? 2 : 1;
        bool rising = function is Function.Atan or Function.Asinh or Function.Acosh;
        T q = function is Function.Atan or Function.Asinh ? T.Add(One, T.Square(x, bits), bits)
            : function == Function.Acosh ? -OneMinusSquare(x, bits)
            : OneMinusSquare(x, bits);

        // Left of the imaginary axis, the slope of acosh takes the other root of q.
        T divisor = b == 2 ? q
            : T.IsComplex && function == Function.Acosh ? T.Multiply(Root(T.Subtract(x, One, bits)), Root(T.Add(x, One, bits)), bits)
            : Root(q);
        g[1] = T.Divide(function == Function.Acos ? -One : One, divisor, bits);
        Gegenbauer(x, rising ? -q : q, b, 0, g);

        T Root(T square) => T.Apply(Function.Sqrt, square, bits);
    }

    private static T OneMinusSquare(in T x, int bits) => T.Multiply(T.Subtract(One, x, bits), T.Add(One, x, bits), bits);

    /// <summary>From q y'' - b x y' + lambda y = 0, where q is a constant minus x^2, given the first two coefficients.</summary>
    private void Gegenbauer(in T x, in T q, int b, long lambda, Span<T> g)
    {
        for (int k = 0; k + 2 < g.Length; k++)
        {
            int bits = Bits(k + 2);
            long weight = (k * (k - 1L + b)) - lambda;
            T sum = T.Scale(T.Multiply(x, g[k + 1], bits), ((2 * k) + b) * (k + 1), 1, bits);
            sum = weight == 0 ? sum : T.Add(sum, T.Scale(g[k], weight, 1, bits), bits);
            g[k + 2] = T.Divide(sum, T.Scale(q, (k + 1) * (k + 2), 1, bits), bits);
        }
    }
}
