# The conjugacy classes of a group, along which all values of characters are held. They are
# fixed once, and need not be in the order of a character table of GAP's.

QGUnits.CheckFewClasses := function(group)
  local count;
  if group.size <= QGUnits.limits.listing or HasConjugacyClasses(group.given)
      or QGUnits.IsCover(group) then
    return;
  fi;
  count := QGUnits.Remembered(group, "linearCount",
      {} -> group.size / Size(DerivedSubgroup(QGUnits.FreshCopy(group))));
  if count > QGUnits.limits.linearCharacters then
    ErrorNoReturn("<G> has ", count, " linear characters, and above the order ",
                  QGUnits.limits.listing, " the limit is ", QGUnits.limits.linearCharacters,
                  "; pass the quotient by the kernel of the character");
  fi;
end;

QGUnits.SetClasses := function(G, representatives, sizes)
  SetConjugacyClasses(G, ListN(representatives, sizes, function(g, size)
    local class;
    class := ConjugacyClass(G, g);
    SetSize(class, size);
    return class;
  end));
end;

# Gives such a product the classes of its factors.
QGUnits.OfferClassesOfProduct := function(group)
  local G, factors, representatives, sizes, k;
  G := group.given;
  if group.size < QGUnits.limits.productOrder or not HasDirectProductInfo(G)
      or HasConjugacyClasses(G) then
    return;
  fi;
  factors := List(DirectProductInfo(G).groups, H -> QGUnits.Classes(QGUnits.GroupRecord(H)));
  if Product(factors, classes -> Length(classes.sizes)) < QGUnits.limits.productClasses then
    return;
  fi;
  representatives := [One(G)];
  sizes := [1];
  for k in [1 .. Length(factors)] do
    representatives := ListX(representatives,
        List(factors[k].representatives, g -> ImagesRepresentative(Embedding(G, k), g)), \*);
    sizes := ListX(sizes, factors[k].sizes, \*);
  od;
  QGUnits.SetClasses(G, representatives, sizes);
end;

# Classes that the kernel has found.
QGUnits.ClassesFromKernel := function(group, found)
  local images;
  images := List(found.coordinates, QGUnits.Description(group).element);
  return rec(representatives := List(images, QGUnits.Copy(group).back), images := images,
             coordinates := found.coordinates, sizes := found.sizes, orders := found.orders);
end;

# GAP's classes of the user's group, or of its copy.
QGUnits.ClassesFromLibrary := function(group, classes, inCopy)
  local found;
  found := rec(representatives := List(classes, Representative), sizes := List(classes, Size));
  if inCopy then
    found.images := found.representatives;
    found.representatives := List(found.images, QGUnits.Copy(group).back);
  else
    found.images := List(found.representatives, QGUnits.Copy(group).into);
  fi;
  found.orders := List(found.images, Order);
  return found;
end;

# The `representatives`, their `images` in the copy, their `orders`, and the `sizes`. The identity
# comes first.
QGUnits.Classes := group -> QGUnits.Remembered(group, "classes", function()
  local G, classes, first;
  G := group.given;
  if QGUnits.IsCover(group) then
    return QGUnits.ClassesOfCover(group);
  elif HasOrdinaryCharacterTable(G) then
    classes := ConjugacyClasses(CharacterTable(G));
    group.fusions := [rec(table := CharacterTable(G), classes := [1 .. Length(classes)])];
    return QGUnits.ClassesFromLibrary(group, classes, false);
  elif group.size <= QGUnits.limits.kernelClasses
      or group.size <= QGUnits.limits.largeOrder and QGUnits.IsSolvable(group) then
    return QGUnits.ClassesFromKernel(group,
        QGUnits.Kernel("classes", rec(group := QGUnits.Description(group).kernel)));
  fi;
  QGUnits.CheckFewClasses(group);
  QGUnits.Announce(group, "finding the conjugacy classes");
  QGUnits.OfferClassesOfProduct(group);
  if QGUnits.SuitsSearch(group) and not (IsPermGroup(G) and HasConjugacyClasses(G)) then
    classes := QGUnits.ClassesBySearch(group);
    if classes <> fail then
      return classes;
    fi;
  fi;
  if not QGUnits.IsOwnCopy(G) then
    G := QGUnits.FreshCopy(group);
  fi;
  classes := ShallowCopy(QGUnits.Quietly(ConjugacyClasses, G));
  first := PositionProperty(classes, class -> IsOne(Representative(class)));
  Add(classes, Remove(classes, first), 1);
  return QGUnits.ClassesFromLibrary(group, classes, not IsIdenticalObj(G, group.given));
end);

QGUnits.ClassCoordinates := group -> QGUnits.Remembered(QGUnits.Classes(group), "coordinates",
{} -> List(QGUnits.Classes(group).images, QGUnits.Description(group).coordinates));

# The class of each of the kernel's places.
QGUnits.ClassesOfPlaces := group -> QGUnits.Remembered(group, "classesOfPlaces",
{} -> QGUnits.Kernel("classNumbers", rec(group := QGUnits.Description(group).kernel,
                                         representatives := QGUnits.ClassCoordinates(group))));

# The class of each element of the listing.
QGUnits.ClassNumbers := group -> QGUnits.Remembered(group, "classNumbers", function()
  local places;
  places := QGUnits.Listing(group).places;
  return QGUnits.ClassesOfPlaces(group){places};
end);

# The position in the listing of one element of each class.
QGUnits.ClassPositions := group -> QGUnits.Remembered(group, "classPositions", function()
  local positions;
  positions := ListWithIdenticalEntries(Length(QGUnits.Classes(group).sizes), 0);
  positions{QGUnits.ClassNumbers(group)} := [1 .. group.size];
  return positions;
end);

# The character with these values, under an automorphism, as the kernel takes it.
QGUnits.ListedCharacter := function(group, values, galoisExponent, centre)
  return rec(group := QGUnits.Listing(group).kernel,
             exponent := QGUnits.Remembered(group, "exponent",
                                            {} -> Lcm(Set(QGUnits.Classes(group).orders))),
             representatives := QGUnits.ClassPositions(group),
             values := values, galoisExponent := galoisExponent, centre := centre);
end;

# For a character table of the group, the position here of each of its classes.
QGUnits.FusionOfTable := function(group, table)
  QGUnits.Classes(group);
  return QGUnits.RememberedAmong(group, "fusions", old -> IsIdenticalObj(old.table, table),
      {} -> rec(table := table, classes := QGUnits.ClassesOf(group, List(ConjugacyClasses(table),
          class -> QGUnits.Copy(group).into(Representative(class)))))).classes;
end;

# Values along the classes of such a table, as values along those here.
QGUnits.ValuesFromTable := function(group, table, values)
  local here;
  here := ListWithIdenticalEntries(Length(values), 0);
  here{QGUnits.FusionOfTable(group, table)} := values;
  return here;
end;

QGUnits.IsHard := group -> IsBound(group.isHard) and group.isHard or QGUnits.IsCover(group);

# What precedes CharacterTable(G) and Irr(G), and no more: all that G learns may change their order.
# A presentation for which GAP's search would take too long gets the classes here.
QGUnits.PrepareTable := function(group)
  local G, classes;
  G := group.given;
  QGUnits.CheckFewClasses(group);
  # The method for a matrix group depends on this, which must not be left to earlier calls.
  IsFinite(G);
  if QGUnits.IsHard(group) and not HasConjugacyClasses(G) then
    classes := QGUnits.Classes(group);
    QGUnits.SetClasses(G, classes.representatives, classes.sizes);
    SetOrdersClassRepresentatives(CharacterTable(G), classes.orders);
    SetSizesConjugacyClasses(CharacterTable(G), classes.sizes);
  fi;
end;

QGUnits.CharacterTable := function(group)
  QGUnits.PrepareTable(group);
  return QGUnits.Quietly(CharacterTable, group.given);
end;

# The character of G with these values along the classes here.
QGUnits.CharacterWithValues := function(group, values)
  local table;
  table := QGUnits.CharacterTable(group);
  return Character(table, MakeImmutable(values{QGUnits.FusionOfTable(group, table)}));
end;
