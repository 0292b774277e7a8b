namespace Redundancy.Sections;

/// <summary>A part of a section that takes one uniform stress.</summary>
/// <param name="Effect">What a unit of its force adds to the section's forces.</param>
/// <param name="Tension">Its greatest force in tension.</param>
/// <param name="Compression">Its greatest force in compression.</param>
internal readonly record struct Fibre(Resultants Effect, double Tension, double Compression);

/// <summary>A flat side of a yield surface: the forces may do so much work on this strain, and no more.</summary>
internal readonly record struct Facet(Resultants Strain, double Work);

/// <summary>
/// The fibres of a section, and the polyhedron of the forces that they can carry together. Each force is a share of the
/// resistance that the section has to it alone at the yield stress in tension, so a set serves all similar sections.
/// </summary>
internal sealed class FibreSet
{
    /// <summary>Unit strains that agree to so many decimals belong to the same facet.</summary>
    private const int FacetDecimals = 11;

    /// <summary>Two fibres whose effects are this nearly parallel span no facet.</summary>
    private const double Parallel = 1e-9;

    private readonly Lazy<Facet[]> facets;

    /// <param name="fibres">The fibres. In a plane they have no effect on Mz.</param>
    /// <param name="dimension">That of the model.</param>
    public FibreSet(Fibre[] fibres, int dimension)
    {
        Fibres = fibres;
        facets = new(() => [.. FacetStrains(dimension).Select(strain => new Facet(strain, Dissipation(strain)))]);
    }

    public Fibre[] Fibres { get; }

    public Facet[] Facets => facets.Value;

    /// <summary>Each force is limited alone.</summary>
    /// <param name="compression">The yield stress in compression over that in tension.</param>
    /// <param name="dimension">That of the model.</param>
    public static FibreSet WithoutInteraction(double compression, int dimension)
    {
        double bending = Math.Min(1, compression);
        Fibre[] all =
        [
            new(new(1, 0, 0), 1, compression),
            new(new(0, 1, 0), bending, bending),
            new(new(0, 0, 1), bending, bending),
        ];
        return new FibreSet([.. all.Take(dimension)], dimension);
    }

    /// <summary>The four quadrants of a doubly symmetric section, or its two halves in a plane.</summary>
    /// <inheritdoc cref="WithoutInteraction"/>
    public static FibreSet Quadrants(double compression, int dimension)
    {
        Resultants[] effects =
            dimension == 2
                ? [new(1, 1, 0), new(1, -1, 0)]
                : [new(1, 1, 1), new(1, 1, -1), new(1, -1, 1), new(1, -1, -1)];
        double share = 1.0 / effects.Length;
        return new FibreSet([.. effects.Select(effect => new Fibre(effect, share, share * compression))], dimension);
    }

    /// <summary>The plastic work on a strain.</summary>
    public double Dissipation(Resultants strain)
    {
        double work = 0;
        foreach (var fibre in Fibres)
        {
            double stretch = fibre.Effect.Dot(strain);
            work += Math.Max(fibre.Tension * stretch, -fibre.Compression * stretch);
        }

        return work;
    }

    /// <summary>The force of each fibre under section forces, if each were as stiff as it is strong.</summary>
    public IEnumerable<double> ElasticForces(Resultants forces)
    {
        Resultants Stiffness(int k) =>
            Fibres.Aggregate(default(Resultants), (sum, fibre) => sum + fibre.Tension * fibre.Effect[k] * fibre.Effect);

        // Cramer's rule. In a plane no fibre has an effect on Mz, and any stiffness will do for it.
        var (n, my, mz) = (Stiffness(0), Stiffness(1), Stiffness(2));
        mz = mz.Size > 0 ? mz : new Resultants(0, 0, 1);
        var minors = new Resultants(forces.Dot(my.Cross(mz)), forces.Dot(mz.Cross(n)), forces.Dot(n.Cross(my)));
        var strain = 1 / n.Dot(my.Cross(mz)) * minors;
        return Fibres.Select(fibre => fibre.Tension * fibre.Effect.Dot(strain));
    }

    /// <summary>The neutral axis of a facet goes through two fibres, or through one in a plane.</summary>
    private IEnumerable<Resultants> FacetStrains(int dimension)
    {
        var normals =
            dimension == 2
                ? Fibres.Select(fibre => new Resultants(fibre.Effect.My, -fibre.Effect.N, 0))
                : Fibres.SelectMany((first, i) => Fibres.Take(i).Select(second => first.Effect.Cross(second.Effect)));
        var seen = new HashSet<Resultants>();
        foreach (var normal in normals.Where(normal => normal.Size > Parallel))
        {
            foreach (var strain in new[] { 1 / normal.Size * normal, -1 / normal.Size * normal })
            {
                if (seen.Add(new(Rounded(strain.N), Rounded(strain.My), Rounded(strain.Mz))))
                    yield return strain;
            }
        }
    }

    /// <summary>Adding zero turns −0 into 0.</summary>
    private static double Rounded(double value) => Math.Round(value, FacetDecimals) + 0.0;
}
