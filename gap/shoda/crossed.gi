# The crossed product of a generalized strong Shoda pair, and the paper's units.

# The module that the linear character of the pair induces.
QGUnits.InducedByPair := function(pair)
  local lambda, generators;
  lambda := pair.lambda;
  generators := GeneratorsOfGroup(lambda.group);
  return QGUnits.Induce(pair.group, lambda.order, generators,
      List(generators, h -> lambda.exponents[PositionSorted(lambda.elements, h)]));
end;

# The points of the pair's transversal in the induced module.
QGUnits.PointsOfTransversal := function(pair, induced)
  local elements, points;
  elements := QGUnits.Listing(pair.group).elements;
  points := QGUnits.Points(pair.group, induced, [1])[1];
  return List(pair.stage.transversal,
              t -> points[PositionSorted(elements, QGUnits.Copy(pair.group).back(t))]);
end;

# The tables of the paper's units, with the module on whose points they stand.
QGUnits.TablesOfPair := pair -> QGUnits.Remembered(pair, "unitTables", function()
  local module, tables;
  module := QGUnits.ModuleOfPair(pair.component, QGUnits.InducedByPair(pair), true);
  tables := QGUnits.Kernel("tables",
      rec(module := module, transversal := QGUnits.PointsOfTransversal(pair, module.induced)));
  tables.induced := module.induced;
  return tables;
end);

# For i in rows and j in columns(i), the paper's unit U[i][j].
QGUnits.UnitsOfPair := function(pair, rows, columns)
  local tables, terms;
  QGUnits.CheckMemory(
      Sum(rows, i -> Length(columns(i))) * pair.group.size / Length(pair.stage.transversal),
      "use MatrixUnitOfSimpleComponent(G, H, K, i, j) instead");
  tables := QGUnits.TablesOfPair(pair);
  terms := QGUnits.TermsOfTables(pair.group, QGUnits.Listing(pair.group).elements, tables.induced,
                                 tables, rows, columns);
  return List(terms, row -> List(row, unit -> QGUnits.FromTerms(QGUnits.Ring(pair), unit)));
end;

# A pair asks for the paper's units. These are rational, and serve wherever those of QG do. A
# commutative component has only one unit.
Add(QGUnits.specialBases, rec(
    isAskedFor := summand -> IsBound(summand.subgroups) and summand.component.degree > 1
                             and QGUnits.HasRationalUnits(QGUnits.FactorOf(summand)),
    units := {pair, rows, columns} ->
        QGUnits.UnitsOfPair(QGUnits.StrongPairOf(pair), rows, columns)));

QGUnits.CrossedProduct := function(pair)
  local ring, induced, corner, order, E, extension, element, transversal, points, spread, inverse;
  ring := QGUnits.Ring(pair);
  induced := QGUnits.InducedByPair(pair);
  corner := QGUnits.Kernel("crossedProduct", rec(induced := induced,
      centre := pair.component.centre, degree := pair.component.degree,
      transversal := QGUnits.PointsOfTransversal(pair, induced)));
  order := pair.lambda.order;
  E := CF(order);
  extension := QGUnits.Extension(E, QGUnits.Centre(pair.component));
  # The kernel's units have z_u x = u(x) z_u, and the paper's x z_s = z_s s(x).
  inverse := s -> PositionProperty(corner.automorphisms,
      u -> (u * extension.units[extension.position(s)] - 1) mod Conductor(E) = 0);
  transversal := List(pair.stage.transversal, QGUnits.Copy(pair.group).back);
  points := QGUnits.Points(pair.group, induced, [1])[1];
  element := table -> QGUnits.FromTerms(ring,
      QGUnits.kernel.Terms(QGUnits.Listing(pair.group).elements, points, table));
  spread := function(table)
    local x;
    x := element(table);
    return Sum(transversal, t -> x ^ t);
  end;
  return rec(
    k := Length(transversal), field := E, centre := QGUnits.Centre(pair.component),
    galoisGroup := extension.group,
    pair := pair.subgroups, chain := QGUnits.ChainBack(pair), transversal := transversal,
    idempotent := element(corner.tables[1]),
    factorSet := {s, t} -> corner.factorSet[inverse(s)][inverse(t)] ^ (s * t),
    unit := s -> spread(corner.tables[inverse(s)]),
    embedding := function(x)
      local coefficients, table;
      if not x in E then
        ErrorNoReturn("the argument must be an element of ", String(E));
      fi;
      coefficients := CoeffsCyc(x, order);
      table := ShallowCopy(corner.tables[1]);
      table{[1 .. order]} := List([0 .. order - 1],
          a -> coefficients * table{List(a - [0 .. order - 1], b -> b mod order + 1)});
      return spread(table);
    end);
end;

QGUnits.Install(CrossedProductOfSimpleComponent, function(arguments)
  local pair;
  pair := QGUnits.StrongPairFor(QGUnits.Summand(arguments));
  if pair = fail then
    return fail;
  fi;
  return QGUnits.CrossedProduct(pair);
end);
