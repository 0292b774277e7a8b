using System.Text.Json;
using Redundancy.Json;

namespace Redundancy;

public sealed partial class Report
{
    private Action<Utf8JsonWriter, Report> writeResult = (_, _) => { };
    private bool? resultMeets;
    private CriticalityResult? addedCriticality;
    private EnvelopeResult? addedEnvelope;
    private SnapResult? addedSnap;

    /// <summary>
    /// How the calculation ended. It is stopped if any part of the report was, and collapsed if a requirement fails by
    /// a collapse.
    /// </summary>
    public ResultStatus Status { get; private set; }

    /// <summary>Whether it is the report of a check that found errors.</summary>
    private bool IsInvalid { get; init; }

    /// <summary>The keys of the object that the command line prints.</summary>
    internal void WriteKeys(Utf8JsonWriter json)
    {
        if (IsInvalid)
            json.WriteString("status", "invalid");
        else
            json.Word("status", Status);
        json.WriteString("summary", Summary);
        writeResult(json, this);
        if (addedCriticality is not null)
            json.Criticality(addedCriticality);
        if (addedEnvelope is not null)
            json.Envelope(addedEnvelope);

        bool? met = Status == ResultStatus.Stopped && RequirementMet == true ? null : RequirementMet;
        json.Flag("requirementMet", met).Flag("meets", resultMeets is { } meets ? meets && met == true : null);
        if (addedSnap is not null)
        {
            json.WriteStartObject("snap");
            json.Snap(addedSnap);
            json.WriteEndObject();
        }

        json.Objects("findings", Findings, json.Finding).Texts("warnings", Notes);
        json.Texts("errors", []).Texts("files", []);
    }

    /// <summary>Gives a new report the data of its result.</summary>
    /// <param name="status">How the calculation ended.</param>
    /// <param name="meets">The result's verdict; null if nothing was required.</param>
    /// <param name="write">Writes the keys of this kind of result, for the report as it then stands.</param>
    private Report Holding(ResultStatus status, bool? meets, Action<Utf8JsonWriter, Report> write)
    {
        Status = status;
        resultMeets = meets;
        writeResult = write;
        return this;
    }

    /// <summary>The same for a result that is judged against a limit, if there is one.</summary>
    private Report Holding(
        ResultStatus status,
        double? limit,
        Func<double, bool> meets,
        Action<Utf8JsonWriter> write
    ) => Holding(status, limit is { } required ? meets(required) : null, (json, _) => write(json));

    /// <summary>A part that was stopped leaves the whole stopped.</summary>
    private void Include(ResultStatus part) => Status = part == ResultStatus.Stopped ? part : Status;
}
