using Kanno;

foreach (var truss in new[] { ExampleOne.Model, ExampleTwo.Model })
{
    Console.WriteLine($"{truss.Name}: {truss.Members.Count} members, volume {truss.Volume:F2}");
    for (int alpha = 0; alpha <= 2; alpha++)
    {
        var worst = truss.WithDamage(alpha).WorstCase();
        Console.WriteLine($"  {alpha} lost: load factor {worst.LoadFactor:F4}, {worst.Scenarios[0].Scenario}");
    }
}
