using System.Text.Json;
using UncGen.Lab;

namespace UncGen.Tests.Tables;

/// <summary>Symbols that release 0.1.0 printed keep their meaning in what it stored, although as typed text they read otherwise.</summary>
public class StoredUnitTests
{
    [Theory]
    [InlineData("Grad", "gigaradian")]
    [InlineData("gr", "grain")]
    [InlineData("in·lb", "in·lbm")]
    [InlineData("W/mK", "W/millikelvin")]
    public void ASymbolMeansWhatItDid(string symbol, string meaning)
    {
        var expected = new Measurement(2, 0.5, meaning);
        Assert.Equal(expected, JsonSerializer.Deserialize<Measurement>($$"""{"value":2,"uncertainty":0.5,"unit":"{{symbol}}"}"""));
        Assert.Equal(expected.Unit, JsonSerializer.Deserialize<PhysicalUnit>($"\"{symbol}\""));
        Assert.Equal(expected.Unit, new CompilerServices.DeclaredType(symbol, null, null).Unit);

        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, $"x ({symbol}),x uncertainty ({symbol})\r\n2,0.5\r\n");
            Assert.Equal(expected, LabTable.Read(path).Column<Measurement>("x")[0]);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
