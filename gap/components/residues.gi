# The field L that K = GF(q) and the residues of the integers of an abelian field F generate, as one
# of GAP's, and the reduction map, at the prime of primes.gi.
#
# The kernel gives L the basis 1, z, z^2, ... over K, for the residue z of some integer. The digits
# of an element are those of its coefficients on that basis, one after another.

# L as one of GAP's Galois fields. This checks the prime against FrobeniusCharacterValue.
QGUnits.ResiduesInGaloisField := function(K, generator, polynomial)
  local p, degree, z, residues, onConwayBasis;
  p := Characteristic(K);
  degree := Length(polynomial) - 1;
  z := FrobeniusCharacterValue(generator, p);
  if not IsZero(ValuePol(polynomial, z)) then
    ErrorNoReturn("qgunits: internal error: a reduction differs from FrobeniusCharacterValue");
  fi;
  residues := rec(field := GF(p, degree * DegreeOverPrimeField(K)),
                  vectors := List([0 .. degree - 1], k -> z ^ k));
  onConwayBasis := x -> QGUnits.GaloisField(residues.field).digits(x) * One(K);
  residues.element := digits -> digits * residues.primeVectors;
  residues.digits := x -> List(onConwayBasis(x) * QGUnits.Remembered(residues, "fromConwayBasis",
      {} -> List(residues.primeVectors, onConwayBasis) ^ -1), IntFFE);
  return residues;
end;

# L where GAP has no Conway polynomial for it.
QGUnits.ResiduesInExtension := function(K, polynomial)
  local L, family, width, places;
  L := AlgebraicExtensionNC(K, UnivariatePolynomial(K, polynomial, 1));
  family := FamilyObj(One(L));
  width := DegreeOverPrimeField(K);
  places := List([0 .. Length(polynomial) - 2], k -> k * width + [1 .. width]);
  return rec(field := L,
      vectors := List(IdentityMat(Length(places), K), row -> AlgExtElm(family, PlainListCopy(row))),
      element := digits -> AlgExtElm(family,
          QGUnits.NumbersOfDigits(K, List(places, place -> digits{place}))),
      digits := x -> Concatenation(List(ExtRepOfObj(x), QGUnits.GaloisField(K).digits)));
end;

# A record as QGUnits.CentreRecord gives. It also has the `vectors` of the basis over K, and the
# `primeVectors` that the digits stand for; the functions `digits` and `element`, its inverse; L and
# the `prime` as the `kernel` takes them; and `reduced`, the embedding of a whole list.
QGUnits.NewResidueField := function(K, root, centre)
  local below, found, polynomial, degrees, residues, traces;
  below := QGUnits.GaloisField(K);
  found := QGUnits.Kernel("residueField",
                          rec(field := below.kernel, root := root, centre := centre));
  polynomial := QGUnits.NumbersOfDigits(K, found.polynomial);
  degrees := [QGUnits.DegreeOfRoot(Characteristic(K), Length(found.images)),
              Length(found.images[1])];
  if Length(polynomial) = 2 then
    residues := rec(field := K, vectors := [One(K)], digits := below.digits,
                    element := digits -> digits * below.primeVectors);
  elif ForAll(degrees, k -> QGUnits.HasConwayPolynomial(Characteristic(K), k)) then
    residues := QGUnits.ResiduesInGaloisField(K, found.generator, polynomial);
  else
    residues := QGUnits.ResiduesInExtension(K, polynomial);
  fi;
  residues.kernel := StructuralCopy(below.kernel);
  if Length(polynomial) > 2 then
    Add(residues.kernel.polynomials, found.polynomial);
  fi;
  residues.prime := rec(field := residues.kernel, images := found.images,
                        separator := found.separator);
  residues.basis := rec(vectors := residues.vectors, coefficients := x -> QGUnits.NumbersOfDigits(K,
      List([0 .. Length(polynomial) - 2], k -> residues.digits(x){k * Length(below.primeVectors) + [1 .. Length(below.primeVectors)]})));
  residues.primeVectors := ListX(residues.vectors, below.primeVectors, \*);
  residues.reduced := numbers -> List(
      QGUnits.Kernel("residues", rec(prime := residues.prime, numbers := numbers)),
      residues.element);
  residues.embedding := x -> residues.reduced([x])[1];
  traces := ListX(QGUnits.NumbersOfDigits(K, found.traces), below.primeVectors, \*);
  residues.trace := x -> residues.digits(x) * traces;
  return residues;
end;

# The same, for a factor of KG; equal fields are made once.
QGUnits.ResidueField := function(factor)
  local K, centre, root, known, found;
  K := GF(Size(factor.field));
  centre := factor.component.centre;
  root := QGUnits.RootAbove(factor.group, K, Conductor(E(centre.conductor)));
  known := QGUnits.RememberedOfField(K, ["residues", centre.conductor], {} -> []);
  found := First(known, residues -> residues.key = [centre.stabiliser, root]);
  if found = fail then
    found := QGUnits.NewResidueField(K, root, centre);
    found.key := [centre.stabiliser, root];
    Add(known, found);
  fi;
  return found;
end;
