using System.Globalization;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using UncGen.Tests.Text;

namespace UncGen.Tests.Integration;

/// <summary>The manual's value converter, on SQLite.</summary>
public sealed class EntityFrameworkTests : IDisposable
{
    private readonly SqliteConnection _database = new("Data Source=:memory:");

    public void Dispose() => _database.Dispose();

    [Fact]
    public void EveryDigitIsKeptAndAChangeOfSigmaAloneIsSaved()
    {
        _database.Open();
        var part = new Part { Length = new(0.1 + 0.2, 1 / 3e5), Any = new(-1e-300, 1e-310, "J/(kg K)") };
        using (var parts = new Parts(_database))
        {
            parts.Database.EnsureCreated();
            parts.Add(part);
            Cultures.Under(Cultures.German, parts.SaveChanges);
        }

        using (var parts = new Parts(_database))
        {
            var read = Cultures.Under(Cultures.Swedish, () => parts.Set<Part>().Single());
            Assert.Equal((part.Length, part.Any, null), (read.Length, read.Any, read.Play));
            read.Length = new(read.Length.Value, 0.5);
            read.Play = new(2, 1);
            parts.SaveChanges();
        }

        using var query = new SqliteCommand("select Length || '; ' || Play from Part", _database);
        Assert.Equal("0.30000000000000004 ± 0.5 m; 2 ± 1 m", query.ExecuteScalar());
    }

    [Fact]
    public void WithoutAConverterTheModelIsRefused()
    {
        using var unaided = new UnaidedParts(_database);
        Assert.Contains("could not be mapped", Assert.Throws<InvalidOperationException>(() => unaided.Model).Message);
    }

    private sealed class Part
    {
        public int Id { get; set; }

        public Distance Length { get; set; }

        public Distance? Play { get; set; }

        public Measurement Any { get; set; }
    }

    private sealed class MeasuredText<T>() : ValueConverter<T, string>(value => Write(value), text => Read(text))
        where T : IMeasured<T>
    {
        private static string Write(T value) => value.ToString("R", CultureInfo.InvariantCulture);

        private static T Read(string text) => T.Parse(text, CultureInfo.InvariantCulture);
    }

    private class UnaidedParts(SqliteConnection database) : DbContext
    {
        protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlite(database);

        protected override void OnModelCreating(ModelBuilder model) => model.Entity<Part>();
    }

    private sealed class Parts(SqliteConnection database) : UnaidedParts(database)
    {
        protected override void ConfigureConventions(ModelConfigurationBuilder conventions)
        {
            conventions.Properties<Distance>().HaveConversion<MeasuredText<Distance>>();
            conventions.Properties<Measurement>().HaveConversion<MeasuredText<Measurement>>();
        }
    }
}
