using System.CommandLine;
using System.Globalization;

namespace Redundancy.Cli;

/// <summary>Makes flags that check their own values. A flag that was left out reads as null.</summary>
internal static class Flag
{
    public static Option<bool> Switch(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    public static Option<string[]> Repeated(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    public static Option<double?> Number(
        string name,
        string value,
        string description,
        string range,
        Func<double, bool> allowed
    ) =>
        Parsed(name, value, description, range, text =>
            ParseNumber(text) is { } number && allowed(number) ? number : (double?)null
        );

    public static Option<int?> Whole(string name, string value, string description, int least) =>
        Parsed(name, value, description, $"a whole number from {least}", text =>
            ParseWhole(text) is { } number && number >= least ? number : (int?)null
        );

    public static Option<T?> Choice<T>(string name, string description, Choices<T> choices)
        where T : struct, Enum
    {
        string expected = $"one of {string.Join(", ", choices.Words)}";
        return Parsed(name, string.Join('|', choices.Words), description, expected, choices.Find);
    }

    /// <summary>A finite number with a decimal point. "1,5" is refused, as it could mean 15.</summary>
    public static double? ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : null;

    public static int? ParseWhole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private static Option<T?> Parsed<T>(
        string name,
        string value,
        string description,
        string expected,
        Func<string, T?> parse
    )
        where T : struct =>
        new(name)
        {
            Description = description,
            HelpName = value,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                var parsed = parse(result.Tokens[0].Value);
                if (parsed is null)
                    result.AddError($"{name} must be {expected}, not '{result.Tokens[0].Value}'.");
                return parsed;
            },
        };
}
