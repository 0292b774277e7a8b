namespace Redundancy.Reports;

/// <summary>One column of member results: text, or numbers with NaN for an empty cell.</summary>
internal sealed record Column(string Header, string[]? Texts, double[]? Numbers)
{
    public string Cell(int row) => Texts?[row] ?? Words.Number(Numbers![row]);
}
