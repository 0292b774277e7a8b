namespace Redundancy.Generators.Tests.Architecture;

/// <summary>The runtime's folders are layers, as docs/architecture.md draws them.</summary>
public class LayerTests
{
    /// <summary>Each may use only those before it. A subfolder belongs to its parent's layer.</summary>
    private static readonly string[] Layers =
    [
        "Shared/Definition",
        "Shared/Sections",
        "Shared/Sparse",
        "Shared/Statics",
        "Shared/Validation",
        "Shared/Files",
        "Execution",
        "Numerics",
        "Solver",
        "Model",
        "Options",
        "Results",
        "Scenarios",
        "Files",
        "CompilerServices",
        "Elastic",
        "Plastic",
        "Matrices",
        "Collapse",
        "Critical",
        "Stability",
        "Measures",
        "Design",
        "Rating",
        "Json",
        "Reports",
        "Api",
    ];

    private static readonly Lazy<List<Use>> Runtime = new(() => FolderGraph.Uses(FolderGraph.RuntimeSources()));

    [Fact]
    public void Each_layer_uses_only_those_before_it()
    {
        Assert.Contains(Runtime.Value, use => use.From == "Api" && use.To.Contains("Plastic"));
        AssertNone(Upward(Runtime.Value));
    }

    [Fact]
    public void Subfolders_of_one_layer_form_no_cycle() => AssertNone(InCycles(Runtime.Value));

    [Fact]
    public void A_call_into_a_later_part_of_a_partial_class_is_found()
    {
        var uses = FolderGraph.Uses(
            new()
            {
                ["Model/A.cs"] = "partial class A { }",
                ["Api/A.cs"] = "partial class A { public void Late() { } }",
                ["Plastic/B.cs"] = "class B { void Run(A a) => a.Late(); }",
            }
        );
        Assert.Equal(["Plastic/B.cs(1) uses Late"], Upward(uses));
    }

    [Fact]
    public void A_cycle_through_three_subfolders_is_found()
    {
        var uses = FolderGraph.Uses(
            new()
            {
                ["Design/X/A.cs"] = "class A { B b; }",
                ["Design/Y/B.cs"] = "class B { C c; }",
                ["Design/Z/C.cs"] = "class C { A a; }",
                ["Design/W/D.cs"] = "class D { A a; }",
            }
        );
        Assert.Equal(["Design/X/A.cs(1) uses B", "Design/Y/B.cs(1) uses C", "Design/Z/C.cs(1) uses A"], InCycles(uses));
    }

    private static void AssertNone(IEnumerable<string> places) => Assert.False(places.Any(), string.Join('\n', places));

    private static int LayerOf(string folder)
    {
        int layer = Array.FindIndex(Layers, name => (folder + "/").StartsWith(name + "/", StringComparison.Ordinal));
        Assert.True(layer >= 0, $"The folder {folder} has no place among the layers.");
        return layer;
    }

    private static IEnumerable<string> Upward(List<Use> uses) =>
        uses.Where(use => use.To.Min(LayerOf) > LayerOf(use.From)).Select(use => use.Place).Distinct().Order();

    private static IEnumerable<string> InCycles(List<Use> uses)
    {
        bool IsSubfolder(string folder) => !Layers.Contains(folder);
        bool Nested(string a, string b) => a.StartsWith(b + "/", StringComparison.Ordinal);
        var links = uses.Where(use => use.To.Length == 1 && IsSubfolder(use.From) && IsSubfolder(use.To[0]))
            .Where(use => !Nested(use.From, use.To[0]) && !Nested(use.To[0], use.From))
            .ToLookup(use => use.From);

        bool Reaches(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && links[from].Any(use => Reaches(use.To[0], to, seen)));

        return links
            .SelectMany(fromOneFolder => fromOneFolder)
            .Where(use => Reaches(use.To[0], use.From, []))
            .Select(use => use.Place)
            .Distinct()
            .Order();
    }
}
