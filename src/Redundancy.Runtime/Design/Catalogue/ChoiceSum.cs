using Redundancy.Design.Catalogue.Choice;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Design.Catalogue;

/// <summary>A quantity, such as a work, that is a constant plus one term for each group's option.</summary>
internal sealed class ChoiceSum(SectionChoices choices)
{
    /// <summary>
    /// An inequality is eased by this share of the work of the loads. That is a few times the accuracy of an analysis,
    /// so it never shuts out a design that an analysis would pass.
    /// </summary>
    private const double Easing = 3e-8;

    private readonly double[] terms = new double[choices.Options.OptionCount];
    private double constant;
    private double loadSize;

    private Structure Structure => choices.Model.Structure;

    public void Add(double value) => constant += value;

    /// <summary>Adds a multiple of a column's values by rank.</summary>
    public void Add(int column, double factor, double[] byRank) =>
        Simd.AddScaled(terms.AsSpan(choices.FirstOptionOfColumn(column), byRank.Length), factor, byRank);

    /// <summary>Adds the work that the resistances do in a mode.</summary>
    public void AddPlasticWork(Weakening weakening, double[] mode)
    {
        for (int column = 0; column < Structure.Matrix.ColumnCount; column++)
        {
            double elongation = Structure.Matrix.Dot(column, mode);
            if (elongation != 0)
                Add(column, Math.Abs(elongation), weakening.Resistances(column, inTension: elongation > 0));
        }
    }

    /// <summary>Adds the work of a load case on a movement, each part times a factor, self-weight included.</summary>
    public void AddLoadWork(int loadCase, double[] movement, double onPermanent, double onVariable)
    {
        var loading = Structure.Loadings[loadCase];
        AddWork(loading.Nodal, loading.SelfWeight, movement, onPermanent);
        AddWork(loading.VariableNodal, loading.VariableWeight, movement, onVariable);
    }

    /// <summary>Adds the plastic work of a frame's mechanism, less that of its loads, each times a factor.</summary>
    public void AddWorkEquation(FrameMechanism mechanism, Weakening weakening, double onPermanent, double onVariable)
    {
        foreach (var (member, byRank) in mechanism.PlasticWork(choices, weakening))
            Add(Structure.Assembly.FirstColumn[member], 1, byRank);
        foreach (var (load, factor) in new[] { (mechanism.Permanent, onPermanent), (mechanism.Variable, onVariable) })
        {
            constant -= factor * load.Fixed;
            loadSize += factor * load.Gross;
            for (int member = 0; member < load.PerArea.Length; member++)
                AddWeightWork(member, -factor * load.PerArea[member]);
        }
    }

    /// <summary>Adds a multiple of a member's area.</summary>
    public void AddArea(int member, double factor)
    {
        double[] areas = choices.Areas[member];
        Simd.AddScaled(terms.AsSpan(choices.FirstOption(member), areas.Length), factor, areas);
    }

    /// <summary>That the quantity is not negative, in units of a scale: by default the work of the loads.</summary>
    public Inequality NotNegative(double? scale = null)
    {
        double unit = (scale ?? loadSize) is > 0 and double size ? size : 1;
        return new Inequality(Dense.Scaled(terms, 1 / unit), (-constant - Easing * loadSize) / unit);
    }

    private void AddWork(double[] nodal, SparseColumns? weights, double[] movement, double factor)
    {
        for (int freedom = 0; freedom < nodal.Length; freedom++)
        {
            double work = factor * nodal[freedom] * movement[freedom];
            constant += work;
            loadSize += Math.Abs(work);
        }

        for (int member = 0; member < weights?.ColumnCount; member++)
            AddWeightWork(member, factor * weights.Dot(member, movement));
    }

    private void AddWeightWork(int member, double perArea)
    {
        AddArea(member, perArea);
        loadSize += Math.Abs(perArea) * choices.Areas[member][0];
    }
}
