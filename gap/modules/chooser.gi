# From a component to its simple module, by the routes that the kernel's chooser offers.
#
# A route takes a component and the chooser's allotment, and gives a module, or rec(gaveUp) with its
# reason. A module is an ideal in an induced module, as the kernel describes it, or has the field
# `lattice`. It also tells of its `method`, and of the `order` and the `subgroupSize` of its seed.

QGUnits.DivisionDimension := component ->
    QGUnits.IndexOverQ(component) ^ 2 * component.centre.degree;

QGUnits.RankOfModule := component ->
    QGUnits.IndexOverQ(component) * QGUnits.RationalDegree(component);

# What the chooser is told of a component at once.
QGUnits.Facts := function(component)
  local facts, copy;
  facts := rec(groupOrder := component.group.size, degree := component.degree,
      schurIndex := QGUnits.IndexOverQ(component), centreDegree := component.centre.degree,
      hasStrongPair := IsBound(component.pair), needsLattice := IsBound(component.needsLattice),
      listedOrder := QGUnits.limits.listing, subgroupOrder := QGUnits.limits.seedSubgroup,
      searchedElements := QGUnits.limits.unitSearch, inducedPoints := QGUnits.limits.points);
  copy := QGUnits.Copy(component.group).group;
  if IsPermGroup(copy) then
    facts.movedPoints := NrMovedPoints(copy);
  fi;
  return facts;
end;

# The facts that are found only if the choice turns on them.
QGUnits.dearFacts := rec(isSolvable := component -> QGUnits.Remembered(component.group,
    "isSolvable", {} -> IsSolvableGroup(QGUnits.FreshCopy(component.group))));

# The chooser's answer to a question about a component.
QGUnits.Choice := function(question, component, facts)
  local answer;
  answer := QGUnits.Kernel(question, facts);
  while IsBound(answer.needs) do
    facts.(answer.needs) := QGUnits.dearFacts.(answer.needs)(component);
    answer := QGUnits.Kernel(question, facts);
  od;
  return answer.choice;
end;

QGUnits.ModuleOfListedGroup := component -> QGUnits.Kernel("listedModule", rec(
    character := QGUnits.ListedCharacter(component.group, QGUnits.Values(component),
                                         QGUnits.GaloisExponent(component), component.centre),
    invariants := QGUnits.Invariants(component)));

QGUnits.routes := rec(
    Linear := rec(title := "a linear character",
                  run := {component, allotment} -> QGUnits.ModuleOfLinearCharacter(component)),
    StrongPair := rec(title := "a strong Shoda pair",
                      run := {component, allotment} -> QGUnits.ModuleOfStrongPair(component)),
    Condensation := rec(title := "condensation",
        run := {component, allotment} -> QGUnits.ModuleByCondensation(component, allotment)),
    CondensationFromSubgroup := rec(title := "condensation from a small subgroup",
        run := {component, allotment} -> QGUnits.CondensedFromSubgroup(component, allotment)),
    Induction := rec(title := "induction from a small subgroup",
                     run := {component, allotment} -> QGUnits.ModuleFromSubgroup(component)),
    Listing := rec(title := "listing the group",
                   run := {component, allotment} -> QGUnits.ModuleOfListedGroup(component)));

# The module of the first route that reaches it; or else the reasons of all, one to a line.
QGUnits.ModuleByRoutes := function(component)
  local reasons, offer, route, module;
  reasons := [];
  for offer in QGUnits.Choice("routes", component, QGUnits.Facts(component)) do
    route := QGUnits.routes.(offer.route);
    module := offer.allotment;
    if not IsBound(module.gaveUp) then
      module := route.run(component, offer.allotment);
    fi;
    if not IsBound(module.gaveUp) then
      return module;
    fi;
    Add(reasons, Concatenation(route.title, ": ", module.gaveUp));
    Info(InfoQGUnits, 2, "no module by ", Last(reasons));
  od;
  return rec(gaveUp := JoinStringsWithSeparator(reasons, ";\n  "));
end;

# An ideal's seed is that of its induced module.
QGUnits.WithSeed := function(component, module)
  if IsBound(module.induced) then
    module.order := module.induced.order;
    module.subgroupSize := component.group.size / module.induced.index;
  fi;
  return module;
end;

QGUnits.Splitting := component -> QGUnits.Remembered(component, "splitting", function()
  local module;
  Info(InfoQGUnits, 2, "splitting ", QGUnits.Summary(component));
  module := QGUnits.ModuleByRoutes(component);
  if IsBound(module.gaveUp) then
    ErrorNoReturn("no route reaches the simple module, though the indices are still available:",
                  "\n  ", module.gaveUp);
  fi;
  return QGUnits.WithSeed(component, module);
end);

QGUnits.InstallOnSummand(SplittingMethodOfSimpleComponent, function(summand)
  local module;
  module := QGUnits.Splitting(summand.component);
  return rec(method := Immutable(module.method), order := module.order,
             subgroupSize := module.subgroupSize);
end);
