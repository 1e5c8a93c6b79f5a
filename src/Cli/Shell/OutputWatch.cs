using System.Runtime.InteropServices;

namespace PrecisionMath.Cli;

/// <summary>Notices that the reader of standard output has gone, even while nothing is being written.</summary>
internal static class OutputWatch
{
    private const int StandardOutput = 1;
    private const int InterruptedCall = 4;

    // POLLERR and POLLHUP. macOS reports them only if some event is asked for, and POLLRDBAND never comes on an output.
    private const short Broken = 0x8 | 0x10;
    private const short PriorityData = 0x80;

    /// <summary>A token that is cancelled when the pipe or socket closes. On Windows it never is.</summary>
    public static CancellationToken Start()
    {
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
        {
            return default;
        }

        var closed = new CancellationTokenSource();
        new Thread(() => Watch(closed)) { IsBackground = true }.Start();
        return closed.Token;
    }

    private static void Watch(CancellationTokenSource closed)
    {
        var request = new PollRequest { Descriptor = StandardOutput, Events = PriorityData };
        try
        {
            while (Poll(ref request, count: 1, timeout: -1) < 0 && Marshal.GetLastPInvokeError() == InterruptedCall)
            {
                request.Happened = 0;
            }
        }
        catch (TypeLoadException)
        {
            // With no C library to ask, the tool only runs to its end.
        }

        if ((request.Happened & Broken) != 0)
        {
            closed.Cancel();
        }
    }

    [DllImport("libc", EntryPoint = "poll", SetLastError = true)]
    private static extern int Poll(ref PollRequest request, nuint count, int timeout);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Events;
        public short Happened;
    }
}
