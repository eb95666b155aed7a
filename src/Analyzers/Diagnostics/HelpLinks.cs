namespace UncGen.Analyzers.Diagnostics;

/// <summary>Builds the address of a rule's page from the address of the repository.</summary>
internal static class HelpLinks
{
    private const string GitSuffix = ".git";

    /// <summary>
    /// The page on the repository's default branch, in GitHub's URL layout. Null if the repository has no web address,
    /// because an editor would show a link that leads nowhere.
    /// </summary>
    public static string? For(string ruleId, string? repositoryUrl)
    {
        if (!Uri.TryCreate(repositoryUrl, UriKind.Absolute, out var address) || address.Scheme is not ("https" or "http"))
        {
            return null;
        }

        // A clone URL may hold a user name and a token, which must not appear in diagnostics.
        string repository = address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped).TrimEnd('/');
        if (repository.EndsWith(GitSuffix, StringComparison.Ordinal))
        {
            repository = repository[..^GitSuffix.Length];
        }

        return $"{repository}/blob/HEAD/docs/rules/{ruleId}.md";
    }
}
