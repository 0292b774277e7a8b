using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Redundancy.Files;
using Redundancy.Generators.Emitting;

namespace Redundancy.Generators.Reading;

/// <summary>A model file among the AdditionalFiles.</summary>
internal sealed record ModelText(ClassName Name, string Text)
{
    /// <summary>Whether its class can get the handles of losses.</summary>
    public bool HasRoomForLosses { get; private init; }

    /// <summary>The same file, with what it must know of the user's part of its class.</summary>
    public ModelText Within(Compilation compilation) =>
        this with
        {
            HasRoomForLosses = compilation.Assembly.GetTypeByMetadataName(Name.FullName) is { } usersPart
                ? FreeNames.IsFree(TrussClass.Losses, usersPart, compilation)
                : Name.Name != TrussClass.Losses,
        };
}

/// <summary>Reads a model file for the generator.</summary>
internal static class FileClassReader
{
    /// <summary>The emitted code has a file-local class and UTF-8 literals.</summary>
    public const LanguageVersion LeastVersion = LanguageVersion.CSharp11;

    public static TrussClass Read(ModelText input)
    {
        var file = ModelReader.Read(input.Text);
        var root = file.Truss is null ? Parse(input.Text) : null;
        string[] Ids(PartKind kind) =>
            file.Truss is { } truss ? FileHandles.Ids(truss, kind) : FileHandles.Ids(root, kind);

        // With no modifiers, a part that the user writes can make the class public or static.
        string header = "partial class " + Literals.Identifier(input.Name.Name);
        string space = string.Join(".", input.Name.Namespace.Split('.').Select(Literals.Identifier));
        string[] scopes = input.Name.Namespace.Length == 0 ? [header] : ["namespace " + space, header];
        var losses = input.HasRoomForLosses ? FileHandles.Losses(file.Truss, Ids(PartKind.Member)) : [];
        return new TrussClass(
            input.Name.FullName,
            scopes,
            file.Truss,
            file.Problems.Select(found => found.Problem).ToArray()
        )
        {
            HandleClasses = FileHandles.Declare(input.Name.Name, Ids).Concat(losses).ToArray(),
        };
    }

    private static FileValue? Parse(string text)
    {
        try
        {
            return JsonParser.Parse(new SourceFile("", text), new FileLog());
        }
        catch (StopReadingException)
        {
            return null;
        }
    }
}
