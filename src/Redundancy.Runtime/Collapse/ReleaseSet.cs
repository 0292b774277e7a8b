using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Collapse;

/// <summary>A column whose inelastic strain is unknown, because its force is known.</summary>
/// <param name="column">The column.</param>
/// <param name="selfStress">Its column of G.</param>
/// <param name="side">+1 at its upper limit, −1 at its lower one, and 0 for a spring.</param>
/// <param name="spring">
/// A column that keeps the share γ of its stiffness is the whole one in series with a spring of γ/(1 − γ).
/// </param>
internal sealed class Release(int column, double[] selfStress, int side, double spring = 0)
{
    public int Column => column;

    public double[] SelfStress => selfStress;

    public int Side => side;

    public double Spring => spring;

    public bool IsSpring => side == 0;

    /// <summary>Its inelastic strain.</summary>
    public double Amount { get; set; }
}

/// <summary>What a unit of strain in one more column does, while the released columns keep their forces.</summary>
/// <param name="Amounts">r: each release loses this much strain.</param>
/// <param name="Forces">z: each column loses this much force. It is zero for a mechanism.</param>
/// <param name="Pivot">The stiffness that resists it: z·z, and what the springs store.</param>
/// <param name="Row">The new row of the factor, without its diagonal entry.</param>
internal sealed record ReleaseEffect(double[] Amounts, double[] Forces, double Pivot, double[] Row);

/// <summary>
/// The released columns S, with the Cholesky factor of G[S,S] plus their springs. Adding or removing one is a change of
/// rank one.
/// </summary>
internal sealed class ReleaseSet
{
    /// <summary>
    /// As in Gram–Schmidt, what one new row leaves in the released columns would grow with every later row. So an
    /// effect is corrected until that is below this share of it.
    /// </summary>
    private const double Orthogonal = 1e-12;

    /// <summary>One pass finds an effect, and two more take it to rounding even beside a mechanism.</summary>
    private const int MostPasses = 3;

    private readonly List<Release> releases = [];

    /// <summary>Row i of the factor is the first i + 1 entries of its array.</summary>
    private readonly List<double[]> rows = [];

    public int Count => releases.Count;

    public IReadOnlyList<Release> All => releases;

    public Release this[int place] => releases[place];

    [MethodImpl(Simd.Hot)]
    public ReleaseEffect EffectOf(double[] selfStress)
    {
        double[] amounts = new double[Count];
        double[] row = new double[Count + 1];
        double[] forces = [.. selfStress];
        double[] change = new double[Count];
        for (int pass = 0; pass < MostPasses; pass++)
        {
            for (int place = 0; place < Count; place++)
                change[place] = forces[releases[place].Column] - releases[place].Spring * amounts[place];
            SubstituteForward(change);
            if (Dense.Norm(change) <= Orthogonal * Dense.Norm(forces))
                break;
            Dense.Add(row, 1, change);
            SubstituteBack(change);
            Dense.Add(amounts, 1, change);
            Relieve(forces, change);
        }

        // As a sum of squares the pivot has no cancellation, so a mechanism stands out from a soft truss.
        return new ReleaseEffect(amounts, forces, Stiffness(amounts, forces), row);
    }

    public void Add(Release release, ReleaseEffect effect)
    {
        effect.Row[Count] = Math.Sqrt(effect.Pivot + release.Spring);
        rows.Add(effect.Row);
        releases.Add(release);
    }

    /// <summary>Each later row then reaches one place past the diagonal, and a rotation folds that entry in.</summary>
    [MethodImpl(Simd.Hot)]
    public void RemoveAt(int place)
    {
        releases.RemoveAt(place);
        rows.RemoveAt(place);
        var rotations = new (double Cos, double Sin)[Count];
        for (int i = place; i < Count; i++)
        {
            double[] row = rows[i];
            for (int j = place; j < i; j++)
            {
                var (cos, sin) = rotations[j];
                (row[j], row[j + 1]) = (cos * row[j] + sin * row[j + 1], cos * row[j + 1] - sin * row[j]);
            }

            double length = double.Hypot(row[i], row[i + 1]);
            rotations[i] = (row[i] / length, row[i + 1] / length);
            row[i] = length;
        }
    }

    /// <summary>Turns the forces that the releases must lose into their strains, in place.</summary>
    public void Solve(double[] vector)
    {
        SubstituteForward(vector);
        SubstituteBack(vector);
    }

    /// <summary>Takes from some forces what the given strains of the releases take.</summary>
    [MethodImpl(Simd.Hot)]
    public void Relieve(double[] forces, double[] amounts)
    {
        for (int place = 0; place < Count; place++)
            Dense.Add(forces, -amounts[place], releases[place].SelfStress);
    }

    [MethodImpl(Simd.Hot)]
    private double Stiffness(double[] amounts, double[] forces)
    {
        double sum = Simd.Dot(forces, forces);
        for (int place = 0; place < Count; place++)
            sum += releases[place].Spring * amounts[place] * amounts[place];
        return sum;
    }

    [MethodImpl(Simd.Hot)]
    private void SubstituteForward(double[] vector)
    {
        for (int i = 0; i < Count; i++)
            vector[i] = (vector[i] - Simd.Dot(rows[i].AsSpan(0, i), vector)) / rows[i][i];
    }

    [MethodImpl(Simd.Hot)]
    private void SubstituteBack(double[] vector)
    {
        for (int i = Count - 1; i >= 0; i--)
        {
            vector[i] /= rows[i][i];
            Dense.Add(vector, -vector[i], rows[i].AsSpan(0, i));
        }
    }
}
