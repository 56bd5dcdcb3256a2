# Commutants, intertwiners and invariant forms of given representations. The kernel makes them, and
# gives their coordinates on a basis of the field of the entries.

QGUnits.MapsOfGiven := function(given, call, arguments)
  local found;
  QGUnits.CheckRows(given, given.module.dimension);
  arguments.target := given.field;
  found := QGUnits.Decomposed(given, call, arguments).output;
  if found.basis = [1] then
    return found.coordinates;
  fi;
  return List(found.coordinates, M -> QGUnits.PartsOnBasis(M, 1, found.basis)[1]);
end;

# Where the relations are still to be proved, the way through the constituents does that.
QGUnits.IsMonomialHomomorphism := given -> given.isHomomorphism
                                           and QGUnits.IsMonomialModule(given.module);

# The commutant of a monomial representation has one matrix for each consistent orbital.
QGUnits.OrbitalMatrices := function(given)
  local n, found, count, matrices, i, entries, j;
  n := given.module.dimension;
  QGUnits.CheckRows(given, n);
  found := QGUnits.Kernel("orbitalsOfModule", rec(module := given.module,
                                                  maxRows := QGUnits.MostRows(given)));
  if IsBound(found.rows) then
    QGUnits.CheckRows(given, found.rows);
  fi;
  count := Maximum(List(found.labels, Maximum));
  QGUnits.CheckRows(given, count * n);
  matrices := List([1 .. count], k -> NullMat(n, n));
  for i in [1 .. n] do
    entries := found.sum.numbers{found.sum.rows[i]};
    for j in PositionsProperty(found.labels[i], IsPosInt) do
      matrices[found.labels[i][j]][i][j] := entries[j];
    od;
  od;
  return matrices;
end;

QGUnits.Install(CommutantOfRepresentation, function(arguments)
  local given;
  QGUnits.CheckCount(arguments, [1], "(rho)");
  given := QGUnits.Given(arguments[1], "the 1st argument <rho>");
  if QGUnits.IsMonomialHomomorphism(given) then
    return QGUnits.OrbitalMatrices(given);
  fi;
  return QGUnits.MapsOfGiven(given, "commutantOfModule", rec());
end);

QGUnits.CheckSameGroup := function(first, second)
  local G, H;
  G := first.group.given;
  H := second.group.given;
  if not (IsIdenticalObj(G, H) or IsIdenticalObj(FamilyObj(G), FamilyObj(H)) and G = H) then
    ErrorNoReturn("the arguments <rho> and <sigma> must be representations of one group");
  fi;
end;

# The module of a representation on other generators of its group.
QGUnits.ModuleOnGenerators := function(given, generators)
  local n, H, copies, images;
  n := given.module.dimension;
  H := given.groupOfWords.given;
  copies := List(generators, QGUnits.Copy(given.group).into);
  if copies = GeneratorsOfGroup(H) then
    return given.module;
  elif ForAll(given.images, IsPerm) then
    images := GroupHomomorphismByImagesNC(H, SymmetricGroup(n), GeneratorsOfGroup(H), given.images);
    return QGUnits.ModuleOfPermutations(List(copies, g -> ImagesRepresentative(images, g)), n);
  elif not given.isHomomorphism then
    # This proves its relations, which the new matrices no longer show.
    QGUnits.Decomposed(given, "adaptedBasisOfModule", rec(target := "complex"));
  fi;
  images := rec(given := given, matrices := List(given.images, QGUnits.RowsOf), dimension := n);
  return QGUnits.ModuleOfMatrices(QGUnits.ImagesUnderConstituent(images, generators), n);
end;

QGUnits.Install(IntertwinerOfRepresentations, function(arguments)
  local rho, sigma;
  QGUnits.CheckCount(arguments, [2], "(rho, sigma)");
  rho := QGUnits.Given(arguments[1], "the 1st argument <rho>");
  sigma := QGUnits.Given(arguments[2], "the 2nd argument <sigma>");
  QGUnits.CheckSameGroup(rho, sigma);
  if rho.module.dimension <> sigma.module.dimension then
    return fail;
  fi;
  rho.field := QGUnits.FieldOf(QGUnits.Adjoined(QGUnits.NumberFieldForKernel(rho.field),
                                                GeneratorsOfField(sigma.field)));
  return First(QGUnits.MapsOfGiven(rho, "intertwinerOfModules",
      rec(other := QGUnits.ModuleOnGenerators(sigma, rho.generators))), ReturnTrue);
end);

QGUnits.Install(InvariantFormOfRepresentation, function(arguments)
  local given;
  QGUnits.CheckCount(arguments, [1], "(rho)");
  given := QGUnits.Given(arguments[1], "the 1st argument <rho>");
  if QGUnits.IsMonomialHomomorphism(given) and ForAll(given.module.numerators,
      x -> x * ComplexConjugate(x) = given.module.denominator ^ 2) then
    QGUnits.CheckRows(given, given.module.dimension);
    return IdentityMat(given.module.dimension);
  fi;
  return QGUnits.MapsOfGiven(given, "formOfModule", rec())[1];
end);
