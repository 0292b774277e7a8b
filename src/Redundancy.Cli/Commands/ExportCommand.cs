using System.CommandLine;

namespace Redundancy.Cli;

/// <summary><c>redundancy export</c>: a scenario as a CalculiX deck, or the members as a DXF drawing.</summary>
internal sealed class ExportCommand : Verb
{
    private readonly ModelFlags source = new();
    private readonly ScenarioFlags scenario = new();
    private readonly Option<double?> loadFactor = Flag.Number(
        "--load-factor",
        "L",
        "What the deck's variable load is multiplied by; 1 by default.",
        "a number that is not negative",
        factor => factor >= 0
    );
    private readonly Option<string> output = Flag.Text(
        "--out",
        "FILE.inp|FILE.dxf",
        "The deck or the drawing to write. Required."
    );

    public ExportCommand()
        : base("export", "Save a scenario as a CalculiX/Abaqus deck, or the members as a DXF drawing.")
    {
        scenario.Events.Description = "The damage in the deck; intact by default.";
        scenario.LoadCase.Description = "The load case of the deck. Required if there is a choice.";
        Add(source.File);
        AddFlags([output, .. DeckFlags, source.Snap]);
    }

    public override string Examples =>
        """
              redundancy export roof.truss.json --scenario Tie --load-case snow --out roof.inp
              redundancy export design.truss.json --out design.dxf
            """;

    private Option[] DeckFlags =>
        [scenario.Events, scenario.LoadCase, loadFactor, source.Residual, source.DynamicFactor, source.Scale];

    public override OutputFile? OwnFile(Call call) => OutputFile.Of(call, output);

    public override Answer Run(Call call) =>
        Path.GetExtension(call.Get(output))?.ToUpperInvariant() switch
        {
            ".INP" => Deck(call),
            ".DXF" => Drawing(call),
            _ => throw new UsageException("--out must name a deck, FILE.inp, or a drawing, FILE.dxf."),
        };

    private Answer Drawing(Call call)
    {
        call.Forbid("is for a deck, and a drawing shows the members alone", DeckFlags);
        var model = source.LoadToRate(call, greatestAlpha: null);
        return new(Report.Of(model)) { Save = model.SaveDxf };
    }

    private Answer Deck(Call call)
    {
        var model = source.LoadToRate(call, greatestAlpha: null);
        Scenario[] choices = [.. scenario.Read(call, model)];
        if (choices is not [var chosen])
        {
            string ids = string.Join(", ", choices.Select(each => $"'{each.LoadCase.Id}'"));
            throw new UsageException($"A deck holds one load case. Choose it with --load-case: {ids}.");
        }

        double factor = call.Get(loadFactor) ?? 1;
        var deck = call.Timed(stop => model.ExportCalculix(chosen, factor, stop));
        return new(Report.Of(deck.Result)) { Save = deck.Save };
    }
}
