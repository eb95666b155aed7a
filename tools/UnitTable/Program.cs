using UncGen.UnitTable;

if (args.Length > 0 || !File.Exists(TableSource.Path))
{
    Console.Error.WriteLine($"Rewrites {TableSource.Path} and the lists in {Differences.Path}. "
        + "Run it with no arguments from the root of the repository.");
    return 2;
}

var units = Translation.OfEveryUnit();
File.WriteAllText(TableSource.Path, TableSource.Write(units));
File.WriteAllText(Differences.Path, Differences.Update(File.ReadAllText(Differences.Path), units));

int corrected = units.Count(unit => unit.IsCorrected);
int refused = units.Count(unit => unit.Spec is null);
Console.WriteLine($"Wrote {units.Count} units: {corrected} corrected, {refused} refused.");
return 0;
