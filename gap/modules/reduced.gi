# The reduced form of a representation: a lattice with a short basis over an order of D.
#
# The kernel gives an entry in D by its rational coordinates: one for each product of a number of
# `centreBasis` with a basis element of D over the centre, ordered by the latter first.

# The reduced lattice of a simple module, or rec(gaveUp).
QGUnits.LatticeOfModule := function(module)
  if IsBound(module.lattice) then
    return module.lattice;
  fi;
  return QGUnits.Kernel("lattice", rec(module := module));
end;

# It is fail where the reduction is out of reach.
QGUnits.Reduced := component -> QGUnits.Remembered(component, "reduced", function()
  local lattice;
  if IsBound(QGUnits.Splitting(component).reduced) then
    return QGUnits.Splitting(component).reduced;
  elif IsBound(QGUnits.Splitting(component).branched) then
    return QGUnits.Splitting(component).branched;
  fi;
  lattice := QGUnits.LatticeOfModule(QGUnits.Splitting(component));
  if IsBound(lattice.gaveUp) then
    return fail;
  fi;
  return QGUnits.Kernel("reduce", rec(lattice := lattice, centre := component.centre,
                                      invariants := QGUnits.Invariants(component)));
end);

QGUnits.reducedForm := rec(symbol := QGUnits.Reduced,
                           termsPerUnit := component -> component.group.size);

QGUnits.reducedForm.coordinatesOfGenerators := component -> List(
    QGUnits.Reduced(component).matrices, rows -> QGUnits.CoordinatesOfParts(QGUnits.PartsOnBasis(
        rows, QGUnits.IndexOverQ(component) ^ 2, QGUnits.Reduced(component).centreBasis)));
