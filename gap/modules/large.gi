# The simple module of a character of a large group, by condensation in the kernel: in the group
# itself, or in a subgroup from which the module is then extended.

# The most points that the group may move; the most points of a module that is condensed; and
# about how many milliseconds the search for its seed and its trials may take.
QGUnits.limits.movedPoints := 65535;
QGUnits.limits.condensedPoints := 8000000;
QGUnits.limits.seedMilliseconds := 60000;

# If it has met a subgroup to extend from, the search ends after so many milliseconds, and one more
# for each 10000 in the cube of the rank. An extension costs about as much.
QGUnits.limits.seedPatience := 300;

# The generators and the class representatives of the private copy, as permutations.
QGUnits.Permutations := group -> QGUnits.Remembered(group, "permutations",
{} -> QGUnits.Repeatably(function()
  local into, iso, generators;
  into := IdFunc;
  if not IsPermGroup(QGUnits.Copy(group).group) then
    iso := IsomorphismPermGroup(QGUnits.FreshCopy(group));
    into := g -> ImagesRepresentative(iso, g);
  fi;
  generators := List(QGUnits.Copy(group).generators, into);
  return rec(into := into, generators := generators, moved := MovedPoints(generators),
             representatives := List(QGUnits.Classes(group).images, into));
end));

# The function that gives the images of the moved points, which are numbered from 1.
QGUnits.ImagesOfPoints := function(group)
  local moved, numbers;
  moved := QGUnits.Permutations(group).moved;
  numbers := [];
  numbers{moved} := [1 .. Length(moved)];
  return g -> numbers{OnTuples(moved, g)};
end;

# The canonical conjugate of the character, as the kernel takes it.
QGUnits.LargeCharacter := function(component)
  local permutations, images, sizes, values;
  permutations := QGUnits.Permutations(component.group);
  images := QGUnits.ImagesOfPoints(component.group);
  sizes := QGUnits.Classes(component.group).sizes;
  values := GaloisCyc(QGUnits.Values(component), QGUnits.GaloisExponent(component));
  return rec(points := Length(permutations.moved),
      generators := List(permutations.generators, images),
      order := component.group.size, degree := component.degree, centre := component.centre,
      schurIndex := QGUnits.SchurIndex(component),
      classes := List([1 .. Length(values)], k -> rec(size := sizes[k], value := values[k],
          representative := images(permutations.representatives[k]))));
end;

# Integer matrices of the generators on a simple module, on a basis that is reduced over an
# order of its division algebra; or fail.
QGUnits.LargeModule := function(component)
  local arguments, module;
  if not Length(QGUnits.Permutations(component.group).moved)
      in [1 .. QGUnits.limits.movedPoints] then
    return fail;
  fi;
  arguments := QGUnits.LargeCharacter(component);
  # The search need not outlast that of the listed group.
  arguments.milliseconds := Minimum(QGUnits.limits.seedMilliseconds,
                                    600 + QuoInt(3 * component.group.size, 50));
  arguments.maxPoints := QGUnits.limits.condensedPoints;
  if IsPermGroup(QGUnits.Copy(component.group).group) then
    arguments.patience := QGUnits.limits.seedPatience
                          + QuoInt(QGUnits.RankOfModule(component) ^ 3, 10000);
  fi;
  module := QGUnits.Kernel("largeModule", arguments);
  if module <> fail and IsBound(module.subgroup) then
    module := QGUnits.ExtendedModule(component, module);
    if module <> fail then
      return module;
    fi;
    Unbind(arguments.patience);
    module := QGUnits.Kernel("largeModule", arguments);
  fi;
  # The random search may miss a seed that the search of a listed subgroup finds.
  if module = fail and component.group.size > QGUnits.limits.unitSearch then
    arguments.seed := QGUnits.SeedInSubgroups(component);
    if arguments.seed <> fail then
      module := QGUnits.Kernel("largeModule", arguments);
    fi;
  fi;
  if module <> fail then
    module.method := "condensation";
  fi;
  return module;
end;
