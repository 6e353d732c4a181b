namespace Millwright.Pipeline.Nightly;

/// <summary>A service and its timer, as units of the user's own systemd: installing them needs no administrator.</summary>
internal sealed class SystemdScheduler(string? folder, Func<string[], ProgramResult> call) : Scheduler(folder, call)
{
    public override string Caution => "For the timer to run while you are logged out, call `loginctl enable-linger` once.";

    private static string Home =>
        Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);

    private static string ConfigFolder =>
        Environment.GetEnvironmentVariable("XDG_CONFIG_HOME") is { Length: > 0 } config ? config : Path.Combine(Home, ".config");

    private string Units => Folder ?? Path.Combine(ConfigFolder, "systemd", "user");

    private protected override string Text(NightlyJob job) =>
        $"# {job.Name}.service\n{Service(job)}\n# {job.Name}.timer\n{Timer(job).TrimEnd()}";

    private protected override string Add(NightlyJob job)
    {
        Directory.CreateDirectory(Units);
        var isNew = !File.Exists(PathOf(job.Name, "timer"));
        try
        {
            File.WriteAllText(PathOf(job.Name, "service"), Service(job));
            File.WriteAllText(PathOf(job.Name, "timer"), Timer(job));
            Systemctl("daemon-reload");
            Systemctl("enable", $"{job.Name}.timer");
            Systemctl("restart", $"{job.Name}.timer");
            return Units;
        }
        catch (IOException) when (isNew)
        {
            DeleteUnits(job.Name);
            throw;
        }
    }

    private protected override bool Delete(string name)
    {
        if (!File.Exists(PathOf(name, "timer")))
        {
            return false;
        }

        Systemctl("disable", "--now", $"{name}.timer");
        DeleteUnits(name);
        Systemctl("daemon-reload");
        return true;
    }

    private static string Service(NightlyJob job)
    {
        // systemd refuses a program whose own path holds a quote or a backslash, but takes any argument.
        string[] launcher = job.Command[0].AsSpan().ContainsAny("\"'\\$") ? ["/bin/sh", "-c", "exec \"$0\" \"$@\""] : [];
        var command = string.Join(' ', launcher.Concat(job.Command).Select(word => Quote(word).Replace("$", "$$")));
        var root = job.DotnetRoot is null ? "" : $"Environment={Quote($"DOTNET_ROOT={job.DotnetRoot}")}\n";
        return $"[Unit]\nDescription=Reliability reports ({job.Name})\n\n[Service]\nType=oneshot\n{root}ExecStart={command}\n";
    }

    private static string Timer(NightlyJob job) =>
        $"[Unit]\nDescription=Reliability reports, daily at {job.At:HH:mm} ({job.Name})\n\n"
        + $"[Timer]\nOnCalendar=*-*-* {job.At:HH:mm}:00\nPersistent=true\n\n[Install]\nWantedBy=timers.target\n";

    private static string Quote(string word) => $"\"{word.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("%", "%%")}\"";

    private string PathOf(string name, string type) => Path.Combine(Units, $"{name}.{type}");

    private void DeleteUnits(string name)
    {
        File.Delete(PathOf(name, "timer"));
        File.Delete(PathOf(name, "service"));
    }

    private void Systemctl(params string[] arguments)
    {
        if (Folder is null)
        {
            CallOrThrow(["systemctl", "--user", .. arguments]);
        }
    }
}
