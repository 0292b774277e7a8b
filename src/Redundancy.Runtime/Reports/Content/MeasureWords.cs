using Redundancy.Measures;

namespace Redundancy.Reports;

/// <summary>The values of a measure on one model, and the limits on them, in words.</summary>
internal sealed class MeasureWords(IMeasure measure, TrussModel model)
{
    /// <summary>A result keeps the values of a user's measure but not its code, which wording does not need.</summary>
    private static readonly IMeasure AnyCustom = new UserMeasure(
        (_, _) => throw new InvalidOperationException("A report evaluates no user's measure.")
    );

    public string Name => measure.Name(model);

    /// <summary>The name as a heading, with the unit.</summary>
    public string Label => Words.Capital(Name) + (measure.Unit(model) is { } unit ? $" ({unit})" : "");

    public bool GreaterIsBetter => measure.Sense.Sign > 0;

    public bool IsPlastic => measure.IsPlastic;

    /// <summary>What its analysis takes for granted. Of a user's own measure nothing is known.</summary>
    public string[] Assumptions =>
        measure.Objective switch
        {
            _ when measure == AnyCustom => [],
            Objective.LoadFactor => [Assumed.Plastic(model)],
            Objective.CollapseFactor => [CollapseWords.Assumption(model)],
            Objective.Stability => [Assumed.Stability(model)],
            _ => [Assumed.Elastic],
        };

    /// <summary>What it means for a scenario to collapse by this measure.</summary>
    public string Failure =>
        measure.Objective switch
        {
            _ when measure == AnyCustom => "the measure is infinite",
            Objective.LoadFactor => $"the {Words.Noun(model)} cannot carry its permanent load",
            Objective.CollapseFactor => "the truss does not come to rest under its permanent load",
            _ => "the load has no path to the supports",
        };

    /// <summary>Why it has no bound, as a sentence.</summary>
    public string Unbounded =>
        $"The {Name} is unbounded: "
        + (
            measure.Objective == Objective.Stability
                ? "no multiple of the load makes a joint sway or a member reach an Euler load."
                : "the variable load is zero or goes straight into the supports."
        );

    /// <summary>Null stands for a user's own measure.</summary>
    public static MeasureWords Of(Measure? measure, TrussModel model) =>
        new(measure is { } known ? KnownMeasures.Of(known) : AnyCustom, model);

    /// <summary>"load factor at least 1.5".</summary>
    public static string Phrase(Requirement requirement, TrussModel model)
    {
        var words = Of(requirement.Measure, model);
        return $"{words.Name} {words.Limit(requirement.Limit)}";
    }

    /// <summary>"load factor at least 1.5 without damage".</summary>
    public static string PhraseWithReach(Requirement requirement, TrussModel model) =>
        $"{Phrase(requirement, model)} {Words.Reach(requirement.MaxEvents ?? model.MaxEvents)}";

    /// <summary>The worst value of a check, with more digits where it misses its limit narrowly.</summary>
    public static string Worst(RequirementResult check) =>
        !check.IsMet && check.Worst.Value is { } value
            ? Words.Apart(value, check.Requirement.Limit)
            : Words.Outcome(check.Worst);

    public string Amount(double value) => WithUnit(Words.Number(value));

    /// <summary>"at least 1.5", or "at most 0.02 m".</summary>
    public string Limit(double limit) => $"{(GreaterIsBetter ? "at least" : "at most")} {Amount(limit)}";

    /// <summary>"Load factor 6.5", or the reason why there is no value.</summary>
    public string Caption(ResultStatus status, double? value, double? carriedShare = null) =>
        Words.Capital(value is { } number ? $"{Name} {Amount(number)}" : Words.Outcome(status, null, carriedShare));

    /// <summary>Whether a worst case meets a limit. A stopped search can prove a failure, but never a pass.</summary>
    public bool? Meets(ResultStatus status, double? value, double? limit)
    {
        if (limit is not { } required)
            return null;
        return status switch
        {
            ResultStatus.Unbounded => true,
            ResultStatus.Solved => value is { } worst && measure.Sense.Meets(worst, required),
            ResultStatus.Stopped => value is { } soFar && !measure.Sense.Meets(soFar, required) ? false : null,
            _ => false,
        };
    }

    /// <summary>The sentence that follows the answer when a limit was stated.</summary>
    public string Judgement(bool? met, double? value, double? limit)
    {
        if (limit is not { } required)
            return "";
        string number = met == false && value is { } found ? Words.Apart(required, found) : Words.Number(required);
        string what = $"the {(GreaterIsBetter ? "required" : "allowed")} {Name} of {WithUnit(number)}";
        return met switch
        {
            true => $" It passes: {what} is met.",
            false => $" It fails: {what} is not met.",
            null => $" It is not proved that {what} is met.",
        };
    }

    /// <summary>A value, with more digits where it misses a limit narrowly.</summary>
    public string Against(double value, double? limit) =>
        limit is { } required && !measure.Sense.Meets(value, required)
            ? WithUnit(Words.Apart(value, required))
            : Amount(value);

    /// <summary>"the load factor is 6.5 after losing 'Tie'".</summary>
    public string Statement(double value, double? limit, Scenario scenario) =>
        $"the {Name} is {Against(value, limit)} {Words.Phrase(scenario)}";

    private string WithUnit(string number) => measure.Unit(model) is { } unit ? $"{number} {unit}" : number;
}
