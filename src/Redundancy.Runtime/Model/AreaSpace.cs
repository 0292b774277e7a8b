using Redundancy.Numerics;

namespace Redundancy;

/// <summary>A model's design variables, with what the SQP and the elastic optimizer do to them.</summary>
internal sealed class AreaSpace
{
    // The steps hold several square matrices of this size, and cost its cube.
    private const int MostVariables = 3000;

    private readonly AreaVariables variables;

    public AreaSpace(TrussModel model)
    {
        (Model, variables) = (model, new AreaVariables(model));
        Members = Array.ConvertAll(variables.Members, group => Array.ConvertAll(group, i => model.Members[i]));
    }

    public TrussModel Model { get; }

    public int Count => Members.Length;

    public Member[][] Members { get; }

    public int[] VariableOf => variables.Of;

    /// <summary>c, the length of all the members of each variable.</summary>
    public double[] Lengths => variables.Length;

    public double[] Lower => variables.Lower;

    public double[] Upper => variables.Upper;

    /// <exception cref="ArgumentException">There are too many variables.</exception>
    public static AreaSpace ForDenseMethod(TrussModel model) =>
        new AreaSpace(model) is { Count: <= MostVariables } space
            ? space
            : throw new ArgumentException(
                FormattableString.Invariant(
                    $"The SQP and the elastic optimizer take at most {MostVariables} independent areas. Put members in groups that share an area."
                )
            );

    /// <summary>The model's own areas. A group takes the mean that keeps its volume.</summary>
    public double[] Of(TrussModel model) => Clamp(variables.From(model));

    public TrussModel Design(double[] x) => Model.WithAreas(variables.Areas(x));

    public double Volume(double[] x) => Simd.Dot(Lengths, x);

    public double MeanArea(double volume) => volume / Lengths.Sum();

    public double[] Clamp(IEnumerable<double> x) => [.. x.Select((area, j) => Math.Clamp(area, Lower[j], Upper[j]))];

    /// <summary>Adds up a value of each member by variable.</summary>
    public double[] Collect(Func<int, double> ofMember)
    {
        double[] sums = new double[Count];
        for (int i = 0; i < VariableOf.Length; i++)
            sums[VariableOf[i]] += ofMember(i);
        return sums;
    }

    /// <summary>
    /// The multiple of a design that, cut off at the bounds, fills a volume as nearly as it can without passing it.
    /// </summary>
    public double[] Fill(double[] x, double volume)
    {
        double[] Scaled(double factor) => Clamp(x.Select(area => area * factor));
        double guess = volume / Volume(x);
        if (!double.IsFinite(guess))
            return Clamp(x);
        if (Scaled(guess * (1 - 1e-15)) is var simple && Volume(simple) / volume is <= 1 and > 1 - 1e-14)
            return simple;

        double low = guess * 1e-30,
            high = guess * 1e30;
        for (int halving = 0; halving < 62; halving++)
        {
            double middle = Math.Sqrt(low) * Math.Sqrt(high);
            (low, high) = Volume(Scaled(middle)) <= volume ? (middle, high) : (low, middle);
        }

        return Scaled(low);
    }

    /// <summary>The design itself if it is within a volume, and otherwise scaled down to it.</summary>
    public double[] Within(double[] x, double volume) => Volume(x) <= volume ? x : Fill(x, volume);
}
