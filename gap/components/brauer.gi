# The components of a large group, from the characters that its elementary subgroups induce. The
# kernel reduces these to irreducible ones (src/group/brauer.rs).

# One subgroup for each prime and each shape of a class, the large ones first; and then the repeats.
QGUnits.InducingSubgroups := function(group)
  local subgroups;
  subgroups := Concatenation(List(PrimeDivisors(group.size),
                                  l -> QGUnits.ElementarySubgroups(group, l)));
  # In GAP, true precedes false.
  StableSortBy(subgroups, subgroup -> [subgroup.isFirst, -subgroup.size]);
  return subgroups;
end;

# Characters of small degree, whose products lead far: linear ones, those of the actions on orbits
# and blocks, and that of a group of matrices.
QGUnits.EvidentCharacters := function(group)
  local G, classes, map, basis, exponents, characters, orbit, blocks;
  classes := QGUnits.Classes(group);
  if QGUnits.IsCover(group) then
    return List(QGUnits.EvidentCharacters(QGUnits.Below(group)), chi -> chi{classes.below});
  fi;
  G := QGUnits.FreshCopy(group);
  map := MaximalAbelianQuotient(G);
  basis := IndependentGeneratorsOfAbelianGroup(Image(map));
  exponents := List(classes.images, g -> IndependentGeneratorExponents(Image(map), g ^ map));
  characters := List([1 .. Length(basis)], k -> List(exponents, x -> E(Order(basis[k])) ^ x[k]));
  for orbit in Orbits(G, MovedPoints(G)) do
    for blocks in [List(orbit, x -> [x]), Blocks(G, orbit), MaximalBlocks(G, orbit)] do
      Add(characters, List(classes.images, g -> Number(blocks, block -> block[1] ^ g in block)));
    od;
  od;
  if IsCyclotomicMatrixGroup(group.given) then
    Add(characters, List(classes.representatives, TraceMat));
  fi;
  return characters;
end;

# The values of one character of each component, or fail if the reduction does not reach them all.
QGUnits.CharactersByInduction := group -> QGUnits.Repeatably(function()
  local arguments, subgroup;
  if Lcm(QGUnits.Classes(group).orders) > QGUnits.limits.conductor / 2 then
    return fail;
  fi;
  arguments := rec(sizes := QGUnits.Classes(group).sizes, powers := QGUnits.AllPowers(group),
                   known := rec(irreducibles := [], remainders := []));
  arguments.subgroup := rec(sizes := arguments.sizes, fusion := [1 .. Length(arguments.sizes)],
                            characters := QGUnits.EvidentCharacters(group));
  arguments.known := QGUnits.Kernel("reduceCharacters", arguments);
  for subgroup in QGUnits.InducingSubgroups(group) do
    if IsBound(arguments.known.characters) then
      break;
    fi;
    subgroup := subgroup.get();
    QGUnits.Progress("inducing from a subgroup of order ", Size(subgroup.group), ": ",
        Length(arguments.known.irreducibles), " of ", Length(arguments.sizes), " characters");
    arguments.subgroup := rec(sizes := List(QGUnits.ClassesOfSubgroup(subgroup), Size),
        fusion := QGUnits.FusionOfSubgroup(group, subgroup),
        characters := QGUnits.CharactersOfSubgroup(subgroup));
    arguments.known := QGUnits.Kernel("reduceCharacters", arguments);
  od;
  if IsBound(arguments.known.characters) then
    return arguments.known.characters;
  fi;
  return fail;
end);
