using Redundancy.Statics;

namespace Redundancy.Reports;

/// <summary>What sets the axial resistance of a member on one side.</summary>
internal enum MemberLimit
{
    Yield,
    Buckling,

    /// <summary>A resistance that the model states, as of a connection.</summary>
    Cap,
}

internal static class SectionLimits
{
    /// <summary>A resistance within this share of a limit is that limit.</summary>
    private const double SameLimit = 1e-9;

    public static MemberLimit LimitOf(this Section section, double area, bool isTension)
    {
        double resistance = isTension ? section.Tension(area) : section.Compression(area);
        if (resistance >= (1 - SameLimit) * (isTension ? section.TensionCap : section.CompressionCap))
            return MemberLimit.Cap;
        bool buckles = !isTension && resistance < (1 - SameLimit) * section.CompressionPerArea * area;
        return buckles ? MemberLimit.Buckling : MemberLimit.Yield;
    }
}
