using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>The flags that choose a measure and state a limit on it.</summary>
/// <param name="loadFactorHelp">What --load-factor does in this command.</param>
/// <param name="limitHelp">What --limit does in this command.</param>
/// <param name="allowsZero">Whether a load factor of 0 may be required, which asks only that the truss stands.</param>
internal sealed class MeasureFlags(string loadFactorHelp, string limitHelp, bool allowsZero = false)
{
    /// <summary>The word for each measure, in flags and in JSON.</summary>
    public static Choices<Measure> Names { get; } =
        new(
            ("load-factor", Measure.LoadFactor),
            ("compliance", Measure.Compliance),
            ("displacement", Measure.Displacement),
            ("stress", Measure.Stress),
            ("collapse-factor", Measure.CollapseFactor),
            ("stability", Measure.Stability)
        );

    public Option<Measure?> Choice { get; } =
        Flag.Choice("--measure", "What is measured; the load factor by default.", Names);

    public Option<double?> LoadFactor { get; } =
        Flag.Number(
            "--load-factor",
            "L",
            loadFactorHelp,
            allowsZero ? "a number that is not negative" : "a positive number",
            factor => factor > 0 || (allowsZero && factor == 0)
        );

    public Option<double?> Limit { get; } =
        Flag.Number("--limit", "X", limitHelp, "a positive number", most => most > 0);

    /// <summary>In the order of the help.</summary>
    public Option[] All => [Choice, LoadFactor, Limit];

    public Analysis ReadAnalysis(Call call) => Analysis.Of(call.Get(Choice) ?? Measure.LoadFactor);

    /// <summary>The required load factor, or the limit on another measure, if one was given.</summary>
    public double? ReadLimit(Call call)
    {
        var analysis = ReadAnalysis(call);
        if (analysis.IsPlastic)
        {
            call.Forbid("is for another --measure; give the required load factor with --load-factor", Limit);
            return call.Get(LoadFactor);
        }

        string atFullLoad = analysis is ElasticAnalysis ? ", which is taken at load factor 1" : "";
        call.Forbid(
            $"does not go with {analysis.FlagWords}{atFullLoad}; give its {analysis.LimitWords} with --limit",
            LoadFactor
        );
        return call.Get(Limit);
    }
}
