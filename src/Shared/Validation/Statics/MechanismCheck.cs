namespace Redundancy.Validation;

/// <summary>Mechanisms of the intact truss.</summary>
internal static class MechanismCheck
{
    /// <summary>Returns whether every load has a path, without which redundancy means nothing.</summary>
    public static bool Run(LoadPaths paths, ProblemList problems)
    {
        bool[] none = new bool[paths.Cable.Length];
        if (Report(paths, paths.FailuresAsBars(none), problems))
            return false;

        var idle = paths.Framework.Loosest(Push(paths));
        bool hasCables = paths.Cable.Contains(true);
        if (hasCables && Report(paths, paths.FailuresWithCables(none, new bool[none.Length]), problems))
            return false;

        // A member that only spins about its own axis, as one with a ball joint may, moves no node and does no harm.
        if (idle is not null && !Motion.IsSpin(paths.Freedoms, idle.Mode))
        {
            var motion = new Motion(paths, idle.Mode);
            if (idle.Exact)
                problems.Add(
                    Rules.UndrivenMechanism,
                    motion.Node.Path,
                    $"{motion.Node.Subject} is free to {motion.Movement}{motion.Company}, "
                        + $"though no load drives it"
                );
            else
                ReportNear(paths, motion, problems);
        }

        return true;
    }

    private static bool Report(LoadPaths paths, IEnumerable<Failure> failures, ProblemList problems)
    {
        bool any = false;
        foreach (var failure in failures)
        {
            var motion = new Motion(paths, failure.Mechanism.Mode, failure.Load);
            if (failure.Mechanism.Exact)
            {
                problems.Add(
                    Rules.DrivenMechanism,
                    motion.Node.Path,
                    $"{motion.Node.Subject} is free to {motion.Movement} "
                        + $"under {paths.Truss.LoadCaseAt(failure.LoadCase)}{motion.Company}{motion.Slack}"
                );
            }
            else if (!any)
            {
                ReportNear(paths, motion, problems);
            }

            any = true;
        }

        return any;
    }

    private static void ReportNear(LoadPaths paths, Motion motion, ProblemList problems) =>
        problems.Add(
            Rules.NearMechanism,
            motion.Node.Path,
            $"{motion.Node.Subject} can {motion.Movement}{motion.Company}, "
                + $"while the members barely {(paths.Assembly.HasBeams ? "stretch or bend" : "change length")}"
        );

    /// <summary>
    /// A random force on every node, apart from those that are already reported as unconnected and that nothing holds.
    /// It does no work on a spin.
    /// </summary>
    private static double[] Push(LoadPaths paths)
    {
        int[] start = paths.Freedoms.Start;
        int[] firstRotation = paths.Freedoms.RotationStart;
        double[] push = Vectors.Random(paths.Freedoms.Count, seed: 1);
        for (int node = 0; node < firstRotation.Length; node++)
            Array.Clear(push, firstRotation[node], start[node + 1] - firstRotation[node]);
        var parts = ConnectionCheck.Parts(paths.Truss.Nodes.Count, paths.Topology.From, paths.Topology.To);
        foreach (int[] part in parts.Skip(1))
        {
            if (part.Length > 1 && part.Any(node => firstRotation[node] - start[node] < paths.Truss.Dimension))
                continue;
            foreach (int node in part)
                Array.Clear(push, start[node], start[node + 1] - start[node]);
        }

        return push;
    }
}
