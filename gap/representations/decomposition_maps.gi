# Commutants, intertwiners and invariant forms of given representations.
#
# Each is a sum of products of a projection of one space onto a constituent S and a copy of S in
# the other, so no matrix is inverted. The projections are the copies for the transposed matrices.

# Matrices T with M(g) T = T S(g), independent over the endomorphisms of S.
QGUnits.Projections := {given, S} -> List(
    QGUnits.CopiesOfConstituent(given, S, rec(rows := S.dimension, transposed := true)),
    copy -> TransposedMat(QGUnits.MatrixOfCopy(given, copy, 1)));

QGUnits.Injections := {given, S, request} -> List(QGUnits.CopiesOfConstituent(given, S, request),
                                                  copy -> QGUnits.MatrixOfCopy(given, copy, 1));

# The positive rational multiple of a matrix whose coefficients are coprime integers.
QGUnits.PrimitiveMultiple := function(M)
  local coefficients;
  coefficients := Set(Concatenation(List(Set(Concatenation(M)), COEFFS_CYC)));
  return M * (Lcm(List(coefficients, DenominatorRat)) / Gcd(List(coefficients, NumeratorRat)));
end;

# For a monomial representation, the image and the entry of each point under each generator; else
# fail. Where the relations are still to be proved, the way through the constituents does that.
QGUnits.MonomialGenerators := function(given)
  local module;
  module := given.module;
  if not (given.isHomomorphism and QGUnits.IsMonomialModule(module)) then
    return fail;
  fi;
  return List(module.generators, M -> rec(
      images := M.columns, factors := module.numerators{M.entries} / module.denominator));
end;

# The orbit of a pair of points, with the entries that a commuting matrix has on it: rec(pairs,
# isConsistent). The entries are written into the matrix, which has holes elsewhere.
QGUnits.Orbital := function(generators, entries, start)
  local pairs, isConsistent, pair, g, i, j, entry;
  pairs := [start];
  entries[start[1]][start[2]] := 1;
  isConsistent := true;
  for pair in pairs do
    for g in generators do
      i := g.images[pair[1]];
      j := g.images[pair[2]];
      entry := entries[pair[1]][pair[2]] * g.factors[pair[2]] / g.factors[pair[1]];
      if not IsBound(entries[i][j]) then
        entries[i][j] := entry;
        Add(pairs, [i, j]);
      elif entries[i][j] <> entry then
        isConsistent := false;
      fi;
    od;
  od;
  return rec(pairs := pairs, isConsistent := isConsistent);
end;

# The commutant of a monomial representation has one matrix for each consistent orbital.
QGUnits.OrbitalMatrices := function(given, generators)
  local n, entries, orbitals, i, j;
  n := given.module.dimension;
  QGUnits.CheckEntries(given, 8 * n);
  entries := List([1 .. n], i -> []);
  orbitals := [];
  for i in [1 .. n] do
    for j in [1 .. n] do
      if not IsBound(entries[i][j]) then
        Add(orbitals, QGUnits.Orbital(generators, entries, [i, j]));
      fi;
    od;
  od;
  orbitals := Filtered(orbitals, orbital -> orbital.isConsistent);
  QGUnits.CheckEntries(given, Length(orbitals) * n);
  return List(orbitals, function(orbital)
    local M, pair;
    M := NullMat(n, n);
    for pair in orbital.pairs do
      M[pair[1]][pair[2]] := entries[pair[1]][pair[2]];
    od;
    return M;
  end);
end;

QGUnits.Install(CommutantOfRepresentation, function(arguments)
  local given, generators, constituents;
  QGUnits.CheckCount(arguments, [1], "(rho)");
  given := QGUnits.Given(arguments[1], "the 1st argument <rho>");
  generators := QGUnits.MonomialGenerators(given);
  if generators <> fail then
    return QGUnits.OrbitalMatrices(given, generators);
  fi;
  constituents := QGUnits.ConstituentsOfGiven(given, given.field);
  QGUnits.CheckEntries(given,
      given.module.dimension * Sum(constituents, S -> Sum(S.counts) ^ 2 * S.width));
  return Concatenation(List(constituents, S -> ListX(QGUnits.Projections(given, S),
      QGUnits.Injections(given, S, rec(rows := S.dimension, overField := true)), \*)));
end);

QGUnits.CheckSameGroup := function(first, second)
  local G, H;
  G := first.group.given;
  H := second.group.given;
  if not (IsIdenticalObj(G, H) or IsIdenticalObj(FamilyObj(G), FamilyObj(H)) and G = H) then
    ErrorNoReturn("the arguments <rho> and <sigma> must be representations of one group");
  fi;
end;

# A constituent of one representation, with its counts in another of the same group.
QGUnits.ConstituentIn := function(other, S)
  local simple, dimension;
  simple := QGUnits.ModuleOfConstituent(other, S);
  dimension := piece -> QGUnits.Kernel("dimensionOfHomomorphisms",
                                       rec(simple := simple, given := piece.module));
  S := ShallowCopy(S);
  S.counts := List(other.pieces, dimension) / S.width;
  return S;
end;

QGUnits.Install(IntertwinerOfRepresentations, function(arguments)
  local rho, sigma, inRho, inSigma, projections, injections;
  QGUnits.CheckCount(arguments, [2], "(rho, sigma)");
  rho := QGUnits.Given(arguments[1], "the 1st argument <rho>");
  sigma := QGUnits.Given(arguments[2], "the 2nd argument <sigma>");
  QGUnits.CheckSameGroup(rho, sigma);
  if rho.module.dimension <> sigma.module.dimension then
    return fail;
  fi;
  QGUnits.CheckEntries(rho, 3 * rho.module.dimension);
  rho.field := QGUnits.FieldOf(QGUnits.Adjoined(QGUnits.NumberFieldForKernel(rho.field),
                                                GeneratorsOfField(sigma.field)));
  inRho := QGUnits.ConstituentsOfGiven(rho, rho.field);
  inSigma := List(inRho, S -> QGUnits.ConstituentIn(sigma, S));
  if List(inRho, S -> Sum(S.counts)) <> List(inSigma, S -> Sum(S.counts)) then
    return fail;
  fi;
  projections := List(inRho, S -> QGUnits.Projections(rho, S));
  injections := List(inSigma, S -> QGUnits.Injections(sigma, S, rec(rows := S.dimension)));
  return QGUnits.PrimitiveMultiple(QGUnits.SumOfProducts(Concatenation(projections),
                                                         Concatenation(injections)));
end);

# The sum of the products of corresponding matrices, as one product.
QGUnits.SumOfProducts := {left, right} ->
    TransposedMat(Concatenation(List(left, TransposedMat))) * Concatenation(right);

QGUnits.Adjoint := M -> ComplexConjugate(TransposedMat(M));

# A basis over the field of the homomorphisms between two modules like S, each written as one row.
QGUnits.HomomorphismsAsRows := {S, from, to} -> List(
    QGUnits.Kernel("copiesOfModule", rec(simple := from, given := to, dimension := S.width,
                                         count := S.width, width := 1, rows := S.dimension)),
    copy -> Concatenation(QGUnits.MatrixOfTable(copy)));

# The mean of all S(g) S(g)^*, up to a factor, with no sum over the group. It is the invariant X
# that has the trace of Y as that of X Y, for each Y with S(g)^* Y S(g) = Y.
QGUnits.FormOfConstituent := function(S)
  local n, module, dual, forms, dualForms, mean;
  n := S.dimension;
  if ForAll(S.matrices, M -> IsOne(M * QGUnits.Adjoint(M))) then
    return IdentityMat(n);
  fi;
  module := QGUnits.ModuleOfMatrices(S.matrices, n);
  dual := QGUnits.ModuleOfMatrices(List(S.matrices, M -> QGUnits.Adjoint(M) ^ -1), n);
  forms := QGUnits.HomomorphismsAsRows(S, module, dual);
  # These are the transposes of the Y, so that a trace is a product of two rows.
  dualForms := TransposedMat(QGUnits.HomomorphismsAsRows(S, QGUnits.TransposedModule(module),
                                                         QGUnits.TransposedModule(dual)));
  mean := Concatenation(IdentityMat(n)) * dualForms / (forms * dualForms) * forms;
  return QGUnits.PrimitiveMultiple(List([0 .. n - 1], i -> mean{i * n + [1 .. n]}));
end;

QGUnits.Install(InvariantFormOfRepresentation, function(arguments)
  local given, generators, left, right, S, projections, form;
  QGUnits.CheckCount(arguments, [1], "(rho)");
  given := QGUnits.Given(arguments[1], "the 1st argument <rho>");
  QGUnits.CheckEntries(given, given.module.dimension);
  generators := QGUnits.MonomialGenerators(given);
  if generators <> fail
      and ForAll(generators, g -> ForAll(Set(g.factors), x -> x * ComplexConjugate(x) = 1)) then
    return IdentityMat(given.module.dimension);
  fi;
  left := [];
  right := [];
  for S in QGUnits.ConstituentsOfGiven(given, given.field) do
    projections := QGUnits.Projections(given, S);
    form := QGUnits.FormOfConstituent(S);
    Append(left, List(projections, T -> T * form));
    Append(right, List(projections, QGUnits.Adjoint));
  od;
  return QGUnits.PrimitiveMultiple(QGUnits.SumOfProducts(left, right));
end);
