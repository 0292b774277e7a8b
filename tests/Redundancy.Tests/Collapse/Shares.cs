namespace Redundancy.Tests.Collapse;

internal static class Shares
{
    /// <summary>The same truss, with every material holding these shares after it fails.</summary>
    public static TrussModel Holding(this TrussModel model, double afterBuckling, double afterYield)
    {
        var materials = model.Definition.Materials.Select(material =>
            material with
            {
                AfterBuckling = afterBuckling,
                AfterYield = afterYield,
            }
        );
        return TrussModel.Create(model.Definition with { Materials = materials.ToArray() });
    }

    /// <summary>Each change as "member kind", in the order of the steps.</summary>
    public static string[] Story(this CollapseResult result) =>
        [.. result.Steps.SelectMany(step => step.Changes).Select(change => $"{change.Member.Id} {change.Kind}")];
}
