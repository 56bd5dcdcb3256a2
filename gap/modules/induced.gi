# A simple module from a seed in a small subgroup, with no list of the whole group.

# The most points of a module that is induced in a group too large to list.
QGUnits.limits.points := 400000;

# The best seed in the first few subgroups that have one, on the moved points; or fail.
QGUnits.SeedInSubgroups := function(component)
  local found, subgroup, seed, generators;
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
  if IsEmpty(found) then
    return fail;
  fi;
  StableSortBy(found, seed -> [Position([true, false], seed.easy), -seed.size]);
  seed := found[1];
  # The trivial subgroup needs a generator too.
  generators := List(seed.generators, QGUnits.Permutations(component.group).into);
  seed.generators := List(Concatenation(generators, [()]), QGUnits.ImagesOfPoints(component.group));
  seed.exponents := Concatenation(seed.exponents mod seed.order, [0]);
  return seed;
end;

# The character with that `seed`, as the kernel takes it; or rec(gaveUp).
QGUnits.CharacterWithSeed := function(component)
  local seed, arguments;
  seed := QGUnits.Remembered(component, "seed", {} -> QGUnits.SeedInSubgroups(component));
  if seed = fail then
    return rec(gaveUp := Concatenation("no seed was found within the limit of ",
                                       String(QGUnits.limits.points), " points"));
  fi;
  Info(InfoQGUnits, 2, "a seed on a subgroup of index ", component.group.size / seed.size);
  arguments := QGUnits.LargeCharacter(component);
  arguments.seed := seed;
  return arguments;
end;

QGUnits.ModuleFromSubgroup := function(component)
  local arguments;
  arguments := QGUnits.CharacterWithSeed(component);
  if IsBound(arguments.gaveUp) then
    return arguments;
  fi;
  return QGUnits.Kernel("moduleOfSeed", arguments);
end;
