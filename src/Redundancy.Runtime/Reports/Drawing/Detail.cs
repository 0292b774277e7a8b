namespace Redundancy.Reports;

/// <summary>
/// How the drawing thins out as a truss grows. Each step lies about where the larger symbols of an evenly spread truss
/// begin to hide each other on the stage. Sizes are in pixels.
/// </summary>
internal static class Detail
{
    /// <summary>The most nodes whose ids fit between the members.</summary>
    public const int MostNamedNodes = 16;

    /// <summary>With more nodes a truss has no node circles, small arrows and narrow margins.</summary>
    public const int MostNodesWithRoom = 120;

    /// <summary>With more members, those of no area are left out: their hairlines would grey the drawing.</summary>
    public const int MostMembersWithRoom = 400;

    /// <summary>The most loaded nodes whose arrows can each have a label.</summary>
    public const int MostLabelledLoads = 12;

    /// <summary>More arrows than this would hide a result.</summary>
    public const int MostLoadsOverResult = 60;

    /// <summary>With more damaged members, their dashes alone mark them.</summary>
    public const int MostCrosses = 24;

    public const double LeastPinRadius = 1.6;

    /// <summary>With more members, each is too short for curves and symbols of the full size.</summary>
    private const int MostMembersWithDetail = 150;

    /// <summary>With more members, only hairlines stay apart.</summary>
    private const int MostMembersWithLines = 1500;

    public static double NodeRadius(int nodes) =>
        nodes switch
        {
            > MostNodesWithRoom => 0,
            > 30 => 2,
            _ => 3.6,
        };

    /// <summary>The least width of a member of the mean area.</summary>
    public static double LeastUsualWidth(int members) =>
        members switch
        {
            > MostMembersWithLines => 0.8,
            > MostMembersWithRoom => 1.1,
            _ => 1.5,
        };

    /// <summary>The most members that are all named. Results and perspective leave less room.</summary>
    public static int MostNamedMembers(bool isBare, int dimension) => isBare && dimension == 2 ? 80 : 24;

    /// <summary>The most values on a moment diagram. In space, the diagrams lie behind each other.</summary>
    public static int MostPeaks(int dimension) => dimension == 2 ? 48 : 12;

    /// <summary>The most members whose distributed loads are drawn.</summary>
    public static int MostCombs(bool isBare, int dimension) =>
        (isBare, dimension) switch
        {
            (true, _) => MostMembersWithRoom,
            (_, 2) => MostLoadsOverResult,
            _ => MostLabelledLoads,
        };

    public static float CombHeight(int members) => members > MostMembersWithDetail ? 7 : 12;

    /// <summary>Enough points, from end to end of a beam, for its curve to look smooth.</summary>
    public static IEnumerable<double> PlacesAlong(int members)
    {
        int pieces = members > MostMembersWithDetail ? 4 : 16;
        return Enumerable.Range(0, pieces + 1).Select(piece => (double)piece / pieces);
    }

    /// <summary>The width of the dots of the moved shape.</summary>
    public static double MovedWidth(int members) =>
        members switch
        {
            > MostMembersWithLines => 0.7,
            > MostMembersWithDetail => 1.2,
            _ => 1.7,
        };

    public static double DiagramWidth(int members) => members > MostMembersWithDetail ? 0.4 : 0.9;

    public static double HingeRadius(int members) => members > MostMembersWithDetail ? 3 : 5;

    /// <summary>The size of the ripple on a member that buckles, as a share of the full one.</summary>
    public static double RippleScale(int members) => members > MostMembersWithDetail ? 0.6 : 1;

    /// <summary>The size of a support, as a share of the full one.</summary>
    public static double SupportScale(int supports) =>
        supports switch
        {
            > 60 => 0.45,
            > 16 => 0.7,
            _ => 1,
        };

    /// <summary>The length of the arrow of the largest load.</summary>
    public static float ArrowLength(int loadedNodes, int nodes) =>
        loadedNodes switch
        {
            > 200 => 10,
            > 40 => 18,
            _ when loadedNodes > MostLabelledLoads || nodes > MostNodesWithRoom => 34,
            _ => 50,
        };
}
