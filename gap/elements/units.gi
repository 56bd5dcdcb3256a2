# Matrix units and primitive idempotents: as plain lists if they fit in memory, and else on demand.

# Whether size ^ power units of each of the factors fit in memory. A bound on their terms is tried
# first, since a count needs the representation.
QGUnits.UnitsFit := function(factors, power)
  local group, total;
  group := factors[1].group;
  total := terms -> Sum(factors, factor -> factor.size ^ power * terms(factor));
  if not QGUnits.IsListable(group) then
    return false;
  elif QGUnits.FitsInMemory(total(factor -> group.size)) then
    return true;
  elif ForAny(factors, QGUnits.IsRebased) then
    return false;
  fi;
  # The translates of a unit span a simple module, and each of |G| / terms of them has a new term.
  return QGUnits.FitsInMemory(total(factor -> QuoInt(group.size * factor.size, factor.dimension)))
         and QGUnits.FitsInMemory(total(factor -> Minimum(group.size,
             QGUnits.TermsPerUnit(factor.component) * QGUnits.Spread(factor))));
end;

# How many rational units may add up to one of the factor.
QGUnits.Spread := factor -> (QGUnits.IndexOverQ(factor.component) / factor.index) ^ 2;

# The only unit of a factor of size 1 is its identity, which needs no module.
QGUnits.FormOfUnit := function(ring, factor, i, j)
  if factor.size = 1 then
    return QGUnits.Form(Zero(ring), [QGUnits.ScalarMatrix(factor, One(factor.field))]);
  fi;
  return rec(sparse := Zero(ring), matrices := [QGUnits.ElementaryMatrix(factor, i, j)]);
end;

# Some names of a component ask for units in a basis of their own, as a Shoda pair asks for the
# paper's. Each such basis `isAskedFor` by its summands, and makes `units` as SomeUnits does.
QGUnits.specialBases := [];

QGUnits.SpecialBasis := summand -> First(QGUnits.specialBases, basis -> basis.isAskedFor(summand));

# For i in rows and j in columns(i), the unit U[i][j].
QGUnits.SomeUnits := function(summand, rows, columns)
  local basis, ring, factor, form, units;
  basis := QGUnits.SpecialBasis(summand);
  if basis <> fail then
    return basis.units(summand, rows, columns);
  fi;
  ring := QGUnits.Ring(summand);
  factor := QGUnits.FactorOf(summand);
  form := {i, j} -> QGUnits.FormOfUnit(ring, factor, i, j);
  if QGUnits.ExpandsAtOnce(factor) and factor.size > 1 and QGUnits.HasKernelModule(factor) then
    QGUnits.Splitting(factor.component);
  fi;
  if not QGUnits.ExpandsAtOnce(factor) then
    return List(rows, i -> List(columns(i), j -> QGUnits.HeldElement(form(i, j))));
  fi;
  units := QGUnits.ExpandedUnits(ring, factor, rows, columns);
  if factor.group.size < QGUnits.limits.forms then
    return units;
  fi;
  return ListN(rows, units,
               {i, row} -> ListN(columns(i), row, {j, x} -> QGUnits.WithForm(x, form(i, j))));
end;

QGUnits.Unit := {summand, i, j} -> QGUnits.SomeUnits(summand, [i], i -> [j])[1][1];

QGUnits.Units := function(summand, fits)
  local factor, all, units;
  factor := QGUnits.FactorOf(summand);
  all := [1 .. factor.size];
  if fits or QGUnits.SpecialBasis(summand) <> fail then
    return QGUnits.SomeUnits(summand, all, i -> all);
  fi;
  units := QGUnits.SquareOnDemand(QGUnits.Ring(summand), factor.size,
                                  {i, j} -> QGUnits.Unit(summand, i, j));
  units!.factor := factor;
  return units;
end;

# The diagonal units of the summands, in one list.
QGUnits.Idempotents := function(summands)
  local factors, before, factor;
  factors := List(summands, QGUnits.FactorOf);
  if QGUnits.SpecialBasis(summands[1]) <> fail or QGUnits.UnitsFit(factors, 1) then
    return Concatenation(ListN(summands, factors, {summand, factor} ->
        Concatenation(QGUnits.SomeUnits(summand, [1 .. factor.size], i -> [i]))));
  fi;
  before := [0];
  for factor in factors do
    Add(before, Last(before) + factor.size);
  od;
  return QGUnits.ListOnDemand(QGUnits.Family(QGUnits.Ring(summands[1])), Last(before),
  function(position)
    local k;
    k := PositionSorted(before, position) - 1;
    return QGUnits.Unit(summands[k], position - before[k], position - before[k]);
  end);
end;

QGUnits.Install(MatrixUnitsOfSimpleComponent, function(arguments)
  local summand;
  summand := QGUnits.SummandOver(arguments);
  return QGUnits.Units(summand, QGUnits.UnitsFit([QGUnits.FactorOf(summand)], 2));
end);

QGUnits.Install(MatrixUnitOfSimpleComponent, function(arguments)
  local summand, n, indices, k;
  summand := QGUnits.SummandOver(arguments, "i", "j");
  n := QGUnits.FactorOf(summand).size;
  indices := arguments{Length(arguments) - [1, 0]};
  for k in [1, 2] do
    if not indices[k] in [1 .. n] then
      ErrorNoReturn("the argument <", "ij"{[k]}, "> is out of range: it must lie in ",
                    "[1 .. ", n, "]");
    fi;
  od;
  return QGUnits.Unit(summand, indices[1], indices[2]);
end);

QGUnits.InstallOnSummandOver(PrimitiveIdempotentsOfSimpleComponent,
                             summand -> QGUnits.Idempotents([summand]));

QGUnits.InstallOrModular(MatrixUnitsOfGroupAlgebra, function(arguments)
  local summands, fits;
  summands := QGUnits.Summands(QGUnits.OnlyGroupAlgebraOver(arguments));
  fits := QGUnits.UnitsFit(List(summands, QGUnits.FactorOf), 2);
  return List(summands, summand -> rec(character := QGUnits.Character(summand),
                                       units := QGUnits.Units(summand, fits)));
end);

QGUnits.InstallOrModular(PrimitiveIdempotentsOfGroupAlgebra,
arguments -> QGUnits.Idempotents(QGUnits.AllSummands(QGUnits.OnlyGroupAlgebraOver(arguments))));
