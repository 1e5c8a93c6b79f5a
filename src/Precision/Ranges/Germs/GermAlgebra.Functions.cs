namespace PrecisionMath;

// The elementary functions of germs.
internal sealed partial class GermAlgebra<T>
{
    private const double AboveInverseOfE = 0.375;

    // From L = e on, 1 <= log(L) <= L^(1/e), so log(L) is a small power of L.
    private readonly Growth<T> _logOfL = Growth<T>.Of(new(default, default, new(default, new(AboveInverseOfE))));

    private Germ<T>? Apply(Function function, Germ<T> u) => function switch
    {
        Function.Sqrt => OnFactors(Step(Op.Function, function), u.Growth.Pow(Rational.Half), u, u),
        Function.Cbrt => OnFactors(Step(Op.Function, function), u.Growth.Pow(Rational.Of(1, 3)), u, u),
        Function.Exp => Exp(u),
        Function.Log => Log(u),
        Function.Log2 or Function.Log10 => Log(u) is { } log ? Divide(log, Log(Constant(function == Function.Log2 ? 2 : 10))!) : null,
        Function.Sinh or Function.Cosh when !Values(u).IsBounded => Hyperbolic(u, function == Function.Sinh ? -1 : 1),
        Function.Asinh when IsLarge(u) => Odd(LargeAsinh, u),
        Function.Atan when IsLarge(u) => Odd(LargeAtan, u),
        Function.Tanh when IsLarge(u) => Odd(LargeTanh, u),
        _ => OnValues(Step(Op.Function, function), u, u),
    };

    private bool IsLarge(Germ<T> u) => u.Sign != 0 && !Values(u).IsBounded;

    private Germ<T> Odd(Func<Germ<T>, Germ<T>> ofPositive, Germ<T> u) => u.Sign > 0 ? ofPositive(u) : Negate(ofPositive(Negate(u)));

    private Germ<T> Divide(Germ<T> u, Germ<T> nonzero) => Apply(Step(Op.Divide), u, nonzero)!;

    // (exp(u) + sign exp(-u))/2.
    private Germ<T> Hyperbolic(Germ<T> u, int sign) =>
        Add(Multiply(Constant(Rational.Half), Exp(u)), Multiply(Constant(Rational.Of(sign, 2)), Exp(Negate(u))));

    // tanh(u) = 1 - 2/(1 + exp(2u)).
    private Germ<T> LargeTanh(Germ<T> u) => Add(Constant(1), Divide(Constant(-2), Add(Constant(1), Exp(Multiply(Constant(2), u)))));

    // atan(u) = pi/2 - atan(1/u) for a positive u.
    private Germ<T> LargeAtan(Germ<T> u)
    {
        Germ<T> inverse = Divide(Constant(1), u), limit = Multiply(Constant(Rational.Half), Constant(T.Pi(_bits), field?.Pi));
        return Add(limit, Negate(OnValues(Step(Op.Function, Function.Atan), inverse, inverse)!));
    }

    private Germ<T> Exp(Germ<T> u)
    {
        if (!AllowsLogarithms || u.IsZero || (Values(u).IsBounded && !(u.Growth.WholePower < 0)))
        {
            return OnValues(Step(Op.Function, Function.Exp), u, u)!;
        }

        // exp((c + r)/t) = exp(c/t) exp(r/t), and exp((c + r) L) = t^-c exp(r L). The second factors are far tamer.
        bool isLinear = u.Growth.WholePower == -1;
        if ((isLinear || u.Growth.IsLogarithm) && _depth < MostDepth && u.Split() is { IsLevelZero: false } parts)
        {
            Range<DoubleEnd> c = ToDoubles(parts.Level);
            GrowthBounds bounds = isLinear ? new(c, default, default) : new(default, -c, default);
            Growth<T> leading = (parts.Exact?.AsRational ?? AsFraction(parts.Level)) is { } exact
                ? isLinear ? Growth<T>.Exponential(exact) : Growth<T>.Power(-exact)
                : Growth<T>.Of(bounds, Constant(parts.Level, parts.Exact, u.Growth));
            _depth++;
            Germ<T> rest = Exp(parts.Excess.Times(u.Growth));
            _depth--;
            return rest.Times(leading);
        }

        // Otherwise exp(u) = exp(a/t) with a = ut, or, if u grows more slowly than that, t^p with p = -u/L.
        Range<DoubleEnd> a = ToDoubles(Values(u.Times(Growth<T>.Power(1)))), p = -ToDoubles(Values(u.DividedBy(Growth<T>.Logarithm)));
        return Constant(1, Growth<T>.Of(a.HasZero ? new(default, p, default) : new(a, default, default), u));
    }

    private Germ<T>? Log(Germ<T> u)
    {
        Instruction log = Step(Op.Function, Function.Log);
        return u.Sign < 0 ? null
            : u.Sign == 0 || !AllowsLogarithms ? OnValues(log, u, u)
            : Add(Log(u.Growth), OnFactors(log, default, u, u)!);
    }

    // log(exp(a/t) t^p L^q) = a/t - p L + q log(L).
    private Germ<T> Log(Growth<T> growth)
    {
        Germ<T> Sum(Germ<T> a, Germ<T> p, Germ<T> q) =>
            Add(Add(a.Times(Growth<T>.Power(-1)), Negate(p).Times(Growth<T>.Logarithm)), q.Times(_logOfL));
        Germ<T> Between(Range<DoubleEnd> range) => Germ<T>.Within(range.To<T>(_bits));

        Germ<T> sum = Constant(0);
        foreach ((Growth<T>.Scale scale, Rational power) in growth.Others)
        {
            Germ<T> log = scale.Log ?? Sum(Between(scale.Bounds.A), Between(scale.Bounds.P), Between(scale.Bounds.Q));
            sum = Add(sum, Multiply(Constant(power), log));
        }

        return Add(sum, Sum(Constant(growth.A), Constant(growth.P), Constant(growth.Q)));
    }

    private Germ<T> LargeAsinh(Germ<T> u) => Log(Add(u, Apply(Function.Sqrt, Add(Multiply(u, u), Constant(1)))!))!;

    // The zeros r of the polynomial come in pairs inside [-1, 1], so it is its leading term times n/2 factors 1 - r^2/u^2.
    private Germ<T> LargeChebyshev(in Instruction instruction, Germ<T> u)
    {
        long n = instruction.N;
        Range<T> factor = (1 - (new Range<T>(default, T.Of(1)) / Values(u).Square())).Pow(n / 2);
        Range<T> leading = new Range<T>(T.Of(2).WithBits(_bits)).Pow(instruction.Op == Op.ChebyshevT && n > 0 ? n - 1 : n);
        return Multiply(OnFactors(Step(Op.IntegerPower, n: n), u.Growth.Pow(n), u, u)!, Germ<T>.Within(leading * factor));
    }

    private static Range<DoubleEnd> ToDoubles(Range<T> range) => range.To<DoubleEnd>(DoubleEnd.Precision);
}
