# The simple module of a Shoda pair, and so of a linear character.

# The module of a Shoda pair, given the module that its linear character induces.
QGUnits.ModuleOfPair := {component, induced, solveNormEquations} -> QGUnits.Kernel("moduleOfPair",
    rec(induced := induced, centre := component.centre, degree := component.degree,
        invariants := QGUnits.Invariants(component), solveNormEquations := solveNormEquations));

# A linear character is its own seed.
QGUnits.ModuleOfLinearCharacter := function(component)
  local linear, actions;
  linear := QGUnits.OnGenerators(component);
  actions := List(QGUnits.ConjugateExponents(linear, component.centre,
                                             QGUnits.GaloisExponent(component)), e -> [e + 1]);
  return QGUnits.ModuleOfPair(component, rec(order := linear.order, index := 1,
      subgroupSize := component.group.size, generators := actions, stabiliser := actions), false);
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
    return rec(gaveUp := "none is known");
  fi;
  return QGUnits.ModuleOfPair(component,
      QGUnits.Induce(component.group, pair.order, pair.generators, pair.exponents), false);
end;

QGUnits.routes.StrongPair := rec(title := "a strong Shoda pair",
    run := {component, allotment} -> QGUnits.ModuleOfStrongPair(component));
