# The group of a saved file, and its elements.
#
# The file holds the private copy: permutations, or a polycyclic presentation. It calls elements by
# numbers: the generators come first, and each later one is the product of a word of earlier ones.

# The names of the generators: their own in a pc or finitely presented group, if these are letters.
QGUnits.NamesOfGenerators := function(G)
  local generators;
  generators := GeneratorsOfGroup(G);
  if (IsPcGroup(G) or IsSubgroupFpGroup(G)) and IsDuplicateFree(List(generators, String))
      and ForAll(generators, g -> not IsOne(g) and IsEmpty(Intersection(String(g), "*^"))) then
    return List(generators, String);
  fi;
  return List([1 .. Length(generators)], k -> Concatenation("g", String(k)));
end;

QGUnits.CheckNames := function(G, names, name)
  if not (IsDenseList(names) and Length(names) = Length(GeneratorsOfGroup(G))
          and ForAll(names, x -> IsString(x) and not IsEmpty(x))) then
    ErrorNoReturn(name, " must be a list of ", Length(GeneratorsOfGroup(G)),
                  " strings, one for each generator of the group");
  fi;
end;

QGUnits.GroupForFile := function(group, names)
  local copy, saved, points;
  QGUnits.CheckPermutations(group);
  copy := QGUnits.Copy(group);
  saved := rec(order := group.size, names := List(names, CopyToStringRep));
  if IsPermGroup(copy.group) then
    points := [1 .. LargestMovedPoint(copy.generators)];
    saved.generators := List(copy.generators, g -> OnTuples(points, g));
  else
    saved.generators := List(copy.generators, QGUnits.Description(group).coordinates);
    saved.relations := QGUnits.Description(group).kernel.relations;
  fi;
  return saved;
end;

# The generators in the group with these polycyclic relations, or fail if there is none.
QGUnits.GeneratorsOfPresentation := function(saved)
  local orders, fits, F, word, collector, i, j, pcgs;
  orders := List(saved.relations, relation -> relation.relativeOrder);
  fits := {exponents, depth} -> Length(exponents) = Length(orders)
      and PositionNonZero(exponents) > depth and ForAll(orders - exponents, IsPosInt);
  if Product(orders) <> saved.order or not ForAll(orders, IsPrimeInt)
      or not ForAll(saved.generators, exponents -> fits(exponents, 0)) then
    return fail;
  fi;
  F := FreeGroup(IsSyllableWordsFamily, Length(orders));
  word := exponents -> Product(ListN(GeneratorsOfGroup(F), exponents, \^));
  collector := SingleCollector(F, orders);
  for i in [1 .. Length(orders)] do
    if Length(saved.relations[i].conjugates) <> Length(orders) - i
        or ForAny(saved.relations[i].conjugates, IsZero)
        or not ForAll(Concatenation([saved.relations[i].power], saved.relations[i].conjugates),
                      exponents -> fits(exponents, i)) then
      return fail;
    fi;
    SetPower(collector, i, word(saved.relations[i].power));
    for j in [i + 1 .. Length(orders)] do
      SetConjugate(collector, j, i, word(saved.relations[i].conjugates[j - i]));
    od;
  od;
  UpdatePolycyclicCollector(collector);
  if not IsConfluent(collector) then
    return fail;
  fi;
  pcgs := FamilyPcgs(GroupByRwsNC(collector));
  return List(saved.generators, exponents -> PcElementByExponentsNC(pcgs, exponents));
end;

QGUnits.GeneratorsFromFile := function(file)
  local saved, generators;
  saved := file.document.group;
  generators := fail;
  if IsBound(saved.relations) then
    generators := QGUnits.GeneratorsOfPresentation(saved);
  elif ForAll(saved.generators, images -> Set(images) = [1 .. Length(images)]) then
    generators := List(saved.generators, PermList);
  fi;
  if generators = fail then
    QGUnits.RefuseFile(file, "its group has neither permutations nor consistent relations");
  fi;
  return generators;
end;

# Refuses the file unless its generators and the group's correspond under an isomorphism.
QGUnits.CheckGroupOfFile := function(file)
  local saved, group, refuse, images, H;
  saved := file.document.group;
  group := file.group;
  refuse := function(parts...)
    QGUnits.RefuseFile(file, "it was written for another group",
                       Concatenation(List(parts, String)));
  end;
  if saved.order <> group.size then
    refuse(", of order ", saved.order, " and not ", group.size);
  elif Length(saved.generators) <> Length(GeneratorsOfGroup(group.given)) then
    refuse(", or for other generators: it has ", Length(saved.generators), ", and <G> has ",
           Length(GeneratorsOfGroup(group.given)));
  elif group.size = 1 or QGUnits.GroupForFile(group, saved.names) = saved then
    return;
  fi;
  images := QGUnits.GeneratorsFromFile(file);
  H := GroupWithGenerators(images);
  if not IsSingleValued(GroupGeneralMappingByImagesNC(QGUnits.FreshCopy(group), H,
                                                      QGUnits.Copy(group).generators, images))
      or Size(H) <> group.size then
    refuse(", or for other generators: no isomorphism takes them to those of <G>, in their order");
  fi;
end;

# Adds a word to the file that is being written, and gives the number of its product.
QGUnits.NumberOfWord := function(file, word)
  if Length(word) = 1 then
    return word[1];
  fi;
  Add(file.words, word);
  return Length(GeneratorsOfGroup(file.group.given)) + Length(file.words);
end;

# Visits each element of a listed group but 1, as the product of an earlier one with a generator:
# visit(its position, that of the earlier one, that of the generator). The words are shortest.
QGUnits.WalkThroughListing := function(listing, visit)
  local queue, isReached, from, letter, to;
  queue := [listing.kernel.identity];
  isReached := BlistList([1 .. listing.kernel.size], queue);
  for from in queue do
    for letter in [1 .. Length(listing.kernel.actions)] do
      to := listing.kernel.actions[letter][from];
      if not isReached[to] then
        isReached[to] := true;
        Add(queue, to);
        visit(to, from, letter);
      fi;
    od;
  od;
end;

# The numbers of all elements along the listing, at one product for each.
QGUnits.NumbersOfListing := file -> QGUnits.Remembered(file, "listed", function()
  local listing, numbers;
  listing := QGUnits.Listing(file.group);
  numbers := ListWithIdenticalEntries(file.group.size, QGUnits.NumberOfWord(file, []));
  QGUnits.WalkThroughListing(listing, function(to, from, letter)
    numbers[to] := QGUnits.NumberOfWord(file, [numbers[from], letter]);
  end);
  return numbers;
end);

# The number of a word in the letters of gap/base/words.gi.
QGUnits.NumberOfLetters := {file, word} -> QGUnits.NumberOfWord(file, List(word, function(letter)
  if not IsBound(file.letters[letter]) then
    file.letters[letter] := QGUnits.NumberOfLetters(file,
                                                    QGUnits.Words(file.group).definitions[letter]);
  fi;
  return file.letters[letter];
end));

# The numbers of these elements: from the listing once they are many, and else by sifting.
QGUnits.NumbersOfElements := function(file, elements)
  local group, found;
  group := file.group;
  file.sifted := file.sifted + Length(elements);
  if QGUnits.IsListable(group) and QGUnits.limits.listingCost * file.sifted > group.size then
    found := List(elements, g -> PositionSet(QGUnits.Listing(group).elements, g));
    if not fail in found then
      return QGUnits.NumbersOfListing(file){found};
    fi;
  else
    found := List(elements, g -> QGUnits.WordOf(group, g));
    if not fail in found then
      return List(found, word -> QGUnits.NumberOfLetters(file, word));
    fi;
  fi;
  ErrorNoReturn("the 2nd argument <obj> has a term outside the group of its ring");
end;

# The elements of the copy that a file has numbered.
QGUnits.NumberedElements := file -> QGUnits.Remembered(file, "numbered", function()
  local copy, elements, word;
  copy := QGUnits.Copy(file.group);
  elements := ShallowCopy(copy.generators);
  QGUnits.CheckMemory(Length(file.document.words)
      * (2 + QuoInt(Maximum(Concatenation([0], List(elements, SIZE_OBJ))), 16)),
      "the file lists that many elements of the group");
  for word in file.document.words do
    if ForAny(word, k -> k < 1 or k > Length(elements)) then
      QGUnits.RefuseFile(file, "a word must consist of the numbers of earlier elements");
    fi;
    Add(elements, Product(elements{word}, One(copy.group)));
  od;
  return elements;
end);

QGUnits.ElementsFromFile := function(file, numbers)
  local elements;
  elements := QGUnits.NumberedElements(file);
  if ForAny(numbers, k -> k < 1 or k > Length(elements)) then
    QGUnits.RefuseFile(file, "it numbers only ", Length(elements), " elements of the group");
  fi;
  return elements{numbers};
end;
