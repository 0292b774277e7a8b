using System.Runtime.InteropServices;
using System.Text;
using Redundancy.Cli;

var utf8 = new UTF8Encoding(false);
bool capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
var streams = new Streams(
    new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 14),
    new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true },
    capable && !Console.IsOutputRedirected,
    capable && !Console.IsErrorRedirected
);
if (OperatingSystem.IsWindows() && (streams.OutIsTerminal || streams.ErrorIsTerminal))
    Console.OutputEncoding = utf8;

using var interrupt = new CancellationTokenSource();
long firstSignal = 0;

// The first signal asks for the best result so far, and a later one ends the process. Launchers that pass a signal on
// deliver it twice at once, which counts as one.
void Interrupt(PosixSignalContext signal)
{
    long now = Environment.TickCount64,
        first = Interlocked.CompareExchange(ref firstSignal, now, 0);
    signal.Cancel = first == 0 || now - first < 1000;
    interrupt.Cancel();
    if (!signal.Cancel && streams.ErrorIsTerminal)
        streams.Error.WriteLine("\e[?25h"); // The progress display hides the cursor.
}

using var ctrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
return (int)Tool.Run(args, streams, interrupt.Token);
