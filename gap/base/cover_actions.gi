# A faithful action of a cover (covers.gi): on the cosets of a large subgroup of the quotient over
# which the scalars split, with the scalars as phases.

# The homomorphism from a subgroup of the quotient that lifts it, or fail. Most fail on one element.
QGUnits.SplittingOver := function(G, cover, H)
  local k, h, presented, sums, exponents;
  for k in [1 .. QGUnits.limits.coverSamples] do
    h := Random(H);
    if QGUnits.Phase(cover, cover.lift(h) ^ Order(h)) mod Gcd(Order(h), cover.order) <> 0 then
      return fail;
    fi;
  od;
  presented := QGUnits.LiftedPresentation(cover, H);
  sums := List(presented.letters, x -> List(presented.relators, word -> ExponentSumWord(word, x)));
  exponents := SolutionIntMat(Concatenation(sums, cover.order * IdentityMat(Length(sums[1]))),
                              List(presented.values, x -> -QGUnits.Phase(cover, x)));
  if exponents = fail then
    return fail;
  fi;
  return GroupHomomorphismByImagesNC(H, G, presented.generators,
      List([1 .. Length(sums)], k -> presented.lifts[k] * cover.z ^ exponents[k]));
end;

# That of a large subgroup that has one, among those of at most that index; or fail. A few of
# the largest subgroups are taken apart, until one has maximal subgroups that split.
QGUnits.LargeSplitting := function(G, cover, index)
  local queue, shapes, k, maximal, M, shape, splitting;
  QGUnits.Progress("seeking a subgroup over which the scalars split");
  queue := [cover.quotient];
  shapes := [];
  for k in [1 .. QGUnits.limits.coverDescents] do
    if IsEmpty(queue) then
      break;
    fi;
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
  local cosets, skipped, images, first, queue, known, old, k, new, vector, other, phase, place;
  cosets := RightTransversal(cover.quotient, Source(splitting));
  skipped := LargestMovedPoint(cover.quotient);
  images := List(GeneratorsOfGroup(cover.quotient), g -> ListPerm(g, skipped));
  place := {coset, phase} -> skipped + (coset - 1) * cover.order + 1
                             + (phase + [0 .. cover.order - 1]) mod cover.order;
  first := rec(coset := PositionCanonical(cosets, ()), element := (), lift := One(G));
  queue := [first];
  known := [];
  known[first.coset] := first;
  for old in queue do
    for k in [1 .. Length(images)] do
      new := rec(element := old.element * GeneratorsOfGroup(cover.quotient)[k]);
      new.coset := PositionCanonical(cosets, new.element);
      if not IsBound(known[new.coset]) then
        new.lift := old.lift * GeneratorsOfGroup(G)[k];
        known[new.coset] := new;
        Add(queue, new);
      fi;
      vector := old.lift[1] * GeneratorsOfGroup(G)[k];
      other := ImagesRepresentative(splitting, new.element / known[new.coset].element)[1]
               * known[new.coset].lift;
      phase := LogFFE(vector[PositionNonZero(vector)] / other[PositionNonZero(vector)], cover.z);
      images[k]{place(old.coset, 0)} := place(new.coset, phase);
    od;
  od;
  return List(images, PermList);
end;

# A splitting whose action is short; or fail. A small group may act regularly.
QGUnits.ShortSplitting := function(G, cover)
  local index, splitting;
  index := QGUnits.limits.orbit / cover.order;
  splitting := fail;
  if Size(cover.quotient) > index or not IsSolvableGroup(cover.quotient) then
    splitting := QGUnits.LargeSplitting(G, cover, index);
  fi;
  if splitting = fail and Size(cover.quotient) <= index then
    return QGUnits.TrivialSplitting(G, cover);
  fi;
  return splitting;
end;

QGUnits.TrivialSplitting := {G, cover} ->
    GroupHomomorphismByImagesNC(TrivialSubgroup(cover.quotient), G, [], []);

# The maps `into` the action for a splitting, and `back`. The points of the quotient tell an element
# up to a scalar.
QGUnits.ActionOfCover := function(G, cover, splitting)
  local images, P, base, chain, lift, scalars, into;
  images := QGUnits.PermutationsOfCover(G, cover, splitting);
  P := GroupWithGenerators(images);
  SetSize(P, Size(cover.quotient) * cover.order);
  base := BaseStabChain(StabChainMutable(cover.quotient));
  chain := StabChainOp(P, rec(base := base, reduced := false, size := Size(P)));
  lift := GroupHomomorphismByImagesNC(P, G, images, GeneratorsOfGroup(G));
  scalars := AsList(Stabilizer(P, base, OnTuples));
  into := function(g)
    local image;
    if g in GeneratorsOfGroup(G) then
      return images[Position(GeneratorsOfGroup(G), g)];
    elif QGUnits.ImageInQuotient(cover, g) = fail then
      return fail;
    fi;
    image := QGUnits.PermutationWithBaseImages(chain, OnTuples(base, cover.onto(g)));
    return First(image * scalars, h -> ImagesRepresentative(lift, h) = g);
  end;
  return rec(testsMembership := true, into := into, back := h -> ImagesRepresentative(lift, h));
end;

# The maps of a group to its copy, as a cover; or fail if it is none. A user's group that can
# be listed needs permutations for that, whatever they cost.
QGUnits.MapsAsCover := function(G, cover)
  local splitting;
  if cover = fail then
    return fail;
  fi;
  splitting := fail;
  if not IsBound(cover.needsNoAction) then
    splitting := QGUnits.ShortSplitting(G, cover);
  fi;
  if splitting <> fail then
    return QGUnits.ActionOfCover(G, cover, splitting);
  elif QGUnits.HasKnownCover(G) or Size(cover.quotient) * cover.order > QGUnits.limits.listing then
    return QGUnits.MapsOfCover(cover);
  fi;
  return fail;
end;

# The preimage of a small subgroup of the quotient: a `group` of permutations, and its map
# `intoCopy`.
QGUnits.PreimageInCover := function(cover, S)
  local H, maps;
  H := QGUnits.SubgroupOfCover(cover, S);
  cover := QGUnits.KnownCover(H);
  maps := QGUnits.ActionOfCover(H, cover, QGUnits.TrivialSplitting(H, cover));
  S := GroupWithGenerators(List(GeneratorsOfGroup(H), maps.into));
  SetSize(S, Size(H));
  return rec(group := S, intoCopy := maps.back);
end;
