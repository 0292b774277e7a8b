using Redundancy.Execution;

namespace Redundancy.Elastic;

// The influence leaves out the cables that are slack in the intact truss, so only those that change sides enter the
// update: one that goes slack with D = 1, and one that is taut again with D = −1. Every cable that a solution
// contradicts changes sides, until none does. That may cycle, so a new analysis takes over after a few guesses.
internal sealed partial class LowRankUpdate
{
    /// <summary>Guesses that settle at all nearly always do so within this many.</summary>
    private const int MostGuesses = 20;

    /// <summary>By column, the guess for each cable.</summary>
    private readonly Cable[] cables = new Cable[influence.Problem.ColumnCount];

    private enum Cable
    {
        Taut,
        Slack,
        Lost,
    }

    private enum Guess
    {
        Holds,
        Corrected,
        Collapses,
        InDoubt,
    }

    /// <summary>A measure of a truss with cables under one load case; null where the update is in doubt.</summary>
    public double? EvaluateWithCables(int[] chosen, int loadCase, Estimator estimator, Work work)
    {
        // Damage gives no path to a load that had none.
        if (influence.Loads[loadCase] is null)
            return double.PositiveInfinity;
        events = chosen;
        sections = null;
        LoadCase = loadCase;
        GuessAsIntact();
        double? slow = StaticLoad(loadCase) is { } loaded ? SettleCables(loaded, estimator, work) : null;
        if (!lossesAreSudden || slow is not < double.PositiveInfinity)
            return slow;

        // The cables of the static state are a good first guess for the sudden one.
        if (influence.Problem.IntactState(loadCase).IsCollapsed)
            return null;
        if (ofScenario[loadCase].In(Sections, isSudden: true) is not { } swung)
            return null;
        return SettleCables(swung, estimator, work) is { } value ? Math.Max(slow.Value, value) : null;
    }

    /// <summary>Corrects the guess until it holds under a load, and returns the measure; null where in doubt.</summary>
    private double? SettleCables(LoadResponse loaded, Estimator estimator, Work work)
    {
        var guess = Guess.Corrected;
        for (int attempt = 0; attempt < MostGuesses && guess == Guess.Corrected; attempt++)
        {
            if (!TryGatherWithCables(work))
                return null;
            Weakened.Factorize();
            guess = JudgeMechanisms(loaded);
            if (guess == Guess.Holds)
                guess = JudgeEquilibrium(loaded);
        }

        return guess switch
        {
            Guess.Holds => Trusted(estimator(this)),
            Guess.Collapses => double.PositiveInfinity,
            _ => null,
        };
    }

    private void GuessAsIntact()
    {
        Array.Clear(cables);
        foreach (int cable in influence.LeftOut)
            cables[cable] = Cable.Slack;
        foreach (int column in Sections.ChangedColumns)
        {
            if (Sections[column].IsLost)
                cables[column] = Cable.Lost;
        }
    }

    /// <summary>Gathers S: first the cables that are taut again, then the columns that lose stiffness.</summary>
    private bool TryGatherWithCables(Work work)
    {
        bool TryAddCable(int cable, double share)
        {
            if (responses[cable] is null)
                influence.Fill([cable], responses, work);
            return Weakened.TryWeaken(cable, share);
        }

        Weakened.Clear();
        foreach (int cable in influence.LeftOut)
        {
            if (cables[cable] == Cable.Taut && !TryAddCable(cable, influence.KeptShare(Sections, cable)))
                return false;
        }

        Weakened.MarkRestored();
        foreach (int cable in influence.Problem.Cables)
        {
            if (cables[cable] == Cable.Slack && influence.Includes(cable) && !TryAddCable(cable, 0))
                return false;
        }

        return TryAddDamagedColumns();
    }

    /// <summary>The guess holds so far if the load drives none of its mechanisms.</summary>
    private Guess JudgeMechanisms(LoadResponse loaded)
    {
        mechanisms.Clear();
        mechanismError = 0;
        for (int which = 0; which < Weakened.NullVectorCount; which++)
        {
            Weakened.TakeNullVector(which);
            Magnitude = Weakened.LargestResponse * Weakened.SumOfAmounts();
            if (OpeningOfMechanism() is not { } opening)
                return Guess.InDoubt;
            if (IsDrivenBy(loaded, opening, Weakened.MovementBound()) is not { } isDriven)
                return Guess.InDoubt;
            if (isDriven)
                return TightenStretched(Math.Sign(Weakened.WorkOf(loaded)), opening);
            if (components.Length == 0)
                continue;

            // Where slack cables leave play, it takes an analysis to find the shortest movement.
            if (Stretched(1, opening).Length + Stretched(-1, opening).Length > 0)
                return Guess.InDoubt;
            KeepMechanism();
        }

        return Guess.Holds;
    }

    /// <summary>Makes taut the slack cables that a driven mechanism stretches. If there are none, it is free.</summary>
    private Guess TightenStretched(int direction, double opening)
    {
        int[] stretched = Stretched(direction, opening);
        foreach (int cable in stretched)
            cables[cable] = Cable.Taut;
        return stretched.Length > 0 ? Guess.Corrected : Guess.Collapses;
    }

    /// <summary>The slack cables that the mechanism of a null vector stretches, going one way.</summary>
    private int[] Stretched(int direction, double opening)
    {
        Array.Clear(strains);
        Weakened.AddStrains(strains);
        double rigid = ClearlyNone * influence.Problem.RigidTolerance * opening;
        bool IsStretched(int cable) => direction * strains[cable] * influence.InverseRoot[cable] > rigid;
        return Array.FindAll(influence.Problem.Cables, cable => cables[cable] == Cable.Slack && IsStretched(cable));
    }

    /// <summary>Solves, and moves the cables that are on the wrong side.</summary>
    private Guess JudgeEquilibrium(LoadResponse loaded)
    {
        Solve(loaded);
        double[] solved = Strains();
        var guess = Guess.Holds;
        double trustedStrain = TrustedError * Math.Sqrt(loaded.Compliance);
        bool isInDoubt = false;
        foreach (int cable in influence.Problem.Cables)
        {
            if (cables[cable] == Cable.Lost)
                continue;
            double strain = solved[cable];
            double error = Magnitude * influence.Accuracy.StrainErrors[cable] + AmountError;
            double negligible = loaded.NegligibleWork * influence.InverseRoot[cable];
            var side = strain > error ? Cable.Taut : Cable.Slack;

            // A cable without force may stay taut, unless its push could hide a collapse, or its hold some play.
            bool isIdle = strain >= -Math.Min(error, ClearlyNone * negligible);
            if (cables[cable] == Cable.Taut && isIdle && components.Length == 0)
                side = Cable.Taut;
            bool mayHidePlay = components.Length > 0 && side == Cable.Taut && ClearlyNone * strain < negligible;

            // The errors of the measures assume the right sides, which a large error leaves open.
            bool isUndecided = Math.Abs(strain) <= error && error > trustedStrain;
            isInDoubt |= mayHidePlay || isUndecided;
            if (side != cables[cable])
                guess = Guess.Corrected;
            cables[cable] = side;
        }

        return guess == Guess.Holds && isInDoubt ? Guess.InDoubt : guess;
    }
}
