namespace PrecisionMath.Tests;

public class ExtremeBallTests
{
    [Fact]
    public void The_lower_magnitude_stays_a_lower_bound_at_the_ends_of_the_exponents()
    {
        const long Most = BigFloat.MaxExponent;
        long[] exponents =
            [-3 * Most, (-2 * Most) - 9, -2 * Most, -Most - 2, -Most - 1, -Most, 1 - Most, 2 - Most, 0, Most - 2, Most - 1, 2 * Most];
        foreach (BigFloat midpoint in exponents.Select(e => BigFloat.ScaleB((BigFloat)(-1.25), e)).Where(BigFloat.IsFinite))
        {
            foreach (Magnitude radius in exponents.Select(e => Magnitude.Of(1.125).ScaleB(e)))
            {
                Magnitude least = new Ball(midpoint, radius).LowerMagnitude;
                Assert.True(least.IsZero || least + radius <= Magnitude.Of(midpoint), $"{midpoint.Exponent}, {radius}: {least}");
            }
        }
    }
}
