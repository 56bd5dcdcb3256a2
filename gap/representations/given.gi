# Reading a representation that the user gives, and refusing a bad one.
#
# Its record, called `given`, holds the `group`; some `generators` of it; the `module` of their
# images; the `field` of the entries; whether it `isHomomorphism` beyond doubt; and the `pieces`:
# the modules on the least sets of coordinates that are kept, each with its `points`.
#
# A module is rec(dimension, numerators, denominator, generators). A generator lists the `rows`
# and `columns` of its non-zero entries, and as `entries` the positions of their numerators.

QGUnits.ModuleOfPermutations := {permutations, dimension} -> rec(
    dimension := dimension, numerators := [1], denominator := 1,
    generators := List(permutations, g -> rec(rows := PlainListCopy([1 .. dimension]),
                                              columns := OnTuples([1 .. dimension], g),
                                              entries := ListWithIdenticalEntries(dimension, 1))));

# The `rows` and `columns` of the non-zero entries.
QGUnits.SupportOfMatrix := function(M)
  local columns;
  columns := List(M, row -> PositionsProperty(row, x -> x <> 0));
  return rec(rows := Concatenation(List([1 .. Length(M)], i -> List(columns[i], j -> i))),
             columns := Concatenation(columns));
end;

QGUnits.ModuleOfMatrices := function(matrices, dimension)
  local generators, values, denominator, numerators, k;
  generators := [];
  values := [];
  for k in [1 .. Length(matrices)] do
    generators[k] := QGUnits.SupportOfMatrix(matrices[k]);
    values[k] := ListN(generators[k].rows, generators[k].columns, {i, j} -> matrices[k][i][j]);
  od;
  denominator := Lcm(Set(Concatenation([1], List(Concatenation(values), DenominatorCyc))));
  values := List(values, list -> List(list, x -> x * denominator));
  numerators := Set(Concatenation(values));
  for k in [1 .. Length(matrices)] do
    generators[k].entries := List(values[k], x -> POSITION_SORTED_LIST(numerators, x));
  od;
  return rec(dimension := dimension, numerators := numerators, denominator := denominator,
             generators := generators);
end;

QGUnits.TransposedModule := module -> rec(
    dimension := module.dimension, numerators := module.numerators,
    denominator := module.denominator,
    generators := List(module.generators,
                       M -> rec(rows := M.columns, columns := M.rows, entries := M.entries)));

# The matrix of the kernel's rec(numbers, rows), whose rows hold positions among the numbers.
QGUnits.MatrixOfTable := table -> List(table.rows, positions -> table.numbers{positions});

# For invertible matrices.
QGUnits.IsMonomialModule := module -> ForAll(module.generators,
                                             M -> Length(M.rows) = module.dimension);

# The classes of the coordinates that non-zero entries join.
QGUnits.JoinedCoordinates := function(module)
  local neighbours, M, k, seen, classes, start, class, point, next;
  neighbours := List([1 .. module.dimension], i -> []);
  for M in module.generators do
    for k in [1 .. Length(M.rows)] do
      Add(neighbours[M.rows[k]], M.columns[k]);
      Add(neighbours[M.columns[k]], M.rows[k]);
    od;
  od;
  seen := BlistList([1 .. module.dimension], []);
  classes := [];
  for start in [1 .. module.dimension] do
    if not seen[start] then
      seen[start] := true;
      class := [start];
      for point in class do
        for next in neighbours[point] do
          if not seen[next] then
            seen[next] := true;
            Add(class, next);
          fi;
        od;
      od;
      Add(classes, Set(class));
    fi;
  od;
  return classes;
end;

QGUnits.PiecesOfModule := function(module)
  local classes, owners, places, k, cells, piece;
  classes := QGUnits.JoinedCoordinates(module);
  owners := [];
  places := [];
  for k in [1 .. Length(classes)] do
    owners{classes[k]} := 0 * classes[k] + k;
    places{classes[k]} := [1 .. Length(classes[k])];
  od;
  cells := List(module.generators, function(M)
    local parts, cell;
    parts := List(classes, class -> []);
    for cell in [1 .. Length(M.rows)] do
      Add(parts[owners[M.rows[cell]]], cell);
    od;
    return parts;
  end);
  piece := function(k)
    local used, renumbered;
    used := Set(Concatenation(ListN(module.generators, cells, {M, parts} -> M.entries{parts[k]})));
    renumbered := [];
    renumbered{used} := [1 .. Length(used)];
    return rec(points := classes[k], module := rec(
        dimension := Length(classes[k]), numerators := module.numerators{used},
        denominator := module.denominator,
        generators := ListN(module.generators, cells, {M, parts} -> rec(
            rows := places{M.rows{parts[k]}}, columns := places{M.columns{parts[k]}},
            entries := renumbered{M.entries{parts[k]}}))));
  end;
  return List([1 .. Length(classes)], piece);
end;

# The module of the images of rho, whose range has that identity.
QGUnits.ModuleOfImages := function(rho, images, one, name)
  local rows;
  if IsPerm(one) and IsActionHomomorphism(rho) then
    return QGUnits.ModuleOfPermutations(images,
        Maximum(1, Length(HomeEnumerator(UnderlyingExternalSet(rho)))));
  elif IsPerm(one) then
    return QGUnits.ModuleOfPermutations(images, Maximum(1, LargestMovedPoint(images)));
  elif not IsMatrixOrMatrixObj(one) then
    ErrorNoReturn(name, " must be a representation by permutations or matrices");
  fi;
  rows := function(M)
    if IsList(M) and IsList(M[1]) then
      return M;
    fi;
    return Unpack(M);
  end;
  images := List(images, rows);
  if IsFFE(rows(one)[1][1]) then
    ErrorNoReturn(name, " must have cyclotomic entries, not entries in a finite field");
  elif ForAny(Concatenation(images),
              row -> not IsCyclotomicCollection(row) and ForAny(row, IsFloat)) then
    ErrorNoReturn(name, " must have exact cyclotomic entries, not floats");
  elif not ForAll(Concatenation(Concatenation(images), rows(one)), IsCyclotomicCollection) then
    ErrorNoReturn(name, " must have cyclotomic entries");
  fi;
  return QGUnits.ModuleOfMatrices(images, NrRows(one));
end;

QGUnits.RefuseImages := function(given)
  ErrorNoReturn(given.name, " must be a homomorphism, but its images do not satisfy the ",
                "relations of its source");
end;

# The record of the private copy of the group on the given generators, in which words are found.
QGUnits.GroupOfWords := function(given)
  local copy, H;
  copy := QGUnits.Copy(given.group);
  H := GroupWithGenerators(List(given.generators, copy.into), One(copy.group));
  if IsSubset(GeneratorsOfGroup(H), copy.generators) then
    SetSize(H, given.group.size);
  elif Size(H) <> given.group.size then
    ErrorNoReturn(given.name, " must be defined on the whole of its source");
  fi;
  return QGUnits.GroupRecord(H);
end;

QGUnits.Given := function(rho, name)
  local given, G, pair, one;
  if IsGroup(rho) then
    G := rho;
    pair := [GeneratorsOfGroup(G), GeneratorsOfGroup(G)];
    one := One(G);
  elif IsGeneralMapping(rho) and IsGroup(Source(rho)) and IsGroup(Range(rho)) then
    G := Source(rho);
    pair := MappingGeneratorsImages(rho);
    one := One(Range(rho));
  else
    ErrorNoReturn(name, " must be a group of permutations or matrices, or a homomorphism to one");
  fi;
  given := rec(name := name, generators := pair[1],
               module := QGUnits.ModuleOfImages(rho, pair[2], one, name));
  if not IsGroup(rho) then
    name := Concatenation("the source of ", name);
  fi;
  given.pieces := QGUnits.PiecesOfModule(given.module);
  QGUnits.OfferPermutations(G);
  given.group := QGUnits.GroupAlgebra(G, name).group;
  given.groupOfWords := QGUnits.GroupOfWords(given);
  given.isHomomorphism := IsGroup(rho) or IsActionHomomorphism(rho)
                          or QGUnits.IsRepresentation(rho);
  if not given.isHomomorphism then
    QGUnits.CheckRelations(given);
  fi;
  given.field := QGUnits.FieldOf(QGUnits.Adjoined(QGUnits.NumberFieldForKernel(Rationals),
      Filtered(given.module.numerators, x -> not IsRat(x))));
  return given;
end;

# The field that was asked for: a number field that holds the entries, "real" or "complex".
QGUnits.CheckSplittingField := function(given, K)
  if K = "real" then
    if ComplexConjugate(given.module.numerators) <> given.module.numerators then
      ErrorNoReturn(given.name, " must have real entries, if <K> is \"real\"");
    fi;
  elif K <> "complex" and not QGUnits.IsNumberField(K) then
    ErrorNoReturn("the 2nd argument <K> must be an abelian number field, \"real\" or \"complex\"");
  elif K <> "complex" and not IsSubset(K, given.field) then
    ErrorNoReturn("the 2nd argument <K> must hold the entries of <rho>, which generate ",
                  String(given.field));
  fi;
end;
