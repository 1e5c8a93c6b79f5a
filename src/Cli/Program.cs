using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using PrecisionMath.Cli;

Rehearsal.StartFor(args);

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
{
    Console.OutputEncoding = utf8;
}

// The first Ctrl-C asks the work to stop and report what it knows. The second is left to end the process. A program such as timeout
// sends one signal twice, to the process and to its group, and no finger is as quick as that.
using var interruption = new CancellationTokenSource();
long firstSignal = 0;
using var handler = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    Interlocked.CompareExchange(ref firstSignal, Stopwatch.GetTimestamp(), 0);
    signal.Cancel = Stopwatch.GetElapsedTime(firstSignal) < TimeSpan.FromMilliseconds(50);
    interruption.Cancel();
});

var terminal = new Terminal(
    Console.OpenStandardInput,
    new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 14),
    new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true })
{
    ShowsProgress = !Console.IsErrorRedirected,
    OutputIsScreen = !Console.IsOutputRedirected,
    Width = Screen.Width,
    OutputClosed = OutputWatch.Start(),
    Interruption = interruption.Token,
};
return (int)Tool.Run(args, terminal);
