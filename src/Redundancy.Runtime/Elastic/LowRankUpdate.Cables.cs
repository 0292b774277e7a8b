namespace Redundancy.Elastic;

// A slack cable is one more lost column of the update. The slack set is guessed, and every cable that the solution
// contradicts changes sides, until none does. That may cycle, so a new analysis takes over after a few guesses.
internal sealed partial class LowRankUpdate
{
    /// <summary>Guesses that settle at all nearly always do so within this many.</summary>
    private const int MostGuesses = 12;

    /// <summary>By column, whether a cable is guessed to be slack.</summary>
    private readonly bool[] isSlack = new bool[influence.Problem.ColumnCount];

    private enum Guess
    {
        Holds,
        Corrected,
        Collapses,
        InDoubt,
    }

    private Estimate EstimateWithCables(int loadCase, Estimator estimator)
    {
        var loaded = influence.Loads[loadCase]!;
        Array.Clear(isSlack);
        foreach (int cable in influence.SlackWhenIntact[loadCase])
            isSlack[cable] = IsLeft(cable);

        for (int attempt = 0; attempt < MostGuesses; attempt++)
        {
            if (!TryGatherWeakenedColumns() || !TryGatherSlackCables())
                break;
            Factorize();
            var guess = JudgeMechanisms(loaded);
            if (guess == Guess.Holds)
                guess = JudgeEquilibrium(loaded);
            if (guess == Guess.Holds)
                return estimator(this);
            if (guess == Guess.Collapses)
                return Estimate.Infinite;
            if (guess == Guess.InDoubt)
                break;
        }

        return Estimate.Unknown;
    }

    private bool IsLeft(int cable) => !Sections[cable].IsLost;

    /// <summary>False where there are too many, or the response to one is not kept.</summary>
    private bool TryGatherSlackCables()
    {
        int damaged = count;
        foreach (int cable in influence.Problem.Cables)
        {
            if (!isSlack[cable])
                continue;
            int place = Array.IndexOf(weakened, cable, 0, damaged);
            if (place < 0)
            {
                if (count == MostColumns || responses[cable] is null)
                    return false;
                place = count;
                count++;
            }

            weakened[place] = cable;
            keptShares[place] = 0;
        }

        return true;
    }

    /// <summary>The guess holds so far if the load drives none of its mechanisms.</summary>
    private Guess JudgeMechanisms(LoadResponse loaded)
    {
        for (int which = 0; which < count - system.Rank; which++)
        {
            system.NullVector(which, amounts);
            Magnitude = SumOfAmounts();
            if (OpeningOfMechanism() is not { } opening)
                return Guess.InDoubt;
            if (IsDrivenBy(loaded, opening, MovementBound()) is not { } isDriven)
                return Guess.InDoubt;
            if (isDriven)
                return TightenStretched(Math.Sign(WorkOf(loaded)), opening);
        }

        return Guess.Holds;
    }

    /// <summary>Makes taut the slack cables that a driven mechanism stretches. If there are none, it is free.</summary>
    private Guess TightenStretched(int direction, double opening)
    {
        double rigid = ClearlyNone * influence.Problem.RigidTolerance * opening;
        var guess = Guess.Collapses;
        for (int a = 0; a < count; a++)
        {
            // The scaled strain of a lost column is its amount.
            int column = weakened[a];
            if (isSlack[column] && direction * amounts[a] * influence.InverseRoot[column] > rigid)
            {
                isSlack[column] = false;
                guess = Guess.Corrected;
            }
        }

        return guess;
    }

    /// <summary>
    /// Solves, and moves the cables that are on the wrong side. One within rounding of no strain counts as slack, since
    /// leaving out so small a pull changes no strain by more, where leaving in a push might hide a collapse.
    /// </summary>
    private Guess JudgeEquilibrium(LoadResponse loaded)
    {
        Solve(loaded);
        double[] solved = Strains();
        var guess = Guess.Holds;
        foreach (int cable in influence.Problem.Cables)
        {
            double error = Magnitude * influence.Accuracy.StrainErrors[cable] + AmountError;
            bool slackens = solved[cable] <= error && IsLeft(cable);
            if (slackens != isSlack[cable])
                guess = Guess.Corrected;
            isSlack[cable] = slackens;
        }

        // Where slack cables leave play, it takes an analysis to find the shortest movement.
        bool hasPlay = components.Length > 0 && count - system.Rank > mechanismsOfDamage;
        return guess == Guess.Holds && hasPlay ? Guess.InDoubt : guess;
    }
}
