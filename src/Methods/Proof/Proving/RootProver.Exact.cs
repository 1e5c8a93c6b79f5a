namespace PrecisionMath.Methods;

// Roots at which the formula evaluates to exactly 0.
internal sealed partial class RootProver
{
    private const int MaxExactTerms = 17;

    private (Ball Ball, int Multiplicity)? AtExactPoint(Ball region, int bits) =>
        ExactPoints.In(region).Select(point => AtConstant(point, bits)).FirstOrDefault(zero => zero is not null)
        ?? AtBinaryPoint(OnReals, region.Centre, bits);

    private (ComplexBall Ball, int Multiplicity)? AtExactPoint(ComplexBall region, int bits) =>
        ExactPoints.SimplestFraction(region.Real) is { } real && ExactPoints.SimplestFraction(region.Imaginary) is { } imaginary
            ? AtBinaryPoint(OnComplexes, new(Ball.FromRational(real, bits + 2), Ball.FromRational(imaginary, bits + 2)), bits)
            : null;

    /// <summary>Balls are exact for as long as nothing is rounded, which covers complex points and polynomials of any degree.</summary>
    private static (T Ball, int Multiplicity)? AtBinaryPoint<T>(BallFunction<T> function, T point, int bits)
        where T : struct, IBigBall<T>
    {
        if (!point.IsExact || !function.Evaluate(point, bits + GuessBits).IsZero)
        {
            return null;
        }

        T[] c = new T[MaxExactTerms];
        function.Expand(point, GuessBits, c);
        int order = Array.FindIndex(c, term => !term.IsZero);
        return (point, order > 0 && !c[order].ContainsZero ? order : 0);
    }

    private (Ball Ball, int Multiplicity)? AtConstant(Formula constant, int bits)
    {
        if (_formula.IsComplex || constant.IsComplex || constant.InfinitySign != 0 || OnReals.IsCancelled)
        {
            return null;
        }

        // One evaluation on balls dismisses most points, and is far cheaper than algebra.
        BallFunction<Ball> point = new(constant, new ProofEffort(_effort.CancellationToken));
        if (OnReals.Evaluate(point.Evaluate(default, 2 * GuessBits), 2 * GuessBits).Sign != 0
            || ExactZeros.Multiplicity(_formula, constant) is not ( > 0 and int order, bool isSharp))
        {
            return null;
        }

        Ball ball = ExactEvaluator.Evaluate(constant).IsZero ? default : point.Evaluate(default, bits + GuardBits);
        for (int working = 2 * (bits + GuardBits); ball.RelativeBits < bits; working *= 2)
        {
            if (point.IsCancelled || working > ProofEffort.MostBits(bits) + (2 * point.Depth))
            {
                return null;
            }

            ball = point.Evaluate(default, working);
        }

        return (ball, isSharp ? order : LocalOrder.At(_formula, constant, _effort.CancellationToken));
    }
}
