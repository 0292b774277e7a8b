namespace Redundancy.Tests;

/// <summary>The models in Data/faults. Each once gave a wrong answer, and stands for a kind of fault.</summary>
internal static class Faults
{
    public static TrussModel Load(string name) =>
        TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "Data", "faults", name + ".truss.json"));
}
