using System.Text.Json;

namespace Redundancy.Cli;

/// <summary>What a command found, ready to print in either form.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Report">The words, tables and views.</param>
/// <param name="WriteJson">Writes the keys that belong to this kind of result.</param>
internal sealed record Answer(ResultStatus Status, Report Report, Action<Utf8JsonWriter> WriteJson)
{
    /// <summary>Whether the model has errors, which only <c>check</c> reports as an answer.</summary>
    public bool Invalid { get; init; }

    /// <summary>Whether the text includes the member results of the first view.</summary>
    public bool ListsMembers { get; init; }

    /// <summary>Saves the command's own file: a model, or the MILP; null when there is nothing to save.</summary>
    public Action<string>? Save { get; init; }

    /// <summary>The truss whose bill of steel --bill saves; null when there is no design.</summary>
    public TrussModel? Billed { get; init; }

    /// <summary>
    /// Takes the place of <see cref="WriteJson"/> when the check overrules the result, if those keys hold a verdict.
    /// </summary>
    public Action<Utf8JsonWriter>? WriteContradictedJson { get; init; }

    /// <summary>What --calculation saves; null without that flag, or without a design.</summary>
    public Calculation? Calculation { get; init; }

    /// <summary>What --snap did to the model; null without that flag.</summary>
    public SnapResult? Snap { get; init; }

    public ExitCode ExitCode
    {
        get
        {
            if (Invalid)
                return ExitCode.BadInput;
            if (Status == ResultStatus.Stopped)
                return ExitCode.Stopped;
            bool fails = Status == ResultStatus.Infeasible || RequirementMet == false;
            return fails ? ExitCode.NotMet : ExitCode.Answered;
        }
    }

    /// <summary>A calculation that fails overrules an optimization that was not made for its requirements.</summary>
    private bool? RequirementMet => Calculation?.Report.RequirementMet == false ? false : Report.RequirementMet;

    public Answer With(Calculation calculation) =>
        this with
        {
            Calculation = calculation,
            Status = calculation.Status == ResultStatus.Stopped ? ResultStatus.Stopped : Status,
        };

    /// <summary>Writes the keys of the result, whether the requirement is met, and what was snapped.</summary>
    public void Write(Utf8JsonWriter json)
    {
        var write = Report.IsContradicted ? WriteContradictedJson ?? WriteJson : WriteJson;
        write(json);
        bool unproved = Status == ResultStatus.Stopped && RequirementMet == true;
        json.Flag("requirementMet", unproved ? null : RequirementMet);
        if (Snap is not null)
            json.Snap(Snap);
    }
}
