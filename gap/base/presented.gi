# A finitely presented group: whether it is finite, and a permutation or pc copy of it.
#
# The cosets of a cyclic subgroup can often be enumerated where those of the trivial one cannot.
# A faithful character of that subgroup then induces a faithful action.

QGUnits.CosetTable := {G, words, limit} -> CosetTableFromGensAndRels(
    FreeGeneratorsOfFpGroup(G), RelatorsOfFpGroup(G), words : max := limit, silent);

# rec(words, table): at most one word, and the cosets of the subgroup that it generates; or fail.
QGUnits.CyclicSubgroupOfFiniteIndex := function(G)
  local attempt, limit, found;
  attempt := {words, limit} -> rec(words := words, table := QGUnits.CosetTable(G, words, limit));
  if IsEmpty(GeneratorsOfGroup(G)) then
    return rec(words := [], table := []);
  fi;
  for limit in QGUnits.limits.fewerCosets * [1 / 64, 1 / 8, 1] do
    found := List(FreeGeneratorsOfFpGroup(G), word -> attempt([word], limit));
    found := Filtered(found, subgroup -> subgroup.table <> fail);
    if not IsEmpty(found) then
      return found[PositionMinimum(found, subgroup -> Length(subgroup.table[1]))];
    fi;
  od;
  return First([attempt([], QGUnits.limits.cosets)], subgroup -> subgroup.table <> fail);
end;

# The finitely presented group above a subgroup, if it is soon seen to be finite; or fail.
QGUnits.FiniteWholeGroup := function(G)
  local whole;
  if not IsSubgroupFpGroup(G) or IsFreeGroup(G) then
    return fail;
  fi;
  whole := FamilyObj(G)!.wholeGroup;
  if (HasIsFinite(whole) or not 0 in AbelianInvariants(whole)
      and QGUnits.CyclicSubgroupOfFiniteIndex(whole) <> fail) and IsFinite(whole) then
    return whole;
  fi;
  return fail;
end;

# The same presentation in a new group, so that nothing is stored in the user's.
QGUnits.FreshPresentation := function(given)
  local G;
  G := FreeGroupOfFpGroup(given) / RelatorsOfFpGroup(given);
  SetSize(G, Size(given));
  return G;
end;

# The images of the generators in a faithful permutation representation of a group that is not
# abelian.
QGUnits.FaithfulPermutations := function(given)
  local G, cyclic, generators, images, onCosets, subgroup, character;
  G := QGUnits.FreshPresentation(given);
  generators := GeneratorsOfGroup(G);
  cyclic := QGUnits.CyclicSubgroupOfFiniteIndex(G);
  if cyclic = fail then
    return List(GeneratorsOfGroup(given), g -> Image(IsomorphismPermGroup(given), g));
  fi;
  images := List(cyclic.table{2 * [1 .. Length(generators)] - 1}, PermList);
  if Size(Group(images, ())) = Size(G) then
    return images;
  fi;
  subgroup := Subgroup(G, List(cyclic.words, w -> ElementOfFpGroup(FamilyObj(One(G)), w)));
  character := MaximalAbelianQuotient(subgroup);
  character := character * IsomorphismPermGroup(Image(character));
  onCosets := GroupHomomorphismByImagesNC(G, Group(images), generators, images);
  return KuKGenerators(G, onCosets, character);
end;

# The images of the generators in the best copy.
QGUnits.ImagesInBestCopy := function(G)
  local better, images, image;
  if Size(G) = Product(AbelianInvariants(G)) then
    better := MaximalAbelianQuotient(QGUnits.FreshPresentation(G));
    return List(GeneratorsOfGroup(Source(better)), g -> ImagesRepresentative(better, g));
  fi;
  images := QGUnits.FaithfulPermutations(G);
  image := GroupWithGenerators(images, ());
  if Size(image) <> Size(G) then
    ErrorNoReturn("qgunits: internal error: the copy of the group is not faithful");
  elif IsSolvableGroup(image) then
    better := IsomorphismPcGroup(image);
  else
    better := SmallerDegreePermutationRepresentation(image : cheap);
  fi;
  return List(images, g -> ImagesRepresentative(better, g));
end;

# The maps `into` the best copy and `back`.
QGUnits.MapsOfPresentation := function(G)
  local images, words;
  if Size(G) = 1 then
    return rec(into := g -> (), back := g -> One(G));
  fi;
  images := QGUnits.ImagesInBestCopy(G);
  words := EpimorphismFromFreeGroup(GroupWithGenerators(images));
  return rec(
    into := g -> MappedWord(UnderlyingElement(g), FreeGeneratorsOfFpGroup(G), images),
    back := g -> MappedWord(PreImagesRepresentative(words, g), GeneratorsOfGroup(Source(words)),
                            GeneratorsOfGroup(G)));
end;

# GAP compares words through a faithful representation, and that fixes the order of the classes
# and of Irr(G). Where its own would take too long, it gets the copy, and `isHard` is set.
QGUnits.OfferComparisons := function(group)
  local G, family;
  G := group.given;
  family := FamilyObj(One(G));
  group.isHard := group.size > QGUnits.limits.presented
      or group.size > 1 and not HasFPFaithHom(family) and not HasIsomorphismPermGroup(G)
         and QGUnits.CosetTable(G, [], QGUnits.limits.fewerCosets) = fail;
  if group.isHard and not HasFPFaithHom(family) then
    SetFPFaithHom(family, GroupHomomorphismByImagesNC(G, QGUnits.FreshCopy(group),
        GeneratorsOfGroup(G), QGUnits.Copy(group).generators));
  fi;
end;
