namespace UncGen.Tests;

public class BuildTests
{
    [Fact]
    public void TheseTestsRunAgainstTheNetStandardBuild() => Assert.True(TestedBuild.IsNetStandard);
}
