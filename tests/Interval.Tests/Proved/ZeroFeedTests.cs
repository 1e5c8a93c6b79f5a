namespace PrecisionMath.Interval.Tests.Proved;

public class ZeroFeedTests
{
    [Fact]
    public void A_refiner_that_is_left_behind_does_not_hold_up_the_zeros_after_its_own()
    {
        ZeroFeed<double> feed = new();
        Zero<double>?[] zeros = [.. Enumerable.Range(0, 3).Select(k => (Zero<double>?)new(k, isProved: true, 1, BigFloat.Zero))];
        feed.Open(zeros, new Enclosure?[3], (kept, _) => new([.. kept.OfType<Zero<double>>()], [], SearchKind.Proved, 0, 0));
        feed.Settle(0);
        feed.Settle(2);
        Assert.Equal([0.0], feed.Take(9).Select(zero => zero.Value));

        Assert.Equal([0.0, 2.0], feed.Close().Values);
        feed.Settle(1);
        Assert.Equal([2.0], feed.Take(9).Select(zero => zero.Value));
    }
}
