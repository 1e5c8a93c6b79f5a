namespace PrecisionMath;

// The principal branches. Only the square root and the logarithm have a cut of their own, and they give no bound on a rectangle that
// meets it without lying in it. So a finite result is continuous, and analytic unless the operand is confined to a cut.
internal readonly partial struct ComplexBall
{
    private static ComplexBall One => new(Ball.One);

    public static ComplexBall Apply(Function function, in ComplexBall x, int bits)
    {
        if (!x.IsFinite)
        {
            return x.Unbounded();
        }

        // The real cube root of a negative number is not the principal one.
        bool mayBeReal = x.IsReal && (function != Function.Cbrt || x.Sign > 0 || x.IsZero);
        if (mayBeReal && Ball.Apply(function, x.Real, bits) is { IsFinite: true } real)
        {
            return new(real);
        }

        // On their cuts these two are imaginary, which the general forms would not show exactly.
        if (x.IsReal && function is Function.Acos or Function.Acosh
            && Ball.Apply(function == Function.Acos ? Function.Acosh : Function.Acos, x.Real, bits) is { IsFinite: true } imaginary)
        {
            return new(default, imaginary);
        }

        return function switch
        {
            Function.Sqrt => Sqrt(x, bits),
            Function.Cbrt => Exp(Scale(Log(x, bits), 1, 3, bits), bits),
            Function.Exp => Exp(x, bits),
            Function.Log => Log(x, bits),
            Function.Log2 or Function.Log10 => Divide(Log(x, bits), Log(FromInteger(function == Function.Log2 ? 2 : 10), bits), bits),
            Function.Sin => SinCos(x, bits).Sin,
            Function.Cos => SinCos(x, bits).Cos,
            Function.Tan => Tan(x, bits),
            Function.Asin => Asin(x, bits),
            Function.Acos => Subtract(Scale(Pi(bits), 1, 2, bits), Asin(x, bits), bits),
            Function.Atan => Atanh(x.TimesI, bits).OverI,
            Function.Sinh => SinCos(x.TimesI, bits).Sin.OverI,
            Function.Cosh => SinCos(x.TimesI, bits).Cos,
            Function.Tanh => Tan(x.TimesI, bits).OverI,
            Function.Asinh => Asin(x.TimesI, bits).OverI,
            Function.Acosh => Log(Add(x, Multiply(Sqrt(Subtract(x, One, bits), bits), Sqrt(Add(x, One, bits), bits), bits), bits), bits),
            _ => Atanh(x, bits),
        };
    }

    public static (ComplexBall Sin, ComplexBall Cos) SinCos(in ComplexBall x, int bits)
    {
        (Ball sin, Ball cos) = Ball.SinCos(x.Real, bits);
        Ball sinh = Ball.Apply(Function.Sinh, x.Imaginary, bits);
        Ball cosh = Ball.Apply(Function.Sqrt, Ball.Add(Ball.Square(sinh, bits), Ball.One, bits), bits);
        return (new(Ball.Multiply(sin, cosh, bits), Ball.Multiply(cos, sinh, bits)),
            new(Ball.Multiply(cos, cosh, bits), -Ball.Multiply(sin, sinh, bits)));
    }

    public static ComplexBall Pow(in ComplexBall x, in ComplexBall y, int bits) =>
        x.IsZero && y.IsFinite && y.Real.Sign > 0 ? x
        : x.Sign > 0 && y.IsReal ? new(Ball.Pow(x.Real, y.Real, bits))
        : x.ContainsZero ? x.Unbounded()
        : Exp(Multiply(y, Log(x, bits), bits), bits);

    private static ComplexBall Exp(in ComplexBall x, int bits)
    {
        Ball modulus = Ball.Apply(Function.Exp, x.Real, bits);
        (Ball sin, Ball cos) = Ball.SinCos(x.Imaginary, bits);
        return new(Ball.Multiply(modulus, cos, bits), Ball.Multiply(modulus, sin, bits));
    }

    private static ComplexBall Log(in ComplexBall x, int bits)
    {
        Ball angle = x.Real.Sign > 0 ? Atan(x.Imaginary, x.Real)
            : x.Imaginary.Sign != 0 ? Ball.Subtract(Ball.Scale(Ball.Pi(bits), x.Imaginary.Sign, 2, bits), Atan(x.Real, x.Imaginary), bits)
            : x.Sign < 0 ? Ball.Pi(bits)
            : Ball.Indeterminate;
        return new(Ball.Scale(Ball.Apply(Function.Log, x.Norm(bits), bits), 1, 2, bits), angle);

        Ball Atan(Ball top, Ball bottom) => Ball.Apply(Function.Atan, Ball.Divide(top, bottom, bits), bits);
    }

    /// <summary>The parts u and v satisfy 2u^2 = |x| + Re x, 2v^2 = |x| - Re x and 2uv = Im x, with u at least 0.</summary>
    private static ComplexBall Sqrt(in ComplexBall x, int bits)
    {
        if (x.IsReal)
        {
            return x.Sign < 0 ? new(default, Ball.Apply(Function.Sqrt, -x.Real, bits)) : new(Ball.Apply(Function.Sqrt, x.Real, bits));
        }

        bool isRight = x.Real.Sign > 0;
        if (!isRight && x.Imaginary.Sign == 0)
        {
            return Indeterminate;
        }

        Ball sum = Ball.Add(Abs(x, bits).Real, isRight ? x.Real : -x.Real, bits);
        Ball larger = Ball.Apply(Function.Sqrt, Ball.Scale(sum, 1, 2, bits), bits);
        Ball other = Ball.Divide(x.Imaginary, Ball.Scale(larger, 2, 1, bits), bits);
        return isRight ? new(larger, other) : x.Imaginary.Sign > 0 ? new(other, larger) : new(-other, -larger);
    }

    private static ComplexBall Tan(in ComplexBall x, int bits)
    {
        (ComplexBall sin, ComplexBall cos) = SinCos(x, bits);
        return Divide(sin, cos, bits);
    }

    /// <summary>-i log(r + ix) with r = sqrt(1 - x^2). As (r + ix)(r - ix) = 1, the sum that does not cancel can be taken.</summary>
    private static ComplexBall Asin(in ComplexBall x, int bits)
    {
        ComplexBall root = Sqrt(Multiply(Subtract(One, x, bits), Add(One, x, bits), bits), bits);
        return x.Imaginary.Sign > 0 ? Log(Subtract(root, x.TimesI, bits), bits).TimesI : Log(Add(root, x.TimesI, bits), bits).OverI;
    }

    private static ComplexBall Atanh(in ComplexBall x, int bits) =>
        Scale(Subtract(Log(Add(One, x, bits), bits), Log(Subtract(One, x, bits), bits), bits), 1, 2, bits);
}
