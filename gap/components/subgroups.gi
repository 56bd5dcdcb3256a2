# Subgroups of a large group that are small enough to list. The kernel searches
# these, so that the group itself is never listed.

# The class in the group of each class of a subgroup, which is a record with its `group`.
# In a cover, that is a group of permutations with a map `intoCopy`.
QGUnits.FusionOfSubgroup := {group, subgroup} -> QGUnits.Remembered(subgroup, "fusion", function()
  local elements;
  elements := List(QGUnits.ClassesOfSubgroup(subgroup), Representative);
  if IsBound(subgroup.intoCopy) then
    Apply(elements, subgroup.intoCopy);
  fi;
  return QGUnits.ClassesOf(group, elements);
end);

QGUnits.ClassesOfSubgroup := subgroup -> QGUnits.Remembered(subgroup, "classes",
{} -> QGUnits.Repeatably({} -> ConjugacyClasses(CharacterTable(subgroup.group))));

# The irreducible characters of a supersolvable subgroup, by their values.
QGUnits.CharactersOfSubgroup := function(subgroup)
  QGUnits.ClassesOfSubgroup(subgroup);
  SetIsSupersolvableGroup(subgroup.group, true);
  return List(Irr(subgroup.group), ValuesOfClassFunction);
end;

# The `classes` of the group that meet the subgroup, and `rows` that take values along these to the
# multiplicities of its characters.
QGUnits.Restricting := {group, subgroup} -> QGUnits.Remembered(subgroup, "restricting", function()
  local fusion, sizes, parts, row;
  fusion := QGUnits.FusionOfSubgroup(group, subgroup);
  sizes := List(QGUnits.ClassesOfSubgroup(subgroup), Size);
  parts := List(Set(fusion), class -> Positions(fusion, class));
  row := psi -> List(parts, part -> sizes{part} * psi{part});
  return rec(classes := Set(fusion),
      rows := ComplexConjugate(Set(QGUnits.CharactersOfSubgroup(subgroup), row)) / Sum(sizes));
end);

# The restriction of a component's character to a subgroup, as the kernel takes it.
QGUnits.Restriction := function(component, subgroup, galoisExponent)
  local listing, representatives, fusion;
  listing := QGUnits.Remembered(subgroup, "listing", {} -> QGUnits.ListingOf(subgroup.group));
  representatives := List(QGUnits.ClassesOfSubgroup(subgroup), Representative);
  fusion := QGUnits.FusionOfSubgroup(component.group, subgroup);
  return rec(group := listing.kernel,
             exponent := Lcm(Set(QGUnits.Classes(component.group).orders{fusion})),
             representatives := List(representatives, g -> PositionSorted(listing.elements, g)),
             values := QGUnits.Values(component){fusion},
             galoisExponent := galoisExponent, centre := component.centre);
end;

# A Sylow l-subgroup of the normaliser of <a>, for the representative a of a class. The centraliser,
# and elements that take a to its powers, are found far more quickly than the normaliser.
QGUnits.SylowOfNormaliser := function(group, class, l)
  local a, order, N, reached, units, u, x;
  a := QGUnits.Classes(group).images[class];
  order := Order(a);
  N := QGUnits.Centraliser(group, class);
  reached := [1 mod order];
  units := Filtered(PrimeResidues(order), u -> IsSubset([l], PrimeDivisors(OrderMod(u, order))));
  StableSortBy(units, u -> OrderMod(u, order));
  for u in units do
    if not u in reached and PowerModInt(u, l, order) in reached then
      x := QGUnits.Conjugator(group, class, a ^ u);
      if x <> fail then
        N := ClosureGroup(N, x);
        reached := Union(List([0 .. l - 1], k -> reached * PowerModInt(u, k, order) mod order));
      fi;
    fi;
  od;
  return SylowSubgroup(N, l);
end;

# The group <a> P for that Sylow subgroup P; in a cover, with all its scalars.
QGUnits.ElementarySubgroup := function(group, class, l)
  local classes;
  classes := QGUnits.Classes(group);
  if QGUnits.IsCover(group) then
    return QGUnits.PreimageInCover(QGUnits.Copy(group).cover,
        QGUnits.ElementarySubgroup(QGUnits.Below(group), classes.below[class], l).group);
  fi;
  return rec(group := ClosureGroup(QGUnits.SylowOfNormaliser(group, class, l),
                                   classes.images[class]));
end;

# The groups <a> P of the theorem of Brauer and Witt, where P is a Sylow l-subgroup of the
# normaliser of <a>: the `order` of a, whether its class `isFirst` of that shape, the `size` that
# its centraliser promises, and a function to `get` the group. Small ones come first.
QGUnits.ElementarySubgroups := function(group, l)
  return QGUnits.Remembered(group, Concatenation("elementary", String(l)), function()
    local classes, positions, shapes;
    classes := QGUnits.Classes(group);
    positions := PositionsProperty(classes.orders, order -> order mod l <> 0);
    shapes := TransposedMat([classes.orders, classes.sizes]);
    # Classes of one shape mostly generate the same cyclic subgroups, so the repeats come last.
    StableSortBy(positions, k -> [SignInt(k - Position(shapes, shapes[k])), -classes.orders[k]]);
    return List(positions, function(k)
      local a, known, make;
      a := classes.images[k];
      known := rec();
      make := {} -> QGUnits.ElementarySubgroup(group, k, l);
      return rec(order := Order(a), isFirst := k = Position(shapes, shapes[k]),
                 size := Order(a) * l ^ PValuation(group.size / classes.sizes[k], l),
                 get := {} -> QGUnits.Remembered(known, "subgroup", make));
    end);
  end);
end;

# Some large proper subgroups: stabilisers, and local subgroups.
QGUnits.LargeSubgroups := function(G)
  local found, moved, p, P, x;
  found := [DerivedSubgroup(G)];
  if IsSolvableGroup(G) then
    Append(found, MaximalSubgroupClassReps(G));
  elif IsPermGroup(G) then
    moved := MovedPoints(G);
    Append(found, List([1 .. 4], k -> Stabilizer(G, moved{[1 .. k]}, OnSets)));
  fi;
  for p in PrimeDivisors(Size(G)) do
    P := SylowSubgroup(G, p);
    x := GeneratorsOfGroup(Centre(P));
    Append(found, [Normalizer(G, P), Normalizer(G, DerivedSubgroup(P)),
                   Normalizer(G, SubgroupNC(G, [Last(x)]))]);
  od;
  return Filtered(found, S -> Size(S) < Size(G));
end;

# Subgroups in which to seek a seed, the largest first.
QGUnits.SeedSubgroups := group -> QGUnits.Remembered(group, "seedSubgroups",
{} -> QGUnits.Repeatably(function()
  local G, large, small, shapes, descents, S, shape;
  G := QGUnits.FreshCopy(group);
  large := [G];
  small := [];
  shapes := [];
  descents := 0;
  while not IsEmpty(large) and (descents < QGUnits.limits.descents or IsEmpty(small)) do
    descents := descents + 1;
    for S in QGUnits.LargeSubgroups(Remove(large)) do
      shape := [Size(S), AbelianInvariants(S)];
      if not shape in shapes then
        AddSet(shapes, shape);
        if Size(S) > QGUnits.limits.seedSubgroup then
          Add(large, S);
        else
          Add(small, rec(group := S));
        fi;
      fi;
    od;
    StableSortBy(large, S -> -Size(S));
  od;
  StableSortBy(small, S -> -Size(S.group));
  return small;
end));
