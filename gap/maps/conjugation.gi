# The unit that conjugates as a given automorphism phi of QG does (Skolem and Noether).
#
# For every r, the sum of the g^-1 r phi(g) over G intertwines. In each component it is zero or a
# unit, so a combination of such sums that vanishes in no component is the answer.

QGUnits.RefuseAutomorphism := function(cause)
  ErrorNoReturn("the 2nd argument <phi> must be an automorphism of <G> or of its group ring, ",
                "but ", cause);
end;

# The images of the generators under an automorphism of the group.
QGUnits.ImagesOfGenerators := function(group, phi)
  local G, images, copy;
  G := group.given;
  copy := QGUnits.Copy(group);
  if IsIdenticalObj(FamilyObj(Range(phi)), FamilyObj(G)) and IsGroupHomomorphism(phi) then
    images := List(GeneratorsOfGroup(G), g -> ImagesRepresentative(phi, g));
    if ForAll(images, g -> g in G)
        and Size(Group(List(images, copy.into), One(copy.group))) = group.size then
      return images;
    fi;
  fi;
  QGUnits.RefuseAutomorphism("it is no bijective homomorphism onto <G>");
end;

# A function cannot be proved linear. It is compared with the linear map that has its images of
# the group elements on zero, and on combinations of every length, sign and size.
QGUnits.CheckLinear := function(ring, image, images)
  local size, source, weights, length, bound, positions;
  size := Length(images);
  source := RandomSource(IsMersenneTwister, 1);
  for length in Union([0 .. 4], List([0 .. Log2Int(size)], k -> QuoInt(size, 2 ^ k))) do
    for bound in [1, 9, 10 ^ 30] do
      weights := ListWithIdenticalEntries(size, 0);
      positions := List([1 .. length], k -> Random(source, 1, size));
      if length = size then
        positions := [1 .. size];
      fi;
      weights{positions} := List(positions, k -> Random(source, 1, bound) / Random(source, 1, bound)
                                           * Random(source, [-1, 1]));
      if ForAny([weights, -weights], signed -> image(QGUnits.FromVector(ring, signed))
          <> Sum(Set(positions), k -> signed[k] * images[k], Zero(ring))) then
        QGUnits.RefuseAutomorphism("it is not linear, or moves 1");
      fi;
    od;
  od;
end;

# The function that applies an endomorphism of the ring to an element of it.
QGUnits.CheckedEndomorphism := function(algebra, phi)
  local ring, image, listing, images, action;
  ring := QGUnits.Ring(algebra);
  image := x -> QGUnits.ElementIn(ring, ImagesRepresentative(phi, x),
                                  "an image under the 2nd argument <phi>");
  if QGUnits.IsAlgebraMap(phi) then
    return image;
  elif not IsOne(image(One(ring))) then
    QGUnits.RefuseAutomorphism("it is not linear, or moves 1");
  fi;
  listing := QGUnits.Listing(algebra.group);
  images := List(listing.elements, g -> image(QGUnits.FromGroupElement(ring, g)));
  QGUnits.CheckLinear(ring, image, images);
  for action in listing.kernel.actions do
    if List(images, x -> x * images[action[listing.kernel.identity]]) <> images{action} then
      QGUnits.RefuseAutomorphism("it does not respect products");
    fi;
  od;
  return image;
end;

# An element that conjugates the generators to these images, or fail.
QGUnits.ConjugatingElement := {group, images} -> QGUnits.Repeatably(function()
  local copy, g;
  copy := QGUnits.Copy(group);
  g := RepresentativeAction(QGUnits.FreshCopy(group), copy.generators, List(images, copy.into),
                            OnTuples);
  if g = fail then
    return fail;
  fi;
  return copy.back(g);
end);

# Right transversals along a chain of subgroups from 1 to G, whose products are all elements.
QGUnits.TransversalsOfChain := group -> QGUnits.Repeatably(function()
  local H, smaller, transversals;
  H := QGUnits.FreshCopy(group);
  transversals := [];
  while not IsTrivial(H) do
    if IsPermGroup(H) then
      smaller := Stabilizer(H, SmallestMovedPoint(H));
    else
      smaller := SubgroupNC(H, Pcgs(H){[2 .. Length(Pcgs(H))]});
    fi;
    Add(transversals, List(RightTransversal(H, smaller), QGUnits.Copy(group).back), 1);
    H := smaller;
  od;
  return transversals;
end);

# The positions of the central idempotents e for which x e is not zero. The coefficient of 1 in
# x x* e, where * inverts the group elements, is the sum of the squares of those of x e.
QGUnits.ComponentsMet := function(ring, centralVectors, x)
  local terms, adjoint, square;
  terms := CoefficientsAndMagmaElements(x);
  adjoint := ElementOfMagmaRing(FamilyObj(x), 0, QGUnits.Coefficients(terms),
                                List(QGUnits.Support(terms), Inverse));
  square := QGUnits.Vector(ring, x * adjoint);
  return PositionsProperty(centralVectors, e -> e * square <> 0);
end;

# The multiple of a non-zero element whose coefficients are coprime integers.
QGUnits.WithCoprimeCoefficients := function(x)
  local coefficients;
  coefficients := Set(QGUnits.Coefficients(CoefficientsAndMagmaElements(x)));
  return x * Lcm(List(coefficients, DenominatorRat)) / Gcd(List(coefficients, NumeratorRat));
end;

# For an automorphism that fixes the centre, given by the function `image` of group elements.
QGUnits.IntertwiningUnit := function(algebra, image)
  local ring, elements, steps, central, met, source, unit, covered, r, term, step, wanted;
  ring := QGUnits.Ring(algebra);
  elements := QGUnits.Listing(algebra.group).elements;
  steps := List(QGUnits.TransversalsOfChain(algebra.group),
                transversal -> List(transversal, t -> [t ^ -1, image(t)]));
  central := List(QGUnits.AllSummands(algebra),
                  summand -> QGUnits.CentralVectorOf(summand.factor));
  met := x -> QGUnits.ComponentsMet(ring, central, x);
  source := RandomSource(IsMersenneTwister, 1);
  unit := Zero(ring);
  covered := [];
  r := One(elements[1]);
  while Length(covered) < Length(central) do
    term := QGUnits.FromGroupElement(ring, r);
    for step in steps do
      term := Sum(step, pair -> pair[1] * term * pair[2]);
    od;
    wanted := Union(covered, met(term));
    if wanted <> covered then
      term := QGUnits.WithCoprimeCoefficients(term);
      # Each component is cancelled by one multiple of the term at most.
      repeat
        unit := unit + term;
        covered := met(unit);
      until covered = wanted;
    fi;
    r := Random(source, elements);
  od;
  if ForAny(GeneratorsOfGroup(algebra.group.given), g -> g * unit <> unit * image(g)) then
    ErrorNoReturn("qgunits: internal error: a conjugating unit failed its check");
  fi;
  return unit;
end;

# For the automorphism of the group with these images of the generators.
QGUnits.UnitOfGroupAutomorphism := function(algebra, images)
  local ring, group, copy, g, phi;
  ring := QGUnits.Ring(algebra);
  group := algebra.group;
  copy := QGUnits.Copy(group);
  g := QGUnits.ConjugatingElement(group, images);
  if g <> fail then
    return QGUnits.FromGroupElement(ring, g);
  fi;
  phi := GroupHomomorphismByImagesNC(QGUnits.FreshCopy(group), copy.group, copy.generators,
                                     List(images, copy.into));
  if ForAny(ConjugacyClasses(Source(phi)),
            class -> not ImagesRepresentative(phi, Representative(class)) in class) then
    return fail;
  fi;
  return QGUnits.IntertwiningUnit(algebra,
      t -> QGUnits.FromGroupElement(ring, copy.back(ImagesRepresentative(phi, copy.into(t)))));
end;

QGUnits.UnitOfRingAutomorphism := function(algebra, phi)
  local ring, image, ofElement, images, sums;
  ring := QGUnits.Ring(algebra);
  image := QGUnits.CheckedEndomorphism(algebra, phi);
  ofElement := g -> image(QGUnits.FromGroupElement(ring, g));
  if not QGUnits.IsAlgebraMap(phi) and ForAny(QGUnits.AllSummands(algebra),
      summand -> IsZero(image(QGUnits.CentralElement(summand)))) then
    ErrorNoReturn("the 2nd argument <phi> must be an automorphism, but it is not injective");
  fi;
  images := List(GeneratorsOfGroup(algebra.group.given),
                 g -> CoefficientsAndMagmaElements(ofElement(g)));
  if ForAll(images, terms -> Length(terms) = 2 and terms[2] = 1) then
    return QGUnits.UnitOfGroupAutomorphism(algebra, List(images, terms -> terms[1]));
  fi;
  sums := List(IdentityMat(Length(QGUnits.Classes(algebra.group).sizes)),
               row -> QGUnits.FromVector(ring, row{QGUnits.ClassNumbers(algebra.group)}));
  if ForAny(sums, sum -> image(sum) <> sum) then
    return fail;
  fi;
  return QGUnits.IntertwiningUnit(algebra, ofElement);
end;

QGUnits.Install(ConjugatingUnit, function(arguments)
  local algebra, ring, G, phi, images;
  QGUnits.CheckCount(arguments, [2], "(G, phi)");
  algebra := QGUnits.GroupAlgebra(arguments[1], "the 1st argument <G>");
  ring := QGUnits.Ring(algebra);
  G := algebra.group.given;
  phi := arguments[2];
  if not IsGeneralMapping(phi) then
    QGUnits.RefuseAutomorphism("it is no mapping");
  elif IsIdenticalObj(FamilyObj(Source(phi)), FamilyObj(G)) and Source(phi) = G then
    images := QGUnits.ImagesOfGenerators(algebra.group, phi);
    if HasConjugatorOfConjugatorIsomorphism(phi)
        and ConjugatorOfConjugatorIsomorphism(phi) in G then
      return QGUnits.FromGroupElement(ring, ConjugatorOfConjugatorIsomorphism(phi));
    fi;
    return QGUnits.UnitOfGroupAutomorphism(algebra, images);
  elif not IsIdenticalObj(FamilyObj(Source(phi)), FamilyObj(ring)) then
    QGUnits.RefuseAutomorphism("its source is neither; pass the ring that it acts on for <G>");
  elif QGUnits.IsAlgebraMap(phi) and not IsIdenticalObj(FamilyObj(Range(phi)), FamilyObj(ring)) then
    QGUnits.RefuseAutomorphism("its range is another algebra");
  fi;
  return QGUnits.UnitOfRingAutomorphism(algebra, phi);
end);
