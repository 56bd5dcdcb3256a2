# Elements of a group ring, made from terms or from coefficients along a listing, and read back.

# Whether the elements of the group's rings can be expanded into their terms.
QGUnits.IsListable := group -> group.size <= QGUnits.limits.listing and (IsBound(group.listing)
    or QGUnits.limits.bytesPerElement * group.size < QGUnits.MemoryLimit());

# Whether those of a factor are expanded at once, rather than held as matrices. The terms of a
# module in a basis along a subgroup cost several times as much as that module.
QGUnits.ExpandsAtOnce := factor -> factor.group.size <= QGUnits.limits.expansion
    and QGUnits.IsListable(factor.group)
    and not (IsBound(factor.component.splitting) and IsBound(factor.component.splitting.branched));

# The element with the sorted terms [g, coefficient, ...].
QGUnits.FromTerms := function(ring, terms)
  local family;
  family := QGUnits.Family(QGUnits.Adopt(ring));
  return Objectify(family!.defaultType, [family!.zeroRing, MakeImmutable(terms)]);
end;

# A list of coefficients as the kernel's Terms takes it, with the integer 0 for zero.
QGUnits.TableOfCoefficients := function(coefficients)
  local table, zeros;
  table := PlainListCopy(coefficients);
  if not IsCyc(table[1]) then
    zeros := Positions(table, Zero(table[1]));
    table{zeros} := ListWithIdenticalEntries(Length(zeros), 0);
  fi;
  return table;
end;

QGUnits.AllPositions := listing -> QGUnits.Remembered(listing, "positions",
    {} -> PlainListCopy([1 .. Length(listing.elements)]));

# The element with these coefficients along the listing.
QGUnits.FromListedVector := {ring, listing, vector} -> QGUnits.FromTerms(ring,
    QGUnits.kernel.Terms(listing.elements, QGUnits.AllPositions(listing),
                         QGUnits.TableOfCoefficients(vector)));

QGUnits.FromVector := {ring, vector} ->
    QGUnits.FromListedVector(ring, QGUnits.Listing(QGUnits.GroupOfRing(ring)), vector);

QGUnits.FromGroupElement := {ring, g} -> QGUnits.FromTerms(ring, [g, One(LeftActingDomain(ring))]);

# The two halves of a list of terms: the group elements or their positions, and the coefficients.
QGUnits.Support := terms -> terms{[1, 3 .. Length(terms) - 1]};
QGUnits.Coefficients := terms -> terms{[2, 4 .. Length(terms)]};

QGUnits.TermCount := x -> Length(CoefficientsAndMagmaElements(x)) / 2;

# [position, coefficient, ...], or fail if a group element of x is not in the listing.
QGUnits.ListedTerms := function(listing, x)
  local terms;
  terms := CoefficientsAndMagmaElements(x);
  if not IsPlistRep(terms) then
    terms := PlainListCopy(terms);
  fi;
  return QGUnits.kernel.Positions(listing.elements, terms);
end;

# Whether the coefficients of the terms lie in the field.
QGUnits.IsOverField := function(terms, field)
  local coefficients;
  coefficients := QGUnits.Coefficients(terms);
  if IsEmpty(coefficients) then
    return true;
  elif not IsIdenticalObj(FamilyObj(coefficients), FamilyObj(field)) then
    return false;
  elif QGUnits.IsResidueRing(field) then
    return true;
  elif IsFFECollection(field) then
    return DegreeOverPrimeField(field) mod DegreeFFE(coefficients) = 0;
  fi;
  return Conductor(coefficients) = 1 or ForAll(Set(coefficients), c -> c in field);
end;

# Whether an expanded element is a combination over the field of elements of the group.
QGUnits.IsCombination := function(group, field, x)
  local terms;
  terms := CoefficientsAndMagmaElements(x);
  if IsBound(group.listing) then
    return QGUnits.ListedTerms(group.listing, x) <> fail and QGUnits.IsOverField(terms, field);
  fi;
  return QGUnits.IsOverField(terms, field) and QGUnits.KeepingRandomState(ForAll,
      [QGUnits.Support(terms), g -> QGUnits.Contains(group, g)]);
end;

QGUnits.IsGroupElementFor := {ring, g} ->
    IsIdenticalObj(FamilyObj(g), ElementsFamily(FamilyObj(UnderlyingMagma(ring))));

# The element of the ring that has the terms of x, from any group ring, or fail if there is none.
# Matrices are taken along only from a ring over the same field and group.
QGUnits.Transferred := function(ring, x)
  local group, field, form;
  group := QGUnits.GroupOfRing(ring);
  field := LeftActingDomain(ring);
  if not IsIdenticalObj(FamilyObj(x)!.familyMagma, FamilyObj(group.given)) then
    return fail;
  elif QGUnits.HasForm(x) and IsIdenticalObj(QGUnits.GroupOfRing(QGUnits.RingOf(x)), group)
      and LeftActingDomain(QGUnits.RingOf(x)) = field then
    form := rec(sparse := QGUnits.FromTerms(ring, x![3].sparse![2]), matrices := x![3].matrices);
    if QGUnits.IsHeld(x) then
      return QGUnits.HeldElement(form);
    fi;
    return QGUnits.WithForm(QGUnits.FromTerms(ring, x![2]), form);
  elif QGUnits.IsHeld(QGUnits.WithTerms(x)) or not QGUnits.IsCombination(group, field, x) then
    return fail;
  fi;
  return QGUnits.FromTerms(ring, Immutable(CoefficientsAndMagmaElements(x)));
end;

# An element of the group or of any of its group rings, as one of the ring; name says what x is.
QGUnits.ElementIn := function(ring, x, name)
  local element;
  if QGUnits.IsGroupElementFor(ring, x) then
    x := QGUnits.FromGroupElement(ring, x);
  elif not IsElementOfFreeMagmaRing(x) then
    ErrorNoReturn(name, " must be an element of the group ring or of <G>");
  fi;
  element := QGUnits.Transferred(ring, x);
  if element = fail and QGUnits.IsHeld(x) then
    ErrorNoReturn(name, " is held as matrices, and so must lie in a group ring of <G> over ",
                  String(LeftActingDomain(ring)));
  elif element = fail then
    ErrorNoReturn(name, " must be a combination over ", String(LeftActingDomain(ring)),
                  " of elements of <G>");
  fi;
  return element;
end;

# The coefficients along the listing, from terms that name the elements by their positions.
QGUnits.VectorOfTerms := function(group, terms, zero)
  local vector;
  vector := ListWithIdenticalEntries(group.size, zero);
  vector{QGUnits.Support(terms)} := QGUnits.Coefficients(terms);
  return vector;
end;

# Those of an element of the ring.
QGUnits.Vector := function(ring, x)
  local group, terms;
  group := QGUnits.GroupOfRing(ring);
  terms := QGUnits.ListedTerms(QGUnits.Listing(group), x);
  return QGUnits.VectorOfTerms(group, terms, ZeroCoefficient(x));
end;

# The coefficient of g among sorted terms.
QGUnits.CoefficientInTerms := function(terms, g, zero)
  local low, high, middle;
  low := 1;
  high := Length(terms) / 2;
  while low <= high do
    middle := QuoInt(low + high, 2);
    if terms[2 * middle - 1] = g then
      return terms[2 * middle];
    elif terms[2 * middle - 1] < g then
      low := middle + 1;
    else
      high := middle - 1;
    fi;
  od;
  return zero;
end;
