using Redundancy.Files;

namespace Redundancy.Reports;

/// <summary>The results from which a calculation is written.</summary>
/// <param name="Options">The settings.</param>
/// <param name="Requirements">All that were to be checked, each with its α.</param>
/// <param name="Checks">Those that were checked.</param>
internal sealed record CalculationRuns(
    CalculationOptions Options,
    Requirement[] Requirements,
    RequirementsResult Checks
)
{
    /// <summary>The governing scenario and four more show whether others come close.</summary>
    public const int Ranked = 5;

    public TrussModel Model => Checks.Model;

    /// <summary>The optimization that gave the model, if one did.</summary>
    public DesignResult? Design { get; init; }

    /// <summary>Whether nobody stated a requirement.</summary>
    public bool UsesDefault { get; init; }

    /// <summary>One for each load case.</summary>
    public required Balance[] Balances { get; init; }

    /// <summary>Null where the model lacks elastic data.</summary>
    public EnvelopeResult? Envelope { get; init; }

    /// <summary>For each check, its worst scenarios; null where that search was stopped.</summary>
    public required ScenarioValue[]?[] Rankings { get; init; }

    /// <summary>The files that the model was read from, before any snap or optimization.</summary>
    public ModelOrigin? Origin { get; init; }

    /// <summary>The model as a file would hold it.</summary>
    public required string ModelText { get; init; }

    /// <summary>The steps beside the checks that a stop cut short.</summary>
    public IEnumerable<string> Unfinished()
    {
        if (Design?.Status == ResultStatus.Stopped)
            yield return "the optimization";
        if (Balances.Any(balance => balance.Status == ResultStatus.Stopped))
            yield return "the balance of loads and reactions";
        if (Envelope?.Status == ResultStatus.Stopped)
            yield return "the envelope";
        if (Rankings.Contains(null))
            yield return "the ranking of the scenarios";
    }
}
