using Redundancy.Reports;

namespace Redundancy;

// A result prints what its report says. Reports are built from results, so this stands above both.

public sealed partial class CollapseResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class CollapseWorstCaseResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class CriticalityResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class CustomWorstCaseResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class DesignResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class ElasticResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class ElasticWorstCaseResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class EnvelopeResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class LimitResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class RatingResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class RequirementsResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class StabilityResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class StabilityWorstCaseResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class WorstCaseResult
{
    /// <summary>The answer in words, as a report states it.</summary>
    public override string ToString() => Report.Of(this).Summary;
}

public sealed partial class SnapResult
{
    /// <summary>What moved and what was left, as a report states it.</summary>
    public override string ToString() => string.Join(' ', SnapWords.Sentences(this));
}

public sealed partial class TrussModel
{
    /// <summary>Its name, its size and its α.</summary>
    public override string ToString() =>
        $"{Name ?? "Unnamed " + Structure.Noun}: {Words.Count(Nodes.Count, "node")}, "
        + $"{Words.Count(Members.Count, "member")}, {Words.Count(LoadCases.Count, "load case")}, "
        + $"α = {Words.Count(MaxEvents)}";
}

public sealed partial class TrussBuilder
{
    /// <summary>How many parts it has so far.</summary>
    public override string ToString() =>
        $"A builder with {Words.Count(nodes.Count, "node")}, {Words.Count(members.Count, "member")} and "
        + Words.Count(loadCases.Count, "load case");
}
