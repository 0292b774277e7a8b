using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

// The symbols are compressed, so a search of the file's bytes would miss a path in them.
string[] faults = args.Length == 0 ? ["No assembly was given."] : [.. args.SelectMany(FaultsOf)];
Array.ForEach(faults, Console.WriteLine);
return faults.Length == 0 ? 0 : 1;

static IEnumerable<string> FaultsOf(string assembly)
{
    var embeddedSource = new Guid("0E8A571B-6926-466E-B4AD-8AB04611F5FE");
    using var reader = new PEReader(File.OpenRead(assembly));
    var entry = reader.ReadDebugDirectory().FirstOrDefault(e => e.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
    if (entry.DataSize == 0)
    {
        yield return $"{assembly} holds no symbols.";
        yield break;
    }

    using var provider = reader.ReadEmbeddedPortablePdbDebugDirectoryData(entry);
    var symbols = provider.GetMetadataReader();
    foreach (var document in symbols.Documents)
    {
        string path = symbols.GetString(symbols.GetDocument(document).Name);
        if (!path.StartsWith("/_", StringComparison.Ordinal))
            yield return $"{assembly} holds the path {path}.";
        var records = symbols.GetCustomDebugInformation(document).Select(symbols.GetCustomDebugInformation);
        if (!records.Any(record => symbols.GetGuid(record.Kind) == embeddedSource))
            yield return $"{assembly} lacks the source of {path}.";
    }
}
