# The central object of a component: its certified representation G -> GL_n(D).
#
# It has one of two forms, QGUnits.reducedForm or QGUnits.tabulatedForm, which answer the same
# questions. In the "coordinates" of a matrix, each entry is the list of its coefficients on the
# basis of D over the centre.

# What the choice of a form may turn on.
QGUnits.dearFacts.module := function(component)
  local module;
  module := QGUnits.Splitting(component);
  return rec(isLattice := IsBound(module.lattice), order := module.order,
             isMonomial := IsBound(module.isMonomial) and module.isMonomial);
end;

QGUnits.dearFacts.reducedDenominator := function(component)
  if QGUnits.Reduced(component) = fail then
    return false;
  fi;
  return QGUnits.Reduced(component).denominator;
end;

QGUnits.dearFacts.tabulatedDenominator := component -> QGUnits.UnitTables(component).denominator;

QGUnits.IsReduced := component -> QGUnits.Remembered(component, "isReduced", function()
  local facts;
  facts := QGUnits.Facts(component);
  facts.module := QGUnits.dearFacts.module(component);
  return QGUnits.Choice("isReduced", component, facts);
end);

# Whether the lattice of the reduced form is the integral representation.
QGUnits.HasReducedLattice := component ->
    QGUnits.Choice("hasReducedLattice", component, QGUnits.Facts(component));

QGUnits.FormOfRepresentation := function(component)
  if QGUnits.IsReduced(component) then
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
