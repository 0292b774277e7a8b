namespace Redundancy.Cli;

/// <summary>What a command found, ready to print in either form.</summary>
/// <param name="Report">The words, tables, views and data.</param>
internal sealed record Answer(Report Report)
{
    /// <summary>How it ended.</summary>
    public ResultStatus Status => Calculation?.Status == ResultStatus.Stopped ? ResultStatus.Stopped : Report.Status;

    /// <summary>Whether the model has errors, which only <c>check</c> reports as an answer.</summary>
    public bool Invalid { get; init; }

    /// <summary>Whether the text includes the member results of the first view.</summary>
    public bool ListsMembers { get; init; }

    /// <summary>Saves the command's own file: a model, or the MILP; null when there is nothing to save.</summary>
    public Action<string>? Save { get; init; }

    /// <summary>The truss whose bill of steel --bill saves; null when there is no design.</summary>
    public TrussModel? Billed { get; init; }

    /// <summary>What --calculation saves; null without that flag, or without a design.</summary>
    public Calculation? Calculation { get; init; }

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
    public bool? RequirementMet => Calculation?.Report.RequirementMet == false ? false : Report.RequirementMet;

    /// <summary>Whether a calculation of the design leaves another status or verdict than the report has.</summary>
    public bool IsOverruled => Status != Report.Status || RequirementMet != Report.RequirementMet;
}
