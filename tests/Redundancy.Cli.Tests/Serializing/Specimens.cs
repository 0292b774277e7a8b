using System.Collections;
using System.Reflection;
using System.Text.Json.Serialization;

namespace Redundancy.Cli.Tests.Serializing;

/// <summary>Instances of every public type, as a user comes by them.</summary>
internal static class Specimens
{
    /// <summary>A few of a type show its variety, such as a solved, a collapsed and a stopped result.</summary>
    private const int MostOfAType = 6;

    private static readonly Assembly[] Libraries = [typeof(TrussModel).Assembly, typeof(TrussVector).Assembly];
    private static readonly Lazy<ILookup<string, object>> Found = new(Collect);

    /// <summary>The types that hold data. Attributes, exceptions and what only tools use are left out.</summary>
    public static IEnumerable<Type> Types =>
        from type in Libraries.SelectMany(library => library.GetExportedTypes())
        where type is { IsAbstract: false, IsEnum: false, Namespace: nameof(Redundancy) }
        where
            !new[] { typeof(Attribute), typeof(Exception), typeof(Delegate), typeof(JsonConverter) }.Any(
                type.IsAssignableTo
            )
        select type;

    /// <summary>It fails for a new type until <see cref="Roots"/> leads to one.</summary>
    public static object[] Of(string typeName)
    {
        Assert.True(Found.Value.Contains(typeName), $"No specimen of {typeName} was found.");
        return [.. Found.Value[typeName]];
    }

    public static TrussModel Model(string name) =>
        TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "cases", $"{name}.truss.json"));

    private static IEnumerable<object> Roots()
    {
        var roof = Model("roof-truss-sudden");
        var frame = Model("portal");
        var cancelled = new CancellationToken(canceled: true);
        foreach (var (model, stop) in new[] { (roof, default), (frame.WithDamage(3), default), (roof, cancelled) })
        {
            yield return model.WorstCase(new() { MaxTies = 1 }, null, stop);
            yield return model.ElasticWorstCase(Measure.Stress, new() { MaxTies = 1 }, null, stop);
            yield return model.StabilityWorstCase(new() { MaxTies = 1 }, null, stop);
            yield return model.CustomWorstCase((_, scenario) => -scenario.Events.Count, null, null, stop);
            yield return model.Envelope(null, null, stop);
            yield return model.Criticality(null, null, stop);
            yield return model.Rate(Measure.LoadFactor, 1, null, null, stop);
            yield return model.CheckRequirements(null, null, null, stop);
        }

        List<SolveProgress> reports = [];
        var paper = Model("kanno-1");
        yield return paper.Optimize(null, new Recorder(reports));
        yield return reports;
        yield return paper.MinimizeVolume(null, new() { MaxEvents = 4 });
        yield return paper.Milp();
        yield return paper.Milp().ToArrays();
        yield return frame.Matrices();
        yield return paper.WithDamage(4).Check();
        yield return roof.CollapseWorstCase();
        yield return roof.BillOfSteel();
        yield return frame.Envelope().Members[0].Along;
        yield return frame.Analyze();
        yield return frame.AnalyzeElastic();
        yield return frame.Calculate();
        yield return frame.ExportCalculix(new Scenario(frame.LoadCases[0]));
        yield return Kinked().Build().Snap(0.01);
        yield return Kinked();
        yield return Values();
    }

    private static TrussBuilder Kinked() =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355)
            .AddNode("A", (0, 0), Axes.XY)
            .AddNode("M", (3, 0.0004))
            .AddNode("B", (6, 0), Axes.XY)
            .AddMember("left", "A", "M", 100)
            .AddMember("right", "M", "B", 100)
            .AddLoadCase("load")
            .AddVariableLoad("load", "M", (1, 0));

    private static object[] Values() =>
        [
            new TrussVector(1, 2, 3),
            new DisplacementLimits(Y: 0.01),
            new Buckling { Curve = BucklingCurve.None, LengthY = 2 },
            new LayoutOptions { Origin = (1, 2, 0), Prefix = "a" },
            new FigureOptions { ShowMovement = false, Azimuth = 10 },
            new NastranOptions(LengthUnit.Foot, ForceUnit.Kip) { PermanentSets = [1, 2], Subcases = [3] },
            new DxfOptions { Layers = ["top"] },
            new WorstCaseOptions { Top = 3, TimeLimit = Timeout.InfiniteTimeSpan },
            new OptimizeOptions
            {
                Sqp = new() { Persist = false },
                Scale = LoadScale.Total,
            },
            new RateOptions { Gap = 0.1 },
            new CriticalityOptions { Measure = Measure.Stress },
            new EnvelopeOptions { Residual = 0.5 },
            new CalculationOptions { Requirements = [new(Measure.Stress, 1, 2)], Date = new(2030, 1, 2) },
        ];

    private static ILookup<string, object> Collect()
    {
        List<object> found = [];
        Queue<object> open = new(Roots());
        while (open.TryDequeue(out object next))
        {
            var type = next.GetType();
            if (Libraries.Contains(type.Assembly) && type is { IsPublic: true, IsEnum: false })
            {
                if (found.Contains(next) || found.Count(each => each.GetType() == type) == MostOfAType)
                    continue;
                found.Add(next);
                foreach (object value in PropertiesOf(next).Where(value => value is not null))
                    open.Enqueue(value);
            }

            foreach (object item in (next is string ? null : next as IEnumerable)?.OfType<object>() ?? [])
                open.Enqueue(item);
        }

        return found.ToLookup(each => each.GetType().Name);
    }

    /// <summary>The areas of a result without a design are refused.</summary>
    private static IEnumerable<object> PropertiesOf(object owner) =>
        from property in owner.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
        where property.GetIndexParameters().Length == 0
        where owner is not DesignResult || property.Name != nameof(DesignResult.Areas)
        select property.GetValue(owner);

    private sealed class Recorder(List<SolveProgress> reports) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => reports.Add(value);
    }
}
