using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Plastic;

/// <summary>Force limits, −Compression ≤ q ≤ Tension, of every member or of a list of members.</summary>
internal sealed record Capacities(double[] Tension, double[] Compression);

/// <summary>The members of an event, and the capacities that it leaves them.</summary>
internal sealed record Damage(int[] Members, Capacities Left);

/// <summary>The numbers that limit analysis needs of a model, in the model's units.</summary>
internal sealed record LimitProblem
{
    public LimitProblem(TrussModel model)
    {
        Model = model;
        Structure = model.Structure;
        Intact = CapacitiesOf([.. Enumerable.Range(0, model.Members.Count)], 1);
        Events = [.. model.Events.Select(DamageOf)];
        MaxEvents = Math.Min(model.MaxEvents, Events.Length);
        Variable = Structure.Equilibrium.Variable;
        Permanent =
        [
            .. model.LoadCases.Select(loadCase => Structure.PermanentLoad(loadCase.Index, model.Areas.Values)),
        ];
    }

    public TrussModel Model { get; }

    public Structure Structure { get; }

    public SparseColumns Matrix => Structure.Matrix;

    public Capacities Intact { get; private init; }

    public Damage[] Events { get; }

    /// <summary>α, at most the number of events.</summary>
    public int MaxEvents { get; private init; }

    /// <summary>p_d of each load case, with self-weight.</summary>
    public double[][] Permanent { get; private init; }

    /// <summary>p_r of each load case.</summary>
    public double[][] Variable { get; private init; }

    public double ScenarioCount => Permanent.Length * Scenarios.Combinations.CountUpTo(Events.Length, MaxEvents);

    /// <summary>The problem that is left once an event has happened.</summary>
    public LimitProblem Given(int damage) => this with { Intact = After([damage]), MaxEvents = MaxEvents - 1 };

    /// <summary>The problem of one scenario alone, whose load case becomes the first.</summary>
    public LimitProblem Only(Scenario scenario) =>
        this with
        {
            Intact = After(scenario.Events.Select(DamageOf)),
            MaxEvents = 0,
            Permanent = [Permanent[scenario.LoadCase.Index]],
            Variable = [Variable[scenario.LoadCase.Index]],
        };

    public Damage DamageOf(DamageEvent damage) =>
        new(damage.MemberIndices, CapacitiesOf(damage.MemberIndices, damage.Residual));

    public Capacities After(int[] events) => After(events.Select(e => Events[e]));

    public Capacities After(IEnumerable<Damage> events)
    {
        var left = new Capacities([.. Intact.Tension], [.. Intact.Compression]);
        foreach (var damage in events)
        {
            for (int k = 0; k < damage.Members.Length; k++)
            {
                int i = damage.Members[k];
                left.Tension[i] = Math.Min(left.Tension[i], damage.Left.Tension[k]);
                left.Compression[i] = Math.Min(left.Compression[i], damage.Left.Compression[k]);
            }
        }

        return left;
    }

    private Capacities CapacitiesOf(int[] members, double share) =>
        new(
            Array.ConvertAll(members, i => Structure.Strength.Tension(i, Model.Areas[i], share)),
            Array.ConvertAll(members, i => Structure.Strength.Compression(i, Model.Areas[i], share))
        );
}
