namespace Millwright.Logs.Tests;

/// <summary>Every log here holds one job, which began on 14 March 2024 at 08:00 and stopped the saw for an hour and a half.</summary>
public class ColumnTests
{
    private static readonly string[] TheJob = ["Saw 2024-03-14 08:00 1.5"];

    [Theory]
    [InlineData("Date;M/C;Time from;Time to;Nature of fault")]
    [InlineData("DATE;EQUIPMENT NAME;BREAKDOWN TIME;RESTART TIME;REMARKS")]
    [InlineData("Date;Machine;Stop time;Start time;Reason")]
    [InlineData("Date;Machine;Start time;Stop time;Reason")]
    [InlineData("Date;Machine;Time down;Time up;Issue")]
    [InlineData("Date;Machine;Down time;Up time;Issue")]
    [InlineData("Date;Asset;Time reported;Time completed;Details")]
    [InlineData("Fecha;Máquina;Hora inicio;Hora fin;Descripción de la avería")]
    [InlineData("Fecha;Equipo;Hora de paro;Hora de arranque;Falla")]
    [InlineData("FECHA;EQUIPO;DE;A;OBSERVACIONES")]
    [InlineData("Data;Equipamento;Início;Término;Descrição da falha")]
    [InlineData("Datum;Maschine;von;bis;Störungsbeschreibung")]
    [InlineData("Datum;Anlage;Störungsbeginn;Stoerungsende;Fehlerursache")]
    [InlineData("Date;Équipement;Heure de début;Heure de fin;Description de la panne")]
    [InlineData("Data;Macchina;Dalle;Alle;Descrizione guasto")]
    [InlineData("Data;Impianto;Ora inizio;Ora fine;Anomalia")]
    [InlineData("TARİH;MAKİNE ADI;BAŞLANGIÇ SAATİ;BİTİŞ SAATİ;ARIZA AÇIKLAMASI")]
    [InlineData("Tanggal;Nama Mesin;Jam Mulai;Jam Selesai;Uraian Kerusakan")]
    [InlineData("event_date;assetName;startTime;ENDTIME;long_description")]
    public void A_date_and_two_clock_times_are_found_in_eight_languages(string header)
    {
        var plant = Plant.Of($"{header}\n14/03/2024;Saw;08:00;09:30;jam");
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Equal(["jam"], plant.Texts);
        Assert.Empty(plant.Complaints);
    }

    [Theory]
    [InlineData("Machine;Start;Downtime (minutes);Problem", "90")]
    [InlineData("Machine;Failure date;B/D Hrs;Problem", "1.5")]
    [InlineData("Machine;Timestamp;Time lost [s];Problem", "5400")]
    [InlineData("Machine;Date/Time;Time (min);Problem", "90")]
    [InlineData("Machine;Start;Duration (days);Problem", "0.0625")]
    [InlineData("Machine;Start;Duration (hh.mm);Problem", "1.30")]
    [InlineData("Machine;Start;Duration (mm:ss);Problem", "90:00")]
    [InlineData("Machine;Start;Breakdown time;Problem", "1:30")]
    [InlineData("machine_id;start_time;downtime_min;failure", "90")]
    [InlineData("Equipo;Inicio;Tiempo de paro (horas);Motivo", "1,5")]
    [InlineData("Máquina;Data/Hora;Tempo parado (min);Defeito", "90")]
    [InlineData("Anlage;Beginn;Stillstandszeit in Std.;Ursache", "1,5")]
    [InlineData("Anlage;Beginn;Ausfalldauer (min);Ursache", "90")]
    [InlineData("Machine;Début;Durée d'arrêt (mn);Cause", "90")]
    [InlineData("Macchina;Inizio;Durata fermo (ore);Causa", "1,5")]
    [InlineData("Makine;Başlangıç;Duruş Süresi (dk);Neden", "90")]
    [InlineData("Makine;Başlangıç;Süre (saat);Neden", "1,5")]
    [InlineData("Mesin;Mulai;Durasi (jam);Penyebab", "1,5")]
    public void A_duration_takes_its_unit_from_its_header(string header, string duration)
    {
        var plant = Plant.Of($"{header}\nSaw;2024-03-14 08:00;{duration};jam");
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Empty(plant.Complaints);
    }

    [Theory]
    [InlineData("Notification;Notif.date;Notif. Time;Equipment;Functional Loc.;Description;Malfunct. start;Start Malfn (T);Malfunct.end;Malfunction end;Breakdown dur.;Required End;Reported by")]
    [InlineData("Aviso;Fecha de aviso;Hora del aviso;Equipo;Ubicac.técnica;Descripción;Inicio avería;Hora in.avería;Fin de avería;Hora fin avería;Duración parada;Fin deseado;Autor del aviso")]
    [InlineData("Nota;Data da nota;Hora da nota;Equipamento;Loc.instalação;Descrição;Início avaria;HoraInícioAvar.;Fim avaria;Hora fim avaria;Duração parada;Concl.desejada;Notificador")]
    [InlineData("Meldung;Meldungsdatum;Meldungszeit;Equipment;Techn. Platz;Beschreibung;Störungsbeginn;Störungsbeginn (U);Störungsende;Störungsende (U);Ausfalldauer;Gew. Ende;Meldender")]
    [InlineData("QMNUM;QMDAT;MZEIT;EQUNR;TPLNR;QMTXT;AUSVN;AUZTV;AUSBS;AUZTB;EAUSZT;LTRMN;QMNAM")]
    public void SAPs_notifications_are_read_by_the_malfunction_and_not_the_paperwork(string header)
    {
        var plant = Plant.Of(
            $"{header}\n10004711;15.03.2024;11:12:13;Saw;P1-CUT;jam;14.03.2024;08:00:00;14.03.2024;09:30:00;1,50;20.03.2024;MEIER");
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Equal(("jam", "10004711"), (plant.Entries[0].Text, plant.Entries[0].JobNumber));
        Assert.Empty(plant.Complaints);
    }

    [Theory]
    [InlineData("Order;Order Type;Equipment;Description;Created on;Bas. start date;Basic fin. date;Actual start;Act. start time;Actual finish;Act.finish time;Total act.costs;Total plan costs")]
    [InlineData("Orden;Clase de orden;Equipo;Texto breve;Fecha entrada;Fe.inic.extrema;Fecha fin extrema;Inicio real;Hora inicio real;Fin real;Hora fin real;Costes tot.reales;Costes plan")]
    [InlineData("Ordem;Tipo de ordem;Equipamento;Texto breve;Data de entrada;Data-base iníc.;Data-base do fim;Início real;Hora início real;Fim real;Hora fim real;Custos totais reais;Custos plan.")]
    [InlineData("Auftrag;Auftragsart;Equipment;Kurztext;Erfassungsdatum;Eckstarttermin;Eckendtermin;Iststart;Iststart Uhrzeit;Istende;Istende Uhrzeit;Gesamtkosten Ist;Gesamtkosten Plan")]
    [InlineData("AUFNR;AUART;EQUNR;KTEXT;ERDAT;GSTRP;GLTRP;GSTRI;GSUZI;GETRI;GEUZI;GKSTI;GKSTP")]
    public void SAPs_orders_are_read_by_their_actual_dates(string header)
    {
        var plant = Plant.Of(
            $"{header}\n4000123;PM01;Saw;jam;11.03.2024;12.03.2024;19.03.2024;14.03.2024;08:00:00;14.03.2024;09:30:00;1.250,40;900,00");
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Equal(("jam", "PM01", 1250.4), (plant.Entries[0].Text, plant.Entries[0].KindLabel, plant.Entries[0].Cost));
        Assert.Empty(plant.Complaints);
    }

    [Theory]
    [InlineData("Work Order,Description,Location,Asset,Asset Description,Work Type,Status,Reported Date,Target Start,Scheduled Finish,Actual Start,Actual Finish,Estimated Duration,Actual Labor Hours,Status Date")]
    [InlineData("WONUM,DESCRIPTION,LOCATION,ASSETNUM,ASSETDESC,WORKTYPE,STATUS,REPORTDATE,TARGSTARTDATE,SCHEDFINISH,ACTSTART,ACTFINISH,ESTDUR,ACTLABHRS,STATUSDATE")]
    public void Maximos_work_orders_are_read_by_their_actual_dates(string header)
    {
        var plant = Plant.Of(
            $"{header}\n1207,jam,BR300,Saw,Band saw,CM,CLOSE,3/13/24 7:00 AM,3/15/24 7:00 AM,3/16/24 7:00 AM,3/14/24 8:00 AM,3/14/24 9:30 AM,4:00,3:00,3/20/24 7:00 AM");
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Equal(("jam", "CM", "1207"), (plant.Entries[0].Text, plant.Entries[0].KindLabel, plant.Entries[0].JobNumber));
        Assert.Empty(plant.Complaints);
    }

    [Theory]
    [InlineData("Machine,Start date,Time,End date,Time", "Saw,2024-03-14,08:00,2024-03-14,09:30")]
    [InlineData("Machine,Date,Time,Hours,Minutes", "Saw,2024-03-14,08:00,1,30")]
    [InlineData("Machine,Date,Time,Downtime (h),Downtime (min)", "Saw,2024-03-14,08:00,1.5,90")]
    [InlineData("Machine,Start,Breakdown dur.,Unit", "Saw,2024-03-14 08:00,90,MIN")]
    [InlineData("Machine,Date,Time", "Saw,2024-03-14,08:00 - 09:30")]
    [InlineData("Machine,Date,From,To", "Saw,2024-03-14,800,930")]
    [InlineData("Machine,Date,From,To", "Saw,45365,0.333333333,0.395833333")]
    [InlineData("Machine,Date,From,To", "Saw,20240314,080000,093000")]
    [InlineData("Machine,Day,Month,Year,From,To", "Saw,14,March,24,8.00,9.30")]
    [InlineData("Machine,Date,Finished,Minutes", "Saw,2024-03-14,09:30,90")]
    [InlineData("Machine,Created,Actual finish,Downtime (h)", "Saw,2024-03-18 10:00,2024-03-14 09:30,1.5")]
    [InlineData("Machine,Failure date,Closed,Downtime (h)", "Saw,2024-03-14 08:00,2024-03-29 16:00,1.5")]
    [InlineData("Machine,Start,Man hours,Response time (min),Run hours,Downtime (h)", "Saw,2024-03-14 08:00,3,10,1200,1.5")]
    [InlineData("Machine,Date,Breakdown time,Attended time,Completed time", "Saw,2024-03-14,08:00,08:20,09:30")]
    [InlineData("Machine,Installed,Start,End,Next due", "Saw,2019-01-20,2024-03-14 08:00,2024-03-14 09:30,2024-09-14")]
    [InlineData("Site,Line,Machine type,Machine,Operator,Start,End", "Hull,L1,Cutter,Saw,Ann,2024-03-14 08:00,2024-03-14 09:30")]
    [InlineData("Machine,Shift,Start,End,Downtime", "Saw,1,2024-03-14 08:00,2024-03-14 09:30,90")]
    [InlineData("Plant No,Date,Time,Hours Down", "Saw,2024-03-14,08:00,1.5")]
    [InlineData("Unit,Outage Start,Outage End,MW lost", "Saw,2024-03-14 08:00,2024-03-14 09:30,7")]
    public void The_breakdowns_own_times_are_found_among_others(string header, string row)
    {
        var plant = Plant.Of($"{header}\n{row}");
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Empty(plant.Complaints);
    }

    [Theory]
    [InlineData("Down Date,Down Time,Up Date,Up Time", "2024-03-14,08:00,2024-03-15,09:30")]
    [InlineData("Stop Date,Stop Time,Start Date,Start Time", "2024-03-14,08:00,2024-03-15,09:30")]
    [InlineData("Date,From,Next shift,Dato,To", "2024-03-14,08:00,B,2024-03-15,09:30")]
    [InlineData("Date of failure,Time of failure,Date of repair,Time of repair", "2024-03-14,08:00,2024-03-15,09:30")]
    [InlineData("Failure Date,Repair Date", "2024-03-14 08:00,2024-03-15 09:30")]
    public void An_ends_date_is_not_lost_for_its_header(string header, string cells) =>
        Assert.Equal(["Saw 2024-03-14 08:00 25.5"], Plant.Of($"Machine,{header}\nSaw,{cells}").Jobs);

    [Theory]
    [InlineData("Laite,Alku,Loppu,Kuvaus\n")]
    [InlineData("Μηχάνημα,Έναρξη,Λήξη,Περιγραφή\n")]
    [InlineData("")]
    public void Unknown_headers_or_none_are_read_by_the_cells_with_a_warning(string header)
    {
        var plant = Plant.Of($"{header}Saw,2024-03-14 08:00,2024-03-14 09:30,blade jammed again");
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Equal(["blade jammed again"], plant.Texts);
        Assert.Equal([Codes.GuessedColumn], plant.Complaints);
        Assert.All(plant.Diagnostics, note => Assert.Contains("columns: {", note.Remedy));
    }

    [Theory]
    [InlineData("System,Node,Start,End", "7,1,2024-03-14 08:00,2024-03-14 09:30\n7,2,2024-03-15 08:00,2024-03-15 09:30", "asset System", "asset Node")]
    [InlineData("Machine,Start,Begin,End", "Saw,2024-03-14 08:00,2024-03-14 08:30,2024-03-14 09:30", "start Start", "start Begin")]
    [InlineData("Machine,Start,Downtime (h),Stoppage duration (h)", "Saw,2024-03-14 08:00,1,3", "duration Downtime (h)", "duration Stoppage duration (h)")]
    public void Where_two_columns_are_equally_likely_one_is_assumed_and_the_user_is_asked(string header, string rows, string assumed, string other)
    {
        var plant = Plant.Of($"{header}\n{rows}");

        var options = Assert.Single(plant.Survey.Questions).Options;
        Assert.Equal([assumed, other], options.Take(2).Select(option => $"{option.Settings[0].Keys[^1]} {option.Settings[0].Values[0]}"));
        Assert.True(options[0].IsAssumed);
        Assert.Equal([Codes.RivalColumns], plant.Complaints);
    }

    [Fact]
    public void A_missing_start_is_told_with_the_headers_and_the_line_to_add()
    {
        var note = Plant.Of("Machine,Problem,Hours\nSaw,jam,2").Note(Codes.MissingColumn);
        Assert.Contains("\"Machine\", \"Problem\", \"Hours\"", note.Message);
        Assert.Contains("columns: {start:", note.Remedy);
    }

    [Fact]
    public void Named_columns_are_joined_and_the_others_still_found()
    {
        var settings = Plant.Naming((ColumnRole.Asset, "P+Q"), (ColumnRole.Start, "A+B"), (ColumnRole.End, "C"), (ColumnRole.Text, "X+Y"));
        var plant = Plant.Of("P,Q,A,B,C,X,Y,Cost\nL1,Saw,2024-03-14,0800,0930,jam,cleared,12", settings);
        Assert.Equal(["L1 Saw 2024-03-14 08:00 1.5"], plant.Jobs);
        Assert.Equal(("jam; cleared", 12), (plant.Entries[0].Text, plant.Entries[0].Cost));
    }

    [Fact]
    public void Three_named_columns_make_a_date() => Assert.Equal(
        TheJob, Plant.Of("Machine,J,M,T,U,Hours\nSaw,2024,3,14,08:00,1.5", Plant.Naming((ColumnRole.Start, "J+M+T+U"))).Jobs);

    [Fact]
    public void A_named_column_that_no_log_has_is_an_error_that_lists_the_headers()
    {
        var plant = Plant.Of("Machine,Start,End\nSaw,2024-03-14 08:00,2024-03-14 09:30", Plant.Naming((ColumnRole.Asset, "Mashine")));
        Assert.True(plant.Failed);
        Assert.Contains("\"Machine\", \"Start\", \"End\"", plant.Note(Codes.MissingColumn).Message);
    }

    [Fact]
    public void A_named_column_that_one_template_lacks_is_found_there()
    {
        var plant = Plant.Of(
            Plant.Naming((ColumnRole.Asset, "Kit")),
            ("a.csv", "Kit,Start,Hours\nSaw,2024-03-14 08:00,1.5"),
            ("b.csv", "Machine,Start,Hours\nSaw,2024-04-14 08:00,2"));
        Assert.Equal([TheJob[0], "Saw 2024-04-14 08:00 2"], plant.Jobs);
    }

    [Fact]
    public void Naming_a_duration_and_no_end_makes_the_duration_win()
    {
        var plant = Plant.Of("Machine,Start,End,Net (h)\nSaw,2024-03-14 08:00,2024-03-14 12:00,1.5",
            Plant.Naming((ColumnRole.Duration, "Net (h)")));
        Assert.Equal(TheJob, plant.Jobs);
        Assert.Empty(plant.Complaints);
    }

    [Fact]
    public void Labour_hours_are_no_downtime_but_the_note_says_how_to_use_them()
    {
        var plant = Plant.Of("Machine,Date,Labour hours\nSaw,2024-03-14,6\nSaw,2024-03-15,2");
        Assert.Equal(["Saw 2024-03-14 -", "Saw 2024-03-15 -"], plant.Jobs);
        Assert.Contains("columns: {duration: Labour hours}", plant.Note(Codes.NoDurations).Remedy);
        Assert.Equal([Codes.NoDurations], plant.Complaints);
    }

    [Fact]
    public void A_reported_date_stands_in_for_the_start_with_a_note() => Assert.Contains(
        "\"Reported\"", Plant.Of("Machine,Reported,Hours\nSaw,2024-03-14,1").Note(Codes.StandInTime).Message);

    [Theory]
    [InlineData("Type,Problem", "Mech.,jam", "Mech.", null)]
    [InlineData("Trade,Work type", "Civil,CM", "Civil", "CM")]
    [InlineData("Dept,Type", "Electrical,Breakdown", "Electrical", "Breakdown")]
    [InlineData("Failure category,Planned?", "Tooling,yes", "Tooling", "planned")]
    [InlineData("Equipment type,Remarks", "Cutter,Breakdown", null, null)]
    public void Labels_and_kinds_are_told_by_header_and_cells(string header, string cells, string? label, string? kind)
    {
        var job = Plant.Of($"Machine,Start,Hours,{header}\nSaw,2024-03-14 08:00,1.5,{cells}").Entries[0];
        Assert.Equal((label, kind), (job.Label, job.KindLabel));
    }

    [Fact]
    public void The_costs_of_labour_and_parts_add_up_and_a_bad_one_is_flagged()
    {
        var plant = Plant.Of("Machine,Start,Hours,Labour cost,Parts cost\nSaw,2024-03-14,1,$10,\"$1,200.50\"\nSaw,2024-03-15,1,5,ask Bob");
        Assert.Equal([1210.5, 5], plant.Entries.Select(job => job.Cost));
        Assert.Equal(3, plant.Note(Codes.UnreadableCost).Place.Row);
    }

    [Fact]
    public void One_name_on_two_lines_is_two_machines_and_the_user_is_asked()
    {
        var plant = Plant.Of("Line,Machine,Start,Hours\nL1,Filler,2024-03-14,1\nL2,Filler,2024-03-15,1");

        Assert.Equal(["L1 Filler", "L2 Filler"], plant.Entries.Select(job => job.Asset));
        Assert.Contains("columns: {asset: [Line, Machine]}", plant.Note(Codes.SharedName).Remedy);
        Assert.Equal(["Machine"], Assert.Single(plant.Survey.Questions).Options[1].Settings[0].Values);
    }
}
