using Redundancy.Scenarios;

namespace Redundancy.Plastic;

/// <summary>A solved scenario: ascending event indices, a load case and its limit state.</summary>
internal sealed record Hit(int[] Events, int LoadCase, LimitState State) : Scored(Events, LoadCase, State.Value)
{
    public ScenarioValue ToResult(TrussModel model) => ToResult(model, Sense.GreaterIsBetter);
}

/// <summary>
/// The board of a search by load factor. Its threshold is a load factor: at 0 only a collapse matters, and at −1
/// nothing.
/// </summary>
/// <param name="maxTies">How many ties for worst to list; with 0, one worst scenario is enough.</param>
/// <param name="top">How many of the worst to rank.</param>
/// <param name="ceiling">Only load factors below this are of interest.</param>
internal sealed class LimitBoard(int maxTies, int top = 0, double ceiling = double.PositiveInfinity)
    : Leaderboard<Hit>(Sense.GreaterIsBetter, maxTies, top, ceiling)
{
    /// <summary>What ties with zero has a threshold of a few times the least double, which is far below this.</summary>
    private const double TiesWithZero = 1e-300;

    /// <summary>
    /// The relative error allowed in a value that is costly to find. Such a value is a guide, never to be reported.
    /// </summary>
    public double Roughness { get; init; }

    /// <summary>Whether the intact value under the worst load case will be read, which costs a frame more.</summary>
    public bool WantsIntact { get; init; }

    /// <summary>Whether a pass over the permanent loads alone has found no collapse already.</summary>
    public bool SkipsCollapsePass { get; set; }

    /// <summary>Whether, apart from collapses, only load factors of zero matter: the worst so far is zero.</summary>
    public bool WantsOnlyZeros => Threshold is > 0 and <= TiesWithZero;
}
