# A faithful action of a group of matrices over a finite field whose scalars bar a short orbit, as in
# the double covers of the alternating groups.
#
# Modulo its scalars, the group acts by conjugation on a small class. A large subgroup of that
# quotient over which the scalars split then gives an action on cosets, with the scalars as phases.

# A small class of elements of prime order, or fail. Those with few eigenvalues are tried first.
QGUnits.SmallClass := function(G)
  local powers, k, g, p, shape, class;
  powers := [];
  for k in [1 .. QGUnits.limits.coverSamples] do
    g := PseudoRandom(G);
    for p in PrimeDivisors(ProjectiveOrder(g)[1]) do
      Add(powers, g ^ (ProjectiveOrder(g)[1] / p));
    od;
  od;
  shape := g -> [Length(Factors(MinimalPolynomial(g))), Order(g), TraceMat(g)];
  powers := Set(powers, g -> [ProjectiveOrder(g)[1] * Order(g), shape(g), g]);
  for k in [1 .. Length(powers)] do
    if k = 1 or powers[k][2] <> powers[k - 1][2] then
      class := QGUnits.BoundedOrbit(G, powers[k][3], OnPoints, QGUnits.limits.smallClass);
      if class <> fail then
        return class;
      fi;
    fi;
  od;
  return fail;
end;

# For a subgroup H of the quotient: the `generators` of a presentation, their `lifts`, and the
# `values` of the `relators` at these.
QGUnits.LiftedPresentation := function(cover, H)
  local iso, F, found;
  iso := QGUnits.Quietly(IsomorphismFpGroup, H);
  F := Range(iso);
  found := rec(relators := RelatorsOfFpGroup(F), letters := FreeGeneratorsOfFpGroup(F), iso := iso,
               generators := List(GeneratorsOfGroup(F), x -> PreImagesRepresentative(iso, x)));
  found.lifts := List(found.generators, cover.lift);
  found.values := List(found.relators, word -> MappedWord(word, found.letters, found.lifts));
  return found;
end;

# The `quotient` by the scalars on few points, the maps `onto` it and `lift`, and a generator `z` of
# the scalars; or fail. A presentation of the quotient proves that nothing else is in the kernel.
QGUnits.CentralQuotient := function(G)
  local class, onClass, smaller, cover, images, section, presented, word, kernel;
  class := QGUnits.SmallClass(G);
  if class = fail then
    return fail;
  fi;
  onClass := function(g)
    local inverse;
    inverse := g ^ -1;
    return QGUnits.PermutationOfSet(class, {x, g} -> inverse * x * g, g);
  end;
  images := List(GeneratorsOfGroup(G), onClass);
  smaller := SmallerDegreePermutationRepresentation(GroupWithGenerators(images));
  images := List(images, g -> ImagesRepresentative(smaller, g));
  cover := rec(quotient := GroupWithGenerators(images), onto := function(g)
    g := onClass(g);
    if g = fail or not g in Source(smaller) then
      return fail;
    fi;
    return ImagesRepresentative(smaller, g);
  end);
  SetSize(cover.quotient, Size(Source(smaller)));
  section := GroupHomomorphismByImagesNC(cover.quotient, G, images, GeneratorsOfGroup(G));
  cover.lift := g -> ImagesRepresentative(section, g);
  presented := QGUnits.LiftedPresentation(cover, cover.quotient);
  word := g -> UnderlyingElement(ImagesRepresentative(presented.iso, g));
  kernel := Concatenation(presented.values, ListN(GeneratorsOfGroup(G), images,
      {g, image} -> g / MappedWord(word(image), presented.letters, presented.lifts)));
  if ForAny(kernel, x -> x <> x[1, 1] * One(G)) then
    return fail;
  fi;
  cover.order := Lcm(List(kernel, x -> Order(x[1, 1])));
  cover.z := PrimitiveRoot(DefaultFieldOfMatrixGroup(G));
  cover.z := cover.z ^ (Order(cover.z) / cover.order);
  return cover;
end;

# The homomorphism from a subgroup of the quotient that lifts it, or fail. Most fail on one element.
QGUnits.SplittingOver := function(G, cover, H)
  local k, h, presented, sums, exponents;
  for k in [1 .. QGUnits.limits.coverSamples] do
    h := Random(H);
    if LogFFE((cover.lift(h) ^ Order(h))[1, 1], cover.z) mod Gcd(Order(h), cover.order) <> 0 then
      return fail;
    fi;
  od;
  presented := QGUnits.LiftedPresentation(cover, H);
  sums := List(presented.letters, x -> List(presented.relators, word -> ExponentSumWord(word, x)));
  exponents := SolutionIntMat(Concatenation(sums, cover.order * IdentityMat(Length(sums[1]))),
                              List(presented.values, x -> -LogFFE(x[1, 1], cover.z)));
  if exponents = fail then
    return fail;
  fi;
  return GroupHomomorphismByImagesNC(H, G, presented.generators,
      List([1 .. Length(sums)], k -> presented.lifts[k] * cover.z ^ exponents[k]));
end;

# That of a large subgroup that has one, among those of at most that index; or fail. The largest
# subgroups are taken apart first, until one has maximal subgroups that split.
QGUnits.LargeSplitting := function(G, cover, index)
  local queue, shapes, maximal, M, shape, splitting;
  queue := [cover.quotient];
  shapes := [];
  while not IsEmpty(queue) do
    maximal := ShallowCopy(QGUnits.Quietly(MaximalSubgroupClassReps, Remove(queue)));
    StableSortBy(maximal, M -> -Size(M));
    for M in Filtered(maximal, M -> Size(M) > 1 and Size(M) * index >= Size(cover.quotient)) do
      shape := [Size(M), SortedList(OrbitLengths(M, MovedPoints(cover.quotient)))];
      if not shape in shapes then
        splitting := QGUnits.SplittingOver(G, cover, M);
        if splitting <> fail then
          return splitting;
        fi;
        AddSet(shapes, shape);
        Add(queue, M);
      fi;
    od;
    StableSortBy(queue, Size);
  od;
  return fail;
end;

# The permutations of the generators: on the points of the quotient, and then on the cosets of the
# lifted subgroup.
QGUnits.PermutationsOfCover := function(G, cover, splitting)
  local cosets, lifts, skipped, onCosets;
  cosets := RightTransversal(cover.quotient, Source(splitting));
  lifts := List(cosets, cover.lift);
  skipped := LargestMovedPoint(cover.quotient);
  onCosets := function(g, image)
    local images, i, j, vector, other, phase;
    images := ListPerm(image, skipped);
    for i in [1 .. Length(cosets)] do
      j := PositionCanonical(cosets, cosets[i] * image);
      vector := lifts[i][1] * g;
      other := ImagesRepresentative(splitting, cosets[i] * image / cosets[j])[1] * lifts[j];
      phase := LogFFE(vector[PositionNonZero(vector)] / other[PositionNonZero(vector)], cover.z);
      Append(images, skipped + (j - 1) * cover.order + 1
                     + (phase + [0 .. cover.order - 1]) mod cover.order);
    od;
    return PermList(images);
  end;
  return ListN(GeneratorsOfGroup(G), GeneratorsOfGroup(cover.quotient), onCosets);
end;

# The maps `into` that action and `back`, or fail if it takes more points than the limit.
QGUnits.ActionOfCover := function(G, limit)
  local cover, splitting, images, P, few, lift, scalars;
  cover := QGUnits.CentralQuotient(G);
  if cover = fail then
    return fail;
  fi;
  splitting := QGUnits.LargeSplitting(G, cover, limit / cover.order);
  if splitting = fail then
    return fail;
  fi;
  images := QGUnits.PermutationsOfCover(G, cover, splitting);
  P := GroupWithGenerators(images);
  SetSize(P, Size(cover.quotient) * cover.order);
  few := GroupHomomorphismByImagesNC(cover.quotient, P, GeneratorsOfGroup(cover.quotient), images);
  lift := GroupHomomorphismByImagesNC(P, G, images, GeneratorsOfGroup(G));
  scalars := List([0 .. cover.order - 1], k -> PermList(List([1 .. LargestMovedPoint(P)], function(x)
    local place;
    place := x - LargestMovedPoint(cover.quotient) - 1;
    if place < 0 then
      return x;
    fi;
    return x - place mod cover.order + (place + k) mod cover.order;
  end)));
  return rec(testsMembership := true, back := h -> ImagesRepresentative(lift, h), into := function(g)
    local image;
    if g in GeneratorsOfGroup(G) then
      return images[Position(GeneratorsOfGroup(G), g)];
    elif cover.onto(g) = fail then
      return fail;
    fi;
    image := ImagesRepresentative(few, cover.onto(g));
    return First(image * scalars, h -> ImagesRepresentative(lift, h) = g);
  end);
end;
