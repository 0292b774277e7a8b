using Redundancy.Reports;

namespace Redundancy;

/// <summary>
/// One picture of a report, with the member results that go with it: the truss as it is, or in one scenario.
/// </summary>
public sealed partial class ReportView
{
    internal ReportView(TrussModel model, string title, string caption)
    {
        Model = model;
        Title = title;
        Caption = caption;
    }

    /// <summary>What it shows, in a few words.</summary>
    public string Title { get; }

    /// <summary>The result that goes with it.</summary>
    public string Caption { get; }

    /// <summary>The truss with the areas that are drawn.</summary>
    internal TrussModel Model { get; }

    internal Scenario? Scenario { get; init; }

    /// <summary>The load case whose loads are drawn when there is no scenario; the first by default.</summary>
    internal LoadCase? LoadCase { get; init; }

    internal LoadCase LoadCaseDrawn => Scenario?.LoadCase ?? LoadCase ?? Model.LoadCases[0];

    /// <summary>Whether it shows the truss without any result.</summary>
    internal bool IsBare => Scenario is null && Ranking is null;

    /// <summary>What a sudden loss adds to the loads, if the view is of that state.</summary>
    internal NodeVectors? SuddenLoads { get; init; }

    internal MemberValues? Forces { get; init; }

    internal NodeVectors? Reactions { get; init; }

    /// <summary>The collapse mode, or the displacements of an elastic view.</summary>
    internal NodeVectors? Movement { get; init; }

    /// <summary>The section forces, in a model with beams.</summary>
    internal FrameForces? MemberForces { get; init; }

    /// <summary>The utilizations where the axial forces do not give them, as in a model with beams.</summary>
    internal MemberValues? Utilizations { get; init; }

    internal NodeVectors? ReactionMoments { get; init; }

    internal NodeVectors? SuddenMoments { get; init; }

    /// <summary>The rotations that go with <see cref="Movement"/>.</summary>
    internal NodeVectors? Rotations { get; init; }

    /// <summary><see cref="Movement"/> along the members.</summary>
    internal DeflectedShape? Shape { get; init; }

    /// <summary>The envelope, if the view is of one.</summary>
    internal EnvelopeResult? Envelope { get; init; }

    internal bool IsElastic { get; init; }

    /// <summary>
    /// Whether it is of a critical factor. Its movement is then a buckling mode, and its yielding members are those
    /// that buckle first.
    /// </summary>
    internal bool IsBuckling { get; init; }

    /// <summary>What its movement is called, unless that is a deflection.</summary>
    internal string ModeName => IsBuckling ? "Buckling mode" : "Collapse mode";

    internal IReadOnlyList<Member> Yielding { get; init; } = [];

    /// <summary>The plastic limit state, if the view is of one.</summary>
    internal LimitResult? Limit { get; init; }

    internal IReadOnlyList<PlasticHinge> Hinges => Limit?.Hinges ?? [];

    /// <summary>The collapse that the page can step through, if the view is of one.</summary>
    internal CollapseResult? Sequence { get; init; }

    /// <summary>The areas before an optimization.</summary>
    internal MemberValues? StartAreas { get; init; }

    internal MemberRanking? Ranking { get; init; }

    /// <summary>Member results that the drawing does not show.</summary>
    internal IReadOnlyList<Column> MoreColumns { get; init; } = [];

    /// <summary>The designs with which it shares one scale of widths, if any.</summary>
    internal IReadOnlyList<TrussModel>? ScaledWith { get; init; }

    /// <summary>Analyses the scenario when it is first drawn, for results that hold only its value.</summary>
    internal Lazy<ReportView>? Analysis { get; init; }

    /// <summary>The view that holds the numbers.</summary>
    internal ReportView Analysed => Analysis?.Value ?? this;

    /// <summary>The title.</summary>
    public override string ToString() => Title;
}
