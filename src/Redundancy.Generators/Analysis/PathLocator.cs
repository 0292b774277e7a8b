using System.Globalization;
using Microsoft.CodeAnalysis;
using Redundancy.Generators.Reading;

namespace Redundancy.Generators.Analysis;

/// <summary>
/// Finds the source of a problem's path, such as <c>members[3].from</c>: the argument if it is written, or else the
/// nearest thing around it that is.
/// </summary>
internal static class PathLocator
{
    public static Location Locate(DeclaredTruss truss, string path)
    {
        object[] steps = [.. path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries).Select(Step)];
        return InTruss(truss, steps) ?? truss.Name;

        static object Step(string text) =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int index) ? index : text;
    }

    private static Location? InTruss(DeclaredTruss truss, ReadOnlySpan<object> path) =>
        path switch
        {
            ["name"] => truss.Main.Named("Name"),
            ["interaction"] => truss.Main.Named("Interaction"),
            ["units", _] when truss.Main.Data.ConstructorArguments.Length == 1 => truss.Main.Positional(0),
            ["units", string unit] => truss.Main.Positional(
                unit switch
                {
                    "length" => 0,
                    "area" => 1,
                    "force" => 2,
                    _ => 3,
                }
            ),
            ["units"] => truss.Main.AllPositional(),
            ["materials", int i, ..] when i >= truss.Materials.Length => truss
                .Borrowed.Materials[i - truss.Materials.Length]
                .Origin.Whole(),
            ["sections", int i, ..] when i >= truss.Sections.Length => truss
                .Borrowed.Sections[i - truss.Sections.Length]
                .Origin.Whole(),
            ["materials", int i, .. var rest] => InPart(truss.Materials[i], rest),
            ["sections", int i, .. var rest] => InPart(truss.Sections[i], rest),
            ["actions", int i, "loads", int k, .. var rest] => InLoad(truss.LoadsOf(truss.Actions[i]), k, rest),
            ["actions", int i, .. var rest] => InPart(truss.Actions[i], rest),
            ["nodes", int i, .. var rest] => InPart(truss.Nodes[i], rest),
            ["members", int i, "material"] when !truss.Members[i].Main.Has("Material") => truss.Main.Named(
                "DefaultMaterial"
            ),
            ["members", int i, .. var rest] => InPart(truss.Members[i], rest),
            ["loadCases", int i, "selfWeight", .. var rest] => InVector(truss.SelfWeightOf(i), rest),
            ["loadCases", int i, "permanent", int k, .. var rest] => InLoad(
                truss.LoadsOf(truss.LoadCaseIds[i], LoadRole.Permanent),
                k,
                rest
            ),
            ["loadCases", int i, "variable", int k, .. var rest] => InLoad(
                truss.LoadsOf(truss.LoadCaseIds[i], LoadRole.Variable),
                k,
                rest
            ),
            ["loadCases", int i, .. var rest] when i < truss.LoadCases.Length => InPart(truss.LoadCases[i], rest),
            ["damage", "events", int i, .. var rest] => InPart(truss.Events[i], rest),
            ["damage", "zones", int i, .. var rest] => InPart(truss.Zones[i], rest),
            ["damage", "joints", "nodes", int k] => truss.Find(AttributeKind.DamageJoints)?.Item(k),
            ["damage", "joints", .. var rest] => InMark(truss.Find(AttributeKind.DamageJoints), rest),
            ["damage", .. var rest] => InMark(truss.Find(AttributeKind.Damage), rest),
            ["design", "maxVolume"] => truss.Main.Named("MaxVolume"),
            ["design", "catalogues", int i] => truss.Catalogues[i].Positional(0),
            ["design", "catalogues", int i, int k] => truss.Catalogues[i].Item(k),
            ["design", "requirements", int i, "measure"] => truss.Requirements[i].Positional(0),
            ["design", "requirements", int i, "limit"] => truss.Requirements[i].Positional(1),
            ["design", "requirements", int i, .. var rest] => InMark(truss.Requirements[i], rest),
            _ => null,
        };

    private static Location InPart(DeclaredPart part, ReadOnlySpan<object> path) =>
        path switch
        {
            ["at", .. var rest] => InVector(part.Main, rest),
            ["from"] => part.Main.Positional(0),
            ["to"] => part.Main.Positional(1),
            ["members", int k] => part.Main.Item(k),
            ["members"] => part.Main.AllPositional(),
            ["fixed" or "fixedRotation"] when part.Find(AttributeKind.Clamped) is { } clamped => clamped.Whole(),
            ["fixed"] => part.Find(AttributeKind.Pinned)?.Whole() ?? part.Find(AttributeKind.Fixed)?.Positional(0),
            ["fixedRotation"] => part.Find(AttributeKind.FixedRotation)?.Positional(0),
            ["up", .. var rest] => InVector(part.Find(AttributeKind.Up), rest),
            ["rollerNormal", .. var rest] => InVector(part.Find(AttributeKind.Roller), rest),
            ["maxDisplacement", .. var rest] => InMark(part.Find(AttributeKind.MaxDisplacement), rest),
            ["buckling", .. var rest] => InMark(part.Find(AttributeKind.Buckling), rest),
            ["selfWeight", .. var rest] => InVector(part.Find(AttributeKind.SelfWeight), rest),
            ["permanentActions", int k] => part.FindAll(AttributeKind.PermanentAction)[k].Positional(0),
            ["variableActions", int k] => part.FindAll(AttributeKind.VariableAction)[k].Positional(0),
            [string key] => part.Main.Named(ArgumentName(key)),
            _ => null,
        } ?? part.Name;

    private static Location? InLoad(IEnumerable<DeclaredLoad> loads, int index, ReadOnlySpan<object> path)
    {
        var load = loads.ElementAt(index).Mark;
        return path is ["force" or "moment" or "distributed", .. var rest] ? InVector(load, rest) : load.Whole();
    }

    private static Location? InVector(Mark? mark, ReadOnlySpan<object> path) =>
        path is [int axis] ? mark?.Positional(axis) : mark?.AllPositional();

    private static Location? InMark(Mark? mark, ReadOnlySpan<object> path) =>
        (path is [string key] ? mark?.Named(ArgumentName(key)) : null) ?? mark?.Whole();

    /// <summary>A named argument is the model file's key with a capital.</summary>
    private static string ArgumentName(string key) => char.ToUpperInvariant(key[0]) + key.Substring(1);
}
