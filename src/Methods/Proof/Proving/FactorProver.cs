namespace PrecisionMath.Methods;

/// <summary>
/// Proves a zero that is not simple through a part of the formula in which it is: a square-free factor of a polynomial, or a subformula
/// whose vanishing makes the whole vanish, as u does in u^2 exp(x) or in sqrt(u).
/// </summary>
internal sealed class FactorProver<T>(BallFunction<T> function, T region, int bits)
    where T : struct, IBigBall<T>
{
    private const int MaxSuspects = 64;
    private const int MaxAttempts = 8;
    private const int GuardBits = 64;

    // The order of a subformula that is not shown to vanish, and of one that does so to an unknown order.
    private const int NotShown = -1, UnknownOrder = 0;

    private Tape Tape => function.Tape;

    /// <summary>The zero that is nearest to the midpoint of the region, of those that can be proved.</summary>
    public (T Ball, int Multiplicity)? Prove() =>
        Nearest(Suspects().Select(Through)) is var zero && zero is (_, > 0) ? zero : OfPolynomial(function.Formula) ?? zero;

    private static int Product(int a, long b) => a * b <= int.MaxValue ? (int)(a * b) : UnknownOrder;

    private (T Ball, int Multiplicity)? Nearest(IEnumerable<(T Ball, int Multiplicity)?> zeros) => zeros
        .Where(zero => zero is not null)
        .MinBy(zero => T.Subtract(zero!.Value.Ball, region.Centre, GuardBits).UpperMagnitude.ToBigFloat());

    private (T Ball, int Multiplicity)? OfPolynomial(Formula g) =>
        RationalPolynomial.TryFrom(g, out RationalPolynomial? polynomial) && polynomial.SquareFreeFactors() is [.., (_, > 1)] factors
            ? Nearest(factors.Select(factor => Simple(factor.Factor.ToFormula(Formula.Unknown("x")), factor.Multiplicity)))
            : null;

    private (T Ball, int Multiplicity)? Simple(Formula g, int multiplicity) =>
        new RootApproach<T>(new BallFunction<T>(g, function.Effort), region).Run(bits, bits + GuardBits) is { } ball
            ? (ball, multiplicity)
            : null;

    /// <summary>The places of the innermost subformulas that may vanish in the region and would take the whole with them.</summary>
    private int[] Suspects()
    {
        function.Evaluate(region, bits + GuardBits);
        HashSet<int> operands = [.. Tape.Instructions
            .Where(step => step.Op is Op.Multiply or Op.Divide or Op.IntegerPower or Op.Power or Op.Abs or Op.Function)
            .SelectMany(step => (int[])[step.A, step.B])];
        return [.. Enumerable.Range(0, Tape.Length)
            .Where(place => operands.Contains(place) && IsInnermost(Tape.Instructions[place]) && function.ValueOf(place).ContainsZero)
            .Take(MaxSuspects)
            .Where(place => OrderOfWhole(place, 1, isHopeful: true) != NotShown)
            .Take(MaxAttempts)];

        static bool IsInnermost(Instruction step) => step is not (
            { IsConstant: true } or { Op: Op.Multiply or Op.IntegerPower or Op.Power or Op.Abs }
            or { Op: Op.Function, Function: Function.Sqrt or Function.Cbrt });
    }

    private (T Ball, int Multiplicity)? Through(int place)
    {
        Formula part = Tape.Subformulas[place];
        if ((OfPolynomial(part) ?? Simple(part, 1)) is not var (ball, multiplicity))
        {
            return null;
        }

        function.Evaluate(ball, bits + GuardBits);
        int order = OrderOfWhole(place, multiplicity, isHopeful: false);
        if (order > 0)
        {
            // An order is a fact about all the points nearby, and another factor may jump right beside the ball.
            Magnitude margin = (ball.ContainsZero ? Magnitude.One : ball.UpperMagnitude).ScaleB(-2L * (bits + GuardBits));
            function.Evaluate(ball.Widen(ball.Radius + margin), bits + GuardBits);
            order = Math.Max(OrderOfWhole(place, multiplicity, isHopeful: false), UnknownOrder);
        }

        return order != NotShown ? (ball, order) : null;
    }

    /// <summary>
    /// The order to which f vanishes at a point of the ball last evaluated, given that of one subformula there. A hopeful count
    /// takes all other operands to be harmless, and proves nothing.
    /// </summary>
    private int OrderOfWhole(int place, int order, bool isHopeful)
    {
        int[] orders = new int[Tape.Length];
        Array.Fill(orders, NotShown);
        orders[place] = order;
        for (int i = place + 1; i < Tape.Length; i++)
        {
            Instruction step = Tape.Instructions[i];
            int a = step.A < 0 ? NotShown : orders[step.A], b = step.B < 0 ? NotShown : orders[step.B];
            orders[i] = step.Op switch
            {
                Op.Multiply when a > 0 && b > 0 => Product(1, (long)a + b),
                Op.Add or Op.Subtract when a > 0 && b > 0 && a != b => Math.Min(a, b),
                Op.Multiply or Op.Add or Op.Subtract when a != NotShown && b != NotShown => UnknownOrder,
                Op.Multiply when b != NotShown => Times(b, step.A),
                _ when a == NotShown => NotShown,
                Op.Multiply => Times(a, step.B),
                Op.Negate => a,
                Op.Divide when isHopeful || !function.ValueOf(step.B).ContainsZero => a,
                Op.IntegerPower when step.N > 0 => Product(a, Math.Min(step.N, 1L << 31)),
                Op.Power when isHopeful || function.ValueOf(step.B).Sign > 0 => UnknownOrder,
                Op.Abs => UnknownOrder,
                Op.Function => step.Function switch
                {
                    Function.Sqrt or Function.Cbrt => UnknownOrder,
                    Function.Sin or Function.Tan or Function.Asin or Function.Atan => a,
                    Function.Sinh or Function.Tanh or Function.Asinh or Function.Atanh => a,
                    _ => NotShown,
                },
                _ => NotShown,
            };
        }

        return orders[Tape.Output];

        // The other factor must be defined, and if it may vanish too, the order is open.
        int Times(int known, int other) =>
            isHopeful || !function.ValueOf(other).ContainsZero ? known : function.ValueOf(other).IsFinite ? UnknownOrder : NotShown;
    }
}
