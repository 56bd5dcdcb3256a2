# The choice of a route from a component to its simple module.
#
# A route takes a component, and gives its module or fail. A module is an ideal in an induced
# module, as the kernel describes it, or has the field `lattice`. It also tells of its `method`,
# and of the `order` and the `subgroupSize` of its seed.

# The largest dimension over Q of a division algebra, and the largest rank of a lattice, that are
# reduced. Beyond them the basis of translates is kept.
QGUnits.limits.reducedDimension := 48;
QGUnits.limits.reducedRank := 1500;

# Up to this order, no group is condensed.
QGUnits.limits.condensedOrder := 5000;

QGUnits.DivisionDimension := component ->
    QGUnits.SchurIndex(component) ^ 2 * component.centre.degree;

QGUnits.RankOfModule := component ->
    QGUnits.SchurIndex(component) * QGUnits.RationalDegree(component);

QGUnits.IsReducible := component ->
    QGUnits.DivisionDimension(component) <= QGUnits.limits.reducedDimension
    and QGUnits.RankOfModule(component) <= QGUnits.limits.reducedRank;

# The module of a Shoda pair, given the module that its linear character induces.
QGUnits.ModuleOfPair := {component, induced, solveNormEquations} -> QGUnits.Kernel("moduleOfPair",
    rec(induced := induced, centre := component.centre, degree := component.degree,
        invariants := QGUnits.Invariants(component), solveNormEquations := solveNormEquations));

# A linear character is its own seed. A group that cannot be listed is replaced by its image.
QGUnits.ModuleOfLinearCharacter := function(component)
  local group, linear, order, actions, size;
  group := component.group;
  linear := QGUnits.OnGenerators(component);
  order := linear.order;
  actions := List(QGUnits.ConjugateExponents(linear, component.centre,
                                             QGUnits.GaloisExponent(component)), e -> [e + 1]);
  size := group.size;
  if size > QGUnits.limits.listing then
    size := order;
  fi;
  return QGUnits.ModuleOfPair(component, rec(order := order, subgroupSize := size, index := 1,
      generators := actions, stabiliser := actions), false);
end;

# The module that a linear character induces, from its order and its exponents on elements
# of the private copy.
QGUnits.Induce := function(group, order, generators, exponents)
  local listing;
  listing := QGUnits.Listing(group);
  generators := List(generators, QGUnits.Copy(group).back);
  return QGUnits.Kernel("induce", rec(group := listing.kernel, order := order,
      generators := List(generators, h -> PositionSorted(listing.elements, h)),
      exponents := exponents));
end;

QGUnits.ModuleOfStrongPair := function(component)
  local pair;
  pair := QGUnits.StrongShodaPair(component);
  if pair = fail then
    return fail;
  fi;
  return QGUnits.ModuleOfPair(component,
      QGUnits.Induce(component.group, pair.order, pair.generators, pair.exponents), false);
end;

# A monomial module over roots of unity is left to the listed group, which keeps its basis.
QGUnits.ModuleByCondensation := function(component)
  local lattice, size;
  lattice := QGUnits.LargeModule(component);
  size := component.group.size;
  if lattice = fail or size <= QGUnits.limits.unitSearch
                       and lattice.order > 2 and size = component.degree * lattice.subgroupSize then
    return fail;
  fi;
  return rec(lattice := lattice, method := lattice.method, order := lattice.order,
             subgroupSize := lattice.subgroupSize, support := component.group.size);
end;

# The routes of a listed group share one search for seeds, and so are one call.
QGUnits.ModuleOfListedGroup := component -> QGUnits.Kernel("listedModule", rec(
    character := QGUnits.ListedCharacter(component.group, QGUnits.Values(component),
                                         QGUnits.GaloisExponent(component), component.centre),
    invariants := QGUnits.Invariants(component)));

# Whether condensation is tried before the routes that list a group. It works on permutations.
# A small or a solvable group is searched quickly, and often has a monomial module. Over a
# quaternion algebra with a large centre, the listed route cuts the module into smaller pieces.
QGUnits.PrefersCondensation := function(component)
  local group;
  group := component.group;
  if group.size <= QGUnits.limits.condensedOrder or not QGUnits.IsReducible(component)
      or not IsPermGroup(QGUnits.Copy(group).group) then
    return false;
  elif group.size > QGUnits.limits.unitSearch then
    return true;
  elif QGUnits.SchurIndex(component) = 2 and component.centre.degree > 2 then
    return false;
  fi;
  return not QGUnits.Remembered(group, "isSolvable",
                                {} -> IsSolvableGroup(QGUnits.FreshCopy(group)));
end;

# The routes that may serve a component, the best first.
QGUnits.Routes := function(component)
  local size, routes;
  size := component.group.size;
  if component.degree = 1 then
    return [QGUnits.ModuleOfLinearCharacter];
  elif size <= QGUnits.limits.unitSearch then
    routes := [QGUnits.ModuleOfStrongPair, QGUnits.ModuleOfListedGroup];
    if QGUnits.PrefersCondensation(component) then
      Add(routes, QGUnits.ModuleByCondensation, 2);
    fi;
    return routes;
  fi;
  routes := [QGUnits.ModuleFromSubgroup];
  if QGUnits.PrefersCondensation(component) then
    Add(routes, QGUnits.ModuleByCondensation, 1);
  elif QGUnits.IsReducible(component) then
    Add(routes, QGUnits.ModuleByCondensation);
  fi;
  if size <= QGUnits.limits.listing then
    Add(routes, QGUnits.ModuleOfListedGroup);
  fi;
  return routes;
end;

QGUnits.Splitting := component -> QGUnits.Remembered(component, "splitting", function()
  local route, module;
  Info(InfoQGUnits, 2, "splitting ", QGUnits.Summary(component));
  for route in QGUnits.Routes(component) do
    module := route(component);
    if module <> fail then
      if IsBound(module.induced) then
        module.order := module.induced.order;
        module.subgroupSize := component.group.size / module.induced.index;
      fi;
      return module;
    fi;
  od;
  ErrorNoReturn("no subgroup was found that gives this component within the limit of ",
                QGUnits.limits.points, " points, and the limit on the order of a listed group is ",
                QGUnits.limits.listing, "; the indices are still available");
end);

QGUnits.InstallOnSummand(SplittingMethodOfSimpleComponent, function(summand)
  local module;
  module := QGUnits.Splitting(summand.component);
  return rec(method := Immutable(module.method), order := module.order,
             subgroupSize := module.subgroupSize);
end);
