using System.Text;
using Redundancy.Files;

namespace Redundancy.Reports;

internal static class TextFile
{
    /// <summary>Writes UTF-8 so that a failure leaves an earlier file as it was.</summary>
    public static void Save(string path, string text) =>
        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}
