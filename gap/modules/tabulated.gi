# The tabulated form of a representation: on a basis of translates of a primitive idempotent.
#
# The kernel gives the rows of the matrix units as tables on the points of the induced module,
# also times each basis element of D and each Gaussian period of the centre. The rest is look-ups.

QGUnits.UnitTables := component -> QGUnits.Remembered(component, "unitTables",
    {} -> QGUnits.Kernel("tables", rec(module := QGUnits.Splitting(component))));

QGUnits.DivisionTables := component -> QGUnits.Remembered(component, "divisionTables", function()
  local division;
  division := QGUnits.Kernel("tables",
      rec(module := QGUnits.Splitting(component), invariants := QGUnits.Invariants(component)));
  division.count := Maximum(division.periods);
  division.stride := Length(division.tables) / (division.count * QGUnits.IndexOverQ(component) ^ 2);
  return division;
end);

# For each start among the points of the induced module, its images under all elements.
QGUnits.Points := {group, induced, starts} -> QGUnits.Kernel("points",
    rec(group := QGUnits.Listing(group).kernel, induced := induced, starts := starts));

QGUnits.DivisionPoints := component -> QGUnits.Remembered(component, "divisionPoints",
    {} -> QGUnits.Points(component.group, QGUnits.Splitting(component).induced,
                         QGUnits.DivisionTables(component).starts));

# The terms of the U[i][j] with these tables, for i in rows and j in columns(i). The `elements` are
# those of the listed group, or stand for them.
QGUnits.TermsOfTables := function(group, elements, induced, units, rows, columns)
  local terms, batch, points, k;
  terms := [];
  for batch in QGUnits.Batches(rows, group.size, 2 ^ 18) do
    points := QGUnits.Points(group, induced, units.starts{batch});
    for k in [1 .. Length(batch)] do
      Add(terms, List(units.tables{units.offsets[batch[k]] + columns(batch[k])},
                      table -> QGUnits.kernel.Terms(elements, points[k], table)));
    od;
  od;
  return terms;
end;

# The position among the tables of U[i][j] times the basis element k and a period.
QGUnits.TablePosition := {division, k, period, i, j} ->
    ((k - 1) * division.count + period - 1) * division.stride + division.offsets[i] + j;

# The coordinates of an element x. pairing(l) gives, for all tables T, the coefficient of 1 in
# g_l^-1 T x.
QGUnits.CoordinatesOfPairing := function(component, pairing)
  local division, induced, m, n, conductor, dual, scales, periods;
  division := QGUnits.DivisionTables(component);
  induced := QGUnits.Splitting(component).induced;
  m := QGUnits.IndexOverQ(component);
  n := Length(division.starts);
  conductor := Length(division.periods);
  # Only the inverse basis element has a non-zero reduced trace against a given one.
  dual := List([0 .. m ^ 2 - 1], k -> -k mod m + m * (-QuoInt(k, m) mod m) + 1);
  scales := List([1 .. m ^ 2], k -> induced.subgroupSize * induced.index / (component.degree * m
      * conductor * QGUnits.BasisProduct(m, division.a, division.b, dual[k], k)[2]));
  periods := division.periods{-[0 .. conductor - 1] mod conductor + 1};
  return TransposedMatMutable(List([1 .. n], function(l)
    local traces;
    traces := pairing(l);
    return List([1 .. n], j -> List([1 .. m ^ 2],
        k -> scales[k]
             * CycList(traces{QGUnits.TablePosition(division, dual[k], periods, l, j)})));
  end));
end;

QGUnits.tabulatedForm := rec(symbol := QGUnits.DivisionTables,
                             termsPerUnit := component -> QGUnits.Splitting(component).support);

QGUnits.tabulatedForm.termsOfUnits := {component, elements, rows, columns} -> QGUnits.TermsOfTables(
    component.group, elements, QGUnits.Splitting(component).induced, QGUnits.UnitTables(component),
    rows, columns);

QGUnits.tabulatedForm.coordinatesOfTerms := function(component, terms)
  local tables, elements, inverses, coefficients;
  tables := QGUnits.DivisionTables(component).tables;
  elements := QGUnits.Listing(component.group).elements;
  inverses := QGUnits.Remembered(component.group, "inverses",
      {} -> List(elements, g -> PositionSorted(elements, g ^ -1)));
  inverses := inverses{terms{[1, 3 .. Length(terms) - 1]}};
  coefficients := terms{[2, 4 .. Length(terms)]};
  return QGUnits.CoordinatesOfPairing(component, function(l)
    local points;
    if IsEmpty(terms) then
      return List(tables, table -> 0);
    fi;
    points := QGUnits.DivisionPoints(component)[l]{inverses};
    return List(tables, table -> table{points} * coefficients);
  end);
end;

QGUnits.tabulatedForm.coordinatesOfGenerators := function(component)
  local division, induced;
  division := QGUnits.DivisionTables(component);
  induced := QGUnits.Splitting(component).induced;
  return List(induced.generators, function(action)
    local cosets;
    cosets := List(action - 1, p -> QuoInt(p, induced.order));
    return QGUnits.CoordinatesOfPairing(component, function(l)
      local start, coset, point;
      start := division.starts[l];
      coset := Position(cosets, QuoInt(start - 1, induced.order));
      point := (coset - 1) * induced.order + (start - action[coset]) mod induced.order + 1;
      return List(division.tables, table -> table[point]);
    end);
  end);
end;

QGUnits.tabulatedForm.vectorOfCoordinates := function(component, coordinates)
  local division, conductor, vector, i, weights, j, k, parts, t, position;
  division := QGUnits.DivisionTables(component);
  conductor := Length(division.periods);
  vector := ListWithIdenticalEntries(component.group.size, 0);
  for i in [1 .. Length(coordinates)] do
    weights := ListWithIdenticalEntries(Length(division.tables), 0);
    for j in [1 .. Length(coordinates)] do
      for k in PositionsProperty(coordinates[i][j], x -> x <> 0) do
        parts := CoeffsCyc(coordinates[i][j][k], conductor)
                 * component.centre.degree / Phi(conductor);
        for t in [1 .. conductor] do
          position := QGUnits.TablePosition(division, k, division.periods[t], i, j);
          weights[position] := weights[position] + parts[t];
        od;
      od;
    od;
    weights := weights * division.tables;
    vector := vector + weights{QGUnits.DivisionPoints(component)[i]};
  od;
  return vector;
end;
