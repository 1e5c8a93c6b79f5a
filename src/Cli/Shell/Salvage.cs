using System.Numerics;

namespace PrecisionMath.Cli;

/// <summary>
/// Work that is interrupted on its way to a large answer has passed a smaller one, which it cannot hand over. This gets that back, by
/// doing the work again at rising sizes for a moment.
/// </summary>
internal static class Salvage
{
    // It takes further moments only while it has nothing to show.
    private const int MostMoments = 3;

    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(0.6);

    /// <summary>The rising numbers of digits to try, for work that was to have the given number.</summary>
    public static IEnumerable<int> DigitsBelow<T>(int digits)
        where T : INumberBase<T> =>
        ((int[])[Limits.DefaultDigits, 1000, 30_000]).Where(fewer => fewer < digits && Numeric<T>.HasVariablePrecision);

    /// <summary>The answer at the largest size that was done in time, or null. An attempt with no answer ends the series.</summary>
    public static T? Largest<T>(IEnumerable<int> sizes, Func<int, CancellationToken, T?> attempt)
        where T : class
    {
        T? best = null;
        using var timeIsUp = new CancellationTokenSource();
        CancellationToken token = timeIsUp.Token;

        // The pool's threads may all be inside work that was left behind.
        Task attempts = Task.Factory.StartNew(Climb, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        for (int moments = 0; moments == 0 || (moments < MostMoments && Volatile.Read(ref best) is null); moments++)
        {
            Task.WaitAny([attempts], Moment);
        }

        timeIsUp.Cancel();
        return Volatile.Read(ref best);

        void Climb()
        {
            foreach (int size in sizes)
            {
                if (attempt(size, token) is not { } answer || token.IsCancellationRequested)
                {
                    return;
                }

                Volatile.Write(ref best, answer);
            }
        }
    }
}
