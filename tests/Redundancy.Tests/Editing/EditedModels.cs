namespace Redundancy.Tests.Editing;

internal static class EditedModels
{
    /// <summary>The frozen file with every key of format 2.</summary>
    public static TrussModel Mast { get; } = Data("format-2");

    public static TrussModel Data(string name) =>
        TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "Data", name + ".truss.json"));

    public static string[] Ids(this IEnumerable<TrussPart> parts) => [.. parts.Select(part => part.Id)];

    /// <summary>An edit is refused with some words, and leaves the builder as it was.</summary>
    public static void AssertRefused<T>(TrussBuilder builder, Action<TrussBuilder> edit, params string[] words)
        where T : Exception
    {
        string before = builder.Build().ToJson();
        string message = Assert.Throws<T>(() => edit(builder)).Message;
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
        Assert.Equal(before, builder.Build().ToJson());
    }
}
