using System.Globalization;
using System.Text;

namespace Redundancy.Reports;

/// <summary>Numbers, units and scenarios as a report words them, the same in every culture.</summary>
internal static class Words
{
    /// <summary>Rounded to significant digits, with an exponent only where the plain form would be long.</summary>
    public static string Number(double value, int digits = 6)
    {
        if (value == 0 || !double.IsFinite(value))
            return value == 0 ? "0"
                : double.IsNaN(value) ? ""
                : value > 0 ? "∞"
                : "-∞";
        int magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return value.ToString(
            magnitude is < -4 or > 8
                ? "0." + new string('#', digits - 1) + "e0"
                : (magnitude > 5 ? "#,0." : "0.") + new string('#', Math.Max(0, digits - 1 - magnitude)),
            CultureInfo.InvariantCulture
        );
    }

    public static string Number(double? value) => value is { } known ? Number(known) : "–";

    /// <summary>A value with as many digits as tell it from a limit, so that no report says "1 is below 1".</summary>
    public static string Apart(double value, double limit)
    {
        int digits = 6;
        while (digits < 12 && Number(value, digits) == Number(limit, digits))
            digits++;
        return Number(value, digits);
    }

    public static string Count(double count) =>
        count < 1e15 ? count.ToString("N0", CultureInfo.InvariantCulture) : Number(count, 3);

    public static string Count(double count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Area(this Units units) => units.AreaSymbol.Replace('2', '²');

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

    /// <summary>"losing 'Tie' and 'Arm'", with the load case where the model has several.</summary>
    public static string Phrase(Scenario scenario)
    {
        string events = List(scenario.Events.Select(e => $"'{e.Id}'"));
        string damage =
            scenario.Events.Count == 0 ? "without damage"
            : scenario.Events.All(e => e.Residual == 0) ? $"after losing {events}"
            : $"after damage to {events}";
        return scenario.LoadCase.Owner.LoadCases.Count > 1
            ? $"{damage} under load case '{scenario.LoadCase.Id}'"
            : damage;
    }

    /// <summary>The clause that names the governing scenario, unless there is only one.</summary>
    public static string Where(Scenario? scenario, TrussModel model) =>
        scenario is null || (model.MaxEvents == 0 && model.LoadCases.Count == 1) ? "" : $", reached {Phrase(scenario)}";

    /// <summary>A value, or the reason why there is none.</summary>
    public static string Outcome(ResultStatus status, double? value) =>
        value is { } number
            ? Number(number)
            : status switch
            {
                ResultStatus.Collapsed => "collapsed",
                ResultStatus.Unbounded => "unbounded",
                ResultStatus.Infeasible => "infeasible",
                ResultStatus.Stopped => "stopped",
                _ => "infinite",
            };

    public static string Title(Scenario scenario) => Capital(Phrase(scenario));

    public static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"a, b and c", cut after a few.</summary>
    public static string List(IEnumerable<string> items, int most = 6)
    {
        string[] all = [.. items];
        return all.Length > most ? $"{string.Join(", ", all[..most])} and {Count(all.Length - most)} more"
            : all.Length > 1 ? $"{string.Join(", ", all[..^1])} and {all[^1]}"
            : string.Concat(all);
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
}
