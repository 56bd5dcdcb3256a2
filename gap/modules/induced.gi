# A simple module from a seed in a small subgroup, with no list of the whole group.

# The best seed in the first few subgroups that have one, or fail.
QGUnits.SeedInSubgroups := function(component)
  local found, subgroup, seed;
  found := [];
  for subgroup in QGUnits.SeedSubgroups(component.group) do
    if ForAny(found, old -> old.easy and 4 * old.size > Size(subgroup.group)) then
      break;
    fi;
    Info(InfoQGUnits, 2, "seeking a seed in a subgroup of order ", Size(subgroup.group));
    seed := QGUnits.Kernel("seed", rec(invariants := QGUnits.Invariants(component),
        character := QGUnits.Restriction(component, subgroup, QGUnits.GaloisExponent(component))));
    if seed <> fail and component.group.size / seed.size * seed.order <= QGUnits.limits.points then
      Add(found, seed);
      seed.generators := subgroup.listing.elements{seed.generators};
    fi;
  od;
  StableSortBy(found, seed -> [Position([true, false], seed.easy), -seed.size]);
  return First(found, ReturnTrue);
end;

# Permutations that are enough for induction. GAP's faithful action of a pc group may be the regular
# one, so such a group acts on the cosets of the seed's kernel.
QGUnits.PermutationsForSeed := {group, seed} -> QGUnits.Repeatably(function()
  local G, zeta, K, cosets, images, action;
  G := QGUnits.FreshCopy(group);
  if IsPermGroup(G) then
    return QGUnits.Permutations(group);
  fi;
  zeta := PermList(Concatenation([2 .. seed.order], [1]));
  K := Kernel(GroupHomomorphismByImagesNC(SubgroupNC(G, seed.generators), Group(zeta),
                                          seed.generators, List(seed.exponents, e -> zeta ^ e)));
  cosets := RightTransversal(G, K);
  images := List(Pcgs(G), g -> Permutation(g, cosets, OnRight));
  action := g -> Product(ListN(images, ExponentsOfPcElement(Pcgs(G), g), \^));
  return QGUnits.PermutationsUnder(group, action, Size(Core(G, K)));
end);

QGUnits.ModuleFromSubgroup := function(component)
  local seed, permutations, generators, arguments;
  seed := QGUnits.SeedInSubgroups(component);
  if seed = fail then
    return rec(gaveUp := Concatenation("no seed was found within the limit of ",
                                       String(QGUnits.limits.points), " points"));
  fi;
  Info(InfoQGUnits, 2, "a seed on a subgroup of index ", component.group.size / seed.size);
  permutations := QGUnits.PermutationsForSeed(component.group, seed);
  # The trivial subgroup needs a generator too.
  generators := Concatenation(seed.generators, [One(QGUnits.Copy(component.group).group)]);
  arguments := QGUnits.LargeCharacter(component, permutations);
  arguments.seed := rec(order := seed.order,
      generators := List(generators, permutations.images),
      exponents := Concatenation(seed.exponents mod seed.order, [0]));
  return QGUnits.Kernel("moduleOfSeed", arguments);
end;

QGUnits.routes.Induction := rec(title := "induction from a small subgroup",
    run := {component, allotment} -> QGUnits.ModuleFromSubgroup(component));
