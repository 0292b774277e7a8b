namespace Redundancy.Files;

/// <summary>What is known of the cards that are not read.</summary>
internal static class CardNames
{
    /// <summary>Loads that cannot be applied. They matter only if a subcase selects their set.</summary>
    public static readonly HashSet<string> OtherLoads = Names(
        "ACCEL ACCEL1 DAREA PLOAD PLOAD2 PLOAD4 PLOADX1 QBDY1 QBDY2 QBDY3 QHBDY QVECT QVOL RFORCE RFORCE1 SLOAD SPCD"
    );

    /// <summary>Cards that act only through a case control command that is itself refused.</summary>
    public static readonly HashSet<string> Selectable = Names("CLOAD DEFORM LSEQ MPC MPCADD SUPORT1 TEMP TEMPD TEMPRB");

    /// <summary>Masses that matter under gravity, and whose weight cannot be applied.</summary>
    public static readonly HashSet<string> OtherMasses = Names(
        "CMASS1 CMASS2 CMASS3 CMASS4 CONM1 NSM NSM1 NSMADD NSML NSML1"
    );

    /// <summary>Solver settings, dynamics, heat, and definitions that only an unsupported element could use.</summary>
    public static readonly HashSet<string> Harmless = Names(
        "ASET ASET1 BSET BSET1 CBARAO CSET CSET1 DEBUG ECHOOFF ECHOON MDLPRM NLPARM NLPCI OMIT OMIT1 PLOTEL QSET QSET1 "
            + "SEQGP SET1 SET3 SPOINT USET USET1 "
            + "CDAMP1 CDAMP2 CDAMP3 CDAMP4 CVISC DELAY DLOAD DPHASE EIGB EIGC EIGP EIGR EIGRL EPOINT FREQ FREQ1 FREQ2 "
            + "FREQ3 FREQ4 FREQ5 NOLIN1 NOLIN2 NOLIN3 NOLIN4 PDAMP PMASS PVISC RANDPS RANDT1 RLOAD1 RLOAD2 TABDMP1 "
            + "TABLED1 TABLED2 TABLED3 TABLED4 TABRND1 TF TIC TLOAD1 TLOAD2 TSTEP TSTEPNL "
            + "MAT4 MAT5 MATT1 MATT4 TABLEM1 TABLEM2 TABLEM3 TABLEM4 TABLES1 "
            + "MAT2 MAT3 MAT8 MAT9 PBUSH PBUSH1D PCOMP PCOMPG PELAS PGAP PSHEAR PSHELL PSOLID"
    );

    public static readonly HashSet<string> Design = Names(
        "DCONADD DCONSTR DDVAL DEQATN DESVAR DLINK DOPTPRM DRESP1 DRESP2 DRESP3 DSCREEN DTABLE DVCREL1 DVCREL2 DVGRID "
            + "DVMREL1 DVMREL2 DVPREL1 DVPREL2"
    );

    /// <summary>Elements and constraints, which add stiffness wherever they stand.</summary>
    public static readonly HashSet<string> Stiffening = Names(
        "CBEAM3 CBEND CBUSH CBUSH1D CELAS1 CELAS2 CELAS3 CELAS4 CELBOW CFAST CGAP CHEXA CPENTA CPYRAM CQUAD1 CQUAD2 "
            + "CQUAD4 CQUAD8 CQUADR CRIGD1 CRIGD2 CRIGD3 CRIGDR CSHEAR CTETRA CTRIA1 CTRIA2 CTRIA3 CTRIA6 CTRIAR CWELD "
            + "GENEL RBAR RBAR1 RBE1 RBE2 RBE3 RJOINT RROD RSPLINE RTRPLT"
    );

    private static HashSet<string> Names(string names) => [.. names.Split(' ')];
}
