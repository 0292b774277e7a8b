using System.Runtime.CompilerServices;

namespace Redundancy.Generators.Tests;

public class SnapshotTests
{
    [Fact]
    public Task A_marked_class() => Snapshot(new UserProject(Sources.Bracket));

    [Fact]
    public Task A_model_file() =>
        Snapshot(new UserProject { Files = [new("bracket.truss.json", Sources.BracketFile)], RootNamespace = "Site" });

    [Fact]
    public Task A_class_with_errors() =>
        Snapshot(
            new UserProject(
                Sources
                    .Bracket.With("nameof(Low)", "\"Lwo\"")
                    .With("static partial Member Arm { get; }", "partial Member Arm { get; set; }")
            )
        );

    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    private static Task Snapshot(UserProject project) => Verify(project.Driver).UseDirectory("Snapshots");
}
