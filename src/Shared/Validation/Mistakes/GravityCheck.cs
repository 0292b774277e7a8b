using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Self-weight that is given as an acceleration, points upward, is counted twice, or is left out.</summary>
internal static class GravityCheck
{
    /// <summary>A partial factor times a dynamic one stays below this, and g is 9.81 or more in every unit.</summary>
    private const double LargestFactor = 5;

    /// <summary>
    /// Two vectors point the same way, or opposite ways, when the cosine between them passes this: 60°.
    /// </summary>
    private const double Aligned = 0.5;

    /// <summary>A vertical earthquake adds a share of the weight. A vector this long is the weight itself.</summary>
    private const double WholeWeight = 0.8;

    public static void Run(TrussDefinition stated, TrussDefinition expanded, Sizes sizes, ProblemList problems)
    {
        var weights = StatedWeights.Of(stated);
        if (weights.Count == 0)
            return;

        // A factor is not blamed for the fault of its action.
        List<StatedWeight> Having(Func<TrussVector, bool> fault) =>
            weights.FindAll(weight => fault(weight.Gravity) && !(weight.BeforeFactor is { } own && fault(own)));
        void Report(Rule rule, List<StatedWeight> found, Sentence fault) =>
            problems.Add(
                rule,
                found[0].Path,
                $"The self-weight of {found[0].Name} is {found[0].Gravity}, which {fault}"
                    + $"{Names.Also(found.Select(weight => weight.Owner))}"
            );

        var heavy = Having(gravity => gravity.Length > LargestFactor);
        if (heavy.Count > 0)
        {
            var gravity = heavy[0].Gravity;
            Report(
                Rules.GravityAsAcceleration,
                heavy,
                $"takes the weight {gravity.Length:G6} times; the unit weight includes gravity, so write a "
                    + $"direction times a factor, such as {StatedWeights.Scaled(gravity, 1 / gravity.Length)}"
            );
        }

        // A variable self-weight is an acceleration, such as an earthquake's, which may point anywhere.
        var down = LoadDirection(expanded, sizes);
        var upward = Having(gravity => PointsUp(gravity, down)).FindAll(weight => weight.IsPermanent);
        if (upward.Count > 0)
            Report(
                Rules.GravityUpward,
                upward,
                $"points upward; it is the direction of gravity, so write {StatedWeights.Scaled(upward[0].Gravity, -1)}"
            );
        CheckRepeats(weights, problems);
    }

    /// <summary>
    /// A unit weight loads nothing by itself. A self-weight of zero says that it is left out on purpose.
    /// </summary>
    public static void CheckOmission(TrussDefinition truss, Topology topology, ProblemList problems)
    {
        int[] weightless = Cases(truss, loadCase => (loadCase.SelfWeight ?? loadCase.VariableSelfWeight) is null);
        int[] heavy = [.. topology.Material.Distinct().Where(material => truss.Materials[material].UnitWeight > 0)];
        if (weightless.Length == 0 || heavy.Length == 0)
            return;
        var material = truss.MaterialAt(heavy.Min());
        var down = Geometry.OfDimension(truss.Dimension, 0, truss.Dimension == 2 ? -1 : 0, -1);
        string cases = Names.Parts("load case", weightless.Select(c => truss.LoadCases[c].Id));
        string where = truss.Actions.Count > 0 ? " in the action of the dead load" : "";
        problems.Add(
            Rules.NoSelfWeight,
            material.Key("unitWeight"),
            $"{material.Subject} has a unit weight, but the members weigh nothing in {cases}; set selfWeight to "
                + $"{down}{where}, or to zero if the loads include the weight"
        );
    }

    /// <summary>The self-weights of a load case and of its actions add up.</summary>
    private static void CheckRepeats(List<StatedWeight> weights, ProblemList problems)
    {
        var whole = weights.Where(weight =>
            weight is { LoadCase: not null, IsPermanent: true, Gravity.Length: >= WholeWeight }
        );
        var pairs = whole
            .GroupBy(weight => weight.LoadCase)
            .Select(inCase =>
                inCase.Where(weight => Cosine(weight.Gravity, inCase.First().Gravity) > Aligned).Take(2).ToList()
            )
            .Where(pair => pair.Count == 2)
            .ToList();
        if (pairs.Count > 0)
            problems.Add(
                Rules.WeightTwice,
                pairs[0][1].Path,
                $"The self-weight of {pairs[0][1].Name} adds to that of {pairs[0][0].Name}, so the members weigh "
                    + $"twice; keep one of them{Names.Also(pairs.Select(pair => pair[1].Owner))}"
            );
    }

    private static double Cosine(TrussVector a, TrussVector b) =>
        b.Length > 0 ? Geometry.Dot(a, b) / (a.Length * b.Length) : 0;

    /// <summary>
    /// The last axis is taken to point up, unless the loads show that it points down. In space y may be the vertical
    /// one, which only the loads can show.
    /// </summary>
    private static bool PointsUp(TrussVector gravity, TrussVector loads)
    {
        int axis = Enumerable.Range(0, gravity.Dimension).OrderBy(a => Math.Abs(gravity[a])).Last();
        if (axis == 0 || gravity[axis] < 0)
            return false;
        double cosine = Cosine(gravity, loads);
        return axis == gravity.Dimension - 1 ? cosine < Aligned : cosine < -Aligned;
    }

    /// <summary>The resultant of the permanent loads, which are mostly weights, or else of the variable ones.</summary>
    private static TrussVector LoadDirection(TrussDefinition truss, Sizes sizes)
    {
        bool anyPermanent = truss.LoadCases.Any(loadCase => loadCase.Permanent.Count > 0);
        var loads = truss.LoadCases.SelectMany(loadCase => anyPermanent ? loadCase.Permanent : loadCase.Variable);
        double Sum(int axis) => loads.Sum(load => sizes.Resultant(load)[axis]);
        return new TrussVector(Sum(0), Sum(1), Sum(2));
    }

    private static int[] Cases(TrussDefinition truss, Func<LoadCaseDefinition, bool> wanted) =>
        [.. Enumerable.Range(0, truss.LoadCases.Count).Where(c => wanted(truss.LoadCases[c]))];
}
