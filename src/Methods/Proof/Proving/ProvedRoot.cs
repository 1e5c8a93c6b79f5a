namespace PrecisionMath.Methods;

/// <summary>A rectangle that is proved to hold a root.</summary>
/// <param name="Real">The real part, to the bits asked for. If it holds 0, its radius is as far below the other part, or below 1.</param>
/// <param name="Imaginary">The imaginary part, likewise. It is exactly 0 for a root that is proved to be real.</param>
/// <param name="Multiplicity">The proved multiplicity, or 0 if it is not known.</param>
internal readonly record struct ProvedRoot(Ball Real, Ball Imaginary, int Multiplicity)
{
    public ComplexBall Rectangle => new(Real, Imaginary);

    /// <summary>The midpoint, with 0 for a part that cannot be told from 0.</summary>
    public BigComplex Value => new(Shown(Real), Shown(Imaginary));

    public static ProvedRoot? Of((Ball Ball, int Multiplicity)? zero) =>
        zero is var (ball, multiplicity) ? new(ball, default, multiplicity) : null;

    public static ProvedRoot? Of((ComplexBall Ball, int Multiplicity)? zero) =>
        zero is var (ball, multiplicity) ? new(ball.Real, ball.Imaginary, multiplicity) : null;

    private static BigFloat Shown(in Ball part) => part.ContainsZero ? BigFloat.Zero : part.Midpoint;
}
