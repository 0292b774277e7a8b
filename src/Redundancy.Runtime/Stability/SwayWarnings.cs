using Redundancy.Execution;
using Redundancy.Validation;
using static System.FormattableString;

namespace Redundancy.Stability;

/// <summary>
/// Says which compressed nodes are free to move sideways, and which struts buckle over a joined length.
/// </summary>
internal static class SwayWarnings
{
    private const string Heading = "Free to move sideways: ";
    private const string Subject = "compressed nodes that are free to move sideways";

    /// <summary>So many nodes, members or struts are named, and the rest are counted.</summary>
    private const int MostNamed = 4;

    /// <summary>A force below this share of the largest is a solver's rounding.</summary>
    private const double IdleShare = 1e-7;

    /// <summary>Whether a warning is the one that names free nodes.</summary>
    public static bool NamesFreeNodes(string warning) => warning.StartsWith(Heading, StringComparison.Ordinal);

    /// <summary>The warnings for every scenario of at most so many events.</summary>
    public static List<string> UpTo(TrussModel model, int maxEvents, double loadFactor, Work work)
    {
        if (Restraint.IsRigidThroughout(model.Structure))
            return [];
        var test = new Lazy<SwayTest>(() => new SwayTest(model, loadFactor, work));
        int size = 0;
        bool isComplete = Completes(() =>
        {
            work.ThrowIfStopped();
            var search = new SwaySearch(model, maxEvents, test, work);
            while (size <= model.WithDamage(maxEvents).MostEvents)
            {
                search.Search(size);
                size++;
            }
        });
        var warnings = FreeNodes(test);
        if (!isComplete)
            warnings.Add(CutShort(size) + IfStopped(work));
        return warnings;
    }

    /// <summary>The warnings for some load cases after the given events.</summary>
    public static List<string> After(
        TrussModel model,
        IReadOnlyList<DamageEvent> events,
        IEnumerable<LoadCase> loadCases,
        double loadFactor,
        Work work
    )
    {
        var test = new Lazy<SwayTest>(() => new SwayTest(model, loadFactor, work));
        bool isComplete = Completes(() => test.Value.Examine(events, loadCases));
        var warnings = FreeNodes(test);
        if (!isComplete)
            warnings.Add(CutShort(0) + IfStopped(work));
        return warnings;
    }

    /// <summary>A note on the compressed struts that a scenario lengthens, if there are any.</summary>
    /// <param name="model">The truss.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="forces">The forces that the result reports; null if it has none.</param>
    /// <param name="loadFactor">The factor on the variable load.</param>
    public static List<string> JoinedStruts(
        TrussModel model,
        Scenario scenario,
        MemberValues? forces,
        double loadFactor
    )
    {
        var struts = model.Bracing is null ? [] : model.SectionsIn(scenario).Struts;
        if (struts.Length == 0)
            return [];
        HashSet<Member> compressed = [.. model.Members];
        if (forces is null)
        {
            // Where the forces cannot be found, every lengthened strut is named.
            Completes(() => compressed = new SwayTest(model, loadFactor, Work.Start()).CompressedIn(scenario));
        }
        else
        {
            double idle = IdleShare * forces.Max(Math.Abs);
            compressed.RemoveWhere(member => forces[member] >= -idle);
        }

        var lines = model.Structure.StrutLines;
        string[] phrases =
        [
            .. struts
                .Where(strut => compressed.Contains(strut.Member))
                .GroupBy(
                    strut => (Line: lines.LineOf[strut.Member.Index], Length: Invariant($"{strut.Length:0.###}")),
                    strut => $"'{strut.Member.Id}'"
                )
                .Select(run => $"{Listed([.. run], ", ")} over {run.Key.Length} {model.Units.LengthSymbol}"),
        ];
        if (phrases.Length == 0)
            return [];
        return
        [
            $"{Where(scenario)}, members in line are not held at the joints between them, so they buckle as one "
                + $"strut: {Listed(phrases, "; ")}. The result allows for this.",
        ];
    }

    private static bool Completes(Action search)
    {
        try
        {
            search();
            return true;
        }
        catch (Exception exception) when (exception is BudgetSpentException or OperationCanceledException)
        {
            return false;
        }
    }

    private static string IfStopped(Work work) => work.IsStopped ? DoubtPhrases.CutByStop : "";

    private static string CutShort(int size) =>
        size switch
        {
            0 => $"The search for {Subject} did not finish, so there may be some that are not named.",
            1 => $"The search for {Subject} covered the intact truss, but not every scenario with damage.",
            _ => Invariant(
                $"The search for {Subject} covered every scenario up to α = {size - 1}, but not all beyond."
            ),
        };

    private static List<string> FreeNodes(Lazy<SwayTest> test)
    {
        if (!test.IsValueCreated || test.Value.Found.Count == 0)
            return [];
        var found = test.Value.Found;
        var (end, scenario) = found.MinBy(free => free.Scenario.Events.Count)!;
        string nodes = Listed([.. found.Select(free => $"'{free.End.Node.Id}'")], ", ");
        return
        [
            $"{Heading}{(found.Count == 1 ? "node" : "nodes")} {nodes}. {Where(scenario)}, nothing holds "
                + $"'{end.Node.Id}' firmly across the compressed member '{end.Member.Id}'. The result does not allow "
                + "for this instability. Add a brace or a support, or stiffen the brace that is there. Where members "
                + "run in line between held ends, give them all buckling data, and their joined length is checked.",
        ];
    }

    public static string Where(Scenario scenario)
    {
        string events = Listed([.. scenario.Events.Select(damage => $"'{damage.Id}'")], ", ");
        string kind = scenario.LoadCase.Owner.Noun;
        string damaged = scenario.Events.Count == 0 ? $"In the intact {kind}" : $"After damage to {events}";
        return $"{damaged} under load case '{scenario.LoadCase.Id}'";
    }

    private static string Listed(string[] items, string separator)
    {
        string named = string.Join(separator, items.Take(MostNamed));
        return items.Length > MostNamed ? Invariant($"{named} and {items.Length - MostNamed} more") : named;
    }
}
