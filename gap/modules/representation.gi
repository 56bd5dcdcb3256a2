# The central object of a component: its certified representation G -> GL_n(D).
#
# It has one of three forms, QGUnits.reducedForm, tabulatedForm or inducedForm, which answer the
# same questions. In the "coordinates" of a matrix, each entry is the list of its coefficients on
# the basis of D over the centre.

# For a monomial module: whether D is larger than Q, and its translates are known to be small. They
# need not be where a noncommutative D comes from a pair that is not strong.
QGUnits.IsCrossedByRoots := component -> QGUnits.DivisionDimension(component) > 1
    and (QGUnits.IndexOverQ(component) = 1 or IsBound(component.pair)
         or QGUnits.IsSolvable(component.group));

# Whether the representation is held on a reduced lattice, and not on the translates of the
# idempotent. Over an order with a large class group, the translates may be the smaller.
QGUnits.IsReduced := component -> QGUnits.Remembered(component, "isReduced", function()
  local module, least, reduced;
  module := QGUnits.Splitting(component);
  # No units have a smaller denominator than this.
  least := component.group.size / component.degree;
  if IsBound(module.lattice) or IsBound(module.reduced) or IsBound(module.branched) then
    return true;
  elif module.isMonomial and (module.order <= 2 or QGUnits.IsCrossedByRoots(component)
                              or least mod QGUnits.UnitTables(component).denominator = 0) then
    return false;
  fi;
  reduced := QGUnits.Reduced(component);
  return reduced <> fail and (reduced.denominator <= QGUnits.limits.smallDenominator
      or Length(reduced.duals) * module.induced.index * module.order > QGUnits.limits.comparedTables
      or reduced.denominator * least <= QGUnits.UnitTables(component).denominator);
end);

# Whether the lattice of the reduced form is the integral representation. Over a larger division
# algebra than the rationals, a lattice that need not be closed under it is smaller.
QGUnits.HasReducedLattice := function(component)
  local module;
  module := QGUnits.Splitting(component);
  return IsBound(module.lattice) or IsBound(module.reduced) or (not module.isMonomial
      and QGUnits.DivisionDimension(component) = 1 and QGUnits.Reduced(component) <> fail);
end;

QGUnits.FormOfRepresentation := function(component)
  if IsBound(component.source) then
    return QGUnits.inducedForm;
  elif QGUnits.IsReduced(component) then
    return QGUnits.reducedForm;
  fi;
  return QGUnits.tabulatedForm;
end;

# The coordinates of the generators, with no list of the group.
QGUnits.CoordinatesOfGenerators := component ->
    QGUnits.FormOfRepresentation(component).coordinatesOfGenerators(component);

# About how many terms a unit has.
QGUnits.TermsPerUnit := component ->
    QGUnits.FormOfRepresentation(component).termsPerUnit(component);

# The list in consecutive parts, each with so many entries that they weigh about `total`.
QGUnits.Batches := function(list, weight, total)
  local length;
  length := 1 + QuoInt(total, weight);
  return List([0 .. QuoInt(Length(list) + length - 1, length) - 1] * length,
              skipped -> list{[skipped + 1 .. Minimum(skipped + length, Length(list))]});
end;
