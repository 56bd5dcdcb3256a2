# A group of matrices over a finite field as a central extension of a group of permutations. Its
# scalars may bar every short orbit, as in the double covers of the alternating groups; but modulo
# them it acts by conjugation on a small class.
#
# Such a `cover` has the `quotient`, the maps `onto` it and `lift`, and a generator `z` of the
# scalars, with their `order`.

# That of a group which the package has made from another.
QGUnits.KnownCover := NewAttribute("QGUnits.KnownCover", IsGroup, "mutable");
QGUnits.HasKnownCover := Tester(QGUnits.KnownCover);

# The powers of so many random elements that have a prime order modulo the scalars.
QGUnits.PowersOfPrimeOrder := function(G, count)
  local g, order, powers;
  powers := [];
  for g in List([1 .. count], k -> PseudoRandom(G)) do
    order := ProjectiveOrder(g)[1];
    Append(powers, List(PrimeDivisors(order), p -> g ^ (order / p)));
  od;
  return powers;
end;

# Whether some random elements have, modulo the scalars, the orders with which they act on a class.
QGUnits.SeemsFaithful := function(G, class)
  local powers;
  powers := QGUnits.PowersOfPrimeOrder(G, 4);
  return Length(class) > 1 and ForAll(powers, g -> ForAny(class, x -> x * g <> g * x));
end;

# Such a class of elements of prime order that is small, or fail. The least orders come first.
QGUnits.SmallClass := function(G)
  local powers, g, inverses, conjugate, limit, class;
  powers := QGUnits.PowersOfPrimeOrder(G, QGUnits.limits.coverSamples);
  powers := Set(powers, g -> [[ProjectiveOrder(g)[1] * Order(g), TraceMat(g)], g]);
  powers := List(Set(powers, First), shape -> First(powers, pair -> pair[1] = shape)[2]);
  inverses := List(GeneratorsOfGroup(G), Inverse);
  conjugate := {x, g} -> inverses[Position(GeneratorsOfGroup(G), g)] * x * g;
  for limit in QGUnits.limits.smallClass do
    for g in powers do
      class := QGUnits.BoundedOrbit(G, g, conjugate, limit);
      if class <> fail and QGUnits.SeemsFaithful(G, class) then
        return class;
      fi;
    od;
  od;
  return fail;
end;

# An isomorphism of a permutation group onto one that moves few points.
QGUnits.OnFewPoints := function(G)
  local iso, maximal, action, generators;
  iso := SmallerDegreePermutationRepresentation(G);
  G := ImagesSource(iso);
  maximal := QGUnits.Quietly(MaximalSubgroupClassReps, G);
  maximal := Filtered(maximal, M -> Size(M) * NrMovedPoints(G) > Size(G) and IsTrivial(Core(G, M)));
  if IsEmpty(maximal) then
    return iso;
  fi;
  StableSortBy(maximal, Size);
  action := FactorCosetAction(G, Last(maximal));
  generators := GeneratorsOfGroup(Source(iso));
  return GroupHomomorphismByImagesNC(Source(iso), ImagesSource(action), generators,
                                     List(generators, g -> ImagesRepresentative(action, g ^ iso)));
end;

# The places among the sorted keys of the images of the probe under the conjugates of some matrices.
QGUnits.Conjugated := function(matrices, keys, probe, g)
  probe := probe * g ^ -1;
  return List(matrices, x -> PositionSet(keys, probe * x * g));
end;

# The action on a class, as a function onto a group on few points. It reads only the images of a
# base, so what it gives for a matrix outside the group means nothing, and may be fail.
QGUnits.ActionOnClass := function(G, class)
  local probe, keys, image, smaller, base;
  # The image of one vector mostly tells the elements apart.
  probe := Random(DefaultFieldOfMatrixGroup(G) ^ DimensionOfMatrixGroup(G));
  probe := First([ImmutableVector(DefaultFieldOfMatrixGroup(G), probe), One(G)],
                 probe -> IsDuplicateFree(List(class, x -> probe * x)));
  class := ShallowCopy(class);
  keys := List(class, x -> MakeImmutable(probe * x));
  SortParallel(keys, class);
  image := GroupWithGenerators(List(GeneratorsOfGroup(G),
                                    g -> PermList(QGUnits.Conjugated(class, keys, probe, g))));
  smaller := QGUnits.OnFewPoints(image);
  base := BaseStabChain(StabChainMutable(image));
  return function(g)
    local images;
    images := QGUnits.Conjugated(class{base}, keys, probe, g);
    if fail in images then
      return fail;
    fi;
    g := RepresentativeAction(image, base, images, OnTuples);
    if g = fail then
      return fail;
    fi;
    return ImagesRepresentative(smaller, g);
  end;
end;

# A cover of G with that map onto its quotient, as yet without its scalars.
QGUnits.CoverWithMap := function(G, onto)
  local images, quotient, section;
  images := List(GeneratorsOfGroup(G), onto);
  quotient := GroupWithGenerators(images);
  StabChainMutable(quotient);
  section := GroupHomomorphismByImagesNC(quotient, G, images, GeneratorsOfGroup(G));
  return rec(quotient := quotient, onto := onto, lift := g -> ImagesRepresentative(section, g));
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

# The cover, or fail. A presentation of the quotient proves that the kernel has only scalars.
QGUnits.Cover := function(G)
  local class, cover, presented, word, kernel, root;
  QGUnits.Progress("no short orbit was found: seeking an action modulo the scalars");
  class := QGUnits.SmallClass(G);
  if class = fail then
    return fail;
  fi;
  cover := QGUnits.CoverWithMap(G, QGUnits.ActionOnClass(G, class));
  presented := QGUnits.LiftedPresentation(cover, cover.quotient);
  word := g -> UnderlyingElement(ImagesRepresentative(presented.iso, cover.onto(g)));
  kernel := Concatenation(presented.values, List(GeneratorsOfGroup(G),
      g -> g / MappedWord(word(g), presented.letters, presented.lifts)));
  if ForAny(kernel, x -> x <> x[1, 1] * One(G)) then
    return fail;
  fi;
  root := PrimitiveRoot(DefaultFieldOfMatrixGroup(G));
  cover.order := Lcm(List(kernel, x -> Order(x[1, 1])));
  cover.z := root ^ (Order(root) / cover.order);
  return cover;
end;

# Tells a group of elements of a cover, which must hold all its scalars, of its own cover.
QGUnits.CoverWithScalarsOf := function(H, cover)
  local own;
  own := QGUnits.CoverWithMap(H, cover.onto);
  own.z := cover.z;
  own.order := cover.order;
  Setter(QGUnits.KnownCover)(H, own);
  SetSize(H, Size(own.quotient) * own.order);
  return QGUnits.KnownCover(H);
end;

# The preimage of a subgroup of the quotient.
QGUnits.SubgroupOfCover := function(cover, S)
  local H;
  H := GroupWithGenerators(Concatenation(List(SmallGeneratingSet(S), cover.lift),
                                         [cover.z * cover.lift(())]));
  QGUnits.CoverWithScalarsOf(H, cover);
  return H;
end;

# The exponent of z in a scalar matrix of the cover.
QGUnits.Phase := {cover, scalar} -> LogFFE(scalar[1, 1], cover.z) mod cover.order;

# The image of a matrix, or fail if it is not in the cover.
QGUnits.ImageInQuotient := function(cover, g)
  local image, scalar;
  if RankMat(g) < Length(g) then
    return fail;
  fi;
  image := cover.onto(g);
  if image = fail or not image in cover.quotient then
    return fail;
  fi;
  scalar := g / cover.lift(image);
  return First([image], x -> IsOne(scalar[1, 1] ^ cover.order) and scalar = scalar[1, 1] * One(g));
end;

# The copy of a cover that has no faithful action on few points: the group itself, whose classes and
# words are lifted from the quotient.
QGUnits.MapsOfCover := cover -> rec(cover := cover, size := Size(cover.quotient) * cover.order,
    into := g -> First([g], g -> QGUnits.ImageInQuotient(cover, g) <> fail), back := IdFunc);

QGUnits.IsCover := group -> IsFFEMatrixGroup(group.given) and IsBound(QGUnits.Copy(group).cover);

# GAP's own test would seek an action.
QGUnits.TestsMembershipAsCover := NewFilter("QGUnits.TestsMembershipAsCover");

InstallMethod(\in, "for a matrix and a cover that qgunits knows", IsElmsColls,
[IsMatrix, IsMatrixGroup and QGUnits.TestsMembershipAsCover], SUM_FLAGS,
{g, G} -> QGUnits.KeepingRandomState(QGUnits.Contains, [QGUnits.GroupRecord(G), g]));

# The record of the quotient of such a group.
QGUnits.Below := group -> QGUnits.RecordOnAllPoints(QGUnits.Copy(group).cover.quotient);

QGUnits.CheckPermutations := function(group)
  if QGUnits.IsCover(group) then
    ErrorNoReturn("this needs a faithful action of <G>, and none on at most ", QGUnits.limits.orbit,
        " points was found; pass a permutation group");
  fi;
end;
