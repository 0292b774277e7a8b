using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Statics;

namespace Redundancy.Collapse;

/// <summary>The numbers that every collapse analysis of a model shares. It is thread-safe.</summary>
internal sealed class CollapseProblem
{
    private readonly Lazy<Flexibility> intact;
    private readonly Lazy<IntactForces>[] intactForces;

    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    public CollapseProblem(TrussModel model, Work work)
    {
        RequireData(model);
        Elastic = new ElasticProblem(model, work);
        AfterBuckling = model.Structure.ByColumn([.. model.Members.Select(member => member.Material.AfterBuckling)]);
        AfterYield = model.Structure.ByColumn([.. model.Members.Select(member => member.Material.AfterYield)]);
        intact = new(() => Factorize(model.SectionsAfter([]), work));
        Lazy<IntactForces> ForcesUnder(LoadCase loadCase) =>
            new(() => IntactForces.Of(Intact.Factor, loadCase.Index, work));
        intactForces = [.. model.LoadCases.Select(ForcesUnder)];
    }

    public TrussModel Model => Elastic.Model;

    public ElasticProblem Elastic { get; }

    /// <summary>The share of its resistance that each column holds after it fails in compression.</summary>
    public double[] AfterBuckling { get; }

    /// <summary>The same in tension.</summary>
    public double[] AfterYield { get; }

    /// <summary>Whether no member sheds load, so that the collapse factor is the plastic load factor.</summary>
    public bool IsDuctile => AfterBuckling.Concat(AfterYield).All(share => share == 1);

    /// <summary>The intact truss, of which every scenario is a change of low rank.</summary>
    public Flexibility Intact => intact.Value;

    /// <exception cref="NotSupportedException">The model has beams.</exception>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    public static void RequireData(TrussModel model)
    {
        var elements = model.Structure.Assembly.Elements;
        if (elements.OfType<Beam>().FirstOrDefault() is { } beam)
        {
            string member = model.Members[Array.IndexOf(elements, beam)].Id;
            string cause = beam.HasRigidEnd ? "a rigid end" : "a distributed load";
            throw new NotSupportedException(
                $"The collapse factor is not offered for a model with beams, and member '{member}' has {cause}. "
                    + "It follows bars and cables that fail one by one, and knows no hinges. Use the load factor for "
                    + "plastic collapse, or the stress utilization for the first failure."
            );
        }

        ElasticProblem.RequireModulus(model, "the collapse factor");
    }

    public Flexibility Factorize(ScenarioSections sections, Work work) =>
        new(new StiffnessFactor(Elastic, sections, work));

    /// <summary>The loads of a scenario's sudden state; null where it has none.</summary>
    public PathLoads? SuddenLoads(Flexibility flexibility, ScenarioSections sections, int loadCase)
    {
        if (!Model.LossesAreSudden || sections.Events.Length == 0)
            return null;
        var released = intactForces[loadCase].Value;
        double[] toPermanent = SuddenLoss.Load(Model, sections, released.Permanent);
        double[] toVariable = SuddenLoss.Load(Model, sections, released.Variable);
        if (Dense.Largest(toPermanent) == 0 && Dense.Largest(toVariable) == 0)
            return null;
        var slow = flexibility.LoadsOf(loadCase);
        return new PathLoads(
            flexibility.Respond(Dense.Sum(slow.Permanent.Load, 1, toPermanent)),
            flexibility.Respond(Dense.Sum(slow.Variable.Load, 1, toVariable))
        );
    }
}
