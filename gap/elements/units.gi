# Matrix units and primitive idempotents: as plain lists if they fit in memory, and else on demand.

# Whether size ^ power units of each of the blocks fit in memory. A bound on their terms is tried
# first, since a count needs the representation.
QGUnits.UnitsFit := function(blocks, power)
  local group, total;
  group := blocks[1].group;
  total := terms -> Sum(blocks, block -> block.size ^ power * terms(block));
  if not QGUnits.IsListable(group) then
    return false;
  elif QGUnits.FitsInMemory(total(block -> group.size)) then
    return true;
  fi;
  # The translates of a unit span a simple module, and each of |G| / terms of them has a new term.
  return QGUnits.FitsInMemory(total(block -> QuoInt(group.size * block.size, block.dimension)))
         and QGUnits.FitsInMemory(total(block -> Minimum(group.size,
             QGUnits.TermsPerUnit(block.component) * QGUnits.Spread(block))));
end;

# How many rational units may add up to one of the block.
QGUnits.Spread := block -> (QGUnits.SchurIndex(block.component) / block.index) ^ 2;

# The only unit of a factor of size 1 is its identity, which needs no module.
QGUnits.FormOfUnit := function(ring, block, i, j)
  if block.size = 1 then
    return QGUnits.Form(Zero(ring), [QGUnits.ScalarMatrix(block, One(block.field))]);
  fi;
  return rec(sparse := Zero(ring), matrices := [QGUnits.ElementaryMatrix(block, i, j)]);
end;

# Some names of a component ask for units in a basis of their own, as a Shoda pair asks for the
# paper's. Each such basis `isAskedFor` by its summands, and makes `units` as SomeUnits does.
QGUnits.specialBases := [];

QGUnits.SpecialBasis := summand -> First(QGUnits.specialBases, basis -> basis.isAskedFor(summand));

# For i in rows and j in columns(i), the unit U[i][j].
QGUnits.SomeUnits := function(summand, rows, columns)
  local basis, ring, block, form, units;
  basis := QGUnits.SpecialBasis(summand);
  if basis <> fail then
    return basis.units(summand, rows, columns);
  fi;
  ring := QGUnits.Ring(summand);
  block := QGUnits.BlockOf(summand);
  form := {i, j} -> QGUnits.FormOfUnit(ring, block, i, j);
  if not QGUnits.IsListable(block.group) then
    return List(rows, i -> List(columns(i), j -> QGUnits.HeldElement(form(i, j))));
  fi;
  units := QGUnits.ExpandedUnits(ring, block, rows, columns);
  if block.group.size < QGUnits.limits.forms then
    return units;
  fi;
  return ListN(rows, units,
               {i, row} -> ListN(columns(i), row, {j, x} -> QGUnits.WithForm(x, form(i, j))));
end;

QGUnits.Unit := {summand, i, j} -> QGUnits.SomeUnits(summand, [i], i -> [j])[1][1];

QGUnits.Units := function(summand, fits)
  local block, all, units;
  block := QGUnits.BlockOf(summand);
  all := [1 .. block.size];
  if fits or QGUnits.SpecialBasis(summand) <> fail then
    return QGUnits.SomeUnits(summand, all, i -> all);
  fi;
  units := QGUnits.SquareOnDemand(QGUnits.Ring(summand), block.size,
                                  {i, j} -> QGUnits.Unit(summand, i, j));
  units!.block := block;
  return units;
end;

# The diagonal units of the summands, in one list.
QGUnits.Idempotents := function(summands)
  local blocks, before, block;
  blocks := List(summands, QGUnits.BlockOf);
  if QGUnits.SpecialBasis(summands[1]) <> fail or QGUnits.UnitsFit(blocks, 1) then
    return Concatenation(ListN(summands, blocks, {summand, block} ->
        Concatenation(QGUnits.SomeUnits(summand, [1 .. block.size], i -> [i]))));
  fi;
  before := [0];
  for block in blocks do
    Add(before, Last(before) + block.size);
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
  return QGUnits.Units(summand, QGUnits.UnitsFit([QGUnits.BlockOf(summand)], 2));
end);

QGUnits.Install(MatrixUnitOfSimpleComponent, function(arguments)
  local summand, n, indices, k;
  summand := QGUnits.SummandOver(arguments, "i", "j");
  n := QGUnits.BlockOf(summand).size;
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

QGUnits.Install(MatrixUnitsOfGroupAlgebra, function(arguments)
  local summands, fits;
  summands := QGUnits.Summands(QGUnits.OnlyGroupAlgebraOver(arguments));
  fits := QGUnits.UnitsFit(List(summands, QGUnits.BlockOf), 2);
  return List(summands, summand -> rec(character := QGUnits.Character(summand),
                                       units := QGUnits.Units(summand, fits)));
end);

QGUnits.Install(PrimitiveIdempotentsOfGroupAlgebra,
arguments -> QGUnits.Idempotents(QGUnits.AllSummands(QGUnits.OnlyGroupAlgebraOver(arguments))));
