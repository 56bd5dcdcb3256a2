# A component as the user has named it: in a ring, and with one of its characters.
#
# A `summand` is an algebra with a `component` of QG and one of its characters; over a field other
# than Q, also with the component `over` that field. The character is given by its `values`, unless
# the arguments have left it open. A pair leaves its `subgroups`.

# The summand of a character of the component.
QGUnits.SummandOf := function(algebra, component, values)
  local summand;
  summand := ShallowCopy(algebra);
  summand.component := component;
  summand.values := values;
  if IsBound(algebra.field) then
    summand.over := QGUnits.ComponentOver(component, algebra.field,
        QGUnits.ExponentBetween(component.centre, QGUnits.Values(component), values));
  fi;
  return summand;
end;

QGUnits.SummandAt := function(algebra, position)
  local group;
  group := algebra.group;
  return QGUnits.SummandOf(algebra, QGUnits.ComponentAt(group, position),
                           QGUnits.Table(group).values[position]);
end;

# The summands inside these components of QG, with their characters left open.
QGUnits.SummandsIn := function(algebra, components)
  local summands, component, summand, over;
  summands := [];
  for component in components do
    summand := ShallowCopy(algebra);
    summand.component := component;
    if not IsBound(algebra.field) then
      Add(summands, summand);
      continue;
    fi;
    for over in QGUnits.ComponentsOver(component, algebra.field) do
      summand.over := over;
      Add(summands, ShallowCopy(summand));
    od;
  od;
  return summands;
end;

# One summand for each component, in no promised order.
QGUnits.AllSummands := algebra -> QGUnits.SummandsIn(algebra, QGUnits.AllComponents(algebra.group));

# The automorphisms that take the values of the component to those of the summand's characters.
QGUnits.ExponentsOf := function(summand)
  if IsBound(summand.over) then
    return summand.over.exponents;
  fi;
  return summand.component.centre.automorphisms;
end;

# The first position in Irr(G) of a character of the summand's component.
QGUnits.FirstPosition := summand -> Minimum(List(QGUnits.ExponentsOf(summand),
    u -> QGUnits.PositionInTable(summand.group, GaloisCyc(QGUnits.Values(summand.component), u))));

# One summand for each component, in the order of Irr(G).
QGUnits.Summands := function(algebra)
  local group, positions;
  group := algebra.group;
  QGUnits.OfferTable(group);
  positions := QGUnits.FirstPositions(group);
  if IsBound(algebra.field) then
    positions := Set(QGUnits.SummandsIn(algebra, group.owners{positions}), QGUnits.FirstPosition);
  fi;
  return List(positions, k -> QGUnits.SummandAt(algebra, k));
end;

# Where the character is open, it is the least conjugate of the canonical one that will do.
QGUnits.CharacterValues := summand -> QGUnits.Remembered(summand, "values", function()
  local component, canonical, u;
  component := summand.component;
  canonical := QGUnits.GaloisExponent(component);
  u := 1;
  if IsBound(summand.over) then
    u := First(component.centre.automorphisms, u -> IsIdenticalObj(summand.over,
        QGUnits.ComponentOver(component, summand.field, u * canonical)));
  fi;
  return GaloisCyc(QGUnits.Values(component), u * canonical);
end);

# The automorphism of the centre that takes the canonical conjugate to the summand's character.
QGUnits.Conjugation := summand -> QGUnits.Remembered(summand, "conjugation", function()
  local component;
  component := summand.component;
  if component.centre.degree = 1 or not (IsBound(summand.values) or IsBound(summand.over)) then
    return 1;
  fi;
  return QGUnits.ExponentBetween(component.centre,
      GaloisCyc(QGUnits.Values(component), QGUnits.GaloisExponent(component)),
      QGUnits.CharacterValues(summand));
end);

# The character as one of GAP's.
QGUnits.Character := summand -> QGUnits.Remembered(summand, "character", function()
  local group, values, chi;
  group := summand.group;
  values := QGUnits.CharacterValues(summand);
  if QGUnits.HasTable(group) then
    return QGUnits.Table(group).irreducibles[QGUnits.PositionInTable(group, values)];
  fi;
  chi := QGUnits.CharacterWithValues(group, values);
  SetIsIrreducibleCharacter(chi, true);
  return chi;
end);

QGUnits.SummandAtPosition := function(algebra, position)
  local count;
  count := Length(QGUnits.Table(algebra.group).values);
  if not position in [1 .. count] then
    ErrorNoReturn("the 2nd argument <chi> is out of range: a position in Irr(G) ",
                  "lies in [1 .. ", count, "]");
  fi;
  return QGUnits.SummandAt(algebra, position);
end;

# A summand with its `multiplicity` for each constituent of a class function or a list of values.
QGUnits.ConstituentSummands := function(algebra, chi)
  local group;
  group := algebra.group;
  return List(QGUnits.ConstituentsOfValues(group, QGUnits.ValuesOfArgument(group, chi),
                                           QGUnits.IsVouched(chi)), function(part)
    local summand;
    summand := QGUnits.SummandOf(algebra, part.component, part.values);
    summand.multiplicity := part.multiplicity;
    return summand;
  end);
end;

# The component of the field at hand.
QGUnits.OwnerOf := function(summand)
  if IsBound(summand.over) then
    return summand.over;
  fi;
  return summand.component;
end;

# An irreducible character, or a Galois sum or its multiple by the Schur index: these stand for
# their first constituent in Irr(G).
QGUnits.SummandOfCharacter := function(algebra, chi)
  local parts, first;
  parts := QGUnits.ConstituentSummands(algebra, chi);
  first := parts[1];
  if Length(parts) = 1 and first.multiplicity = 1 then
    return first;
  elif Length(parts) <> Length(QGUnits.ExponentsOf(first))
      or ForAny(parts, part -> part.multiplicity <> first.multiplicity
                    or not IsIdenticalObj(QGUnits.OwnerOf(part), QGUnits.OwnerOf(first)))
      or first.multiplicity > 1 and first.multiplicity <> QGUnits.SchurIndexOf(first) then
    ErrorNoReturn("the 2nd argument <chi> is reducible; it must be irreducible, ",
                  "a Galois sum, or a Galois sum times the Schur index");
  elif Length(parts) = 1 then
    return first;
  fi;
  QGUnits.OfferTable(algebra.group);
  return QGUnits.SummandAt(algebra, QGUnits.FirstPosition(first));
end;
