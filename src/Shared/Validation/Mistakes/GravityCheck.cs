using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Self-weight that is given as an acceleration, points upward, or is left out.</summary>
internal static class GravityCheck
{
    /// <summary>A partial factor times a dynamic one stays below this, and g is 9.81 or more in every unit.</summary>
    private const double LargestFactor = 5;

    /// <summary>
    /// Two vectors point the same way, or opposite ways, when the cosine between them passes this: 60°.
    /// </summary>
    private const double Aligned = 0.5;

    public static void Run(TrussDefinition truss, ProblemList problems)
    {
        int[] weighed = Cases(truss, loadCase => loadCase.SelfWeight is { Length: > 0 });
        if (weighed.Length == 0)
            return;
        TrussVector Gravity(int c) => truss.LoadCases[c].SelfWeight!.Value;
        void Report(Rule rule, int[] found, Sentence fault) =>
            problems.Add(
                rule,
                truss.LoadCaseAt(found[0]).Key("selfWeight"),
                $"The self-weight of {truss.LoadCaseAt(found[0])} is {Gravity(found[0])}, which {fault}"
                    + $"{Names.Also(found.Select(c => truss.LoadCases[c].Id))}"
            );

        int[] heavy = Array.FindAll(weighed, c => Gravity(c).Length > LargestFactor);
        if (heavy.Length > 0)
        {
            var gravity = Gravity(heavy[0]);
            Report(
                Rules.GravityAsAcceleration,
                heavy,
                $"takes the weight {gravity.Length:G6} times; the unit weight includes gravity, so write a "
                    + $"direction times a factor, such as {Scaled(gravity, 1 / gravity.Length)}"
            );
        }

        var down = LoadDirection(truss);
        int[] upward = Array.FindAll(weighed, c => PointsUp(Gravity(c), down));
        if (upward.Length > 0)
            Report(
                Rules.GravityUpward,
                upward,
                $"points upward; it is the direction of gravity, so write {Scaled(Gravity(upward[0]), -1)}"
            );
    }

    /// <summary>
    /// A unit weight serves only self-weight. A self-weight of zero says that it is left out on purpose.
    /// </summary>
    public static void CheckOmission(TrussDefinition truss, Topology topology, ProblemList problems)
    {
        int[] weightless = Cases(truss, loadCase => loadCase.SelfWeight is null);
        int[] heavy = [.. topology.Material.Distinct().Where(material => truss.Materials[material].UnitWeight > 0)];
        if (weightless.Length == 0 || heavy.Length == 0)
            return;
        var material = truss.MaterialAt(heavy.Min());
        var down = Geometry.OfDimension(truss.Dimension, 0, truss.Dimension == 2 ? -1 : 0, -1);
        string cases = Names.Parts("load case", weightless.Select(c => truss.LoadCases[c].Id));
        problems.Add(
            Rules.NoSelfWeight,
            material.Key("unitWeight"),
            $"{material.Subject} has a unit weight, but the members weigh nothing in {cases}; set selfWeight to "
                + $"{down}, or to zero if the loads include the weight"
        );
    }

    /// <summary>
    /// The last axis is taken to point up, unless the loads show that it points down. In space y may be the vertical
    /// one, which only the loads can show.
    /// </summary>
    private static bool PointsUp(TrussVector gravity, TrussVector loads)
    {
        int axis = Enumerable.Range(0, gravity.Dimension).OrderBy(a => Math.Abs(gravity[a])).Last();
        if (axis == 0 || gravity[axis] < 0)
            return false;
        double cosine = loads.Length > 0 ? Geometry.Dot(gravity, loads) / (gravity.Length * loads.Length) : 0;
        return axis == gravity.Dimension - 1 ? cosine < Aligned : cosine < -Aligned;
    }

    /// <summary>The resultant of the permanent loads, which are mostly weights, or else of the variable ones.</summary>
    private static TrussVector LoadDirection(TrussDefinition truss)
    {
        bool anyPermanent = truss.LoadCases.Any(loadCase => loadCase.Permanent.Count > 0);
        var loads = truss.LoadCases.SelectMany(loadCase => anyPermanent ? loadCase.Permanent : loadCase.Variable);
        double Sum(int axis) => loads.Sum(load => load.Force[axis]);
        return new TrussVector(Sum(0), Sum(1), Sum(2));
    }

    /// <summary>A multiple of a vector for a message, in which no component is −0.</summary>
    private static TrussVector Scaled(TrussVector vector, double factor)
    {
        double Component(int axis) => vector[axis] == 0 ? 0 : factor * vector[axis];
        return Geometry.OfDimension(vector.Dimension, Component(0), Component(1), Component(2));
    }

    private static int[] Cases(TrussDefinition truss, Func<LoadCaseDefinition, bool> wanted) =>
        [.. Enumerable.Range(0, truss.LoadCases.Count).Where(c => wanted(truss.LoadCases[c]))];
}
