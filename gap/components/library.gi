# A character of a table with no group, such as those of GAP's library, as one of the group.
#
# Where the matches of the classes (matches.gi) disagree on the component, those are dropped under
# which a character of the table restricts to no character of an elementary subgroup. By Brauer's
# theorem that ends with the true ones.

QGUnits.RefuseOpenChoice := function(group, entry)
  local G, advice;
  G := group.given;
  if not HasOrdinaryCharacterTable(G) and not QGUnits.IsHard(group)
      and IsList(CompatibleConjugacyClasses(G, ConjugacyClasses(G), entry.table)) then
    advice := "take it from Irr(CharacterTableWithStoredGroup(G, table))";
  elif entry.isWhole then
    advice := Concatenation("pass Character(G, chi{", String(entry.partials[1].match{
        QGUnits.FusionOfTable(group, QGUnits.CharacterTable(group))}), "})");
  else
    advice := "take it from Irr(G)";
  fi;
  ErrorNoReturn("the component of the 2nd argument <chi> depends on how the classes of \"",
                Identifier(entry.table), "\" are matched with those of <G>, which the table ",
                "leaves open; to fix that choice, ", advice);
end;

QGUnits.MatchClasses := function(group, entry, classes)
  if not QGUnits.ExtendMatches(entry, classes, QGUnits.limits.matches) then
    QGUnits.RefuseOpenChoice(group, entry);
  fi;
end;

# Keeps the matches under which some characters of the table have fitting products with some rows.
# These lie along some classes, and are found only if the matches differ there.
QGUnits.SiftMatches := function(entry, characters, classes, findRows, fits)
  local restrictions, columns, rows, denominator, good;
  restrictions := List(entry.partials, partial -> partial.match{classes});
  if Length(Set(restrictions)) = 1 then
    return;
  fi;
  columns := TransposedMat(List(characters, ValuesOfClassFunction));
  rows := findRows();
  # Integers multiply far sooner than fractions.
  denominator := Lcm(List(Set(Concatenation(rows)), DenominatorCyc));
  rows := rows * denominator;
  good := Filtered(Set(restrictions),
      images -> ForAll(rows, row -> ForAll(row * columns{images} / denominator, fits)));
  if IsEmpty(good) then
    QGUnits.RefuseTable(entry.table);
  fi;
  entry.partials := entry.partials{PositionsProperty(restrictions, images -> images in good)};
end;

QGUnits.SiftBySubgroup := function(group, entry, subgroup, characters)
  local met;
  met := Set(QGUnits.FusionOfSubgroup(group, subgroup));
  QGUnits.MatchClasses(group, entry, met);
  QGUnits.SiftMatches(entry, characters, met, {} -> QGUnits.Restricting(group, subgroup).rows,
                      x -> IsInt(x) and x >= 0);
end;

# A `question` has the `values` of a character of the table, their `images` under its automorphisms
# and conjugation, and the `open` classes of the group, where the shape does not tell the value.

# The open classes that are matched, and to which the matches give different values.
QGUnits.DisputedClasses := {entry, question} -> Filtered(question.open,
    class -> IsBound(entry.partials[1].match[class])
             and Length(Set(entry.partials, partial -> question.values[partial.match[class]])) > 1);

# Whether the matches give one character, up to those images.
QGUnits.MatchesAgree := function(entry, question)
  local first, images;
  first := entry.partials[1].match;
  if not ForAll(question.open, class -> IsBound(first[class])) then
    return false;
  fi;
  images := Set(question.images, image -> image{first{question.open}});
  return ForAll(entry.partials, x -> question.values{x.match{question.open}} in images);
end;

# A small abelian subgroup that meets a class; in a cover, the preimage of one.
QGUnits.AbelianSubgroupAt := function(group, class)
  local a, b, bound, below;
  if QGUnits.IsCover(group) then
    below := QGUnits.Classes(group).below[class];
    return QGUnits.PreimageInCover(QGUnits.Copy(group).cover,
                                   QGUnits.AbelianSubgroupAt(QGUnits.Below(group), below).group);
  fi;
  a := QGUnits.Classes(group).images[class];
  b := PseudoRandom(QGUnits.Centraliser(group, class));
  bound := Maximum(Order(a), QGUnits.limits.abelianSubgroup);
  b := b ^ First(DivisorsInt(Order(b)), k -> Order(a) * Order(b) <= k * bound);
  return rec(group := Group(a, b));
end;

# Sifts with a few characters, by the counts of orbitals and by small abelian subgroups at the
# disputed classes. That costs little, and leaves little for the elementary subgroups, which may be
# huge.
QGUnits.SiftQuickly := function(group, entry, question, characters)
  local classes, fruitless, known, disputed, unmatched;
  classes := QGUnits.Classes(group);
  if entry.isWhole and IsBound(classes.orbitalCounts) then
    QGUnits.SiftMatches(entry, characters, [1 .. Length(classes.sizes)],
        {} -> List(classes.orbitalCounts, counts -> ListN(classes.sizes, counts, \*) / group.size),
        IsCycInt);
  fi;
  fruitless := 0;
  while fruitless < QGUnits.limits.abelianSubgroups and not QGUnits.MatchesAgree(entry, question) do
    known := Length(entry.partials);
    disputed := QGUnits.DisputedClasses(entry, question);
    unmatched := QGUnits.Unmatched(entry.sides, entry.partials[1], question.open);
    if not IsEmpty(unmatched) and (IsEmpty(disputed) or known <= QGUnits.limits.fewMatches) then
      QGUnits.MatchClasses(group, entry, unmatched{[1]});
      continue;
    fi;
    QGUnits.SiftBySubgroup(group, entry, QGUnits.AbelianSubgroupAt(group, Random(disputed)),
                           characters);
    fruitless := fruitless + 1;
    if Length(entry.partials) < known then
      fruitless := 0;
    fi;
  od;
  return entry;
end;

# The trivial character, some more of the least degrees, and chi if it is irreducible.
QGUnits.FewCharacters := function(chi)
  local all, few;
  all := Irr(UnderlyingCharacterTable(chi));
  few := Filtered(all, psi -> psi[1] > 1);
  StableSortBy(few, DegreeOfCharacter);
  few := few{[1 .. Minimum(Length(few), QGUnits.limits.siftedCharacters)]};
  return Concatenation(few, Filtered(all, psi -> psi = chi or ForAll(psi, IsOne)));
end;

# The subgroups that may tell the matches apart: those for the primes in the orders of the disputed
# classes come first, and the Sylow subgroups before the rest; but large ones come last.
QGUnits.SubgroupsForMatches := function(group, disputed)
  local orders, primes, lists;
  orders := QGUnits.Classes(group).orders{disputed};
  primes := ShallowCopy(PrimeDivisors(group.size));
  StableSortBy(primes, p -> -Number(orders, order -> order mod p = 0));
  lists := List(primes, p -> QGUnits.ElementarySubgroups(group, p));
  lists := Concatenation(List(lists, list -> First(list, subgroup -> subgroup.order = 1)),
                         Concatenation(lists));
  StableSortBy(lists, subgroup -> Maximum(subgroup.size, QGUnits.limits.indexSearch));
  return lists;
end;

# Drops false matches until the rest agree.
QGUnits.Reconcile := function(group, entry, question, chi)
  local subgroup;
  if group.size > QGUnits.limits.largeOrder or not entry.isWhole then
    QGUnits.Repeatably(
        {} -> QGUnits.SiftQuickly(group, entry, question, QGUnits.FewCharacters(chi)));
  fi;
  QGUnits.MatchClasses(group, entry, question.open);
  if QGUnits.MatchesAgree(entry, question) then
    return;
  fi;
  for subgroup in QGUnits.SubgroupsForMatches(group, QGUnits.DisputedClasses(entry, question)) do
    if not ForAny(entry.used, old -> IsIdenticalObj(old, subgroup))
        and not QGUnits.MatchesAgree(entry, question) then
      QGUnits.Progress("matching the classes with those of the table, in a subgroup");
      QGUnits.SiftBySubgroup(group, entry, subgroup.get(), Irr(entry.table));
      Add(entry.used, subgroup);
    fi;
  od;
end;

# The values of the conjugates of a character over K.
QGUnits.ConjugatesOver := function(values, K)
  local centre, classes;
  centre := QGUnits.Kernel("field", rec(values := values)).field;
  classes := QGUnits.ClassesUnderConjugacy(centre, K).classes;
  return Set(First(classes, class -> 1 in class), u -> GaloisCyc(values, u));
end;

QGUnits.ValuesFromLibrary := function(algebra, chi)
  local group, table, entry, values, conjugates, question, partial, match;
  group := algebra.group;
  table := UnderlyingCharacterTable(chi);
  if Size(table) <> group.size then
    QGUnits.RefuseTable(table);
  fi;
  entry := QGUnits.Matches(group, table);
  values := ShallowCopy(ValuesOfClassFunction(chi));
  conjugates := QGUnits.ConjugatesOver(values, algebra.field);
  question := rec(values := values,
      images := Union(Orbits(AutomorphismsOfTable(table), conjugates, Permuted)),
      open := PositionsProperty(entry.sides.alike, classes -> Length(Set(values{classes})) > 1));
  if not QGUnits.MatchesAgree(entry, question) then
    QGUnits.Reconcile(group, entry, question, chi);
  fi;
  if question.images <> conjugates or not QGUnits.MatchesAgree(entry, question) then
    QGUnits.RefuseOpenChoice(group, entry);
  fi;
  for partial in entry.partials do
    match := QGUnits.WholeMatch(entry.sides, partial);
    if match <> fail and (not chi in Irr(table)
        or QGUnits.ComponentIfIrreducible(group, values{match}, true) <> fail) then
      return values{match};
    fi;
  od;
  QGUnits.RefuseTable(table);
end;
