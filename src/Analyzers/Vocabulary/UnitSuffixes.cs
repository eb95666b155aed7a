namespace UncGen.Analyzers.Vocabulary;

/// <summary>The words that stand for a unit in a name, and the unit text of each. A name does not keep a symbol's case.</summary>
internal static class UnitSuffixes
{
    private const string Symbols =
        "mm=mm um=um µm=um nm=nm cm=cm km=km ft=ft ms=ms msec=ms msecs=ms us=us µs=us usec=us usecs=us ns=ns nsec=ns ps=ps "
        + "sec=s secs=s mins=min hrs=h mv=mV uv=uV µv=uV nv=nV kv=kV ma=mA ua=uA µa=uA na=nA kg=kg mg=mg ug=ug µg=ug ng=ng lb=lb lbs=lb "
        + "hz=Hz khz=kHz mhz=MHz ghz=GHz thz=THz rpm=rpm pa=Pa hpa=hPa kpa=kPa mpa=MPa gpa=GPa bar=bar mbar=mbar psi=psi torr=Torr "
        + "mtorr=mTorr mmhg=mmHg deg=deg degs=deg rad=rad rads=rad mrad=mrad urad=urad arcsec=arcsec arcmin=arcmin degc=degC degf=degF "
        + "mk=mK mw=mW uw=uW kw=kW mj=mJ uj=uJ kj=kJ ev=eV kev=keV mev=MeV gev=GeV kohm=kΩ kohms=kΩ mohm=mΩ mohms=mΩ ml=mL ul=uL "
        + "pf=pF nf=nF uf=uF mh=mH uh=uH ut=uT mt=mT kn=kN mps=m/s kph=km/h kmh=km/h mph=mph pct=% ppm=ppm ppb=ppb "
        + "ksi=ksi lbf=lbf kgf=kgf inhg=inHg atm=atm oz=oz yd=yd nmi=nmi kts=kn lpm=L/min kwh=kWh wh=Wh mah=mAh nj=nJ pj=pJ nw=nW";

    // Singular words such as meter, second and degree have other meanings.
    private const string Words =
        "meters=m metres=m microns=um micron=um inches=in inch=in feet=ft miles=mi angstroms=Å seconds=s millis=ms micros=us nanos=ns "
        + "minutes=min hours=h days=d volts=V amps=A amperes=A ohms=Ω ohm=Ω watts=W joules=J newtons=N pascals=Pa pascal=Pa "
        + "grams=g gram=g hertz=Hz liters=L litres=L farads=F tesla=T gauss=G celsius=degC fahrenheit=degF kelvin=K kelvins=K "
        + "degrees=deg radians=rad arcseconds=arcsec arcminutes=arcmin knots=kn percent=% millibars=mbar millibar=mbar "
        + "nauticalmiles=nmi";

    private const string Prefixes = "pico=p nano=n micro=u milli=m centi=c hecto=h kilo=k mega=M giga=G";

    private const string Prefixable =
        "meter=m metre=m second=s sec=s volt=V amp=A ampere=A ohm=Ω watt=W joule=J newton=N pascal=Pa gram=g hertz=Hz liter=L litre=L "
        + "farad=F tesla=T kelvin=K radian=rad";

    private static readonly Dictionary<string, string> BySymbol = Table(Symbols);
    private static readonly Dictionary<string, string> ByPrefix = Table(Prefixes);
    private static readonly Dictionary<string, string> ByPower = Table("sq=2 square=2 cu=3 cubic=3");
    private static readonly Dictionary<string, string> ByWord = WithPrefixes(Table(Words));
    private static readonly Dictionary<string, string> ByLetter = Table("m=m s=s g=g v=V w=W k=K n=N j=J l=L a=A c=degC f=degF");
    private static readonly Dictionary<string, string> ByDivisor = Table(
        Prefixable + " minute=min min=min hour=h h=h hr=h day=d degree=deg arcminute=arcmin arcsecond=arcsec foot=ft mile=mi knot=kn");

    /// <summary>The unit of an abbreviation of several letters, such as <c>Mm</c>.</summary>
    public static string? OfSymbol(string word) => Find(BySymbol, word);

    /// <summary>The unit of a word that is spelt out, such as <c>Milligrams</c>.</summary>
    public static string? OfWord(string word) => Find(ByWord, word);

    /// <summary>The unit that one letter may stand for.</summary>
    public static string? OfLetter(string word) => Find(ByLetter, word);

    /// <summary>The unit of a word beside "per", where a letter or a singular is no longer in doubt.</summary>
    public static string? BesidePer(string word) => OfSymbol(word) ?? OfWord(word) ?? OfLetter(word) ?? Find(ByDivisor, word);

    /// <summary>The symbol of a prefix that is spelt out, such as <c>Kilo</c>.</summary>
    public static string? OfPrefix(string word) => Find(ByPrefix, word);

    /// <summary>The unit of <c>SqIn</c> or <c>CubicMeters</c>.</summary>
    public static string? OfPower(string power, string word)
    {
        string? unit = word.Is("in") ? "in" : BesidePer(word);
        return unit is not null && Find(ByPower, power) is { } exponent ? $"{unit}^{exponent}" : null;
    }

    private static string? Find(Dictionary<string, string> table, string word) => table.TryGetValue(word, out string? unit) ? unit : null;

    private static Dictionary<string, string> Table(string entries) =>
        entries.Split(' ')
            .Select(entry => entry.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[1], StringComparer.OrdinalIgnoreCase);

    private static Dictionary<string, string> WithPrefixes(Dictionary<string, string> words)
    {
        var units = Table(Prefixable);
        foreach (var prefix in ByPrefix)
        {
            foreach (var unit in units)
            {
                words[prefix.Key + unit.Key] = prefix.Value + unit.Value;
                words[prefix.Key + unit.Key + "s"] = prefix.Value + unit.Value;
            }
        }

        return words;
    }
}
