using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// The elastic force of each intact column under one load case, as Permanent + λ·Variable. A sudden loss releases them.
/// </summary>
/// <remarks>
/// Where cables change sides as λ grows, the true forces are not linear in it. This is then their secant, which is
/// exact at λ = 0 and λ = 1. A load that drives a mechanism of the intact truss has no forces, and needs none: every
/// scenario fails under it in its static state.
/// </remarks>
internal sealed record IntactForces(double[] Permanent, double[] Variable)
{
    /// <summary>
    /// Where cables cannot carry the whole variable load, the secant goes through a half, a quarter and so on of it.
    /// After so many halvings the load factor is zero within a tie.
    /// </summary>
    private const int MostHalvings = 20;

    public static void RequireModulus(TrussModel model) => ElasticProblem.RequireModulus(model, "a sudden loss");

    /// <summary>The intact truss, ready for analysis.</summary>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    public static StiffnessFactor Factorize(TrussModel model, Work work)
    {
        RequireModulus(model);
        return new StiffnessFactor(new ElasticProblem(model, work), model.SectionsAfter([]), work);
    }

    /// <summary>Those of each load case.</summary>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    public static IntactForces[] Of(TrussModel model, Work work)
    {
        var intact = Factorize(model, work);
        return [.. model.LoadCases.Select(loadCase => Of(intact, loadCase.Index, work))];
    }

    public static IntactForces Of(StiffnessFactor intact, int loadCase, Work work)
    {
        var problem = intact.Problem;
        double[] none = new double[problem.ColumnCount];
        double[] permanent = StateAt(intact, loadCase, 0, work)?.Forces() ?? none;
        if (problem.Cables.Length == 0)
            return new IntactForces(permanent, UnderVariableLoad(intact, loadCase));

        for (int halvings = 0; halvings <= MostHalvings; halvings++)
        {
            double level = Math.ScaleB(1, -halvings);
            if (StateAt(intact, loadCase, level, work) is { } state)
                return new IntactForces(permanent, Dense.Scaled(Dense.Sum(state.Forces(), -1, permanent), 1 / level));
        }

        return new IntactForces(permanent, none);
    }

    /// <summary>The true state at a load factor; null where the load has no path.</summary>
    public static ElasticState? StateAt(StiffnessFactor intact, int loadCase, double level, Work work)
    {
        var model = intact.Problem.Model;
        double[] load = model.Structure.Loadings[loadCase].Total(model.Areas.Values, level);
        var state = SlackCables.Analyze(intact, loadCase, load, SpanLoads.Of(model, loadCase, level), work);
        return state.IsCollapsed ? null : state;
    }

    public double[] At(double level) => Dense.Sum(Permanent, level, Variable);

    private static double[] UnderVariableLoad(StiffnessFactor intact, int loadCase)
    {
        var (model, structure) = (intact.Problem.Model, intact.Problem.Structure);
        double[] load = structure.Loadings[loadCase].Variable(model.Areas.Values);
        var spans = structure.HasBeams ? new SpanLoads(model, structure.SpanLoadings[loadCase].Variable) : null;
        double[] forces = intact.Forces(intact.Solve(spans?.Equivalent(load) ?? load));
        spans?.AddFixedEndForces(forces);
        return forces;
    }
}
