namespace Redundancy.Tests.Files;

/// <summary>Imports decks in metres and newtons, of steel that yields at 235 MPa.</summary>
public abstract class DeckTest : IDisposable
{
    private readonly Scratch scratch = new();

    protected static NastranOptions Options { get; } = new(LengthUnit.Metre, ForceUnit.Newton) { YieldStress = 235e6 };

    public void Dispose()
    {
        scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>A deck of Data/decks, with each passage replaced by the text that follows it.</summary>
    protected static string Deck(string name, params string[] edits) =>
        edits
            .Chunk(2)
            .Aggregate(File.ReadAllText(Scratch.Data($"decks/{name}.bdf")), (deck, edit) =>
                Scratch.Edit(deck, edit[0], edit[1])
            );

    protected static double? LoadFactor(TrussModel model) => model.WithDamage(0).WorstCase().LoadFactor;

    protected static void Warns(TrussModel model, string words) =>
        Assert.Contains(model.Warnings, warning => warning.Message.Contains(words, StringComparison.Ordinal));

    protected TrussModel Import(string deck, NastranOptions options = null) =>
        TrussModel.ImportNastran(scratch.Write("a.bdf", deck), options ?? Options);

    protected string ErrorOf(string deck, NastranOptions options = null) =>
        Assert.Single(Scratch.Errors(() => Import(deck, options)));
}
