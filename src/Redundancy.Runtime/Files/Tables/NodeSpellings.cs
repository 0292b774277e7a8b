namespace Redundancy.Files;

/// <summary>
/// Tables come from different programs, which may spell one node in two ways: 7 and 7.0, or ü as one character and as two.
/// Such a name is matched only where no node has it exactly, and just one node has it otherwise.
/// </summary>
internal static class NodeSpellings
{
    public static void Match(FileValue[] nodes, IEnumerable<FileValue?> references, ValueReader read)
    {
        var ids = nodes.Select(node => read.Text(node.Find("id")) ?? "").ToHashSet();
        ILookup<string, string>? byPlain = null;
        foreach (var reference in references)
        {
            if (read.Text(reference) is not { } name || ids.Contains(name))
                continue;
            var alike = (byPlain ??= ids.ToLookup(Plain))[Plain(name)];
            if (alike.Count() == 1)
                reference!.Text = alike.First();
        }
    }

    private static string Plain(string id)
    {
        if (id.AsSpan().TrimEnd('0') is [_, .., '.' or ','] and var digits && !digits[..^1].ContainsAnyExceptInRange('0', '9'))
            return id[..(digits.Length - 1)];

        // Normalize throws on what is not a character.
        return id.All(c => !char.IsSurrogate(c) && c < '\uFDD0') ? id.Normalize() : id;
    }
}
