using Redundancy.Definition;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Validation;

namespace Redundancy.Elastic;

/// <summary>The numbers that elastic analysis needs of a model, in the model's units.</summary>
internal sealed class ElasticProblem
{
    private readonly Lazy<EliminationPattern> pattern;

    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    public ElasticProblem(TrussModel model, Work work)
    {
        RequireModulus(model);
        Model = model;
        double force = model.Units.ForcePerStressArea();
        StiffnessPerArea =
        [
            .. model.Members.Select(member => member.Material.YoungsModulus!.Value * force / member.Length),
        ];
        Stiffness = [.. StiffnessPerArea.Select((stiffness, i) => stiffness * Areas[i])];
        Loads =
        [
            .. Structure.Equilibrium.Variable.Select(
                (variable, c) => Dense.Sum(Structure.PermanentLoad(c, Areas), 1, variable)
            ),
        ];
        pattern = new(() => Structure.Pattern(Enumerable.Range(0, Areas.Length).Where(i => Areas[i] > 0), work));

        var components = new SparseColumnsBuilder();
        var weights = new List<double>();
        bool limited = model.Nodes.Any(node => node.MaxDisplacement is not (null or { X: null, Y: null, Z: null }));
        foreach (var node in model.Nodes)
        {
            double?[] limits = [node.MaxDisplacement?.X, node.MaxDisplacement?.Y, node.MaxDisplacement?.Z];
            for (int axis = 0; axis < model.Dimension; axis++)
            {
                for (int k = Structure.Freedoms.Start[node.Index]; k < Structure.Freedoms.Start[node.Index + 1]; k++)
                    components.Add(k, Structure.Freedoms.Direction[k][axis]);
                components.EndColumn();
                weights.Add(limited ? 1 / limits[axis] ?? 0 : 1);
            }
        }

        (Components, ComponentWeights) = (components.Build(Structure.Freedoms.Count), [.. weights]);
    }

    public TrussModel Model { get; }

    public Structure Structure => Model.Structure;

    public SparseColumns Matrix => Structure.Matrix;

    public double[] Areas => Model.Areas.Values;

    /// <summary>E/L of each member.</summary>
    public double[] StiffnessPerArea { get; }

    /// <summary>k = EA/L of each intact member.</summary>
    public double[] Stiffness { get; }

    /// <summary>p_d + p_r of each load case, with self-weight.</summary>
    public double[][] Loads { get; }

    public EliminationPattern Pattern => pattern.Value;

    /// <summary>
    /// One column for each node and global axis, which picks that component from a movement. It keeps lengths.
    /// </summary>
    public SparseColumns Components { get; }

    /// <summary>
    /// What the displacement measure multiplies each component by: 1, or where any node has limits, 1/limit or 0.
    /// </summary>
    public double[] ComponentWeights { get; }

    /// <summary>A movement that stretches no member by more than this share of its size is a mechanism.</summary>
    public double RigidTolerance => Math.Max(1e-10, 8 * Structure.DirectionNoise);

    public static void RequireModulus(TrussModel model)
    {
        if (model.Members.Any(member => member.Material.YoungsModulus is null))
            throw new InvalidModelException([
                .. Validator.RequireModulus(model.Definition, "elastic analysis").Select(model.Locate),
            ]);
    }

    /// <summary>
    /// The work on a mechanism of size 1 that is only rounding, given the largest load and member force.
    /// </summary>
    public double IdleWork(double largestLoad, double largestForce) =>
        1e-11 * largestLoad + Math.Max(1e-14, 8 * Structure.DirectionNoise) * (largestLoad + largestForce);

    /// <summary>The share of each member's area that is left after some events.</summary>
    public double[] Shares(ReadOnlySpan<int> events) => Model.Scenario(0, events.ToArray()).Shares();
}
