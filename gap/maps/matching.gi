# Isomorphisms between simple components, from their Hasse invariants and division algebras.
#
# A match is rec(from, to, there, back): two components, and an isomorphism of their division
# algebras with its inverse, as functions on the coordinates of an entry.

# The automorphisms of the centre that an isomorphism of the components can induce.
QGUnits.Matchings := function(from, to)
  local invariants;
  if from.degree <> to.degree or from.centre <> to.centre then
    return [];
  fi;
  invariants := {component, u} -> List(QGUnits.Invariants(component),
      pair -> [pair[1], QGUnits.ModuloOne(pair[2] * u * QGUnits.GaloisExponent(component))]);
  return Filtered(from.centre.automorphisms, u -> invariants(from, u) = invariants(to, 1));
end;

# Of the field that the centre and the numbers generate: the kernel's description,
# its Galois group over the centre, and a function for the subgroup that fixes some numbers.
QGUnits.Overfield := function(component, numbers)
  local values, field, group;
  values := QGUnits.Values(component);
  field := QGUnits.Kernel("field", rec(values := Concatenation(values, numbers))).field;
  group := Filtered(field.automorphisms, u -> GaloisCyc(values, u) = values);
  return rec(top := field, group := group,
             fixing := some -> Filtered(group, u -> GaloisCyc(some, u) = some));
end;

# For the cyclic group of order k that u generates: the numbers c_r = x u(x) ... u^(r-1)(x),
# for r = 0, ..., k - 1, where x has the given norm.
QGUnits.PartialNorms := function(field, u, k, norm)
  local table, solution;
  table := List([0 .. k - 1], r -> List([0 .. k - 1], s -> norm ^ QuoInt(r + s, k)));
  solution := QGUnits.Kernel("coboundary", rec(field := field.top, table := table,
      automorphisms := List([0 .. k - 1], r -> PowerModInt(u, r, field.top.conductor)))).solution;
  if solution = fail then
    ErrorNoReturn("qgunits: internal error: algebras with equal invariants differ");
  fi;
  return solution;
end;

# The number x of F(alpha) as an element of D, where alpha is the element i.
QGUnits.InSubfield := function(field, x, alpha, i, m)
  x := x / Length(field.group);
  return Sum([0 .. m - 1], k -> Sum(field.group, u -> GaloisCyc(x / alpha ^ k, u)) * i ^ k);
end;

# An element of the component's D with the same minimal polynomial as alpha. Over
# F(alpha) a power z of j acts semilinearly on the compositum of the two maximal
# subfields; multiplication by alpha commutes with that action, so it comes from D.
QGUnits.EmbedSubfield := function(component, alpha)
  local division, m, basis, field, group, k, u, c, conjugates, gamma;
  division := QGUnits.Division(component);
  m := division.index;
  basis := GeneratorsOfAlgebra(QGUnits.DivisionAlgebraOfFactor(QGUnits.RationalFactor(component)));
  field := QGUnits.Overfield(component, [alpha, division.alpha]);
  group := field.fixing([alpha]);
  k := Length(group);
  u := First(group, u -> GaloisCyc(division.alpha, u) = E(k) * division.alpha);
  c := QGUnits.PartialNorms(field, u, k, division.b);
  conjugates := x -> List(field.fixing([division.alpha]), v -> GaloisCyc(x, v));
  gamma := SolutionMat(List(c, conjugates), conjugates(alpha));
  return Sum([1 .. k], r -> QGUnits.InSubfield(field, gamma[r], division.alpha, basis[2], m)
                            * basis[m + 1] ^ (m / k * (r - 1)));
end;

# The images in to's D of the generators i and j of from's, over the automorphism u.
QGUnits.GeneratorImages := function(from, to, u)
  local source, range, m, basis, a, b, zeta, alpha, i, j, field, generator, norm;
  source := QGUnits.Division(from);
  range := QGUnits.Division(to);
  m := source.index;
  basis := GeneratorsOfAlgebra(QGUnits.DivisionAlgebraOfFactor(QGUnits.RationalFactor(to)));
  a := GaloisCyc(source.a, u);
  b := GaloisCyc(source.b, u);
  zeta := E(m) ^ u;
  if [a, b, zeta] = [range.a, range.b, E(m)] then
    return basis{[2, m + 1]};
  elif source.alpha = fail or range.alpha = fail then
    ErrorNoReturn("the components are isomorphic, but the map needs abelian maximal ",
                  "subfields of their division algebras, and none was found");
  fi;
  alpha := GaloisCyc(source.alpha,
      QGUnits.LiftedExponent(u, from.centre.conductor, Conductor(source.alpha)));
  i := QGUnits.EmbedSubfield(to, alpha);
  # First any j with j i = zeta i j; then its multiple by a number of F(i) that makes j^m = b.
  j := First(List(basis, x -> Sum([0 .. m - 1], k -> zeta ^ k * i ^ k * x * i ^ (m - k))),
             x -> not IsZero(x));
  field := QGUnits.Overfield(to, [alpha]);
  generator := First(field.group, v -> GaloisCyc(alpha, v) = zeta * alpha);
  norm := b / ExtRepOfObj(j ^ m)[1];
  j := QGUnits.InSubfield(field, QGUnits.PartialNorms(field, generator, m, norm)[2], alpha, i, m)
       * j;
  if i ^ m <> a * basis[1] or j ^ m <> b * basis[1] or j * i <> zeta * i * j then
    ErrorNoReturn("qgunits: internal error: an isomorphism failed its certificate");
  fi;
  return [i, j];
end;

# An isomorphism over the automorphism u, as functions on the coordinates of an entry.
QGUnits.Match := function(from, to, u)
  local m, images, inverse;
  m := QGUnits.IndexOverQ(from);
  images := [[1]];
  if m > 1 then
    images := QGUnits.GeneratorImages(from, to, u);
    images := ListX([0 .. m - 1], [0 .. m - 1],
                    {y, x} -> ExtRepOfObj(images[1] ^ x * images[2] ^ y));
  fi;
  inverse := images ^ -1;
  return rec(from := from, to := to,
             there := x -> GaloisCyc(x, u) * images,
             back := y -> GaloisCyc(y * inverse, 1 / u mod from.centre.conductor));
end;

QGUnits.SomeMatch := {from, to} -> QGUnits.Match(from, to, QGUnits.Matchings(from, to)[1]);

QGUnits.InverseMatch := match ->
    rec(from := match.to, to := match.from, there := match.back, back := match.there);

# The image under a match of a matrix of its first component.
QGUnits.MatchedMatrix := function(match, M)
  local coordinates;
  coordinates := QGUnits.CoordinatesOfParts(QGUnits.AllParts(M));
  coordinates := List(coordinates, row -> List(row, match.there));
  return QGUnits.MatrixOfParts(QGUnits.FactorOfComponent(match.to),
                               QGUnits.PartsOfCoordinates(coordinates));
end;

# The image of x under the matches. In one ring, they fix all other components.
QGUnits.MatchedElement := function(source, range, matches, x)
  local old, image;
  x := QGUnits.ElementIn(source, x, "the argument");
  old := List(matches,
      match -> QGUnits.MatrixOfForm(QGUnits.FactorOfComponent(match.from), QGUnits.FormOf(x)));
  image := QGUnits.ElementOfMatrices(range, ListN(matches, old, QGUnits.MatchedMatrix));
  if IsIdenticalObj(source, range) then
    return x - QGUnits.ElementOfMatrices(source, old) + image;
  fi;
  return image;
end;

QGUnits.MapOfMatches := {source, range, matches} -> QGUnits.AlgebraMap(source, range, rec(
    field := Rationals,
    there := x -> QGUnits.MatchedElement(source, range, matches, x),
    back := y -> QGUnits.MatchedElement(range, source, List(matches, QGUnits.InverseMatch), y)));
