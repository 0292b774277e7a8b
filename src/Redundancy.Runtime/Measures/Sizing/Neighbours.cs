using System.Diagnostics.CodeAnalysis;

namespace Redundancy.Measures;

/// <summary>
/// Something at each of the designs that have one variable a little larger than a given one, for slopes by finite
/// differences. The responses of frames get their slopes this way. It is thread-safe.
/// </summary>
/// <typeparam name="T">What is known of a design. It is made when it is first needed.</typeparam>
internal sealed class Neighbours<[DynamicallyAccessedMembers(LazyNeeds)] T>
{
    /// <summary>
    /// The share by which a variable grows. A slope is off by about as much, and by 1e-4 where values have nine digits.
    /// </summary>
    private const double Step = 1e-5;

    /// <summary>What <see cref="Lazy{T}"/> asks a trimmed program to keep of its type.</summary>
    private const DynamicallyAccessedMemberTypes LazyNeeds =
        DynamicallyAccessedMemberTypes.PublicParameterlessConstructor;

    private readonly double[] x;
    private readonly Lazy<Made>[] byVariable;

    /// <param name="x">The values of the variables.</param>
    /// <param name="at">Gives what is wanted for other values.</param>
    public Neighbours(double[] x, Func<double[], T> at)
        : this(x, (int variable) => at([.. x.Select((area, j) => j == variable ? area * (1 + Step) : area)])) { }

    private Neighbours(double[] x, Func<int, T> ofVariable)
    {
        this.x = x;
        byVariable = [.. x.Select((_, variable) => new Lazy<Made>(() => new(ofVariable(variable))))];
    }

    public Neighbours<TNext> Select<[DynamicallyAccessedMembers(LazyNeeds)] TNext>(Func<T, TNext> next) =>
        new(x, (int variable) => next(byVariable[variable].Value.Item));

    /// <summary>The slopes of a response that has a value at the given design. An absent variable has none.</summary>
    public double[] Gradient(double value, Func<T, double> response)
    {
        double Slope(double area, int variable)
        {
            double slope = area > 0 ? (response(byVariable[variable].Value.Item) - value) / (Step * area) : 0;
            return double.IsFinite(slope) ? slope : 0;
        }

        return [.. x.Select(Slope)];
    }

    /// <summary>A Lazy of T itself would make trimming keep a constructor of every T.</summary>
    private sealed record Made(T Item);
}
