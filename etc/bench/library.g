# The task of etc/bench/library.sh. Its "groups" are records of the name of a table and a degree.

Read("tst/helpers.g");
Read("tst/large.g");

# This ends the run with its own line: the milliseconds, the most bits, and the memory.
Bench.figures.ofDegree := function(case)
  local groups, G, chi, rho, time;
  LoadPackage("ctbllib", false);
  groups := rec(("S6(5)") := {} -> PSp(6, 5), ("U4(5)") := {} -> PSU(4, 5),
                Fi22 := {} -> PrimitiveGroup(3510, 1), ("S4(8)") := {} -> PSp(4, 8),
                A11 := {} -> AlternatingGroup(11), ("L5(2)") := Large.groups.("L5(2)"),
                M24 := Large.groups.M24, McL := Large.groups.McL, ("L3(5)") := {} -> PSL(3, 5),
                ("2.A13") := {} -> DoubleCoverOfAlternatingGroup(13, 5));
  G := groups.(case.table)();
  chi := First(Irr(CharacterTable(case.table)), chi -> chi[1] = case.degree);
  time := Bench.Time(function()
    rho := Bench.Call("RepresentationOverMinimalField", G, chi);
  end);
  Print(Int(time), " ", Large.Bits(Large.Entries(rho)), " ", Bench.PeakMemory(), "\n");
  QUIT_GAP(0);
end;
