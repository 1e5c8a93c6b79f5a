using System.Globalization;

namespace PrecisionMath.Interval.Tests;

public class CancellingProperties
{
    /// <summary>Set <c>PRECISION_NOISE_CASES</c> for a longer run.</summary>
    private static int Cases =>
        int.Parse(Environment.GetEnvironmentVariable("PRECISION_NOISE_CASES") ?? "120", CultureInfo.InvariantCulture);

    [Fact]
    public void A_double_lambda_that_cancels_gives_no_false_zero_and_accounts_for_each_true_one()
    {
        CancellingCase[] cases = [.. Enumerable.Range(0, Cases).Select(seed => new CancellingCase(seed, bits: 53))];
        string[] faults = [.. cases.SelectMany((known, seed) => known.Faults<double>().Select(fault => $"{seed}: {known}: {fault}"))];
        Assert.True(faults.Length == 0, string.Join(Environment.NewLine, faults));

        // Leaving all undecided would have no fault either.
        Assert.InRange(cases.Sum(known => known.Listed), 0.9 * cases.Sum(known => known.Proved), double.PositiveInfinity);
        Assert.InRange(cases.Sum(known => known.Proved), Cases / 2, int.MaxValue);
    }
}
