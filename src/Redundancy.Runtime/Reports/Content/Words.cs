using System.Globalization;
using System.Text;

namespace Redundancy.Reports;

/// <summary>Numbers, units and scenarios as a report words them, the same in every culture.</summary>
internal static class Words
{
    /// <summary>An empty cell among numbers.</summary>
    public const string NoValue = "–";

    /// <summary>A value below this share of the largest of its kind is rounding, and is shown as zero.</summary>
    public const double Noise = 1e-11;

    /// <summary>The digits of a number in a legend or a ratio, which is read at a glance.</summary>
    public const int ShortDigits = 4;

    /// <summary>The digits of a number that gives only a size, such as a factor of exaggeration.</summary>
    public const int RoughDigits = 3;

    /// <summary>The digits of a result: as many as decide whether two scenarios tie.</summary>
    private const int UsualDigits = 6;

    /// <summary>Enough to show any miss of a limit, as one by less than 1e-9 counts as met.</summary>
    private const int MostDigits = 12;

    /// <summary>The powers of ten between which a plain number is no longer than one with an exponent.</summary>
    private const int LeastPlainMagnitude = -4;
    private const int GreatestPlainMagnitude = 8;

    /// <summary>From a million on, a number is hard to read without separators.</summary>
    private const int LeastGroupedMagnitude = 6;

    /// <summary>From here on, the last digits of a count that was summed in doubles are not exact.</summary>
    private const double LeastInexactCount = 1e15;

    /// <summary>The names that a sentence can list and stay readable.</summary>
    private const int MostListed = 6;

    /// <summary>Rounded to significant digits, with an exponent only where the plain form would be long.</summary>
    public static string Number(double value, int digits = UsualDigits) =>
        value switch
        {
            0 => "0",
            double.NaN => "",
            double.PositiveInfinity => "∞",
            double.NegativeInfinity => "-∞",
            _ => value.ToString(FormatOf(value, digits), CultureInfo.InvariantCulture),
        };

    public static string Number(double? value) => value is { } known ? Number(known) : NoValue;

    /// <summary>A value with as many digits as tell it from a limit, so that no report says "1 is below 1".</summary>
    public static string Apart(double value, double limit, int digits = UsualDigits)
    {
        while (digits < MostDigits && Number(value, digits) == Number(limit, digits))
            digits++;
        return Number(value, digits);
    }

    /// <summary>The words that open a summary after a stop; none otherwise.</summary>
    public static string IfStopped(ResultStatus status) => status == ResultStatus.Stopped ? "Stopped early. " : "";

    public static string Count(double count) =>
        count < LeastInexactCount ? count.ToString("N0", CultureInfo.InvariantCulture) : Number(count, RoughDigits);

    public static string Count(double count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"truss", or "frame" where members bend.</summary>
    public static string Noun(TrussModel model) => model.Structure.Noun;

    public static string Area(this Units units) => units.AreaSymbol.Replace('2', '²');

    public static string Moment(this Units units) => $"{units.ForceSymbol}·{units.LengthSymbol}";

    public static string Volume(this Units units) => $"{units.Area()}·{units.LengthSymbol}";

    /// <summary>"without damage", or "after up to 2 damage events".</summary>
    public static string Reach(int maxEvents) =>
        maxEvents switch
        {
            0 => "without damage",
            1 => "after any one damage event",
            _ => $"after up to {Count(maxEvents)} damage events",
        };

    public static string Damage(Scenario scenario) =>
        scenario.Events.Count == 0 ? "intact" : string.Join(" + ", scenario.Events);

    /// <summary>The damage, with the load case where the model has several.</summary>
    public static string Name(Scenario scenario) =>
        scenario.LoadCase.Owner.LoadCases.Count > 1 ? scenario.ToString() : Damage(scenario);

    /// <summary>"losing 'Tie' and 'Arm'", with the load case where the model has several.</summary>
    public static string Phrase(Scenario scenario)
    {
        string events = List(scenario.Events.Select(e => $"'{e.Id}'"));
        string damage = scenario.Events switch
        {
            [] => "without damage",
            var all when all.All(e => e.Residual == 0) => $"after losing {events}",
            _ => $"after damage to {events}",
        };
        return scenario.LoadCase.Owner.LoadCases.Count > 1
            ? $"{damage} under load case '{scenario.LoadCase.Id}'"
            : damage;
    }

    /// <summary>The clause that names the governing scenario, unless there is only one.</summary>
    public static string Where(Scenario? scenario, TrussModel model) =>
        scenario is null || (model.MaxEvents == 0 && model.LoadCases.Count == 1) ? "" : $", reached {Phrase(scenario)}";

    /// <summary>The clause that names a scenario's governing state, where it has two.</summary>
    public static string InState(TrussModel model, Scenario? scenario, bool isSudden) =>
        model.LossesAreSudden && scenario?.Events.Count > 0 ? $", in the {(isSudden ? "sudden" : "static")} state" : "";

    /// <summary>A share below 1, with the digits that tell it from 100%.</summary>
    public static string Percent(double share) => $"{Apart(100 * share, 100, ShortDigits)}%";

    public static string Outcome(ScenarioValue found) => Outcome(found.Status, found.Value, found.CarriedShare);

    /// <summary>A value, or the reason why there is none.</summary>
    public static string Outcome(ResultStatus status, double? value, double? carriedShare = null) =>
        value is { } number
            ? Number(number)
            : status switch
            {
                ResultStatus.Collapsed when carriedShare is { } share =>
                    $"collapsed at {Percent(share)} of the permanent load",
                ResultStatus.Collapsed => "collapsed",
                ResultStatus.Unbounded => "unbounded",
                ResultStatus.Infeasible => "infeasible",
                ResultStatus.Stopped => "stopped",
                _ => "infinite",
            };

    public static string Title(Scenario scenario) => Capital(Phrase(scenario));

    public static string Shorten(string text, int most) => text.Length <= most ? text : text[..(most - 1)] + "…";

    public static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"a, b and c", cut after a few.</summary>
    public static string List(IEnumerable<string> items, int most = MostListed)
    {
        string[] all = [.. items];
        if (all.Length > most)
            return $"{string.Join(", ", all[..most])} and {Count(all.Length - most)} more";
        return all.Length > 1 ? $"{string.Join(", ", all[..^1])} and {all[^1]}" : string.Concat(all);
    }

    /// <summary>
    /// A user's text as the content of an element or an attribute. What XML forbids, or reorders text, becomes U+FFFD.
    /// </summary>
    public static string Markup(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            escaped.Append(
                rune.Value switch
                {
                    '&' => "&amp;",
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '"' => "&quot;",
                    < 0x20
                    or (>= 0x7F and < 0xA0)
                    or (>= 0x202A and <= 0x202E)
                    or (>= 0x2066 and <= 0x2069)
                    or 0xFFFE
                    or 0xFFFF => "\uFFFD",
                    _ => rune.ToString(),
                }
            );
        }

        return escaped.ToString();
    }

    private static string FormatOf(double value, int digits)
    {
        int magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        if (magnitude is < LeastPlainMagnitude or > GreatestPlainMagnitude)
            return "0." + new string('#', digits - 1) + "e0";
        string whole = magnitude >= LeastGroupedMagnitude ? "#,0." : "0.";
        return whole + new string('#', Math.Max(0, digits - 1 - magnitude));
    }
}
