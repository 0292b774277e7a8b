using Redundancy.Definition;

namespace Redundancy.Tests.Validation;

/// <summary>Whatever is done to sections and actions, a definition is refused or makes a model that is safe.</summary>
public class SpoiltSteelTests
{
    private static readonly double[] Odd = [0, -1, double.NaN, double.PositiveInfinity, 1e30, 1e-30, 1e-60, 1e300];
    private static readonly double[] Usual = [0.5, 1, 3, 8, 40, 100];
    private static readonly string[] Ids =
    [
        null,
        "",
        "tube",
        "dead",
        "snow",
        "Tip",
        "Arm",
        "*",
        "L",
        "CHS 60x4",
        "\ud800",
    ];

    [Fact]
    public void A_spoilt_definition_is_refused_or_is_safe()
    {
        const int Count = 3000;
        int built = 0;
        for (int seed = 0; seed < Count; seed++)
        {
            var random = new Random(seed);
            var truss = SteelBracket.Steel;
            for (int k = random.Next(1, 3); k > 0; k--)
                truss = Spoil(truss, random);
            var failure = Record.Exception(() => built += IsBuilt(truss) ? 1 : 0);
            Assert.True(failure is null, $"Seed {seed}: {failure}");
        }

        Assert.InRange(built, Count / 10, Count * 9 / 10);
    }

    private static bool IsBuilt(TrussDefinition truss)
    {
        if (truss.Problems().Any(problem => problem.Rule.Severity == Severity.Error))
            return false;
        var model = TrussModel.Parse(TrussModel.Create(truss).ToJson());
        Assert.Equal(truss, model.Definition);
        Assert.DoesNotContain(model.Check(), finding => finding.Message.Contains("NaN", StringComparison.Ordinal));
        for (int i = 0; i < model.Members.Count; i++)
        {
            Assert.InRange(model.Structure.Sections[i].Tension(model.Areas.Values[i]), 0, double.MaxValue);
            Assert.InRange(model.Structure.Sections[i].Compression(model.Areas.Values[i]), 0, double.MaxValue);
        }

        return true;
    }

    private static TrussDefinition Spoil(TrussDefinition truss, Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        double Number() => Any(random.Next(4) == 0 ? Odd : Usual);
        double? Maybe() => random.Next(2) == 0 ? Number() : null;
        string Id() => Any(Ids);
        TrussVector Vector() => random.Next(8) > 0 ? new(Number(), Number()) : new(Number(), Number(), Number());
        FactoredAction[] Terms() =>
            [.. Enumerable.Range(0, random.Next(3)).Select(_ => new FactoredAction(Any(Id(), "dead"), Number()))];
        SectionInput Section() =>
            Any(
                SectionInput.Chs(Number(), Number()),
                SectionInput.Rhs(Number(), Number(), Number(), Maybe()),
                SectionInput.I(Number(), Number(), Number(), Number(), Maybe()),
                SectionInput.Channel(Number(), Number(), Number(), Number(), Maybe()),
                SectionInput.Angle(Number(), Number(), Number(), Maybe()),
                SectionInput.Flat(Number(), Number()) with
                {
                    Shape = (SectionShape)random.Next(-1, 8),
                },
                SectionInput.Round(Number()) with
                {
                    Area = Maybe(),
                },
                new SectionInput
                {
                    Area = Maybe(),
                    SecondMomentY = Maybe(),
                    SecondMomentZ = Maybe(),
                }
            );
        Buckling Buckling() =>
            new()
            {
                Curve = (BucklingCurve)random.Next(-1, 9),
                LengthY = Maybe(),
                EffectiveLengthFactorZ = Maybe(),
            };
        int member = random.Next(3);
        return Any<Func<TrussDefinition>>(
            () => truss.Tube(Section()),
            () => truss.Tube(Section()),
            () => truss with { Sections = new([.. truss.Sections, Section().Named(Id())]) },
            () => truss.Material(m => m with { PartialFactor = Maybe(), AfterYield = Maybe(), Buckling = Buckling() }),
            () => truss.Material(m => m with { YoungsModulus = Maybe(), UnitWeight = Maybe() }),
            () => truss.Member(member, m => m with { Section = Id() }),
            () => truss.Member(member, m => m with { Id = Id(), Group = Id(), MinArea = Maybe(), MaxArea = Maybe() }),
            () => truss.Member(member, m => m with { CompressionResistance = Maybe(), Buckling = Buckling() }),
            () => truss.Action(random.Next(2), a => a with { Id = Id() }),
            () =>
                truss.Action(random.Next(2), a =>
                    a with
                    {
                        SelfWeight = Vector(),
                        Loads = new([new(Any(Id(), "Tip"), Vector())]),
                    }
                ),
            () => truss with { Actions = default },
            () => truss.Case(c => c with { PermanentActions = Terms(), VariableActions = Terms() }),
            () => truss.Case(c => c with { MaxEvents = Any(-1, 1, int.MaxValue) }),
            () =>
                truss with
                {
                    Damage = new() { MaxEvents = random.Next(3), DynamicFactor = Number() },
                },
            () => truss with { Catalogues = new([new(Any(Id(), "*"), new([Id(), "tube"]))]) },
            () => truss with { Units = Any(null, Units.Metric with { Area = (AreaUnit)random.Next(-1, 6) }) }
        )();
    }
}
