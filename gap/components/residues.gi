# The field L that K = GF(q) and the reductions of the integers of an abelian field F generate,
# and the reduction map, at the prime of primes.gi.
#
# With f the polynomial of E(n), L lies in K[x] / (f). There it has the basis 1, z, z^2, ...,
# for the reduction z of a Gaussian period or a combination of them.

# The sums of the powers 0, ..., count - 1 of the roots of a monic polynomial, by Newton.
QGUnits.PowerSums := function(f, count)
  local degree, sums, k, earlier;
  degree := Length(f) - 1;
  sums := [degree * Last(f)];
  for k in [1 .. count - 1] do
    earlier := [1 .. Minimum(k - 1, degree)];
    sums[k + 1] := Zero(f[1]);
    if k > 1 then
      sums[k + 1] := -f{degree + 1 - earlier} * sums{k + 1 - earlier};
    fi;
    if k <= degree then
      sums[k + 1] := sums[k + 1] - k * f[degree + 1 - k];
    fi;
  od;
  return sums;
end;

# An integer of F whose reduction generates L over K: rec(number, powers, polynomial).
# `roots` holds the reductions of all powers of E(n).
QGUnits.ResidueGenerator := function(fusion, f, roots)
  local degree, n, fixers, source, weights, coefficients, u, powers, polynomial;
  degree := Length(fusion.classes[1]);
  n := Length(roots);
  fixers := Set(Positions(fusion.least, 1) - 1, u -> u mod n);
  source := RandomSource(IsMersenneTwister, 1);
  weights := ListWithIdenticalEntries(n, 0);
  weights[1 mod n + 1] := 1;
  while true do
    coefficients := Sum(fixers, u -> weights{[0 .. n - 1] * u mod n + 1});
    powers := QGUnits.PowersModulo(coefficients * Last(f) * roots, f, degree + 1);
    polynomial := QGUnits.OnlyRelation(powers);
    if polynomial <> fail then
      return rec(number := CycList(coefficients), powers := powers{[1 .. degree]},
                 polynomial := polynomial);
    fi;
    u := Random(source, 1, n);
    weights[u] := weights[u] + 1;
  od;
end;

# L as one of GAP's fields: rec(field, basis, element), where `element` takes coefficients to L.
QGUnits.FieldOfResidues := function(K, generator, n)
  local p, degree, L, z, vectors, basis, element;
  p := Characteristic(K);
  degree := Length(generator.powers);
  if degree = 1 then
    return rec(field := K, element := coefficients -> coefficients[1],
               basis := rec(vectors := [One(K)], coefficients := x -> [x]));
  elif ForAll([QGUnits.DegreeOfRoot(p, n), degree * DegreeOverPrimeField(K)],
              k -> QGUnits.HasConwayPolynomial(p, k)) then
    L := GF(p, degree * DegreeOverPrimeField(K));
    z := FrobeniusCharacterValue(generator.number, p);
    if not IsZero(ValuePol(generator.polynomial, z)) then
      ErrorNoReturn("qgunits: internal error: a reduction differs from FrobeniusCharacterValue");
    fi;
    vectors := List([0 .. degree - 1], k -> z ^ k);
    return rec(field := L, element := coefficients -> coefficients * vectors,
               basis := rec(vectors := vectors,
                            coefficients := QGUnits.CoefficientsInGaloisField(L, K, vectors)));
  fi;
  L := AlgebraicExtensionNC(K, UnivariatePolynomial(K, generator.polynomial, 1));
  element := coefficients -> AlgExtElm(FamilyObj(One(L)), PlainListCopy(coefficients));
  basis := rec(vectors := List(IdentityMat(degree, K), element),
               coefficients := ExtRepOfObj);
  return rec(field := L, basis := basis, element := element);
end;

# The function that gives the coefficients in a basis of L over its subfield K.
QGUnits.CoefficientsInGaloisField := function(L, K, vectors)
  local below, digits, inverse, places;
  below := BasisVectors(CanonicalBasis(K));
  digits := x -> List(Coefficients(CanonicalBasis(L), x), IntFFE) * One(K);
  inverse := ListX(vectors, below, {x, y} -> digits(x * y)) ^ -1;
  places := List([0 .. Length(vectors) - 1], k -> k * Length(below) + [1 .. Length(below)]);
  return function(x)
    x := digits(x) * inverse;
    return List(places, place -> x{place} * below);
  end;
end;

# An integer of the n-th cyclotomic field that is 1 at the prime and 0 at the others above p:
# the primitive idempotent of GF(p)[x] / (x^n - 1) that belongs to the roots of f.
QGUnits.SeparatingInteger := function(K, f, n)
  local p, idempotent, conjugates;
  p := Characteristic(K);
  idempotent := QGUnits.PowerSums(f, n){-[0 .. n - 1] mod n + 1} / (n * One(K));
  conjugates := Set([0 .. DegreeOverPrimeField(K) - 1], k -> List(idempotent, x -> x ^ (p ^ k)));
  return CycList(List(Sum(conjugates), IntFFE));
end;

# rec(field, basis, trace), as for QGUnits.CentreRecord; `poleOrder`, the least e >= 0 such that
# p^e x is integral at the prime; and `embedding`, the reduction of the x for which that is 0.
QGUnits.NewResidueField := function(fusion, K, f, n)
  local p, roots, generator, residues, pivots, table, traces, separated;
  p := Characteristic(K);
  roots := QGUnits.PowersModulo([Zero(K), One(K)], f, n);
  generator := QGUnits.ResidueGenerator(fusion, f, roots);
  residues := QGUnits.FieldOfResidues(K, generator, n);
  residues.basis.polynomial := generator.polynomial;
  pivots := PositionsProperty(SemiEchelonMat(generator.powers).heads, head -> head <> 0);
  table := List(roots, row -> row{pivots}) * List(generator.powers, row -> row{pivots}) ^ -1;
  traces := QGUnits.PowerSums(generator.polynomial, Length(pivots));
  residues.base := K;
  # The multiple of x that is like x at the prime, and integral at the others above p.
  separated := function(x)
    if DenominatorCyc(x) mod p <> 0 then
      return x;
    fi;
    return x * QGUnits.Remembered(residues, "separator", {} -> QGUnits.SeparatingInteger(K, f, n))
               ^ PValuation(DenominatorCyc(x), p);
  end;
  residues.poleOrder := x -> PValuation(DenominatorCyc(separated(x)), p);
  residues.embedding := function(x)
    if IsRat(x) then
      return residues.element(x mod p * table[1]);
    fi;
    return residues.element(List(CoeffsCyc(separated(x), n), c -> c mod p) * One(K) * table);
  end;
  residues.trace := x -> residues.basis.coefficients(x) * traces;
  return residues;
end;

# The same, for the fusion over K of a component of the group; equal fields are made once.
QGUnits.ResidueField := function(group, fusion)
  local K, n, f, known, key, found;
  K := GF(Size(fusion.field));
  n := Conductor(E(Length(fusion.least)));
  f := QGUnits.RootPolynomial(group, K, n);
  known := QGUnits.Remembered(QGUnits.KnownOfField(K), String(["residues", n]), {} -> []);
  key := [fusion.least, f];
  found := First(known, residues -> residues.key = key);
  if found = fail then
    found := QGUnits.NewResidueField(fusion, K, f, n);
    found.key := key;
    Add(known, found);
  fi;
  return found;
end;
