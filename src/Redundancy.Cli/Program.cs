using System.Runtime.InteropServices;
using System.Text;
using Redundancy.Cli;

using var interrupt = new CancellationTokenSource();

// The first signal asks for the best result so far. A second one ends the process.
void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}

using var ctrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

var utf8 = new UTF8Encoding(false);
bool capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
var streams = new Streams(
    new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 14),
    new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true },
    capable && !Console.IsOutputRedirected,
    capable && !Console.IsErrorRedirected);
if (OperatingSystem.IsWindows() && (streams.OutIsTerminal || streams.ErrorIsTerminal))
    Console.OutputEncoding = utf8;
return (int)Tool.Run(args, streams, interrupt.Token);
