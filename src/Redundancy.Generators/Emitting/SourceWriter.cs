using System.Text;

namespace Redundancy.Generators.Emitting;

/// <summary>Collects indented lines of C#.</summary>
internal sealed class SourceWriter
{
    private readonly StringBuilder text = new();

    public int Depth { get; set; }

    public void Line(string line = "") => text.Append(' ', line.Length > 0 ? 4 * Depth : 0).Append(line).Append('\n');

    public void Open(string header)
    {
        Line(header);
        Line("{");
        Depth++;
    }

    public void Close(string suffix = "")
    {
        Depth--;
        Line("}" + suffix);
    }

    public override string ToString() => text.ToString();
}
