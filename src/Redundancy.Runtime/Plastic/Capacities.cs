namespace Redundancy.Plastic;

/// <summary>Force limits, −Compression ≤ q ≤ Tension, of every column of B or of a list of columns.</summary>
internal sealed record Capacities(double[] Tension, double[] Compression)
{
    public int Count => Tension.Length;

    /// <summary>The plastic work of one entry when it lengthens by so much, or shortens if that is negative.</summary>
    public double Dissipation(int place, double elongation) =>
        Math.Max(Tension[place] * elongation, -Compression[place] * elongation);

    /// <summary>The entries at some places.</summary>
    public Capacities Select(int[] places) =>
        new(Array.ConvertAll(places, place => Tension[place]), Array.ConvertAll(places, place => Compression[place]));

    public Capacities Copy() => new([.. Tension], [.. Compression]);
}

/// <summary>The columns that one event weakens when it happens alone, and the capacities that it leaves them.</summary>
internal sealed record Damage(int[] Columns, Capacities Left);
