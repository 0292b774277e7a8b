using System.Text.Json;

namespace Redundancy.Cli.Tests.Serializing;

/// <summary>What holds for every public type, those that are added later included.</summary>
public sealed class PublicTypeTests
{
    private static readonly JsonSerializerOptions[] AllOptions =
    [
        JsonSerializerOptions.Default,
        JsonSerializerOptions.Web,
        UserContext.Default.Options,
    ];

    public static TheoryData<string> Types => [.. Specimens.Types.Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(Types))]
    public void It_prints_its_content(string type) => Assert.All(Specimens.Of(type), each =>
        {
            Assert.NotEmpty(each.ToString());
            Assert.DoesNotMatch(@"(?<![/\\])\b(Redundancy|System)\.[A-Z]|<>", each.ToString());
        });

    [Theory]
    [MemberData(nameof(Types))]
    public void It_is_written_and_then_read_back_whole_or_refused(string type)
    {
        foreach (object specimen in Specimens.Of(type))
        {
            foreach (var options in AllOptions)
                AssertRoundTrip(specimen, options);
            Assert.Equal(Write(specimen, JsonSerializerOptions.Default), Write(specimen, UserContext.Default.Options));
        }
    }

    [Fact]
    public void Settings_that_JSON_leaves_out_keep_their_defaults()
    {
        var plain = Specimens.Types.Where(type => type.GetConstructor([]) is not null).Select(Activator.CreateInstance);
        Assert.Contains(new SqpOptions(), plain);
        foreach (object defaults in plain.Append(new NastranOptions(default, default)))
        {
            foreach (var options in AllOptions)
                Assert.Equal(defaults, JsonSerializer.Deserialize("{}", defaults.GetType(), options));
        }
    }

    private static string Write(object value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(value, value.GetType(), options);

    private static void AssertRoundTrip(object specimen, JsonSerializerOptions options)
    {
        var type = specimen.GetType();
        string json = Write(specimen, options);
        Assert.NotEqual("{}", json);
        if (specimen is TrussModel or TrussBuilder)
            Assert.Equal(json, Write(JsonSerializer.Deserialize(json, type, options), options));
        else if (IsValue(type))
            Assert.Equal(specimen, JsonSerializer.Deserialize(json, type, options));
        else
            Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize(json, type, options));
    }

    /// <summary>A struct or a record, which users make themselves.</summary>
    private static bool IsValue(Type type) => type.IsValueType || type.GetMethod("<Clone>$") is not null;
}
