namespace Redundancy.Reports;

/// <summary>The word that heads a report, and whether it is good news, a caution or bad news.</summary>
internal sealed record Verdict(string Word, string Tone)
{
    public static Verdict LocalOnly { get; } = Caution("Local only");

    public static Verdict UpperBound { get; } = Caution("Upper bound");

    public static Verdict Plain(string word) => new(word, "plain");

    public static Verdict Good(string word) => new(word, "good");

    public static Verdict Caution(string word) => new(word, "caution");

    public static Verdict Bad(string word) => new(word, "bad");

    public static Verdict Of(ResultStatus status, bool? met = null, double? loadFactor = null) =>
        status switch
        {
            ResultStatus.Stopped => Caution("Stopped"),
            ResultStatus.Collapsed => Bad("Collapsed"),
            ResultStatus.Infeasible => Bad("Infeasible"),
            _ when met == false => Bad("Fails"),
            _ when loadFactor == 0 => Bad("No reserve"),
            ResultStatus.Unbounded => Caution("Unbounded"),
            _ => met == true ? Good("Passes") : Plain("Solved"),
        };
}
