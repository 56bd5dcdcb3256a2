# What Display tells of a component: where it ramifies, and how it was split.

InstallMethod(DisplayString, "for a simple component", [IsSimpleComponentOfGroupAlgebra],
A -> QGUnits.KeepingRandomState(function(summand)
  local lines, splitting;
  lines := [QGUnits.SummaryOf(summand.factor),
            Concatenation("  ramified at: ", QGUnits.Ramification(summand.factor))];
  if not QGUnits.IsRational(summand) then
    Add(lines, Concatenation("  extends: ", QGUnits.Summary(summand.component)));
  else
    splitting := QGUnits.Splitting(summand.component);
    Add(lines, Concatenation("  seed: a linear character of order ", String(splitting.order),
                             " on a subgroup of order ", String(splitting.subgroupSize)));
    Add(lines, Concatenation("  split by: ", splitting.method));
  fi;
  return Concatenation(JoinStringsWithSeparator(lines, "\n"), "\n");
end, [A!.summand]));
