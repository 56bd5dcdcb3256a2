# The prime above p at which a group's characters are reduced, given by the minimal polynomials
# over K = GF(q) of the images of the roots of unity. A polynomial is its list of coefficients.
#
# Where GAP has the Conway polynomial, E(n) goes where FrobeniusCharacterValue takes it. Beyond,
# the prime is built up to the exponent of the group, one prime factor l at a time, the least
# first: the polynomial of E(n l) is the least factor of f(x^l), for that f of E(n), which lets
# the result agree with FrobeniusCharacterValue.

QGUnits.HasConwayPolynomial := {p, degree} ->
    degree < 17 and p ^ degree <= 65536 or IsCheapConwayPolynomial(p, degree);

# The degree of the n-th roots of unity over the field with q elements.
QGUnits.DegreeOfRoot := {q, n} -> Maximum(1, OrderMod(q, n));

QGUnits.Remainder := function(f, modulus)
  f := ShallowCopy(f);
  ReduceCoeffs(f, modulus);
  ShrinkRowVector(f);
  return f;
end;

# The monic greatest common divisor, for a non-zero f.
QGUnits.CommonDivisor := function(f, g)
  local rest;
  g := QGUnits.Remainder(g, f);
  while not IsEmpty(g) do
    rest := QGUnits.Remainder(f, g);
    f := g;
    g := rest;
  od;
  return f * Inverse(Last(f));
end;

# The exact quotient.
QGUnits.Cofactor := {f, divisor} -> QUOTREM_LAURPOLS_LISTS(ShallowCopy(f), divisor)[1];

# The powers 1, y, ..., y^(count - 1) modulo f, as the rows of a matrix.
QGUnits.PowersModulo := function(y, f, count)
  local powers, power;
  power := [Last(f)];
  powers := [];
  while Length(powers) < count do
    Add(powers, power + Zero(f{[2 .. Length(f)]}));
    power := QGUnits.Remainder(ProductCoeffs(power, y), f);
  od;
  return powers;
end;

# The monic relation among the rows, if there is just one and it involves the last; else fail.
QGUnits.OnlyRelation := function(rows)
  local relations;
  relations := NullspaceMat(rows);
  if Length(relations) <> 1 or IsZero(Last(relations[1])) then
    return fail;
  fi;
  return relations[1] * Inverse(Last(relations[1]));
end;

# The minimal polynomial of y^power, which has that order, where y has the polynomial f.
QGUnits.PolynomialOfPower := function(K, f, power, order)
  local y;
  if power = 1 then
    return f;
  fi;
  y := PowerModCoeffs([Zero(K), One(K)], power, f);
  return QGUnits.OnlyRelation(QGUnits.PowersModulo(y, f, QGUnits.DegreeOfRoot(Size(K), order) + 1));
end;

# The minimal polynomial of FrobeniusCharacterValue(E(n), p), or fail where that is not defined.
QGUnits.ConwayRootPolynomial := function(K, n)
  local p, degree, root, meet, basis;
  p := Characteristic(K);
  degree := QGUnits.DegreeOfRoot(p, n);
  if not QGUnits.HasConwayPolynomial(p, degree) then
    return fail;
  fi;
  root := Z(p, degree) ^ ((p ^ degree - 1) / n);
  meet := GF(p, GcdInt(degree, DegreeOverPrimeField(K)));
  basis := CanonicalBasis(meet);
  # GAP leaves the coefficients written over the large field.
  return List(CoefficientsOfUnivariatePolynomial(MinimalPolynomial(meet, root, 1)),
              x -> List(Coefficients(basis, x), IntFFE) * BasisVectors(basis));
end;

# The product of the factors of f modulo which y is a constant in one half of K: that of the
# non-squares, or in characteristic 2 that of trace 0.
QGUnits.HalfOfFactors := function(K, y, f)
  local trace, k;
  if Characteristic(K) > 2 then
    return QGUnits.CommonDivisor(f, PowerModCoeffs(y, (Size(K) - 1) / 2, f) + [One(K)]);
  fi;
  trace := y;
  for k in [2 .. LogInt(Size(K), 2)] do
    trace := QGUnits.Remainder(ProductCoeffs(trace, trace), f) + y;
  od;
  return QGUnits.CommonDivisor(f, trace);
end;

# The irreducible factors of a divisor f of the n-th cyclotomic polynomial. A sum of x^j along
# the orbits of j -> q j is a constant modulo each.
QGUnits.CyclotomicFactors := function(K, n, f, source)
  local period, j, value, factor;
  if Length(f) - 1 = QGUnits.DegreeOfRoot(Size(K), n) then
    return [f];
  fi;
  repeat
    period := [];
    for j in [0 .. n - 1] do
      value := List([1 .. DegreeOverPrimeField(K)], k -> Random(source, 1, Characteristic(K)))
               * BasisVectors(CanonicalBasis(GF(Size(K))));
      while not IsBound(period[j + 1]) do
        period[j + 1] := value;
        j := j * Size(K) mod n;
      od;
    od;
    factor := QGUnits.HalfOfFactors(K, QGUnits.Remainder(period, f) + [Zero(K)], f);
  until Length(factor) in [2 .. Length(f) - 1];
  return Concatenation(List([factor, QGUnits.Cofactor(f, factor)],
                            part -> QGUnits.CyclotomicFactors(K, n, part, source)));
end;

# f(x^power).
QGUnits.Inflated := function(f, power)
  local inflated;
  inflated := ListWithIdenticalEntries(power * (Length(f) - 1) + 1, Zero(f[1]));
  inflated{power * [0 .. Length(f) - 1] + 1} := f;
  return inflated;
end;

# The least polynomial of E(exponent) above the polynomial f of E(n), or fail if none of them
# agrees with FrobeniusCharacterValue.
QGUnits.ContinuedPrime := function(K, f, n, exponent)
  local l, above, d, conway, source, factor, found;
  if n = exponent then
    return f;
  fi;
  l := PrimeDivisors(exponent / n)[1];
  above := QGUnits.Inflated(f, l);
  if n mod l <> 0 then
    above := QGUnits.CommonDivisor(above, CyclotomicPol(n * l) * One(K));
  fi;
  for d in Filtered(DivisorsInt(n * l), d -> n mod d <> 0) do
    conway := QGUnits.ConwayRootPolynomial(K, d);
    if conway <> fail then
      above := QGUnits.CommonDivisor(above, QGUnits.Inflated(conway, n * l / d));
    fi;
    if Length(above) = 1 then
      return fail;
    fi;
  od;
  source := RandomSource(IsMersenneTwister, 1);
  for factor in Set(QGUnits.CyclotomicFactors(K, n * l, above, source)) do
    found := QGUnits.ContinuedPrime(K, factor, n * l, exponent);
    if found <> fail then
      return found;
    fi;
  od;
  return fail;
end;

# What has been computed about a finite field, by name.
QGUnits.KnownOfField := NewAttribute("QGUnits.KnownOfField", IsField, "mutable");

InstallMethod(QGUnits.KnownOfField, "for a field", [IsField], K -> rec());

# The minimal polynomial over K of the image of E(n), for a divisor n of the group's exponent.
QGUnits.RootPolynomial := function(group, K, n)
  local remembered, conway, exponent, prime;
  remembered := {name, compute} ->
      QGUnits.Remembered(QGUnits.KnownOfField(K), String(name), compute);
  conway := remembered(["conway", n], {} -> QGUnits.ConwayRootPolynomial(K, n));
  if conway <> fail then
    return conway;
  fi;
  exponent := QGUnits.Remembered(group, "exponent", {} -> Exponent(QGUnits.Copy(group).group));
  prime := remembered(["prime", exponent],
                      {} -> QGUnits.ContinuedPrime(K, [-1, 1] * One(K), 1, exponent));
  return remembered(["root", n, exponent],
                    {} -> QGUnits.PolynomialOfPower(K, prime, exponent / n, n));
end;
