# From a component to its simple module, by the routes that the kernel's chooser offers.
#
# A route takes a component and the chooser's allotment, and gives a module, or rec(gaveUp) with its
# reason. A module is an ideal in an induced module, as the kernel describes it, or has the field
# `lattice`, or is `reduced` already. An ideal may come with its matrices in a basis along a
# subgroup, as `branched`. A module also tells of its `method`, and of the `order` and the
# `subgroupSize` of its seed.

QGUnits.routes := rec();

QGUnits.DivisionDimension := component ->
    QGUnits.IndexOverQ(component) ^ 2 * component.centre.degree;

QGUnits.RankOfModule := component ->
    QGUnits.IndexOverQ(component) * QGUnits.RationalDegree(component);

# The routes with their allotments, the cheapest first.
QGUnits.Offers := function(component)
  local group, facts;
  group := component.group;
  facts := rec(groupOrder := group.size, degree := component.degree, hasShortWalks := true,
      schurIndex := QGUnits.IndexOverQ(component), centreDegree := component.centre.degree,
      listedOrder := QGUnits.limits.listing, subgroupOrder := QGUnits.limits.seedSubgroup,
      searchedElements := QGUnits.limits.unitSearch, inducedPoints := QGUnits.limits.points);
  if QGUnits.IsLargeSymmetric(group) then
    facts.hasPartition := true;
  elif QGUnits.IsCover(group) then
    facts.isCover := true;
  elif IsPermGroup(QGUnits.Copy(group).group) then
    facts.movedPoints := NrMovedPoints(QGUnits.Copy(group).group);
    facts.hasShortWalks := IsBound(component.pair) or group.size > QGUnits.limits.indexSearch
                                                      and QGUnits.IsSolvable(group);
  fi;
  return QGUnits.Kernel("routes", facts);
end;

QGUnits.routes.Listing := rec(title := "listing the group",
    run := {component, allotment} -> QGUnits.Kernel("listedModule", rec(
        character := QGUnits.ListedCharacter(component.group, QGUnits.Values(component),
                                             QGUnits.GaloisExponent(component), component.centre),
        invariants := QGUnits.Invariants(component))));

# The module of the first of the named routes that reaches it; or the reasons of all, one to a line.
QGUnits.ModuleByRoutes := function(component, names)
  local reasons, offer, module;
  reasons := [];
  for offer in Filtered(QGUnits.Offers(component), offer -> offer.route in names) do
    module := offer.allotment;
    if not IsBound(module.gaveUp) then
      module := QGUnits.routes.(offer.route).run(component, offer.allotment);
    fi;
    if not IsBound(module.gaveUp) then
      return module;
    fi;
    Add(reasons, Concatenation(QGUnits.routes.(offer.route).title, ": ", module.gaveUp));
    Info(InfoQGUnits, 2, "no module by ", Last(reasons));
    # Listing gives up only on a norm equation, which the other routes would meet too.
    if offer.route = "Listing" and not IsBound(offer.allotment.gaveUp) then
      break;
    fi;
  od;
  return rec(gaveUp := JoinStringsWithSeparator(reasons, ";\n  "));
end;

QGUnits.Splitting := component -> QGUnits.Remembered(component, "splitting", function()
  local module;
  Info(InfoQGUnits, 2, "splitting ", QGUnits.Summary(component));
  if IsBound(component.source) then
    return QGUnits.SplittingOfInduced(component);
  elif component.degree = 1 and not QGUnits.IsLargeSymmetric(component.group) then
    return QGUnits.ModuleOfLinearCharacter(component);
  fi;
  module := QGUnits.ModuleByRoutes(component, RecNames(QGUnits.routes));
  if IsBound(module.gaveUp) then
    ErrorNoReturn("no route reaches the simple module, though the indices are still available:",
                  "\n  ", module.gaveUp);
  fi;
  return module;
end);

QGUnits.InstallOnSummand(SplittingMethodOfSimpleComponent, function(summand)
  local module;
  module := QGUnits.Splitting(summand.component);
  return rec(method := Immutable(module.method), order := module.order,
             subgroupSize := module.subgroupSize);
end);
