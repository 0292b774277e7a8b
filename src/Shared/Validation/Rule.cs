using System.Globalization;

namespace Redundancy.Validation;

/// <summary>One kind of finding. Its id is the same from the analyzer, the builder and the file reader.</summary>
/// <param name="Id">RED and three digits.</param>
/// <param name="Severity">How serious it is.</param>
/// <param name="Title">A few words that name the kind.</param>
internal sealed record Rule(string Id, Severity Severity, string Title)
{
    public Problem At(string path, FormattableString message, string? suggestion = null) =>
        new(this, path, message.ToString(CultureInfo.InvariantCulture), suggestion);
}

/// <summary>A rule that a definition breaks.</summary>
/// <param name="Rule">The kind.</param>
/// <param name="Path">
/// The place, spelled with the model file's keys: <c>members[3].from</c>, <c>loadCases[0].variable[1].node</c>,
/// <c>damage.maxEvents</c>, or empty for the whole truss. Each way in maps it to a line of its own source.
/// </param>
/// <param name="Message">The cause, in an engineer's words.</param>
/// <param name="Suggestion">
/// The value that would mend it, where one is clear: the nearest id, or the greatest α that works.
/// </param>
internal sealed record Problem(Rule Rule, string Path, string Message, string? Suggestion = null);
