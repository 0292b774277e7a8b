using Redundancy.Measures;
using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>
/// What an analysis found by one measure, set against the limit if there is one. The reports of all measures take their
/// verdict and the form of their sentences from here.
/// </summary>
internal sealed class Reading
{
    /// <summary>A null measure stands for a user's own.</summary>
    public Reading(TrussModel model, Measure? measure, ResultStatus status, double? value, double? limit)
    {
        Limits.Validate(limit, nameof(limit));
        Model = model;
        Wording = MeasureWords.Of(measure, model);
        Status = status;
        Value = value;
        Limit = limit;
    }

    public TrussModel Model { get; }

    public MeasureWords Wording { get; }

    public ResultStatus Status { get; }

    public double? Value { get; }

    public double? Limit { get; }

    /// <summary>The scenario of the value; null where none was found.</summary>
    public Scenario? Scenario { get; init; }

    /// <summary>Whether that scenario's sudden state governs; null where that is not known.</summary>
    public bool? IsSudden { get; init; }

    /// <summary>The share of the permanent load that a collapsed scenario can carry.</summary>
    public double? CarriedShare { get; init; }

    /// <summary>The clause that ends the sentence with the value, such as how the truss buckles.</summary>
    public string Detail { get; init; } = "";

    /// <summary>Whole sentences that follow the answer.</summary>
    public string Remark { get; init; } = "";

    /// <summary>A value that every scenario is proved to reach, although the search was stopped.</summary>
    public double? Bound { get; init; }

    public bool? IsMet => Wording.Meets(Status, Value, Limit);

    public Verdict Verdict => Verdict.Of(Status, IsMet, Wording.GreaterIsBetter ? Value : null);

    public (string Label, string Value)[] Figures =>
        [
            (Wording.Label, Outcome(Status, Value)),
            .. CarriedShare is { } share
                ? [("Permanent load carried", Percent(share))]
                : Array.Empty<(string, string)>(),
        ];

    private string State => IsSudden is { } isSudden ? InState(Model, Scenario, isSudden) : "";

    /// <summary>The summary of a search over all scenarios.</summary>
    public string OfSearch() => WithJudgement(WorstSentence());

    /// <summary>The summary of one scenario.</summary>
    /// <param name="name">What the value is called.</param>
    public string OfScenario(string name) =>
        WithJudgement(
            Status switch
            {
                ResultStatus.Stopped => "Stopped before the scenario was solved.",
                ResultStatus.Unbounded => Wording.Unbounded,
                _ when Value is { } value =>
                    $"The {name} is {Wording.Against(value, Limit)} {Phrase(Scenario!)}{State}{Detail}.",
                _ => Collapse(),
            }
        );

    private string WithJudgement(string answer) => answer + Remark + Wording.Judgement(IsMet, Value, Limit);

    private string WorstSentence()
    {
        if (Status == ResultStatus.Unbounded)
            return Wording.Unbounded;
        if (Value is not { } value)
            return Scenario is null ? $"Stopped before any {Wording.Name} was found." : IfStopped(Status) + Collapse();

        string found = Wording.Against(value, Limit) + Where(Scenario, Model) + State + Detail;
        if (Status != ResultStatus.Stopped)
            return $"The worst-case {Wording.Name} {Reach(Model.MaxEvents)} is {found}.";
        string side = Wording.GreaterIsBetter ? "lower" : "greater";
        string limit = Bound is { } bound ? $"down to {Number(bound)}" : "or a collapse";
        return $"Stopped early: the worst {Wording.Name} so far is {found}. "
            + $"The true worst case may be {side}, {limit}.";
    }

    private string Collapse()
    {
        string carried = CarriedShare is { } share ? $" It can carry {Percent(share)} of that load." : "";
        return $"Collapsed: {Wording.Failure} {Phrase(Scenario!)}{State}.{carried}";
    }
}
