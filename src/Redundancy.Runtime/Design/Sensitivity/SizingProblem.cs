using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Design.Sensitivity;

/// <summary>
/// The problem of sizing: the least worst case within the volume, or the least volume under requirements.
/// </summary>
internal sealed class SizingProblem
{
    /// <param name="model">The start.</param>
    /// <param name="requirements">
    /// The requirements, each with its α; or one with an infinite limit, the objective.
    /// </param>
    /// <param name="work">The threads and the clock.</param>
    /// <param name="goalOf">Makes the goal of a requirement, in place of its measure.</param>
    public SizingProblem(
        TrussModel model,
        IReadOnlyList<Requirement> requirements,
        Work work,
        Func<AreaSpace, Requirement, Work, IGoal>? goalOf = null
    )
    {
        Space = AreaSpace.ForDenseMethod(model);
        Requirements = requirements;
        Goals =
        [
            .. requirements
                .Distinct()
                .Select(each => (goalOf ?? KnownMeasures.Of(each).Goal)(Space, each, work.Inner())),
        ];
        MaxVolume = double.IsInfinity(requirements[0].Limit) ? model.MaxVolume : null;
    }

    public AreaSpace Space { get; }

    public IReadOnlyList<Requirement> Requirements { get; }

    /// <summary>One for each distinct requirement.</summary>
    public IGoal[] Goals { get; }

    /// <summary>The volume within which the one goal is minimized; null when the volume is the objective.</summary>
    public double? MaxVolume { get; }

    public bool MinimizesVolume => MaxVolume is null;

    /// <summary>The loads of a sudden state follow the areas, so no problem that has one is convex.</summary>
    public bool IsConvex =>
        Requirements.All(each => KnownMeasures.Of(each).IsConvex && !Space.Model.IsSuddenAt(each.MaxEvents));

    /// <summary>The design scaled to fill the volume, if there is one.</summary>
    public double[] Filled(double[] values) => MaxVolume is { } volume ? Space.Fill(values, volume) : values;

    /// <summary>The design without the chosen variables that may be zero; null if there are none.</summary>
    public double[]? Without(double[] values, Func<int, bool> chosen)
    {
        double[] rest =
        [
            .. values.Select((area, variable) => Space.Lower[variable] == 0 && chosen(variable) ? 0 : area),
        ];
        return rest.SequenceEqual(values) ? null : Filled(rest);
    }
}
