using System.Runtime.InteropServices;
using System.Text;
using Redundancy.Cli;

// Large enough that a long table takes few writes.
const int OutputBufferSize = 1 << 14;

// Signals this close together are one key press, delivered twice.
const int SameSignalMilliseconds = 1000;

var utf8 = new UTF8Encoding(false);
bool capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
var streams = new Streams(
    new StreamWriter(Console.OpenStandardOutput(), utf8, OutputBufferSize),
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
    long now = Environment.TickCount64;
    long first = Interlocked.CompareExchange(ref firstSignal, now, 0);
    signal.Cancel = first == 0 || now - first < SameSignalMilliseconds;
    interrupt.Cancel();
    if (!signal.Cancel && streams.ErrorIsTerminal)
        streams.Error.WriteLine("\e[?25h"); // The progress display hides the cursor.
}

using var ctrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
return (int)Tool.Run(args, streams, interrupt.Token);
